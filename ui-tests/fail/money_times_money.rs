use dec_types::dec;
use dec_types::money::{EUR, Money};

fn main() {
    let gross = Money::<EUR>::ZERO;
    let _ = gross * gross;
    let _ = gross * (gross / 2);
    let _ = gross * dec!(19%) * gross;
}
