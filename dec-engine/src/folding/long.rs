//! The specification's exact sum, product and quotient, with the exponents and signs that it gives them.

use super::WORKING_DIGITS;
use super::natural::Natural;
use crate::parts::{MAX_PRECISION, Number};

/// A number of up to the working digits. An operation gives `None` if its result would have more.
pub(super) type Long = Number<Natural>;

const WORKING: i64 = WORKING_DIGITS as i64;

/// One digit more than any type keeps.
const GUARDED: i64 = MAX_PRECISION as i64 + 1;

#[inline]
pub(super) const fn least(a: i64, b: i64) -> i64 {
    if a < b { a } else { b }
}

#[inline]
pub(super) const fn greatest(a: i64, b: i64) -> i64 {
    if a > b { a } else { b }
}

#[inline]
const fn bounded(negative: bool, coefficient: Natural, exponent: i64) -> Option<Long> {
    if coefficient.digits() > WORKING {
        return None;
    }
    Some(Number::finite(negative, coefficient, exponent))
}

/// The coefficient at a lower exponent, unless no sum with it could be short enough.
#[inline]
const fn aligned(number: &Long, exponent: i64) -> Option<Natural> {
    let (coefficient, places) = (&number.coefficient, number.exponent - exponent);
    // A difference can be one digit shorter than its longer operand, as 1000 - 1 is.
    if !coefficient.is_zero() && coefficient.digits() + places > WORKING + 1 {
        return None;
    }
    Some(coefficient.scaled(places))
}

#[inline]
pub(super) const fn sum(a: &Long, b: &Long) -> Option<Long> {
    let exponent = least(a.exponent, b.exponent);
    let (Some(left), Some(right)) = (aligned(a, exponent), aligned(b, exponent)) else {
        return None;
    };
    if a.negative == b.negative {
        return bounded(a.negative, left.plus(&right), exponent);
    }
    match left.minus(&right) {
        Some(difference) => bounded(a.negative && !difference.is_zero(), difference, exponent),
        None => bounded(b.negative, right.minus(&left).unwrap(), exponent),
    }
}

#[inline]
pub(super) const fn product(a: &Long, b: &Long) -> Option<Long> {
    bounded(a.negative != b.negative, a.coefficient.times(&b.coefficient), a.exponent + b.exponent)
}

/// The quotient if it ends, with the exponent nearest to the difference of the operands' exponents.
#[inline]
pub(super) const fn quotient(a: &Long, b: &Long) -> Option<Long> {
    // A quotient that ends needs at most one more place for each factor 2 or 5 of the divisor, and
    // there are fewer than four of those to a digit.
    let divisor_digits = b.coefficient.digits();
    let places = least(4 * divisor_digits, WORKING + divisor_digits - a.coefficient.digits());
    let (padded, true) = a.coefficient.scaled(places).over(&b.coefficient) else { return None };
    let zeros = if padded.is_zero() { places } else { padded.trailing_zeros(places) };
    let (coefficient, _) = padded.over(&Natural::power_of_ten(zeros));
    bounded(a.negative != b.negative, coefficient, a.exponent - b.exponent - places + zeros)
}

/// A number of at most 77 digits that every type rounds as it would `a`, or `a` over the `divisor`.
#[inline]
pub(super) const fn guarded(a: &Long, divisor: &Option<Long>) -> Long {
    let (mut result, mut is_exact) = (*a, true);
    if let Some(b) = divisor {
        let places = greatest(GUARDED + b.coefficient.digits() - a.coefficient.digits(), 0);
        (result.coefficient, is_exact) = a.coefficient.scaled(places).over(&b.coefficient);
        result.negative ^= b.negative;
        result.exponent -= b.exponent + places;
    }
    let excess = greatest(result.coefficient.digits() - GUARDED, 0);
    let (kept, dropped_only_zeros) = result.coefficient.over(&Natural::power_of_ten(excess));
    // A last digit of 0 or 5 would pass for an exact value or a tie in the type's own rounding.
    let misleads = !(is_exact && dropped_only_zeros) && kept.ends_in_0_or_5();
    let coefficient = if misleads { kept.plus(&Natural::ONE) } else { kept };
    Number::finite(result.negative, coefficient, result.exponent + excess)
}
