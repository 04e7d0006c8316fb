//! exp, ln and power in 128-bit binary arithmetic, for precisions up to 36.
//!
//! Every value carries an error bound. A result whose bound straddles a rounding boundary is left
//! to the general path, so these round as correctly as that does. "Qn" means n fraction bits.

mod binary_float;
mod exp;
mod ln;
mod tables;
#[cfg(test)]
mod tests;

use super::full::{Attempt, settle};
use super::storage::Finite;
use super::{Fixed, Format};
use crate::coefficient::powers;
use crate::coefficient::word::Word;
use crate::rounding::Loss;
use crate::{Outcome, RoundingMode};
use binary_float::BinaryFloat;

/// Beyond this, 128 bits leave too few to guard the last digit.
const MAX_DIGITS: u32 = 36;

#[inline(always)]
pub(super) fn exp<F: Format>(x: Fixed<F>) -> Attempt<F> {
    let x = non_zero(x)?;
    exp::exp(BinaryFloat::from_decimal(x.coefficient, x.exponent)?, x.negative)?.round(false, None)
}

#[inline(always)]
pub(super) fn ln<F: Format>(x: Fixed<F>) -> Attempt<F> {
    let (logarithm, negative) = logarithm(x)?;
    logarithm.to_scientific()?.round(negative, None)
}

#[inline(always)]
pub(super) fn log10<F: Format>(x: Fixed<F>) -> Attempt<F> {
    let (logarithm, negative) = logarithm(x)?;
    let result = logarithm.mul(tables::LOG10_E).to_scientific()?;
    result.round(negative, Some(RoundingMode::HalfEven))
}

#[inline(always)]
pub(super) fn pow<F: Format>(x: Fixed<F>, y: Fixed<F>) -> Attempt<F> {
    if let Some(value) = short_integer_power(x, y) {
        return Some(Outcome::exact(value));
    }
    let (logarithm, negative) = logarithm(x)?;
    let y = non_zero(y)?;
    let power = logarithm.mul(BinaryFloat::from_decimal(y.coefficient, y.exponent)?);
    exp::exp(power, negative != y.negative)?.round(false, Some(F::CONTEXT.rounding()))
}

/// x^n for a small positive integer n, if repeated multiplication is exact.
#[inline(always)]
fn short_integer_power<F: Format>(x: Fixed<F>, n: Fixed<F>) -> Option<Fixed<F>> {
    let (x, n) = (x.short()?, n.short()?);
    if n.exponent() != 0 || !(1..128).contains(&n.value) {
        return None;
    }
    let (base, count) = (x.value.unsigned_abs(), n.value as u32);
    if base.checked_ilog2()? * count >= u128::BITS {
        return None;
    }
    let power = u128::from(base).checked_pow(count)?;
    Fixed::exact(x.value < 0 && count % 2 == 1, power, x.exponent() * count as i32)
}

/// A finite non-zero number of a precision that these paths serve.
#[inline(always)]
fn non_zero<F: Format>(x: Fixed<F>) -> Option<Finite<u128>> {
    x.finite().filter(|x| Fixed::<F>::DIGITS <= MAX_DIGITS && x.coefficient != 0)
}

/// The magnitude of ln x, and whether it is negative.
#[inline(always)]
fn logarithm<F: Format>(x: Fixed<F>) -> Option<(BinaryFloat, bool)> {
    let x = non_zero(x).filter(|x| !x.negative)?;
    ln::ln(x.coefficient, x.exponent, if Fixed::<F>::DIGITS <= 18 { 96 } else { 127 })
}

/// `significand × 10^exponent`, where the significand is about 1 to 10 in Q124.
struct Scientific {
    significand: u128,
    /// The bound on the significand's error, in units of its last bit.
    error: u64,
    exponent: i32,
}

impl Scientific {
    /// Rounds in `mode` a value that may be exact, or half-even one known to be irrational.
    #[inline(always)]
    fn round<F: Format>(self, negative: bool, mode: Option<RoundingMode>) -> Attempt<F> {
        const HALF: u64 = 1 << 63;
        let places = Fixed::<F>::DIGITS.min(MAX_DIGITS) - 1;
        let unit = powers::U128[places as usize];
        let scaled = self.significand.mul_wide(unit);
        let (kept, fraction) = (scaled.high << 4 | scaled.low >> 124, scaled.window(60));

        // The error in the same units as `fraction`, 2^-64 of the last digit.
        let doubt = ((unit >> 32) + 1).checked_mul(self.error.into())? >> 28;
        let doubt = u64::try_from(doubt + 2).ok()?;
        let near_half = fraction.abs_diff(HALF) <= doubt;
        let near_whole = (fraction as i64).unsigned_abs() <= doubt;
        // Next to a power of ten, even the number of digits before the point is in doubt.
        if near_half || (near_whole && (mode.is_some() || kept == unit)) || kept < unit {
            return None;
        }
        let kept = Finite { negative, coefficient: kept, exponent: self.exponent - places as i32 };
        settle(mode.unwrap_or_default(), kept, Loss::untied(fraction > HALF).fraction(), true)
    }
}

/// The high half of a product, which is less than 1 below the exact value.
#[inline(always)]
fn mul_high(a: u128, b: u128) -> u128 {
    a.mul_wide(b).high
}
