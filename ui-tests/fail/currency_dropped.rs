use dec_types::money::{AnyMoney, EUR, Money, USD};
use dec_types::*;

const FEE: Money<EUR> = Money::ZERO;

fn main() {
    let _ = Fixed::<P18, S2>::round_from(FEE);
    let _ = <Dec>::round_from(FEE * dec!(19%));
    let _ = AnyMoney::round_from(FEE * dec!(19%), USD.into(), RoundingMode::Up);
    let _ = ExactSum::of(&[FEE]);
    let _ = ExactSum::new() + FEE * dec!(19%);
    let _ = ExactSum::new().finish::<Money<EUR>>();
    let _ = NumberFormat::US.display(FEE);
    let _ = NumberFormat::US.read::<Money<EUR>>("5");
    let _ = "5".parse::<Rounded<Money<EUR>>>();
    let _ = fixed!(FEE * 2);
    let _ = fixed!(5) / FEE;
    let _ = AnyMoney::from(FEE) * FEE;
}
