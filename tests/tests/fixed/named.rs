//! Named constants in `dec!` and `fixed!`. Their failures are in `ui-tests`.

use crate::Cents;
use dec_types::bounds::{HoldsIntegerDigits, HoldsPlaces};
use dec_types::*;
use std::fmt::LowerExp;
use tests::prints;

const YEARLY: Dec = dec!(6.35%);
const FEE: Cents = fixed!(2.5);

mod limits {
    pub const BASE: crate::Cents = dec_types::fixed!(1_000);
}

#[test]
fn a_name_gives_the_digits_of_its_value_written_out() {
    fn both<T: LowerExp>(source: &str, named: T, written: T) -> (&str, String, String) {
        (source, format!("{named:e}"), format!("{written:e}"))
    }
    for (source, named, written) in include!(concat!(env!("OUT_DIR"), "/named.rs")) {
        assert_eq!(named, written, "{source}");
    }
}

#[test]
fn constants_are_made_from_constants() {
    const MONTHLY: Dec<P9> = dec!(
        #[allow(inexact_constant)]
        YEARLY
            / 12
    );
    const CEILING: Cents = fixed!(limits::BASE * 3 + FEE);
    const MONTHS: u8 = 12;
    static RATES: [Dec<P5>; 2] = [dec!(YEARLY), dec!(-YEARLY / 2)];
    prints! {
        MONTHLY => "0.00529166667",
        CEILING => "3002.50",
        RATES[1] => "-0.03175",
        dec!(FEE * MONTHS) => "30.00",
        dec!(MONTHS%) => "0.12",
        dec!(i128::MIN + u128::MAX as Dec<P39>) => i128::MAX.to_string(),
        fixed!(#[allow(inexact_constant)] CEILING * YEARLY / MONTHS as Cents) => "15.89",
    }
}

#[test]
fn every_kind_of_path_names_a_constant() {
    trait Taxed {
        const VAT: Dec;
    }
    struct Shop;
    impl Taxed for Shop {
        const VAT: Dec = dec!(19%);
    }
    impl Shop {
        const GROSS: Dec = dec!(1 + Self::VAT);
    }
    static SPREAD: Dec = dec!(0.5);
    macro_rules! passed_on {
        ($path:path, $whole:expr, $type:ty) => {
            dec!($path + $whole * 2 + <$type>::ONE + $crate::named::FEE)
        };
    }
    prints! {
        Shop::GROSS => "1.19",
        dec!(<Shop as Taxed>::VAT * 2 as Dec<P2>) => "0.38",
        dec!(2 * Dec::<P3>::PI - <Dec<P2>>::E) => "3.58",
        dec!(::core::primitive::u8::MAX * SPREAD) => "127.5",
        fixed!(Cents::MIN + FEE as Cents) => "-9999999999999997.49",
        passed_on!(limits::BASE, 1 + SPREAD, Cents) => "1006.50",
    }
}

#[test]
fn without_context_the_type_is_that_of_the_number_written_out() {
    let (floating, own) = (dec!(FEE * 3), fixed!(FEE * 10));
    assert_eq!(std::any::type_name_of_val(&floating), std::any::type_name::<Dec>());
    assert_eq!(std::any::type_name_of_val(&own), std::any::type_name::<Fixed<P4, S2>>());
}

#[test]
fn generic_code_needs_the_bounds_of_the_number_written_out() {
    fn rate<P: Holds<4>, R: Rounding, M: Policy>() -> Dec<P, R, M> {
        dec!(YEARLY * 2)
    }
    fn fee<P: HoldsIntegerDigits<S, 1>, S: Within<P> + HoldsPlaces<1>>() -> Fixed<P, S> {
        fixed!(FEE * 3)
    }
    prints! {
        rate::<P4, Up, Quiet>() => "0.1270",
        fee::<P2, S1>() => "7.5",
    }
}

#[test]
fn special_values_and_the_ends_of_the_range_pass_through() {
    const MISSING: Decimal64 = dec!(NaN123456);
    const UNBOUNDED: Dec<P76, Up, Quiet> = dec!(INFINITY);
    const SIGNED_ZERO: Decimal32 = dec!(
        #[allow(negative_zero)]
        -0.00
    );
    const TINY: Dec = dec!(1e-6176);
    prints! {
        dec!(#[allow(inexact_constant)] -MISSING as Decimal32) => "-NaN123456",
        dec!(-UNBOUNDED as Decimal32) => "-Infinity",
        dec!(-SIGNED_ZERO) => "0.00",
        dec!(#[allow(negative_zero)] SIGNED_ZERO * 3) => "-0.00",
        dec!(TINY * 5).to_sci_string() => "5E-6176",
        dec!(Decimal32::MAX / 9999999 as Decimal32).to_sci_string() => "1E+90",
    }
}

/// The compiler gives up on a constant that takes two million steps.
#[test]
fn long_operands_stay_within_the_limit_of_const_evaluation() {
    const A: Dec<P76> = Dec::PI;
    const B: Dec<P76> = Dec::E;
    let one = dec!(
        #[allow(inexact_constant)]
        (A / B + B / A + A / B + B / A + 1 / A + 1 / B)
            / (1 / B + 1 / A + B / A + A / B + B / A + A / B)
    );
    assert_eq!(one, dec!(1));
}
