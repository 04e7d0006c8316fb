use dec_types::money;
use dec_types::money::{EUR, JPY, Money};

const FEE: Money<EUR> = money!(0.125 EUR);
const MOST: Money<EUR> = money!(1e16 EUR);

fn main() {
    money!(0.5 JPY);
}
