//! Euclidean division, whose remainder is never negative.

use super::add::add;
use super::divide;
use crate::int::Coefficient;
use crate::settings::{Context, Flags};
use crate::spec::finish::fit;
use crate::spec::number::{Answer, Number, invalid, invalid_because};

/// The integer `n` for which `a − b × n` is from 0 up to `|b|`.
pub(crate) fn div<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    let truncated = divide::div_integer(context, a, b);
    if !truncated.value.is_finite() || !is_below_zero(&divide::rem(context, a, b).value) {
        return truncated;
    }
    let coefficient = truncated.value.coefficient.add(&C::ONE);
    if b.is_infinite() {
        invalid()
    } else if coefficient.digits() > context.digits() {
        invalid_because(Flags::DIVISION_IMPOSSIBLE)
    } else {
        fit(context, Number::finite(truncated.value.negative, coefficient, 0))
    }
}

/// That `a − b × n`, rounded once. Only a tiny negative `a` makes it too long for the precision.
pub(crate) fn rem<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    // Of operands that fit the context, this remainder is exact.
    let truncated = divide::rem(context, a, b);
    if truncated.value.is_nan() {
        truncated
    } else if !is_below_zero(&truncated.value) {
        truncated.map(|remainder| remainder.with_sign(false))
    } else if b.is_infinite() {
        invalid()
    } else {
        add(context, &truncated.value, &b.clone().with_sign(false))
    }
}

fn is_below_zero<C: Coefficient>(number: &Number<C>) -> bool {
    number.negative && number.is_finite() && !number.is_zero()
}
