//! The comparisons, and max and min in all their forms.

use super::propagate_nan;
use crate::int::Coefficient;
use crate::settings::{Context, Flags, Outcome};
use crate::spec::finish::fit;
use crate::spec::number::{Answer, Kind, Number};
use core::cmp::Ordering;

pub(crate) fn compare<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    propagate_nan(context, &[a, b]).unwrap_or_else(|| as_number(numeric_order(a, b)))
}

pub(crate) fn compare_signal<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    compare(context, a, b).raise(Flags::INVALID_OPERATION.when(a.is_nan() || b.is_nan()))
}

pub(crate) fn compare_total<C: Coefficient>(
    _: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    as_number(total_order(a, b))
}

pub(crate) fn compare_total_magnitude<C: Coefficient>(
    _: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    as_number(total_magnitude_order(a, b))
}

pub(crate) fn max<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    choose(context, a, b, || total_order(a, b).is_ge())
}

pub(crate) fn min<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    choose(context, a, b, || total_order(a, b).is_le())
}

pub(crate) fn max_magnitude<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    choose(context, a, b, || magnitude_order(a, b).then_with(|| total_order(a, b)).is_ge())
}

pub(crate) fn min_magnitude<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    choose(context, a, b, || magnitude_order(a, b).then_with(|| total_order(a, b)).is_le())
}

pub(crate) fn same_quantum<C>(a: &Number<C>, b: &Number<C>) -> bool {
    (a.is_nan() && b.is_nan()) || (a.kind == b.kind && a.exponent == b.exponent)
}

#[inline]
pub(crate) fn partial_order<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> Option<Ordering> {
    (!a.is_nan() && !b.is_nan()).then(|| numeric_order(a, b))
}

/// The order of two values, neither of them a NaN.
#[inline]
pub(crate) fn numeric_order<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> Ordering {
    if a.is_zero() && b.is_zero() {
        return Ordering::Equal;
    }
    with_signs(a, b, || magnitude_order(a, b))
}

pub(crate) fn total_order<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> Ordering {
    with_signs(a, b, || total_magnitude_order(a, b))
}

fn with_signs<C>(a: &Number<C>, b: &Number<C>, magnitudes: impl FnOnce() -> Ordering) -> Ordering {
    match (a.negative, b.negative) {
        (false, false) => magnitudes(),
        (true, true) => magnitudes().reverse(),
        (false, true) => Ordering::Greater,
        (true, false) => Ordering::Less,
    }
}

fn total_magnitude_order<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> Ordering {
    magnitude_order(a, b).then(a.exponent.cmp(&b.exponent))
}

/// The order of two magnitudes. NaNs come last, ordered by their payloads.
#[inline]
fn magnitude_order<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> Ordering {
    if a.kind != b.kind {
        return a.kind.cmp(&b.kind);
    }
    if a.exponent == b.exponent || a.is_zero() || b.is_zero() {
        return a.coefficient.cmp(&b.coefficient);
    }
    // With equal adjusted exponents, aligning adds no digits beyond the longer operand's.
    a.adjusted().cmp(&b.adjusted()).then_with(|| {
        let exponent = a.exponent.min(b.exponent);
        let aligned = |x: &Number<C>| x.coefficient.mul_pow10(x.exponent - exponent);
        aligned(a).cmp(&aligned(b))
    })
}

fn as_number<C: Coefficient>(order: Ordering) -> Answer<C> {
    Outcome::exact(Number::integer(order as i64))
}

/// Picks an operand. A number wins over a quiet NaN.
#[inline]
fn choose<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    prefer_first: impl FnOnce() -> bool,
) -> Answer<C> {
    let chosen = if a.kind == Kind::QuietNan && !b.is_nan() {
        b
    } else if b.kind == Kind::QuietNan && !a.is_nan() {
        a
    } else if let Some(nan) = propagate_nan(context, &[a, b]) {
        return nan;
    } else if prefer_first() {
        a
    } else {
        b
    };
    fit(context, chosen.clone())
}
