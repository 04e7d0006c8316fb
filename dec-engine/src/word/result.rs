//! The last step of every operation: checking an exact result, or rounding a longer one.

use crate::int::word::{Double, Word};
use crate::round::decision::{Fraction, conditions};
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};
use core::hint::cold_path;

/// The result, unless the word tier declines.
pub(crate) type Attempt<W> = Option<Outcome<Finite<W>>>;

/// The most digits of a result: the precision, or what the word holds if that is less.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn most_digits<W: Word>(context: &Context) -> u32 {
    context.precision().min(W::DIGITS)
}

/// The least coefficient that is too long to be a result.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn limit<W: Word>(context: &Context) -> W {
    W::pow10(most_digits::<W>(context))
}

/// Whether a number fits the context as it is, and so raises nothing.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fits<W: Word>(context: &Context, number: Finite<W>) -> bool {
    number.coefficient < limit(context) && context.is_ordinary(number.exponent)
}

/// The number as it is, if it [`fits`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn exact<W: Word>(context: &Context, number: Finite<W>) -> Attempt<W> {
    fits(context, number).then_some(Outcome::exact(number))
}

/// An integer, if it fits the context.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn integer<W: Word>(context: &Context, value: i32) -> Attempt<W> {
    exact(context, Finite::new(value < 0, u64::from(value.unsigned_abs()).into(), 0))
}

/// Rounds a number to the precision.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round<W: Word>(context: &Context, number: Finite<W>) -> Attempt<W> {
    if number.coefficient < limit(context) {
        return exact(context, number);
    }
    cold_path();
    let excess = number.coefficient.digits() - context.precision();
    match drop_digits(context, number, excess) {
        None => carried(context, number.negative, number.exponent + excess as i32),
        rounded => rounded,
    }
}

/// Rounds a number of two words to the precision. It has so many `bits`, or one fewer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn round_double<W: Word>(
    context: &Context,
    number: Finite<Double<W>>,
    bits: impl FnOnce() -> u32,
) -> Attempt<W> {
    if let Some(coefficient) = number.coefficient.within(most_digits::<W>(context)) {
        return exact(context, number.with(coefficient));
    }
    if context.precision() > W::DIGITS {
        return None;
    }
    let excess = number.coefficient.digits(bits()) - context.precision();
    if excess > W::DIGITS {
        return None;
    }
    match drop_digits_of_double(context, number, excess) {
        None => carried(context, number.negative, number.exponent + excess as i32),
        rounded => rounded,
    }
}

/// Completes a rounding to the precision that [`settle`] declined. If the `exponent` is ordinary, the
/// only possible cause is that all nines were rounded up to a power of ten, as in `1 / 12 × 12`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn carried<W: Word>(context: &Context, negative: bool, exponent: i32) -> Attempt<W> {
    cold_path();
    context.is_ordinary(exponent).then_some(())?;
    let power = Finite::new(negative, W::pow10(context.precision() - 1), exponent + 1);
    Some(exact(context, power)?.raise(conditions(true, true)))
}

/// Rounds away the last `count` digits, from 1 to `W::DIGITS`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn drop_digits<W: Word>(context: &Context, number: Finite<W>, count: u32) -> Attempt<W> {
    let (coefficient, part) = number.coefficient.div_pow10(count);
    let kept = number.with(coefficient).shifted(count as i32);
    settle(context, kept, Fraction { part, unit: W::pow10(count) }, !number.is_zero())
}

/// Like [`drop_digits`], for two words that are not zero. What is kept must be below 2^(BITS − 1).
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn drop_digits_of_double<W: Word>(
    context: &Context,
    number: Finite<Double<W>>,
    count: u32,
) -> Attempt<W> {
    let kept = |coefficient: W| number.with(coefficient).shifted(count as i32);
    if W::BITS > 64 && count <= u64::DIGITS {
        let (coefficient, part) = number.coefficient.div_pow10(count);
        return settle(
            context,
            kept(coefficient),
            Fraction { part, unit: u64::pow10(count) },
            true,
        );
    }
    let (coefficient, part) = number.coefficient.div_pow10(count);
    settle(context, kept(coefficient), Fraction { part, unit: W::pow10(count) }, true)
}

/// An exact quotient or root, less the zeros among the last `padding` digits that were added to find it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn unpadded<W: Word>(context: &Context, padded: Finite<W>, padding: u32) -> Attempt<W> {
    let (coefficient, zeros) = padded.coefficient.strip_zeros(padding);
    exact(context, padded.with(coefficient).shifted(zeros as i32))
}

/// Rounds a truncated result by what was `dropped`. If it was `shortened`, even by zeros, that raises Rounded.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn settle<W: Word>(
    context: &Context,
    kept: Finite<W>,
    dropped: Fraction<impl Word>,
    shortened: bool,
) -> Attempt<W> {
    let rounded = context.rounding().round(kept.coefficient, dropped, kept.negative);
    Some(exact(context, kept.with(rounded))?.raise(dropped.flags(shortened)))
}
