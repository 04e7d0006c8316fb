use dec_types::money;
use dec_types::money::{CHF, EUR, Money, USD};

dec_types::money::currency!(JPY, S2, P18);

fn main() {
    let quantity = 3;
    let _ = money!(12,50 CHF);
    let _ = money!(200 / 3 CHF);
    let _ = money!(quantity * 2.50 CHF);
    let _ = money!(NaN CHF);
    let _ = money!();
    let _ = money!(5 EUR as Money<USD>);
}
