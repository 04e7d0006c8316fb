//! Binary floats of three widths, which share one model of their rounding errors.
//!
//! A calculation is written once for any [`Float`]. It runs in `f64` or [`Wide`] first, and in ever
//! longer [`Big`]s while its error bound leaves the answer in doubt.

mod big;
mod estimate;
mod functions;
mod hardware;
#[cfg(test)]
mod tests;
mod wide;

pub(crate) use big::Big;
pub(crate) use estimate::Estimate;
pub(crate) use functions::{Powers, ln, root};
pub(crate) use hardware::F64_BITS;
pub(crate) use wide::Wide;

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Neg, Sub};
use dashu_int::IBig;
use dashu_ratio::RBig;

/// The [`Float::magnitude`] of zero: below every other, and safe to add a few times.
const NO_MAGNITUDE: i64 = i64::MIN / 8;

/// A binary floating-point number.
///
/// One *rounding* multiplies a number by a factor from 1 - u to 1 / (1 - u), where u is 2^-bits.
/// A conversion, product or quotient is the exact result after one rounding. A sum is the exact sum of
/// its operands after one rounding of each.
///
/// Only `f64` can overflow or underflow, so each use of it says why that does no harm.
pub(crate) trait Float:
    Clone
    + Neg<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + for<'a> Div<&'a Self, Output = Self>
{
    /// In this and the other constructors, a type of one width is given its own `bits`.
    fn from_word(value: i128, bits: u32) -> Self;

    fn from_integer(value: &IBig, bits: u32) -> Self;

    /// The same number exactly.
    fn to_big(&self) -> Big;

    fn bits(&self) -> u32;

    fn sign(&self) -> Ordering;

    fn abs(self) -> Self;

    /// The `m` for which the absolute value is at least 2^(m - 1) and below 2^m.
    fn magnitude(&self) -> i64;

    /// This number times 2^power, exactly.
    fn scaled(self, power: i64) -> Self;

    /// The greatest integer that is not above this number. A type may decline a long one.
    fn floor(&self) -> Option<i128>;

    /// The ratio after three roundings.
    fn from_ratio(value: &RBig, bits: u32) -> Self {
        Self::from_integer(value.numerator(), bits)
            / &Self::from_integer(value.denominator().as_ibig(), bits)
    }

    fn from_big(value: &Big, bits: u32) -> Self {
        let (mantissa, exponent) = value.parts();
        Self::from_integer(mantissa, bits).scaled(exponent)
    }

    /// An integer at the width of this number.
    fn word(&self, value: i128) -> Self {
        Self::from_word(value, self.bits())
    }

    /// Whether this is above `other`, after one rounding of each.
    fn exceeds(&self, other: &Self) -> bool {
        (self.clone() - other).sign().is_gt()
    }

    /// This number to a power, after at most `exponent` roundings.
    fn power(&self, exponent: u64) -> Self {
        let Some(top) = exponent.checked_ilog2() else { return self.word(1) };
        (0..top).rev().fold(self.clone(), |power, bit| {
            let square = power.clone() * &power;
            if exponent >> bit & 1 == 1 { square * self } else { square }
        })
    }
}

/// The first answer of `attempt`, which is given `bits` and then twice as many each time.
pub(crate) fn widening<T>(mut bits: u32, mut attempt: impl FnMut(u32) -> Option<T>) -> T {
    loop {
        if let Some(answer) = attempt(bits) {
            return answer;
        }
        bits *= 2;
    }
}

/// How many bits a count has.
pub(crate) fn bit_length(count: u64) -> i64 {
    i64::from(u64::BITS - count.leading_zeros())
}
