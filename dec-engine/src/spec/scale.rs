//! logb and scaleb.

use super::propagate_nan;
use crate::int::Coefficient;
use crate::settings::{Context, Flags, Outcome};
use crate::spec::finish::fit;
use crate::spec::number::{Answer, Number, invalid};

#[inline]
pub(crate) fn logb<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a]) {
        nan
    } else if a.is_infinite() {
        Outcome::exact(Number::infinity(false))
    } else if a.is_zero() {
        Outcome { value: Number::infinity(true), flags: Flags::DIVISION_BY_ZERO }
    } else {
        fit(context, Number::integer(a.adjusted()))
    }
}

#[inline]
pub(crate) fn scaleb<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    by: &Number<C>,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a, by]) {
        return nan;
    }
    match plain_integer(by, 2 * (context.highest_adjusted() + context.digits())) {
        None => invalid(),
        Some(_) if a.is_infinite() => Outcome::exact(a.clone()),
        Some(by) => fit(context, Number { exponent: a.exponent + by, ..a.clone() }),
    }
}

/// The value of an operand that must be written as an integer, within `±limit`.
pub(super) fn plain_integer<C: Coefficient>(operand: &Number<C>, limit: i64) -> Option<i64> {
    operand.to_small_integer().filter(|value| operand.exponent == 0 && value.abs() <= limit)
}
