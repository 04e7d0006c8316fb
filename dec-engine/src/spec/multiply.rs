//! multiply and fused-multiply-add.

use super::add::add;
use super::propagate_nan;
use crate::int::Coefficient;
use crate::settings::Context;
use crate::spec::finish::fit;
use crate::spec::number::{Answer, Number, invalid};

#[inline]
pub(crate) fn mul<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a, b]) {
        return nan;
    }
    exact_product(a, b).map_or_else(invalid, |product| fit(context, product))
}

pub(crate) fn mul_add<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    addend: &Number<C>,
) -> Answer<C> {
    if (a.is_nan() || b.is_nan())
        && let Some(nan) = propagate_nan(context, &[a, b, addend])
    {
        return nan;
    }
    exact_product(a, b).map_or_else(invalid, |product| add(context, &product, addend))
}

/// The unrounded product of two numbers that are not NaNs; `None` for zero times infinity.
#[inline]
pub(crate) fn exact_product<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> Option<Number<C>> {
    let negative = a.negative != b.negative;
    if a.is_infinite() || b.is_infinite() {
        return (!a.is_zero() && !b.is_zero()).then(|| Number::infinity(negative));
    }
    Some(Number::finite(negative, a.coefficient.mul(&b.coefficient), a.exponent + b.exponent))
}
