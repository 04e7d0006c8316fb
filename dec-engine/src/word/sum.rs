//! Sums, products, and the two together.

use super::result::{Attempt, exact, most_digits, round, round_double};
use crate::int::word::{Double, Word};
use crate::round::finite::Finite;
use crate::settings::Context;
use crate::spec::add::zero_is_negative;
use core::hint::cold_path;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn plus<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    let sign_of_zero = zero_is_negative(context.rounding(), false, a.negative);
    round(context, a.with_sign(a.negative & !a.is_zero() | sign_of_zero))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn neg<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    plus(context, a.negated())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn abs<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    round(context, a.with_sign(false))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn copy_sign<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    exact(context, a.with_sign(b.negative))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn add<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    if let found @ Some(_) = sum_in_one_word(context, a, b) {
        return found;
    }
    cold_path();
    let (mut upper, mut lower) = a.by_exponent(b);
    if upper.exponent - lower.exponent > W::DIGITS as i32 {
        cold_path();
        (upper, lower) = brought_closer(upper, lower, most_digits::<W>(context));
    }
    aligned_sum(context, upper, lower.with(Double::new(lower.coefficient)))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sub<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    add(context, a, b.negated())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mul<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    round_double(context, a.times(b), || a.coefficient.bits() + b.coefficient.bits())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mul_add<W: Word>(
    context: &Context,
    a: Finite<W>,
    b: Finite<W>,
    addend: Finite<W>,
) -> Attempt<W> {
    let product = a.times(b);
    if (0..=W::DIGITS as i32).contains(&(addend.exponent - product.exponent)) {
        return aligned_sum(context, addend, product);
    }
    cold_path();
    add(context, product.with(product.coefficient.within(W::DIGITS)?), addend)
}

/// An exact sum that is not zero, if both terms fit one word at the lower exponent.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sum_in_one_word<W: Word>(
    context: &Context,
    a: Finite<W>,
    b: Finite<W>,
) -> Attempt<W> {
    let exponent = a.exponent.min(b.exponent);
    let aligned = |x: Finite<W>| x.coefficient.padded((x.exponent - exponent) as u32);
    // A sum that wraps around is too long for `exact` either way.
    let sum = aligned(a)?.negate_if(a.negative).wrapping_add(aligned(b)?.negate_if(b.negative));
    if sum == W::ZERO {
        None
    } else {
        exact(context, Finite::new(sum.top_bit(), sum.magnitude(), exponent))
    }
}

/// The rounded sum, where the exponent of `upper` is the larger by 0 to `W::DIGITS`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn aligned_sum<W: Word>(
    context: &Context,
    upper: Finite<W>,
    lower: Finite<Double<W>>,
) -> Attempt<W> {
    let aligned = upper.coefficient.mul_wide(W::pow10((upper.exponent - lower.exponent) as u32));
    let sum = aligned.wrapping_add(lower.coefficient.negate_if(upper.negative != lower.negative));
    let lower_is_larger = sum.high.top_bit();
    let mut negative = upper.negative != lower_is_larger;
    if sum.is_zero() {
        cold_path();
        negative = zero_is_negative(context.rounding(), upper.negative, lower.negative);
    }
    let sum = sum.negate_if(lower_is_larger);
    round_double(context, Finite::new(negative, sum, lower.exponent), || sum.bits())
}

/// Replaces two terms whose exponents are over `W::DIGITS` apart with two that are not, and whose sum
/// rounds to the same `digits`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn brought_closer<W: Word>(
    upper: Finite<W>,
    lower: Finite<W>,
    digits: u32,
) -> (Finite<W>, Finite<W>) {
    let gap = (upper.exponent - lower.exponent) as u32;
    let Some(length) = upper.coefficient.non_zero_digits() else {
        return (Finite { exponent: lower.exponent, ..upper }, lower);
    };
    let room = digits.saturating_sub(length);
    let padded = upper.with(upper.coefficient * W::pow10(room)).shifted(-(room as i32));
    // The digits cut off lie far below the last one that the sum keeps. Only whether they are all zero
    // affects the rounding, so the lowest bit records that.
    let cut = (gap - room).saturating_sub(W::DIGITS);
    let (kept, part) = lower.coefficient.div_pow10(cut.min(W::DIGITS));
    (padded, lower.with(kept | (part != W::ZERO).into()).shifted(cut as i32))
}
