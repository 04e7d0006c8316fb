//! Operations that set the exponent.

use super::product::exact_product;
use crate::dec::fast::Attempt;
use crate::dec::fast::result::{drop_digits, drop_from_double, exactly, settle};
use crate::dec::fast::rough::Rough;
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::loss::Loss;
use crate::int::word::Word;
use crate::round::decision::Fraction;
use crate::round::finite::Finite;
use crate::settings::{Outcome, RoundingMode};
use core::hint::select_unpredictable;

#[inline(always)]
pub(crate) fn to_exponent<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    rescale(a.finite()?, exponent, mode)
}

/// Rounds a number that has places to an integer.
#[inline(always)]
pub(crate) fn to_integer<F: Format>(a: Packed<F>, mode: RoundingMode) -> Attempt<F> {
    let finite = a.finite()?;
    if finite.exponent >= 0 { Some(Outcome::exact(a)) } else { rescale(finite, 0, mode) }
}

#[inline(always)]
pub(crate) fn to_digits<F: Format>(a: Packed<F>, digits: u32, mode: RoundingMode) -> Attempt<F> {
    let finite = a.finite().filter(|_| 0 < digits && digits <= Packed::<F>::DIGITS)?;
    // A zero stays as it is.
    let length = finite.coefficient.digits() as i32;
    let excess = select_unpredictable(length == 0, 0, length - digits as i32);
    let exponent = i64::from(finite.exponent + excess);
    // So many digits are seldom a tie or all zeros.
    let rough = if excess > 18 { Rough::of(a)?.to_exponent(exponent, mode) } else { None };
    let rounded = if rough.is_some() { rough } else { rescale::<_, F>(finite, exponent, mode) }?;
    let result = rounded.value.finite()?;
    if result.coefficient < Word::pow10(digits) {
        return Some(rounded);
    }
    // A carry into a new leading digit moves the last one too.
    let carried =
        Finite { exponent: result.exponent + 1, ..result.with(WordOf::<F>::pow10(digits - 1)) };
    Some(exactly(carried)?.raise(rounded.flags))
}

#[inline(always)]
pub(crate) fn mul_to_exponent<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    let (product, most) = (exact_product(a, b)?, WordOf::<F>::DIGITS);
    if let Ok(count) = u32::try_from(exponent - i64::from(product.exponent))
        && 0 < count
        && count <= most
        && product.coefficient.high < Word::pow10(count - 1)
        && !product.coefficient.is_zero()
    {
        return drop_from_double(mode, product, count);
    }
    if let Some(coefficient) = product.coefficient.within(most) {
        return rescale(product.with(coefficient), exponent, mode);
    }
    // Drop enough digits to leave one word, and then the rest.
    let count = u32::try_from(exponent - i64::from(product.exponent)).ok()?;
    let first = count.min(most);
    if count > 2 * most || product.coefficient.digits(product.coefficient.bits()) > most + first {
        return None;
    }
    let (upper, part) = product.coefficient.div_pow10::<WordOf<F>>(first);
    let mut loss = Fraction { part, unit: Word::pow10(first) }.loss();
    let (coefficient, part) = upper.div_pow10(count - first);
    if count > first {
        loss = Fraction { part, unit: Word::pow10(count - first) }.loss().followed_by(loss);
    }
    let kept = Finite { exponent: exponent as i32, ..product.with(coefficient) };
    settle(mode, kept, loss.fraction(), true)
}

#[inline(always)]
pub(crate) fn reduce<F: Format>(a: Packed<F>) -> Attempt<F> {
    // A subnormal operand raises its condition even if the result would not.
    a.ordinary()?;
    let finite = a.finite()?;
    if finite.coefficient == Word::ZERO {
        return exactly(Finite { exponent: 0, ..finite });
    }
    match finite.coefficient.strip_zeros(u32::MAX) {
        (_, 0) => Some(Outcome::exact(a)),
        (coefficient, zeros) => {
            exactly(Finite { coefficient, exponent: finite.exponent + zeros as i32, ..finite })
        }
    }
}

#[inline(always)]
pub(crate) fn fract<F: Format>(a: Packed<F>) -> Attempt<F> {
    let a = a.finite()?;
    let places = (-a.exponent).clamp(0, WordOf::<F>::DIGITS as i32);
    let coefficient = a.coefficient.div_pow10(places as u32).1;
    exactly(Finite { negative: a.negative & (coefficient != Word::ZERO), coefficient, ..a })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn rescale<W: Word, F: Format>(a: Finite<W>, exponent: i64, mode: RoundingMode) -> Attempt<F> {
    let target = Finite { exponent: i16::try_from(exponent).ok()?.into(), ..a };
    let excess = target.exponent - a.exponent;
    if (1..=W::DIGITS as i32).contains(&excess) {
        return drop_digits(mode, a, excess as u32);
    }
    if excess > 0 {
        let loss = if a.coefficient == W::ZERO { Loss::Nothing } else { Loss::UnderHalf };
        return settle(mode, target.with(W::ZERO), loss.fraction(), false);
    }
    if a.coefficient == W::ZERO {
        return exactly(target);
    }
    let count = u32::try_from(-excess).ok().filter(|&count| count <= W::DIGITS)?;
    exactly(target.with(a.coefficient.mul_wide(W::pow10(count)).within(W::DIGITS)?))
}
