//! Sums and products.

use crate::coefficient::word::{Double, Word};
use crate::packed::fast::result::{exactly, settle, shorten};
use crate::packed::fast::{Attempt, direct};
use crate::packed::layout::storage::Finite;
use crate::packed::layout::{Format, Packed, WordOf};
use crate::rounding::Fraction;
use core::hint::{cold_path, select_unpredictable};

#[inline(always)]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    if let found @ Some(_) = direct::aligned_add(a, b, subtract) {
        return found;
    }
    sum(a.finite()?, b.finite()?, subtract)
}

#[inline(always)]
pub(crate) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (x, y) = (a.finite()?.coefficient, b.finite()?.coefficient);
    shorten(exact_product(a, b)?, || x.bits() + y.bits())
}

#[inline(always)]
pub(crate) fn mul_add<F: Format>(a: Packed<F>, b: Packed<F>, addend: Packed<F>) -> Attempt<F> {
    let (product, addend) = (exact_product(a, b)?, addend.finite()?);
    let total = match u32::try_from(addend.exponent - product.exponent) {
        Ok(gap) if gap <= WordOf::<F>::DIGITS => exact_sum(addend, product),
        Err(_) if product.exponent - addend.exponent <= WordOf::<F>::DIGITS as i32 => {
            let product = product.with(product.coefficient.within(WordOf::<F>::DIGITS)?);
            exact_sum(product, addend.with(Double::new(addend.coefficient)))
        }
        _ => return None,
    };
    shorten_sum(total)
}

#[inline(always)]
pub(super) fn exact_product<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
) -> Option<Finite<Double<WordOf<F>>>> {
    let (a, b) = (a.finite()?, b.finite()?);
    Some(Finite {
        negative: a.negative != b.negative,
        coefficient: a.coefficient.mul_wide(b.coefficient),
        exponent: a.exponent + b.exponent,
    })
}

/// The terms of a sum or difference, the one with the larger exponent first.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn terms<W: Word>(a: Finite<W>, b: Finite<W>, subtract: bool) -> (Finite<W>, Finite<W>) {
    let b = Finite { negative: b.negative != subtract, ..b };
    let pick = |a: Finite<W>, b: Finite<W>, first: bool| Finite {
        negative: select_unpredictable(first, a.negative, b.negative),
        coefficient: select_unpredictable(first, a.coefficient, b.coefficient),
        exponent: select_unpredictable(first, a.exponent, b.exponent),
    };
    (pick(a, b, a.exponent > b.exponent), pick(b, a, a.exponent > b.exponent))
}

/// Terms whose exponents differ by at most `W::DIGITS`, and whose sum rounds to `digits` as that of
/// two further apart does.
#[cfg_attr(not(debug_assertions), inline(always))]
fn within_reach<W: Word>(
    upper: Finite<W>,
    lower: Finite<W>,
    digits: u32,
) -> (Finite<W>, Finite<W>) {
    let gap = (upper.exponent - lower.exponent) as u32;
    let Some(length) = upper.coefficient.non_zero_digits() else {
        return (Finite { exponent: lower.exponent, ..upper }, lower);
    };
    let room = digits - length;
    let padded = upper.with(upper.coefficient * W::pow10(room));
    // These digits lie far below the last one kept, so all that counts is whether any is not zero.
    let excess = (gap - room).saturating_sub(W::DIGITS);
    let (kept, part) = lower.coefficient.div_pow10(excess.min(W::DIGITS));
    let marked = lower.with(kept | (part != W::ZERO).into());
    (
        Finite { exponent: upper.exponent - room as i32, ..padded },
        Finite { exponent: lower.exponent + excess as i32, ..marked },
    )
}

/// The exact sum, where `upper` has the larger exponent. Its sign means nothing if it is zero.
#[inline(always)]
fn exact_sum<W: Word>(upper: Finite<W>, lower: Finite<Double<W>>) -> Finite<Double<W>> {
    let aligned = upper.coefficient.mul_wide(W::pow10((upper.exponent - lower.exponent) as u32));
    let sum = aligned.wrapping_add(lower.coefficient.negate_if(upper.negative != lower.negative));
    let flipped = sum.high.top_bit();
    Finite { negative: upper.negative != flipped, ..lower.with(sum.negate_if(flipped)) }
}

/// The sign of a zero sum is left to the general rule.
#[inline(always)]
fn shorten_sum<W: Word, F: Format>(sum: Finite<Double<W>>) -> Attempt<F> {
    if sum.coefficient.is_zero() { None } else { shorten(sum, || sum.coefficient.bits()) }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sum<W: Word, F: Format>(a: Finite<W>, b: Finite<W>, subtract: bool) -> Attempt<F> {
    let (mut upper, mut lower) = terms(a, b, subtract);
    if upper.exponent - lower.exponent > W::DIGITS as i32 {
        cold_path();
        (upper, lower) = within_reach(upper, lower, Packed::<F>::DIGITS);
    }
    let gap = (upper.exponent - lower.exponent) as u32;
    let is_full = upper.coefficient >= W::pow10(Packed::<F>::DIGITS - 1);
    if !is_full
        && let Some(aligned) = upper.coefficient.mul_wide(W::pow10(gap)).within(Packed::<F>::DIGITS)
    {
        let opposed = upper.negative != lower.negative;
        let flipped = opposed & (aligned < lower.coefficient);
        let sum =
            aligned.carrying_add(lower.coefficient.negate_if(opposed), false).0.negate_if(flipped);
        if sum != W::ZERO && sum < W::pow10(Packed::<F>::DIGITS) {
            return exactly(Finite { negative: upper.negative != flipped, ..lower.with(sum) });
        }
    }
    // Most often the sum keeps the leading place of `upper`, so only `lower` needs shortening.
    let room = if is_full { 0 } else { Packed::<F>::DIGITS - upper.coefficient.digits() };
    if gap > room && upper.coefficient != W::ZERO {
        let (aligned, unit) = (upper.coefficient * W::pow10(room), W::pow10(gap - room));
        let (whole, part) = lower.coefficient.div_pow10(gap - room);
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
    shorten_sum(exact_sum(upper, lower.with(Double::new(lower.coefficient))))
}
