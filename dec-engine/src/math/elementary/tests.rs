//! Checks every table entry and every claimed error bound against the heap's wider arithmetic.
//!
//! A bound that is too tight shows in a rounded result only once in thousands of calls, and here
//! at once.

use super::binary_float::BinaryFloat;
use super::scientific::Scientific;
use super::{exp, ln, tables};
use crate::int::{Coefficient, UBig, powers};
use crate::math::{self, binary};
use crate::settings::{Context, RoundingMode};
use crate::spec::number::Number;
use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;
use fastrand::Rng;

const WIDE: Context = match Context::new(60, RoundingMode::HalfEven) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

/// |value| × 10^tens × 2^twos, with 16 bits after the point.
fn scaled(value: &Number<UBig>, tens: i32, twos: i32) -> IBig {
    let raised = &value.coefficient << (twos.max(0) + 16) as usize;
    (binary::scale(raised, value.exponent + i64::from(tens)) >> (-twos).max(0) as usize).into()
}

#[track_caller]
fn assert_within(found: u128, exact: IBig, bound: u64) {
    let error = ((IBig::from(found) << 16) - exact).unsigned_abs();
    assert!(error <= UBig::from(bound) << 16, "off by {} where the bound is {bound}", error >> 16);
}

#[track_caller]
fn assert_float(found: BinaryFloat, exact: &Number<UBig>) {
    // A relative 2^-127 is one or two units of the mantissa.
    let bound = (u128::from(found.error) * (found.mantissa >> 64)).div_ceil(1 << 63) as u64;
    assert_within(found.mantissa, scaled(exact, 0, 128 - found.exponent), bound);
}

#[track_caller]
fn assert_scientific(found: Scientific, exact: &Number<UBig>) {
    assert_within(found.significand, scaled(exact, -found.exponent, 124), found.error);
}

fn coefficient(rng: &mut Rng) -> (u128, i32) {
    let digits = rng.usize(1..=36);
    (rng.u128(powers::U128[digits - 1]..powers::U128[digits]), digits as i32)
}

#[test]
fn tables_match_the_series() {
    for exponent in -154..=154 {
        assert_float(
            tables::pow10(exponent).unwrap(),
            &Number::finite(false, UBig::ONE, exponent.into()),
        );
    }
    assert_float(
        tables::LOG10_E,
        &math::log10(&WIDE, &math::exp(&WIDE, &Number::integer(1)).value).value,
    );
    for steps in
        (0..64).flat_map(|index| [index, index << 6]).chain((0..148).map(|index| index << 12))
    {
        let exact = binary::exp(&(IBig::from(steps) << (140 - tables::STEP_BITS as usize)), 140);
        assert_within(tables::exp(steps), exact.into(), 2);
    }
}

#[test]
fn exp_stays_within_its_bound() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..4000 {
        let ((coefficient, digits), negative) = (coefficient(rng), rng.bool());
        let exponent = rng.i32(-8..=4) - digits;
        let found =
            exp::exp(BinaryFloat::from_decimal(coefficient, exponent).unwrap(), negative).unwrap();
        let x = Number::finite(negative, coefficient.into(), exponent.into());
        assert_scientific(found, &math::exp(&WIDE, &x).value);
    }
}

#[test]
fn ln_stays_within_its_bound() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..6000 {
        let (mut coefficient, digits) = coefficient(rng);
        let mut exponent =
            if rng.u8(..8) == 0 { rng.i32(-6200..6100) } else { rng.i32(-3..=4) - digits };
        if rng.u8(..3) == 0 {
            let places = rng.i32(digits..=36);
            let one = powers::U128[places as usize];
            (coefficient, exponent) =
                (if rng.bool() { one + coefficient } else { one - coefficient }, -places);
        }
        let exact =
            math::ln(&WIDE, &Number::finite(false, coefficient.into(), exponent.into())).value;
        let Some((found, negative)) =
            ln::ln(coefficient, exponent, if rng.bool() { 96 } else { 127 })
        else {
            assert!(Coefficient::is_zero(&exact.coefficient));
            continue;
        };
        assert_eq!(negative, exact.negative);
        assert_float(found, &exact);
        assert_scientific(found.to_scientific().unwrap(), &exact);
    }
}
