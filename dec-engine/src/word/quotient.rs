//! Quotients and remainders.

use super::result::{Attempt, exact, limit, settle, unpadded};
use crate::int::quotient::PaddedQuotient;
use crate::int::word::{Double, Word};
use crate::round::decision::Fraction;
use crate::round::finite::Finite;
use crate::settings::{Context, RoundingMode};
use core::hint::select_unpredictable;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn div<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    let (dividend, divisor) = (a.coefficient, b.coefficient);
    let ideal = Finite::new(a.negative != b.negative, dividend, a.exponent - b.exponent);
    if b.is_zero() || dividend >= limit(context) || divisor >= limit(context) {
        return None;
    }
    if a.is_zero() {
        return exact(context, ideal);
    }
    let PaddedQuotient { coefficient, remainder, padding } = if context.precision() > W::DIGITS {
        PaddedQuotient::by_reciprocal(dividend, divisor, W::DIGITS)?
    } else {
        PaddedQuotient::of(dividend, divisor, context.precision())
    };
    let quotient = ideal.with(coefficient).shifted(-(padding as i32));
    if remainder == W::ZERO {
        return unpadded(context, quotient, padding);
    }
    settle(context, quotient, Fraction { part: remainder, unit: divisor }, true)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn div_to_exponent<W: Word>(
    context: &Context,
    a: Finite<W>,
    b: Finite<W>,
    exponent: i64,
) -> Attempt<W> {
    let exponent = i16::try_from(exponent).ok()?.into();
    let (quotient, dropped) = truncated_quotient(a, b, exponent)?;
    // Dropping digits of the dividend counts as rounding, as long as any are left.
    let shortened = a.exponent - b.exponent < exponent && !quotient.is_zero();
    settle(context, quotient, dropped, shortened)
}

/// The multiple of a positive `step` that `a` rounds to.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round_to_increment<W: Word>(
    context: &Context,
    a: Finite<W>,
    step: Finite<W>,
) -> Attempt<W> {
    let count = div_to_exponent(context, a, step, 0).filter(|_| !step.negative)?;
    let multiple = count.value.times(step);
    Some(exact(context, multiple.with(multiple.coefficient.within(W::DIGITS)?))?.raise(count.flags))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn div_integer<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    exact(context, truncated_quotient(a, b, 0)?.0)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn div_euclid<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    let (quotient, rest) = truncated_quotient(a, b, 0)?;
    exact(
        context,
        quotient.with(quotient.coefficient + (a.negative & (rest.part != W::ZERO)).into()),
    )
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rem<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    remainder(context, a, b, RoundingMode::Down)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rem_near<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    remainder(context, a, b, RoundingMode::HalfEven)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rem_euclid<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    Some(remainder(context, a, b, RoundingMode::Floor)?.map(|rest| rest.with_sign(false)))
}

/// What is left of `a` after its quotient by the magnitude of `b` is rounded to an integer in that `mode`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn remainder<W: Word>(
    context: &Context,
    a: Finite<W>,
    b: Finite<W>,
    mode: RoundingMode,
) -> Attempt<W> {
    let (Finite { coefficient: quotient, .. }, rest) = truncated_quotient(a, b, 0)?;
    let overshoots = mode.increments(rest, a.negative, quotient.is_odd(), || false);
    // The specification defines a remainder only if the quotient fits the precision.
    if quotient + overshoots.into() >= limit(context) {
        return None;
    }
    let coefficient = select_unpredictable(overshoots, rest.unit - rest.part, rest.part);
    exact(context, Finite::new(a.negative != overshoots, coefficient, a.exponent.min(b.exponent)))
}

/// `a ÷ b` truncated at an `exponent`, and what that drops. `None` if it has over `W::DIGITS` digits.
#[cfg_attr(not(debug_assertions), inline(always))]
fn truncated_quotient<W: Word>(
    a: Finite<W>,
    b: Finite<W>,
    exponent: i32,
) -> Option<(Finite<W>, Fraction<W>)> {
    let shift = a.exponent - b.exponent - exponent;
    let (dividend, unit) = match shift {
        0 => (Double::new(a.coefficient), b.coefficient),
        1.. => (padded_dividend(a.coefficient, shift as u32)?, b.coefficient),
        _ => (Double::new(a.coefficient), padded_divisor(b.coefficient, -shift as u32)),
    };
    // This also declines a zero divisor.
    if dividend.high >= unit {
        return None;
    }
    let (quotient, part) = if dividend.high == W::ZERO {
        dividend.low.div_rem(unit)
    } else {
        W::div_wide(dividend, unit)
    };
    let truncated = Finite::new(a.negative != b.negative, quotient, exponent);
    (quotient < W::pow10(W::DIGITS)).then_some((truncated, Fraction { part, unit }))
}

/// `dividend × 10^count`, unless that has over twice `W::DIGITS` digits.
#[cfg_attr(not(debug_assertions), inline(always))]
fn padded_dividend<W: Word>(dividend: W, count: u32) -> Option<Double<W>> {
    if count <= W::DIGITS {
        return Some(dividend.mul_wide(W::pow10(count)));
    }
    Some(dividend.padded(count - W::DIGITS)?.mul_wide(W::pow10(W::DIGITS)))
}

/// `divisor × 10^count`, or the largest word if that is more. Both are over twice any dividend, so they
/// give the same quotient and round it the same way.
#[cfg_attr(not(debug_assertions), inline(always))]
fn padded_divisor<W: Word>(divisor: W, count: u32) -> W {
    let padded = divisor.mul_wide(W::pow10(count.min(W::DIGITS)));
    let overflows = padded.high != W::ZERO || (count > W::DIGITS && divisor != W::ZERO);
    if overflows { W::ZERO.wrapping_sub(true.into()) } else { padded.low }
}
