//! Operations that set the exponent: quantize, rescale, round-to-integral, reduce and trim.

use super::propagate_nan;
use crate::int::Coefficient;
use crate::settings::{Context, Flags, Outcome};
use crate::spec::finish::{fit, round_at};
use crate::spec::number::{Answer, Number, invalid, too_long};

pub(crate) fn quantize<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    pattern: &Number<C>,
) -> Answer<C> {
    special_quantum(context, a, pattern)
        .unwrap_or_else(|| to_exponent(context, a, pattern.exponent))
}

pub(crate) fn rescale<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    exponent: &Number<C>,
) -> Answer<C> {
    special_quantum(context, a, exponent).unwrap_or_else(|| {
        exponent.to_small_integer().map_or_else(invalid, |value| to_exponent(context, a, value))
    })
}

fn special_quantum<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Option<Answer<C>> {
    propagate_nan(context, &[a, b]).or_else(|| {
        b.is_infinite().then(|| if a.is_infinite() { Outcome::exact(a.clone()) } else { invalid() })
    })
}

/// Rounds or pads `a` to exactly `exponent`. Invalid if the context cannot hold the result.
pub(crate) fn to_exponent<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    exponent: i64,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a]) {
        return nan;
    }
    if a.is_infinite() || !(context.etiny()..=context.highest_adjusted()).contains(&exponent) {
        return invalid();
    }
    let digits = if a.is_zero() { 1 } else { a.adjusted() - exponent + 1 };
    let room = context.digits().min(context.highest_adjusted() - exponent + 1);
    if digits > room {
        return invalid();
    }
    if digits > Context::DIGIT_LIMIT {
        return too_long();
    }
    let Outcome { value, flags } = if exponent > a.exponent {
        round_at(a, exponent, context.rounding())
    } else {
        let padded = a.coefficient.mul_pow10(a.exponent - exponent);
        Outcome::exact(Number::finite(a.negative, padded, exponent))
    };
    // Rounding up can carry into one more digit.
    if value.coefficient.digits() > room {
        return invalid();
    }
    fit(context, value).raise(flags)
}

/// Rounds to the context, and keeps `-0` and signaling NaNs.
pub(crate) fn round<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    fit(context, a.clone())
}

pub(crate) fn round_to_integral_exact<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a]) {
        return nan;
    }
    if a.exponent >= 0 { Outcome::exact(a.clone()) } else { round_at(a, 0, context.rounding()) }
}

pub(crate) fn round_to_integral_value<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
) -> Answer<C> {
    let Outcome { value, flags } = round_to_integral_exact(context, a);
    Outcome { value, flags: flags - Flags::INEXACT - Flags::ROUNDED }
}

#[inline]
pub(crate) fn reduce<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a]) {
        return nan;
    }
    fit(context, a.clone()).map(|rounded| strip_up_to(rounded, context.highest_exponent()))
}

/// Removes zeros after the point, or all trailing zeros if the exponent is already positive.
pub(crate) fn trim<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    Outcome::exact(strip_up_to(
        a.clone(),
        if a.exponent > 0 { context.highest_exponent() } else { 0 },
    ))
}

/// Removes trailing zeros while the exponent stays at or below `highest`. Zero gets exponent 0.
#[inline]
fn strip_up_to<C: Coefficient>(a: Number<C>, highest: i64) -> Number<C> {
    if !a.is_finite() {
        return a;
    }
    let (coefficient, zeros) = a.coefficient.strip_zeros(highest - a.exponent);
    let exponent = if coefficient.is_zero() { 0 } else { a.exponent + zeros };
    Number::finite(a.negative, coefficient, exponent)
}
