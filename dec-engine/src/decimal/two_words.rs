//! Products and quotients of up to 38 digits, for which the rules would allocate. Like a short path,
//! each attempt returns `None` for what it does not handle.

use super::short::{Attempt, exactly, settle};
use crate::coefficient::quotient::Quotient;
use crate::coefficient::word::Word;
use crate::coefficient::{Coefficient, UBig};
use crate::number::{Answer, Number};
use crate::ops::{divide, multiply};
use crate::rounding::Fraction;
use crate::settings::Context;

/// A finite number whose coefficient is not zero and below 10^38.
pub(super) type Operand = Number<u128>;

#[inline(always)]
fn of(number: &Number<UBig>) -> Option<Operand> {
    let small = number.coefficient.small().filter(|&small| small != 0 && number.is_finite())?;
    Some(Number::finite(number.negative, small, number.exponent))
}

/// The rule of multiplication, behind its attempt.
#[inline]
pub(super) fn mul(context: &Context, a: &Number<UBig>, b: &Number<UBig>) -> Answer<UBig> {
    attempt(product, context, a, b).unwrap_or_else(|| multiply::mul(context, a, b))
}

/// The rule of division, behind its attempt.
#[inline]
pub(super) fn div(context: &Context, a: &Number<UBig>, b: &Number<UBig>) -> Answer<UBig> {
    attempt(quotient, context, a, b).unwrap_or_else(|| divide::div(context, a, b))
}

#[inline(always)]
fn attempt(
    path: impl Fn(&Context, Operand, Operand) -> Attempt,
    context: &Context,
    a: &Number<UBig>,
    b: &Number<UBig>,
) -> Option<Answer<UBig>> {
    Some(path(context, of(a)?, of(b)?)?.map(|number| number.convert(|&words| words.into())))
}

#[inline(always)]
pub(super) fn product(context: &Context, a: Operand, b: Operand) -> Attempt {
    let digits = Some(context.precision()).filter(|&digits| digits <= u128::DIGITS)?;
    let (negative, exponent) = (a.negative != b.negative, a.exponent + b.exponent);
    let exact = a.coefficient.mul_wide(b.coefficient);
    if let Some(coefficient) = exact.within(digits) {
        return exactly(context, negative, coefficient, exponent);
    }
    let excess =
        Some(exact.digits(exact.bits()) - digits).filter(|&excess| excess <= u128::DIGITS)?;
    let (coefficient, part) = exact.div_pow10(excess);
    let kept = Number::finite(negative, coefficient, exponent + i64::from(excess));
    settle(context, kept, Fraction { part, unit: u128::pow10(excess) })
}

#[inline(always)]
pub(super) fn quotient(context: &Context, a: Operand, b: Operand) -> Attempt {
    let digits = context.precision();
    if digits > u128::DIGITS || a.coefficient.max(b.coefficient) >= u128::pow10(digits) {
        return None;
    }
    let Quotient { coefficient, remainder, padding } =
        Quotient::of(a.coefficient, b.coefficient, digits);
    let (negative, exponent) =
        (a.negative != b.negative, a.exponent - b.exponent - i64::from(padding));
    if remainder == 0 {
        let (coefficient, zeros) = coefficient.strip_zeros(padding);
        return exactly(context, negative, coefficient, exponent + i64::from(zeros));
    }
    let dropped = Fraction { part: remainder, unit: b.coefficient };
    settle(context, Number::finite(negative, coefficient, exponent), dropped)
}
