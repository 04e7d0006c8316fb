//! Paths for finite operands that use the whole precision, up to 38 digits.

use super::{Fixed, Format};
use crate::coefficient::word::{Double, Word};
use crate::rounding::Loss;
use crate::{Outcome, RoundingMode};
use core::cmp::Ordering;
use core::hint::select_unpredictable;

pub(super) type Attempt<F> = Option<Outcome<Fixed<F>>>;

/// Calls a kernel with the narrowest word that holds the precision.
macro_rules! in_words {
    ($kernel:ident($($argument:expr),+)) => {
        if const { F::CONTEXT.precision() <= u64::DIGITS } {
            $kernel::<u64, F>($($argument),+)
        } else if const { F::CONTEXT.precision() <= u128::DIGITS } {
            $kernel::<u128, F>($($argument),+)
        } else {
            None
        }
    };
}
pub(super) use in_words;

#[inline(always)]
pub(super) fn add<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Attempt<F> {
    in_words!(sum(a, b))
}

#[inline(always)]
pub(super) fn mul<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Attempt<F> {
    in_words!(product(a, b))
}

#[inline(always)]
pub(super) fn div<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Attempt<F> {
    in_words!(quotient(a, b))
}

#[inline(always)]
pub(super) fn order<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<Ordering> {
    in_words!(difference_sign(a, b))
}

#[inline(always)]
pub(super) fn to_exponent<F: Format>(a: Fixed<F>, exponent: i64, mode: RoundingMode) -> Attempt<F> {
    in_words!(rescaled(a, exponent, mode))
}

/// The exact sum: its sign unless it is zero, its magnitude and its exponent.
#[inline(always)]
fn exact_sum<W: Word, F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<(bool, Double<W>, i32)> {
    let gap = a.exponent().abs_diff(b.exponent());
    if gap >= W::DIGITS || !a.is_finite() || !b.is_finite() {
        return None;
    }
    let a_is_upper = a.code() > b.code();
    let upper = select_unpredictable(a_is_upper, a, b);
    let lower = select_unpredictable(a_is_upper, b, a);
    let aligned = upper.coefficient::<W>().mul_wide(W::pow10(gap));
    let addend = Double::new(lower.coefficient()).negate_if(a.is_negative() != b.is_negative());
    let sum = aligned.wrapping_add(addend);
    let flipped = sum.high >> (W::BITS - 1) != W::ZERO;
    Some((upper.is_negative() != flipped, sum.negate_if(flipped), lower.exponent()))
}

#[inline(always)]
fn sum<W: Word, F: Format>(a: Fixed<F>, b: Fixed<F>) -> Attempt<F> {
    let (negative, sum, exponent) = exact_sum::<W, F>(a, b)?;
    if sum.is_zero() { None } else { shorten(negative, sum, exponent) }
}

#[inline(always)]
fn difference_sign<W: Word, F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<Ordering> {
    let (negative, difference, _) = exact_sum::<W, F>(a, b.with_sign(!b.is_negative()))?;
    let sign = select_unpredictable(negative, Ordering::Less, Ordering::Greater);
    Some(if difference.is_zero() { Ordering::Equal } else { sign })
}

#[inline(always)]
fn product<W: Word, F: Format>(a: Fixed<F>, b: Fixed<F>) -> Attempt<F> {
    if !a.is_finite() || !b.is_finite() {
        return None;
    }
    let product = a.coefficient::<W>().mul_wide(b.coefficient());
    shorten(a.is_negative() != b.is_negative(), product, a.exponent() + b.exponent())
}

#[inline(always)]
fn quotient<W: Word, F: Format>(a: Fixed<F>, b: Fixed<F>) -> Attempt<F> {
    let (dividend, divisor): (W, W) = (a.coefficient(), b.coefficient());
    if !a.is_finite() || !b.is_finite() || divisor == W::ZERO {
        return None;
    }
    let (negative, ideal) = (a.is_negative() != b.is_negative(), a.exponent() - b.exponent());
    if dividend == W::ZERO {
        return Fixed::ordinary(negative, 0, ideal).map(Outcome::exact);
    }
    // Comparing the operands at full length tells the padding that gives exactly `DIGITS` digits.
    let (widening, divisor_digits) = (Fixed::<F>::DIGITS - dividend.digits(), divisor.digits());
    let widened = dividend * W::pow10(widening);
    let smaller = widened < divisor * W::pow10(Fixed::<F>::DIGITS - divisor_digits);
    let more = divisor_digits - 1 + u32::from(smaller);
    let (quotient, remainder) = W::div_wide(widened.mul_wide(W::pow10(more)), divisor);

    let padding = widening + more;
    if remainder == W::ZERO {
        return without_padding(negative, quotient, ideal, padding);
    }
    let loss = Loss::of_division(remainder, divisor);
    settle(F::CONTEXT.rounding(), negative, quotient, ideal - padding as i32, loss, true)
}

#[inline(always)]
fn rescaled<W: Word, F: Format>(a: Fixed<F>, exponent: i64, mode: RoundingMode) -> Attempt<F> {
    let excess = exponent - i64::from(a.exponent());
    if !a.is_finite() || excess.unsigned_abs() > W::DIGITS.into() {
        return None;
    }
    let (coefficient, count) = (a.coefficient::<W>(), excess.unsigned_abs() as u32);
    if excess <= 0 {
        let padded = coefficient.mul_wide(W::pow10(count));
        let value = Fixed::exact(a.is_negative(), padded.low.into(), exponent as i32)?;
        return (padded.high == W::ZERO).then_some(Outcome::exact(value));
    }
    let (kept, remainder) = Double::new(coefficient).div_pow10(count);
    let loss = Loss::of_division(remainder, W::pow10(count));
    settle(mode, a.is_negative(), kept, exponent as i32, loss, coefficient != W::ZERO)
}

/// Rounds an exact result that is at most `W::DIGITS` digits too long.
#[inline(always)]
fn shorten<W: Word, F: Format>(negative: bool, exact: Double<W>, exponent: i32) -> Attempt<F> {
    let excess = exact.digits().saturating_sub(Fixed::<F>::DIGITS);
    let (kept, remainder) = exact.div_pow10(excess);
    let loss = Loss::of_division(remainder, W::pow10(excess));
    settle(F::CONTEXT.rounding(), negative, kept, exponent + excess as i32, loss, excess > 0)
}

/// Packs an exact result that carries `padding` digits beyond its `ideal` exponent, less those
/// that are trailing zeros.
#[inline(always)]
pub(super) fn without_padding<W: Word, F: Format>(
    negative: bool,
    padded: W,
    ideal: i32,
    padding: u32,
) -> Attempt<F> {
    let (coefficient, zeros) = padded.strip_zeros(padding);
    Fixed::ordinary(negative, coefficient.into(), ideal - (padding - zeros) as i32)
        .map(Outcome::exact)
}

/// Rounds a truncated result. A carry out of all nines is rare, and left to the general path.
#[inline(always)]
pub(super) fn settle<W: Word, F: Format>(
    mode: RoundingMode,
    negative: bool,
    kept: W,
    exponent: i32,
    loss: Loss,
    dropped: bool,
) -> Attempt<F> {
    let value = Fixed::exact(negative, mode.round(kept, loss, negative).into(), exponent)?;
    Some(Outcome { value, flags: loss.flags(dropped) })
}
