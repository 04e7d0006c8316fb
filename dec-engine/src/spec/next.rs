//! next-plus, next-minus and next-toward.

use super::add::add;
use super::compare::numeric_order;
use super::propagate_nan;
use crate::int::Coefficient;
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::finish::largest;
use crate::spec::number::{Answer, Number};
use core::cmp::Ordering;

pub(crate) fn next_plus<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    propagate_nan(context, &[a]).unwrap_or_else(|| silently(step(context, a, false)))
}

pub(crate) fn next_minus<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    propagate_nan(context, &[a]).unwrap_or_else(|| silently(step(context, a, true)))
}

pub(crate) fn next_toward<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    target: &Number<C>,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a, target]) {
        return nan;
    }
    let order = numeric_order(a, target);
    if order == Ordering::Equal {
        return Outcome::exact(a.clone().with_sign(target.negative));
    }
    let next = silently(step(context, a, order == Ordering::Greater));
    let inexact = Flags::INEXACT | Flags::ROUNDED;
    let flags = if next.value.is_infinite() {
        Flags::OVERFLOW | inexact
    } else if next.value.is_finite() && next.value.adjusted() < context.lowest_adjusted() {
        Flags::UNDERFLOW | Flags::SUBNORMAL | inexact | Flags::CLAMPED.when(next.value.is_zero())
    } else {
        Flags::empty()
    };
    next.raise(flags)
}

/// Adds or subtracts an amount below the smallest subnormal, and rounds in the same direction.
fn step<C: Coefficient>(context: &Context, a: &Number<C>, downward: bool) -> Answer<C> {
    if a.is_infinite() && a.negative != downward {
        return largest(context, a.negative);
    }
    let mode = if downward { RoundingMode::Floor } else { RoundingMode::Ceiling };
    let nudge = Number::finite(downward, C::ONE, context.etiny().min(a.exponent) - 1);
    add(&context.with_rounding(mode), a, &nudge)
}

/// Drops the conditions of the addition, which a step does not raise. Those of an invalid result stay.
fn silently<C>(Outcome { value, flags }: Answer<C>) -> Answer<C> {
    Outcome { value, flags: flags & (Flags::INVALID_OPERATION | Flags::DIGIT_LIMIT) }
}
