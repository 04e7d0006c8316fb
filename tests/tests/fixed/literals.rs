//! `fixed!`, and the constants that their type rounds.

use crate::Cents;
use dec_types::bounds::{HoldsIntegerDigits, HoldsPlaces};
use dec_types::*;
use tests::prints;

#[test]
fn a_literal_takes_its_type_from_context() {
    const LONG: Fixed<P76, S38> = fixed!(-12345678901234567890123456789012345678.5);
    static TABLE: [Cents; 4] =
        [fixed!(1_000), fixed!(.5), fixed!("2.500"), fixed!(12 * 0.25 + 1e2)];
    assert_eq!(format!("{TABLE:?}"), "[1000.00, 0.50, 2.50, 103.00]");
    assert_eq!(LONG.to_string(), format!("-12345678901234567890123456789012345678.{:0<38}", 5));
    assert_eq!(fixed!(0.99 as Fixed<P2, S2>), Fixed::MAX);
    assert_eq!(fixed!(0e500 as Cents), Cents::ZERO);
}

#[test]
fn without_context_a_literal_has_its_own_digits() {
    fn shape<P: Precision, S: Within<P>, R: Rounding>(
        _: Fixed<P, S, R>,
    ) -> (u32, u32, RoundingMode) {
        (P::DIGITS, S::PLACES, R::MODE)
    }
    assert_eq!(shape(fixed!(1.20)), (3, 2, RoundingMode::HalfEven));
    let shapes = [shape(fixed!(0)), shape(fixed!(-0.005)), shape(fixed!(19%)), shape(fixed!(12e3))];
    assert_eq!(
        shapes.map(|(digits, places, _)| (digits, places)),
        [(1, 0), (3, 3), (2, 2), (5, 0)]
    );
}

#[test]
fn generic_code_names_what_its_literals_need() {
    fn fee<P: HoldsIntegerDigits<S, 1>, S: Within<P> + HoldsPlaces<1>>() -> Fixed<P, S> {
        fixed!(2.5)
    }
    assert_eq!(fee::<P9, S3>().to_string(), "2.500");
}

#[test]
fn a_bound_for_a_longer_literal_serves_the_shorter_ones() {
    fn steps<P: HoldsIntegerDigits<S, 3>, S: Within<P> + HoldsPlaces<2>>() -> [Fixed<P, S>; 5] {
        [fixed!(999.99), fixed!(12.5), Fixed::ONE, fixed!(0.01), fixed!(0)]
    }
    assert_eq!(format!("{:?}", steps::<P5, S2>()), "[999.99, 12.50, 1.00, 0.01, 0.00]");
    assert_eq!(steps::<P76, S73>()[2].to_string(), format!("1.{:073}", 0));
}

#[test]
fn every_fixed_holds_zero() {
    fn is_credit<P: Precision, S: Within<P>, R: Rounding>(amount: Fixed<P, S, R>) -> bool {
        amount > fixed!(0) && amount != fixed!(0.00)
    }
    assert!(is_credit(fixed!(0.01)) && is_credit(fixed!(7)) && !is_credit(-Cents::ONE));
}

/// The expected digits are from Python's `decimal` and `fractions`.
#[test]
fn a_constant_is_rounded_once_by_its_type() {
    const MONTHLY: Dec<P9> = dec!(#[allow(inexact_constant)] 5% / 12);
    prints! {
        MONTHLY => "0.00416666667",
        dec!(#[allow(inexact_constant)] 2 / 3) => "0.6666666666666666666666666666666667",
        dec!(#[allow(inexact_constant)] -2 / 3 as Dec<P3, Ceiling>) => "-0.666",
        dec!(#[allow(inexact_constant)] 2 / 3 as Dec<P76>) => format!("0.{}7", "6".repeat(75)),
        dec!(#[allow(inexact_constant)] 1 / 3 * 3 as Dec<P3, Down>) => "1",
        dec!(#[allow(inexact_constant)] 6% / 12 as Dec<P9>) => "0.005",
        dec!(#[allow(inexact_constant)] 1 - 1 / 30000 as Dec<P3>) => "1.00",
        dec!(#[allow(inexact_constant)] 1e-100 / 3 as Decimal32).to_sci_string() => "3E-101",
        fixed!(#[allow(inexact_constant)] 5% / 12 as Fixed<P9, S8>) => "0.00416667",
        fixed!(#[allow(inexact_constant)] 1 / 8 as Cents) => "0.13",
        fixed!(#[allow(inexact_constant)] 1 / 3 + 1 / 6 as Fixed<P1, S0>) => "0",
        fixed!(#[allow(inexact_constant)] 1 / 3 + 1 / 6 as Fixed<P1, S0, HalfUp>) => "1",
        fixed!(#[allow(inexact_constant)] 1 / 2 + 1e-90 / 3 as Fixed<P1, S0>) => "1",
        fixed!(#[allow(inexact_constant)] -1e-3000 / 3 as Fixed<P9, S2, Floor>) => "-0.01",
        fixed!(#[allow(inexact_constant)] -1e-3000 / 3 as Cents) => "0.00",
        fixed!(#[allow(inexact_constant)] 1 / (2 / 3) / -7 as Fixed<P76, S76>)
            => format!("-0.2{}143", "142857".repeat(12)),
    }
}

#[test]
fn constants_round_in_every_mode_as_the_run_time_does() {
    macro_rules! agree {
        ($($mode:ident)*) => {$(
            agree!($mode: 25 / 1000);
            agree!($mode: -35 / 1000);
            agree!($mode: 151 / 3000);
            agree!($mode: -2000 / 7);
        )*};
        ($mode:ident: $a:literal / $b:literal) => {
            assert_eq!(fixed!(#[allow(inexact_constant)] $a / $b as Fixed<P9, S2, $mode>), (fixed!($a) / $b).round_to());
            assert_eq!(dec!(#[allow(inexact_constant)] $a / $b as Dec<P1, $mode>).to_sci_string(),
                Dec::<P1, $mode>::CONTEXT.div(&Decimal::from($a), &Decimal::from($b)).value.to_string());
        };
    }
    agree!(HalfEven HalfUp HalfDown Up Down Ceiling Floor ZeroFiveUp);
}
