use dec_types::money::{EUR, Money, USD};
use dec_types::{Fixed, P18, S2, dec, fixed};

fn main() {
    let (euros, dollars) = (Money::<EUR>::ZERO, Money::<USD>::ZERO);
    let _ = euros < dollars;
    let _: Money<USD> = (euros * dec!(1.08)).round_to();
    let _: Money<USD> = euros.round_to();
    let _: Money<USD> = euros.widen();
    let _ = (euros * dec!(19%)).round_to_increment(dollars);
    let _: Fixed<P18, S2> = (euros * dec!(19%)).round_to();
    let _: Money<EUR> = (fixed!(5) * dec!(19%)).round_to();
}
