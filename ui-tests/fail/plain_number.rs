use dec_types::money::{EUR, Money};
use dec_types::{dec, fixed};

fn main() {
    let gross = Money::<EUR>::ZERO;
    let _ = gross + dec!(19%);
    let _ = gross + 5;
    let _ = gross - fixed!(5);
    let _ = gross * dec!(19%) + dec!(5);
    let _ = gross * dec!(19%) > 0;
    let _ = Money::<EUR>::round_from(dec!(5));
    let _ = Money::<EUR>::round_from(fixed!(5) * dec!(19%));
}
