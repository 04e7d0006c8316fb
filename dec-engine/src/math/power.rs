//! power.

use super::estimate::{BOUNDARY_DIGITS, correctly_rounded, next_to_one, out_of_range};
use super::exact_power::{exact_power, fit_padded};
use super::exp::{OUT_OF_RANGE, estimate_exp};
use super::integer_power::integer_power;
use super::log::Logarithm;
use super::{binary, bits_for};
use crate::int::{Coefficient, UBig};
use crate::settings::{Context, Flags, Outcome};
use crate::spec::number::{Answer, Number, invalid};
use crate::spec::propagate_nan;
use dashu_int::IBig;

#[cfg_attr(debug_assertions, inline)]
pub(crate) fn pow(context: &Context, x: &Number<UBig>, y: &Number<UBig>) -> Answer<UBig> {
    integer_power(context, x, y).unwrap_or_else(|| any_power(context, x, y))
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn any_power(context: &Context, x: &Number<UBig>, y: &Number<UBig>) -> Answer<UBig> {
    if let Some(nan) = propagate_nan(context, &[x, y]) {
        return nan;
    }
    if y.is_zero() {
        return if x.is_zero() { invalid() } else { Outcome::exact(Number::integer(1)) };
    }
    let y = &y.reduced();
    let integral = y.is_finite() && y.exponent >= 0;
    if x.negative && !x.is_zero() && !integral {
        return invalid();
    }
    let negative = x.negative && integral && y.exponent == 0 && y.coefficient.is_odd();
    let extreme = |zero: bool| {
        let value = if zero { Number::integer(0) } else { Number::infinity(false) };
        Outcome::exact(value.with_sign(negative))
    };
    if x.is_zero() || x.is_infinite() {
        return extreme(x.is_zero() != y.negative);
    }
    let exact = |result: Number<UBig>| settle_exact(context, result.with_sign(negative), x, y);

    let Some(logarithm) = Logarithm::of(x) else { return exact(Number::integer(1)) };
    let below_one = logarithm.negative != y.negative;
    if y.is_infinite() {
        return extreme(below_one);
    }
    // |y ln x| lies between 0.25 and 470 times 10 to this power.
    let magnitude = y.adjusted() + logarithm.magnitude;
    if magnitude > OUT_OF_RANGE {
        return out_of_range(context, negative, below_one);
    }
    if magnitude < -(context.digits() + 4) {
        return next_to_one(context, negative, below_one);
    }
    // A small power of a long base can lie next to a boundary, and is cheap to compute in full.
    let affordable = context.digits().max(4 * x.coefficient.digits());
    let boundary = affordable.min(Context::DIGIT_LIMIT) + BOUNDARY_DIGITS;
    if let Some(result) = exact_power(&x.reduced(), y, boundary) {
        return exact(result);
    }

    // The spare bits shrink the logarithm's error times |y| to one ulp, and two truncations add two.
    let spare = bits_for(y.adjusted() + 1) + Logarithm::ERROR.ilog2() as usize;
    correctly_rounded(context, negative, |bits| {
        let product = binary::scale(logarithm.compute(bits + spare) * &y.coefficient, y.exponent);
        estimate_exp(IBig::from_parts(below_one.into(), product >> spare), bits)
    })
}

/// Gives the exact `result` of x^y, which has no trailing zeros, its exponent and conditions.
#[cfg_attr(debug_assertions, inline)]
fn settle_exact(
    context: &Context,
    result: Number<UBig>,
    x: &Number<UBig>,
    y: &Number<UBig>,
) -> Answer<UBig> {
    let integral = y.is_finite() && y.exponent >= 0;
    let wanted_zeros = if !integral {
        // The specification calls every such result inexact, so it fills the precision.
        i64::MAX
    } else if y.negative {
        0
    } else {
        // Repeated multiplication would have kept the trailing zeros of x.
        let zeros = x.reduced().exponent - x.exponent;
        zeros.saturating_mul(y.to_small_integer().unwrap_or(i64::MAX))
    };
    let fitted = fit_padded(context, result, wanted_zeros);
    if integral || fitted.value.is_nan() {
        return fitted;
    }
    let underflow = Flags::UNDERFLOW.when(fitted.flags.contains(Flags::SUBNORMAL));
    fitted.raise(Flags::INEXACT | Flags::ROUNDED | underflow)
}
