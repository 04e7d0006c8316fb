//! Quotients and remainders.

use super::sum::sum_in_two_words;
use crate::dec::fast::Attempt;
use crate::dec::fast::result::{exactly, settle, without_padding};
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::quotient::Quotient;
use crate::int::word::{Double, Word};
use crate::round::decision::Fraction;
use crate::round::finite::Finite;
use crate::settings::RoundingMode;
use core::hint::{cold_path, select_unpredictable};

#[inline(always)]
pub(crate) fn div<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    quotient(a.finite()?, b.finite()?)
}

#[inline(always)]
fn quotient<W: Word, F: Format>(a: Finite<W>, b: Finite<W>) -> Attempt<F> {
    let (dividend, divisor) = (a.coefficient, b.coefficient);
    let (negative, ideal) = (a.negative != b.negative, a.exponent - b.exponent);
    if divisor == W::ZERO {
        return None;
    }
    if dividend == W::ZERO {
        return exactly(Finite { negative, coefficient: dividend, exponent: ideal });
    }
    let Quotient { coefficient, remainder, padding } =
        Quotient::of(dividend, divisor, Packed::<F>::DIGITS);
    let quotient = Finite { negative, coefficient, exponent: ideal - padding as i32 };
    if remainder == W::ZERO {
        return without_padding(quotient, padding);
    }
    settle(F::CONTEXT.rounding(), quotient, Fraction { part: remainder, unit: divisor }, true)
}

#[inline(always)]
pub(crate) fn div_to_exponent<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    let (a, b) = (a.finite()?, b.finite()?);
    let padding = i64::from(a.exponent - b.exponent) - exponent;
    let (coefficient, dropped) = shifted_division(a.coefficient, b.coefficient, padding)?;
    // Dropping digits of the dividend counts as rounding, as long as any are left.
    let shortened = padding < 0 && coefficient != Word::ZERO;
    settle(
        mode,
        Finite { negative: a.negative != b.negative, coefficient, exponent: exponent as i32 },
        dropped,
        shortened,
    )
}

/// The multiple of a positive `step` that `a` rounds to.
#[inline(always)]
pub(crate) fn to_increment<F: Format>(
    a: Packed<F>,
    step: Packed<F>,
    mode: RoundingMode,
) -> Attempt<F> {
    let count = div_to_exponent(a, step, 0, mode)?;
    let (multiples, step) = (count.value.finite()?, step.finite().filter(|step| !step.negative)?);
    let coefficient =
        multiples.coefficient.mul_wide(step.coefficient).within(Packed::<F>::DIGITS)?;
    Some(exactly(Finite { negative: multiples.negative, coefficient, ..step })?.raise(count.flags))
}

#[inline(always)]
pub(crate) fn div_integer<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = (a.finite()?, b.finite()?);
    let (coefficient, _) = integer_division::<F>(a, b)?;
    exactly(Finite { negative: a.negative != b.negative, coefficient, exponent: 0 })
}

/// The remainder of the truncated quotient, or of the `nearest` one.
#[inline(always)]
pub(crate) fn rem<F: Format>(a: Packed<F>, b: Packed<F>, nearest: bool) -> Attempt<F> {
    let (a, b) = (a.finite()?, b.finite()?);
    let (quotient, rest) = integer_division::<F>(a, b)?;
    let over =
        nearest && RoundingMode::HalfEven.increments(rest, false, quotient.is_odd(), || false);
    if quotient + over.into() >= Word::pow10(Packed::<F>::DIGITS) {
        return None;
    }
    let coefficient = select_unpredictable(over, rest.unit - rest.part, rest.part);
    exactly(Finite {
        negative: a.negative != over,
        coefficient,
        exponent: a.exponent.min(b.exponent),
    })
}

#[inline(always)]
pub(crate) fn div_euclid<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = (a.finite()?, b.finite()?);
    let (quotient, rest) = integer_division::<F>(a, b)?;
    let coefficient = quotient + (a.negative & (rest.part != Word::ZERO)).into();
    exactly(Finite { negative: a.negative != b.negative, coefficient, exponent: 0 })
}

#[inline(always)]
pub(crate) fn rem_euclid<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (x, y, limit) = (a.finite()?, b.finite()?, Word::pow10(Packed::<F>::DIGITS));
    let (quotient, Fraction { part, unit }) = integer_division::<F>(x, y)?;
    if quotient >= limit {
        return None;
    }
    let coefficient = select_unpredictable(x.negative & (part != Word::ZERO), unit - part, part);
    if coefficient >= limit {
        // Only a divisor beyond the negative dividend leaves so much, as a saturated one always does.
        return Some(
            sum_in_two_words(a.detached(), b.detached(), y.negative)?.map(Packed::detached),
        );
    }
    exactly(Finite { negative: false, coefficient, exponent: x.exponent.min(y.exponent) })
}

#[inline(always)]
fn integer_division<F: Format>(
    a: Finite<WordOf<F>>,
    b: Finite<WordOf<F>>,
) -> Option<(WordOf<F>, Fraction<WordOf<F>>)> {
    shifted_division(a.coefficient, b.coefficient, (a.exponent - b.exponent).into())
}

/// `dividend × 10^shift` over `divisor`, if that is below 10^DIGITS. A negative shift scales the
/// divisor.
#[cfg_attr(not(debug_assertions), inline(always))]
fn shifted_division<W: Word>(dividend: W, divisor: W, shift: i64) -> Option<(W, Fraction<W>)> {
    let (dividend, unit) = if shift == 0 {
        (Double::new(dividend), divisor)
    } else if shift > 0 {
        (padded_dividend(dividend, shift)?, divisor)
    } else {
        // Every divisor over twice the dividend gives the same quotient and rounds the same way.
        let scaled = divisor.mul_wide(W::pow10((-shift).min(W::DIGITS.into()) as u32));
        let is_vast = scaled.high != W::ZERO || (-shift > W::DIGITS.into() && divisor != W::ZERO);
        (
            Double::new(dividend),
            if is_vast { W::ZERO.wrapping_sub(true.into()) } else { scaled.low },
        )
    };
    // This also turns away a zero divisor.
    if dividend.high >= unit {
        return None;
    }
    let (quotient, part) = if dividend.high == W::ZERO {
        dividend.low.div_rem(unit)
    } else {
        W::div_wide(dividend, unit)
    };
    (quotient < W::pow10(W::DIGITS)).then_some((quotient, Fraction { part, unit }))
}

/// `dividend × 10^count`, unless that has over twice `W::DIGITS` digits.
#[cfg_attr(not(debug_assertions), inline(always))]
fn padded_dividend<W: Word>(dividend: W, count: i64) -> Option<Double<W>> {
    if count <= W::DIGITS.into() {
        return Some(dividend.mul_wide(W::pow10(count as u32)));
    }
    cold_path();
    let surplus =
        u32::try_from(count - i64::from(W::DIGITS)).ok().filter(|&surplus| surplus <= W::DIGITS)?;
    Some(dividend.mul_wide(W::pow10(surplus)).within(W::DIGITS)?.mul_wide(W::pow10(W::DIGITS)))
}
