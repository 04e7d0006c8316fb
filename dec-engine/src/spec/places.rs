//! Rounding that money code needs beyond the specification, each with a single rounding.

use super::add::sub;
use super::divide::special_quotient;
use super::multiply::exact_product;
use super::propagate_nan;
use super::quantize::{round_to_integral_value, to_exponent};
use crate::int::Coefficient;
use crate::int::loss::Loss;
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::finish::{increments, round_at};
use crate::spec::number::{Answer, Number, invalid};

/// `a × b`, rounded to exactly `exponent`.
pub(crate) fn mul_to_exponent<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    exponent: i64,
) -> Answer<C> {
    propagate_nan(context, &[a, b]).unwrap_or_else(|| {
        exact_product(a, b).map_or_else(invalid, |product| to_exponent(context, &product, exponent))
    })
}

/// `a ÷ b`, rounded to exactly `exponent`.
pub(crate) fn div_to_exponent<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    exponent: i64,
) -> Answer<C> {
    match special_quotient(context, a, b) {
        Some(special) if a.is_infinite() && !special.value.is_nan() => invalid(),
        Some(special) => special,
        None => match rounded_quotient(context, a, b, exponent) {
            Some(Outcome { value, flags }) => {
                after_rounding(flags, to_exponent(context, &value, exponent))
            }
            None => invalid(),
        },
    }
}

/// The multiple of a positive `step` that `a` rounds to, with the exponent of `step`.
pub(crate) fn round_to_increment<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    step: &Number<C>,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a, step]) {
        return nan;
    }
    if a.is_infinite() || step.is_infinite() || step.negative || step.is_zero() {
        return invalid();
    }
    match rounded_quotient(context, a, step, 0) {
        Some(Outcome { value, flags }) => {
            after_rounding(flags, mul_to_exponent(context, &value, step, step.exponent))
        }
        None => invalid(),
    }
}

/// `a` with exactly `digits` significant digits. A zero stays as it is.
pub(crate) fn round_to_digits<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    digits: i64,
) -> Answer<C> {
    if !(1..=context.digits()).contains(&digits) {
        return invalid();
    }
    let mut exponent = if a.is_zero() { a.exponent } else { a.adjusted() - digits + 1 };
    if a.is_finite() && exponent > a.exponent {
        // A carry into a new leading digit moves the last one too: 9.99 to two digits is 10.
        exponent = round_at(a, exponent, context.rounding()).value.adjusted() - digits + 1;
    }
    to_exponent(context, a, exponent)
}

/// What is left of `a` without its integer part.
pub(crate) fn fract<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    let truncating = context.with_rounding(RoundingMode::Down);
    sub(&truncating, a, &round_to_integral_value(&truncating, a).value)
}

/// A finite `a` over a non-zero `b`, at `exponent`; `None` if that is far too long.
fn rounded_quotient<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    exponent: i64,
) -> Option<Answer<C>> {
    // The quotient has `span` or `span + 1` digits.
    let span = a.adjusted() - b.adjusted() - exponent;
    let shift = a.exponent - b.exponent - exponent;
    let (mut quotient, loss) = if a.is_zero() || b.is_infinite() {
        (C::ZERO, Loss::Nothing)
    } else if span > context.digits() {
        return None;
    } else if span < -1 {
        (C::ZERO, Loss::UnderHalf)
    } else {
        a.coefficient.mul_pow10(shift.max(0)).div_with_loss(&b.coefficient.mul_pow10(-shift.min(0)))
    };
    let negative = a.negative != b.negative;
    if increments(context.rounding(), negative, &quotient, loss) {
        quotient = quotient.add(&C::ONE);
    }
    let flags = loss.flags(shift < 0 && !quotient.is_zero());
    Some(Outcome { value: Number::finite(negative, quotient, exponent), flags })
}

/// Adds the conditions of an earlier rounding, unless the last step was invalid.
fn after_rounding<C>(rounding: Flags, last: Answer<C>) -> Answer<C> {
    let valid = !last.value.is_nan();
    last.raise(rounding.when(valid))
}
