//! Paths for finite operands that use the whole precision, up to 38 digits.

use super::Attempt;
use crate::coefficient::word::{Double, Word};
use crate::packed::layout::storage::Finite;
use crate::packed::layout::{Format, Packed};
use crate::rounding::Fraction;
use crate::settings::{Outcome, RoundingMode};
use core::cmp::Ordering;
use core::hint::select_unpredictable;

/// Calls a kernel on finite operands, in the narrowest word that holds the precision.
///
/// ```text
/// in_words!(product(a, b))
/// // expands to
/// product::<u64, F>(a.finite()?, b.finite()?) // or `u128` from 19 digits, or `None` from 39
/// ```
macro_rules! in_words {
    ($kernel:ident($($operand:ident),+ $(; $($argument:expr),+)?)) => {
        if const { F::CONTEXT.precision() <= u64::DIGITS } {
            $kernel::<u64, F>($($operand.finite()?),+ $($(, $argument)+)?)
        } else if const { F::CONTEXT.precision() <= u128::DIGITS } {
            $kernel::<u128, F>($($operand.finite()?),+ $($(, $argument)+)?)
        } else {
            None
        }
    };
}
pub(crate) use in_words;

#[inline(always)]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    in_words!(sum(a, b; subtract))
}

#[inline(always)]
pub(crate) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    in_words!(product(a, b))
}

#[inline(always)]
pub(crate) fn div<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    in_words!(quotient(a, b))
}

#[inline(always)]
pub(crate) fn order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    if Packed::<F>::DIGITS > u128::DIGITS {
        return None;
    }
    let (upper, lower) = terms::<u128>(a.finite()?, b.finite()?, true)?;
    let difference = exact_sum(upper, lower);
    let sign = select_unpredictable(difference.negative, Ordering::Less, Ordering::Greater);
    Some(if difference.coefficient.is_zero() { Ordering::Equal } else { sign })
}

#[inline(always)]
pub(crate) fn to_exponent<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    in_words!(rescaled(a; exponent, mode))
}

#[inline(always)]
pub(crate) fn mul_to_exponent<F: Format>(a: Packed<F>, b: Packed<F>, exponent: i64) -> Attempt<F> {
    in_words!(rescaled_product(a, b; exponent))
}

#[inline(always)]
pub(crate) fn div_to_exponent<F: Format>(a: Packed<F>, b: Packed<F>, exponent: i64) -> Attempt<F> {
    in_words!(rescaled_quotient(a, b; exponent))
}

/// The terms of a sum or difference, the one with the larger exponent first.
#[inline(always)]
fn terms<W: Word>(a: Finite<W>, b: Finite<W>, subtract: bool) -> Option<(Finite<W>, Finite<W>)> {
    let b = Finite { negative: b.negative != subtract, ..b };
    let pick = |a: Finite<W>, b: Finite<W>, first: bool| Finite {
        negative: select_unpredictable(first, a.negative, b.negative),
        coefficient: select_unpredictable(first, a.coefficient, b.coefficient),
        exponent: select_unpredictable(first, a.exponent, b.exponent),
    };
    let (upper, lower) = (pick(a, b, a.exponent > b.exponent), pick(b, a, a.exponent > b.exponent));
    (upper.exponent - lower.exponent < W::DIGITS as i32).then_some((upper, lower))
}

/// The exact sum. Its sign means nothing if it is zero.
#[inline(always)]
fn exact_sum<W: Word>(upper: Finite<W>, lower: Finite<W>) -> Finite<Double<W>> {
    let aligned = upper.coefficient.mul_wide(W::pow10((upper.exponent - lower.exponent) as u32));
    let sum = aligned
        .wrapping_add(Double::new(lower.coefficient).negate_if(upper.negative != lower.negative));
    let flipped = sum.high >> (W::BITS - 1) != W::ZERO;
    Finite {
        negative: upper.negative != flipped,
        coefficient: sum.negate_if(flipped),
        exponent: lower.exponent,
    }
}

#[inline(always)]
fn sum<W: Word, F: Format>(a: Finite<W>, b: Finite<W>, subtract: bool) -> Attempt<F> {
    let (upper, lower) = terms(a, b, subtract)?;
    // Most often the sum keeps the leading place of `upper`, so only `lower` needs shortening.
    let gap = (upper.exponent - lower.exponent) as u32;
    let is_full = upper.coefficient >= W::pow10(Packed::<F>::DIGITS - 1);
    let room = if is_full { 0 } else { Packed::<F>::DIGITS - upper.coefficient.digits() };
    if gap > room && upper.coefficient != W::ZERO {
        let (aligned, unit) = (upper.coefficient * W::pow10(room), W::pow10(gap - room));
        let (whole, part) = Double::new(lower.coefficient).div_pow10(gap - room);
        let borrow = (upper.negative != lower.negative) & (part != W::ZERO);
        let difference = aligned.wrapping_sub(whole + borrow.into());
        let coefficient =
            select_unpredictable(upper.negative != lower.negative, difference, aligned + whole);
        if W::pow10(Packed::<F>::DIGITS - 1) <= coefficient
            && coefficient < W::pow10(Packed::<F>::DIGITS)
        {
            let kept = Finite { coefficient, exponent: upper.exponent - room as i32, ..upper };
            let part = select_unpredictable(borrow, unit - part, part);
            return settle(F::CONTEXT.rounding(), kept, Fraction { part, unit }, true);
        }
    }
    shorten(Some(exact_sum(upper, lower)).filter(|sum| !sum.coefficient.is_zero())?)
}

#[inline(always)]
fn product<W: Word, F: Format>(a: Finite<W>, b: Finite<W>) -> Attempt<F> {
    shorten(Finite {
        negative: a.negative != b.negative,
        coefficient: a.coefficient.mul_wide(b.coefficient),
        exponent: a.exponent + b.exponent,
    })
}

#[inline(always)]
fn quotient<W: Word, F: Format>(a: Finite<W>, b: Finite<W>) -> Attempt<F> {
    let (dividend, divisor) = (a.coefficient, b.coefficient);
    let (negative, ideal) = (a.negative != b.negative, a.exponent - b.exponent);
    if divisor == W::ZERO {
        return None;
    }
    if dividend == W::ZERO {
        return Packed::exact(negative, 0, ideal).map(Outcome::exact);
    }
    // Comparing the operands at full length tells the padding that gives exactly `DIGITS` digits.
    let (widening, divisor_digits) = (Packed::<F>::DIGITS - dividend.digits(), divisor.digits());
    let widened = dividend * W::pow10(widening);
    let smaller = widened < divisor * W::pow10(Packed::<F>::DIGITS - divisor_digits);
    let more = divisor_digits - 1 + u32::from(smaller);
    let (coefficient, remainder) = W::div_wide(widened.mul_wide(W::pow10(more)), divisor);

    let padding = widening + more;
    let quotient = Finite { negative, coefficient, exponent: ideal - padding as i32 };
    if remainder == W::ZERO {
        return without_padding(quotient, padding);
    }
    settle(F::CONTEXT.rounding(), quotient, Fraction { part: remainder, unit: divisor }, true)
}

#[inline(always)]
fn rescaled<W: Word, F: Format>(a: Finite<W>, exponent: i64, mode: RoundingMode) -> Attempt<F> {
    let excess = exponent - i64::from(a.exponent);
    let count = u32::try_from(excess.unsigned_abs()).ok().filter(|&count| count <= W::DIGITS)?;
    let (exponent, unit) = (exponent as i32, W::pow10(count));
    if excess <= 0 {
        let padded = a.coefficient.mul_wide(unit);
        let value = Packed::exact(a.negative, padded.low.into(), exponent)?;
        return (padded.high == W::ZERO).then_some(Outcome::exact(value));
    }
    let (coefficient, part) = Double::new(a.coefficient).div_pow10(count);
    settle(
        mode,
        Finite { coefficient, exponent, ..a },
        Fraction { part, unit },
        a.coefficient != W::ZERO,
    )
}

#[inline(always)]
fn rescaled_product<W: Word, F: Format>(a: Finite<W>, b: Finite<W>, exponent: i64) -> Attempt<F> {
    let product = a.coefficient.mul_wide(b.coefficient);
    let excess = exponent - i64::from(a.exponent + b.exponent);
    let count = u32::try_from(excess).ok().filter(|&count| count <= W::DIGITS)?;
    if product.digits() > Packed::<F>::DIGITS + count {
        return None;
    }
    let (coefficient, part) = product.div_pow10(count);
    let kept =
        Finite { negative: a.negative != b.negative, coefficient, exponent: exponent as i32 };
    settle(
        F::CONTEXT.rounding(),
        kept,
        Fraction { part, unit: W::pow10(count) },
        count > 0 && !product.is_zero(),
    )
}

#[inline(always)]
fn rescaled_quotient<W: Word, F: Format>(a: Finite<W>, b: Finite<W>, exponent: i64) -> Attempt<F> {
    let padding = i64::from(a.exponent - b.exponent) - exponent;
    let count = u32::try_from(padding).ok().filter(|&count| count <= W::DIGITS)?;
    let dividend = a.coefficient.mul_wide(W::pow10(count));
    // The quotient must fit a word, which also turns away a zero divisor.
    if dividend.high >= b.coefficient {
        return None;
    }
    let (coefficient, part) = W::div_wide(dividend, b.coefficient);
    if coefficient >= W::pow10(Packed::<F>::DIGITS) {
        return None;
    }
    let kept =
        Finite { negative: a.negative != b.negative, coefficient, exponent: exponent as i32 };
    settle(F::CONTEXT.rounding(), kept, Fraction { part, unit: b.coefficient }, false)
}

/// Rounds an exact result that is at most `W::DIGITS` digits too long.
#[inline(always)]
fn shorten<W: Word, F: Format>(exact: Finite<Double<W>>) -> Attempt<F> {
    if exact.coefficient.high == W::ZERO && exact.coefficient.low < W::pow10(Packed::<F>::DIGITS) {
        return Packed::exact(exact.negative, exact.coefficient.low.into(), exact.exponent)
            .map(Outcome::exact);
    }
    let excess = exact.coefficient.digits() - Packed::<F>::DIGITS;
    let (coefficient, part) = exact.coefficient.div_pow10(excess);
    let kept =
        Finite { negative: exact.negative, coefficient, exponent: exact.exponent + excess as i32 };
    settle(F::CONTEXT.rounding(), kept, Fraction { part, unit: W::pow10(excess) }, true)
}

/// Packs an exact result, less the zeros among its last `padding` digits.
#[inline(always)]
pub(crate) fn without_padding<W: Word, F: Format>(padded: Finite<W>, padding: u32) -> Attempt<F> {
    let (coefficient, zeros) = padded.coefficient.strip_zeros(padding);
    Packed::exact(padded.negative, coefficient.into(), padded.exponent + zeros as i32)
        .map(Outcome::exact)
}

/// Rounds a truncated result. A carry out of all nines is rare, and left to the general path.
#[inline(always)]
pub(crate) fn settle<W: Word, F: Format>(
    mode: RoundingMode,
    kept: Finite<W>,
    dropped: Fraction<impl Word>,
    shortened: bool,
) -> Attempt<F> {
    let rounded = mode.round(kept.coefficient, dropped, kept.negative);
    let value = Packed::exact(kept.negative, rounded.into(), kept.exponent)?;
    Some(Outcome { value, flags: dropped.flags(shortened) })
}
