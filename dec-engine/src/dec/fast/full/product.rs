//! Products, alone or with an addend.

use super::sum::{aligned_sum, any_sum};
use crate::dec::fast::result::{fit_signed, shorten};
use crate::dec::fast::{Attempt, direct};
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::word::{Double, Word};
use crate::round::decision::Fraction;
use crate::round::finite::Finite;
use crate::settings::RoundingMode;

#[inline(always)]
pub(crate) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if const { WordOf::<F>::BITS == 128 && Packed::<F>::DIGITS < u128::DIGITS }
        && let Some((product, exponent)) = direct::small_product(a, b, 32)
        && let found @ Some(_) = fit_signed(product, exponent)
    {
        return found;
    }
    if let found @ Some(_) = wide_by_small(a, b) {
        return found;
    }
    let (a, b) = (a.finite()?, b.finite()?);
    shorten(a.times(b), || a.coefficient.bits() + b.coefficient.bits())
}

/// The product by a small factor, in a word of 256 bits that has room for its ten digits.
#[cfg_attr(not(debug_assertions), inline(always))]
fn wide_by_small<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if const { WordOf::<F>::BITS != 256 || Packed::<F>::DIGITS + 10 > WordOf::<F>::DIGITS } {
        return None;
    }
    let (long, factor) = direct::with_small_factor(a, b, 32)?;
    let (integer, exponent) = long.signed()?;
    let product =
        integer.negate_if(factor.value < 0).wrapping_mul(factor.value.unsigned_abs().into());
    if product == Word::ZERO { None } else { fit_signed(product, exponent + factor.exponent()) }
}

#[inline(always)]
pub(crate) fn mul_add<F: Format>(a: Packed<F>, b: Packed<F>, addend: Packed<F>) -> Attempt<F> {
    let (product, addend) = (exact_product(a, b)?, addend.finite()?);
    if (0..=WordOf::<F>::DIGITS as i32).contains(&(addend.exponent - product.exponent)) {
        return aligned_sum(addend, product);
    }
    match product.coefficient.within(WordOf::<F>::DIGITS) {
        Some(coefficient) => any_sum(product.with(coefficient), addend, false),
        None if addend.exponent < product.exponent => sum_with_tail(product, addend),
        None => distant_sum(addend, product),
    }
}

/// The sum of a product of over `W::DIGITS` digits, and a `tail` that ends below it and so is the smaller.
#[inline(always)]
fn sum_with_tail<W: Word, F: Format>(product: Finite<Double<W>>, tail: Finite<W>) -> Attempt<F> {
    let (gap, Double { high, low }) =
        ((product.exponent - tail.exponent) as u32, product.coefficient);
    // Unless this aligns the terms, the sum loses three digits or more.
    let padding = if high < W::from(100) { gap.min(3) } else { 0 };
    let lower = low.mul_wide(W::pow10(padding));
    let padded = Double { high: high * W::pow10(padding) + lower.high, ..lower };
    let (kept, part) = tail.coefficient.div_pow10((gap - padding).min(W::DIGITS));
    // The sum is truncated, and then an odd last digit stands for those cut off.
    let (is_cut, opposes) = (part != W::ZERO, product.negative != tail.negative);
    let sum = padded.wrapping_add(Double::new(kept + (is_cut & opposes).into()).negate_if(opposes));
    let marked = Double { low: sum.low | is_cut.into(), ..sum };
    shorten(Finite { exponent: product.exponent - padding as i32, ..product.with(marked) }, || {
        marked.bits()
    })
}

/// The sum of a product of two words, and an `addend` that ends over `W::DIGITS` places above it.
#[inline(always)]
fn distant_sum<W: Word, F: Format>(addend: Finite<W>, product: Finite<Double<W>>) -> Attempt<F> {
    let surplus = u32::try_from(addend.exponent - product.exponent - W::DIGITS as i32).ok()?;
    if let Some(padded) = padded(addend, surplus, Packed::<F>::DIGITS) {
        return aligned_sum(padded, product);
    }
    let count = product.coefficient.digits(product.coefficient.bits()) - W::DIGITS;
    let (kept, part) = product.coefficient.div_pow10::<W>(count);
    let marked =
        RoundingMode::ZeroFiveUp.round(kept, Fraction { part, unit: W::pow10(count) }, false);
    let marked = Finite { exponent: product.exponent + count as i32, ..product.with(marked) };
    // A last digit that is neither 0 nor 5 stands for those cut off, if the sum loses it.
    let sum = any_sum::<W, F>(addend, marked, false)?;
    let rounded = sum.value.finite()?;
    // A power of ten may owe a place to a carry.
    let is_power = rounded.coefficient == Word::pow10(Packed::<F>::DIGITS - 1);
    (rounded.exponent - i32::from(is_power) > marked.exponent).then_some(sum)
}

/// The same value with `count` more zeros, if that leaves at most so many `digits`.
#[inline(always)]
fn padded<W: Word>(term: Finite<W>, count: u32, digits: u32) -> Option<Finite<W>> {
    let coefficient = match term.coefficient.non_zero_digits() {
        Some(length) => (length + count <= digits).then(|| term.coefficient * W::pow10(count))?,
        None => W::ZERO,
    };
    Some(Finite { coefficient, exponent: term.exponent - count as i32, ..term })
}

#[inline(always)]
pub(super) fn exact_product<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
) -> Option<Finite<Double<WordOf<F>>>> {
    Some(a.finite()?.times(b.finite()?))
}
