//! Comparing, choosing, and stepping to a neighbour.

use super::result::{Attempt, exact, integer, round};
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::settings::Context;
use core::cmp::Ordering;
use core::hint::select_unpredictable;

/// The numeric order, unless the exponents are over `W::DIGITS` apart.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn order<W: Word>(a: Finite<W>, b: Finite<W>) -> Option<Ordering> {
    if a.exponent == b.exponent {
        // Flipping the top bit makes two's complements order as unsigned words do.
        let rank =
            |x: Finite<W>| x.coefficient.negate_if(x.negative) ^ W::from(true) << (W::BITS - 1);
        return Some(rank(a).cmp(&rank(b)));
    }
    // This is the sign of a + -b, found without a branch on signs or sizes.
    let (upper, lower) = a.by_exponent(b.negated());
    let gap = Some((upper.exponent - lower.exponent) as u32).filter(|&gap| gap <= W::DIGITS)?;
    let aligned = upper.coefficient.mul_wide(W::pow10(gap));
    let is_long = aligned.high != W::ZERO;
    let is_larger = is_long | (aligned.low > lower.coefficient);
    let is_smaller = !is_long & (aligned.low < lower.coefficient);
    let relative_to_upper = select_unpredictable(
        upper.negative == lower.negative,
        i8::from(!aligned.is_zero() | !lower.is_zero()),
        i8::from(is_larger) - i8::from(is_smaller),
    );
    Some(select_unpredictable(upper.negative, -relative_to_upper, relative_to_upper).cmp(&0))
}

/// The order of two numbers that differ. How equal ones are ordered is left to the spec tier.
#[cfg_attr(not(debug_assertions), inline(always))]
fn strict_order<W: Word>(a: Finite<W>, b: Finite<W>) -> Option<Ordering> {
    order(a, b).filter(|order| order.is_ne())
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn order_by_magnitude<W: Word>(a: Finite<W>, b: Finite<W>) -> Option<Ordering> {
    strict_order(a.with_sign(false), b.with_sign(false))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compare<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    integer(context, order(a, b)? as i32)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compare_total<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    integer(context, strict_order(a, b)? as i32)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compare_total_magnitude<W: Word>(
    context: &Context,
    a: Finite<W>,
    b: Finite<W>,
) -> Attempt<W> {
    integer(context, order_by_magnitude(a, b)? as i32)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn max<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    round(context, a.unless(strict_order(a, b)?.is_lt(), b))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn min<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    round(context, a.unless(strict_order(a, b)?.is_gt(), b))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn max_magnitude<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    round(context, a.unless(order_by_magnitude(a, b)?.is_lt(), b))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn min_magnitude<W: Word>(context: &Context, a: Finite<W>, b: Finite<W>) -> Attempt<W> {
    round(context, a.unless(order_by_magnitude(a, b)?.is_gt(), b))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn next_minus<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    next(context, a, true)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn next_plus<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    next(context, a, false)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn next_toward<W: Word>(
    context: &Context,
    a: Finite<W>,
    target: Finite<W>,
) -> Attempt<W> {
    next(context, a, strict_order(a, target)?.is_gt())
}

/// The neighbour below or above, if it has as many digits before the point.
#[cfg_attr(not(debug_assertions), inline(always))]
fn next<W: Word>(context: &Context, a: Finite<W>, downward: bool) -> Attempt<W> {
    let precision = Some(context.precision()).filter(|&digits| digits <= W::DIGITS)?;
    let padding = precision.checked_sub(a.coefficient.non_zero_digits()?)?;
    let step = W::from(true).negate_if(a.negative != downward);
    let coefficient = (a.coefficient * W::pow10(padding)).wrapping_add(step);
    if coefficient < W::pow10(precision - 1) {
        return None;
    }
    exact(context, a.with(coefficient).shifted(-(padding as i32)))
}
