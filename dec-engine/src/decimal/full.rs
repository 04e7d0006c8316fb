//! Products and quotients of up to 38 digits, for which the rules would allocate. Like a short path,
//! each attempt returns `None` for what it does not handle.

use super::short::{Attempt, exactly, non_zero, settle};
use crate::coefficient::quotient::Quotient;
use crate::coefficient::word::Word;
use crate::number::Number;
use crate::rounding::Fraction;
use crate::settings::Context;

#[inline(always)]
pub(super) fn product(context: &Context, a: Number<u128>, b: Number<u128>) -> Attempt {
    let digits = context.precision();
    let (negative, exponent) = (a.negative != b.negative, a.exponent + b.exponent);
    let exact = a.coefficient.mul_wide(b.coefficient);
    if let Some(coefficient) = exact.within(digits.min(u128::DIGITS)) {
        return exactly(context, Number::finite(negative, coefficient, exponent));
    }
    if digits > u128::DIGITS {
        return None;
    }
    let excess =
        Some(exact.digits(exact.bits()) - digits).filter(|&excess| excess <= u128::DIGITS)?;
    let (coefficient, part) = exact.div_pow10(excess);
    let kept = Number::finite(negative, coefficient, exponent + i64::from(excess));
    settle(context, kept, Fraction { part, unit: u128::pow10(excess) })
}

/// A power, if it is the second.
#[inline(always)]
pub(super) fn square(context: &Context, a: Number<u128>, power: Number<u128>) -> Attempt {
    if power == Number::finite(false, 2, 0) { product(context, non_zero(a)?, a) } else { None }
}

#[inline(always)]
pub(super) fn quotient(context: &Context, a: Number<u128>, b: Number<u128>) -> Attempt {
    let (a, b, digits) = (non_zero(a)?, non_zero(b)?, context.precision());
    let Quotient { coefficient, remainder, padding } =
        if digits <= u128::DIGITS && a.coefficient.max(b.coefficient) < u128::pow10(digits) {
            Quotient::of(a.coefficient, b.coefficient, digits)
        } else {
            Quotient::by_reciprocal(a.coefficient, b.coefficient, u128::DIGITS)?
        };
    let (negative, exponent) =
        (a.negative != b.negative, a.exponent - b.exponent - i64::from(padding));
    if remainder == 0 {
        let (coefficient, zeros) = coefficient.strip_zeros(padding);
        return exactly(
            context,
            Number::finite(negative, coefficient, exponent + i64::from(zeros)),
        );
    }
    let dropped = Fraction { part: remainder, unit: b.coefficient };
    settle(context, Number::finite(negative, coefficient, exponent), dropped)
}
