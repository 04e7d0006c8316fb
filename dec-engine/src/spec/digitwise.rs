//! The logical operations, shift and rotate, which treat a coefficient as a row of digits.

use super::propagate_nan;
use super::scale::plain_integer;
use crate::int::Coefficient;
use crate::settings::{Context, Outcome};
use crate::spec::number::{Answer, Number, invalid, too_long};
use alloc::vec::Vec;

pub(crate) fn and<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    logical(context, a, b, |a, b| a & b)
}

pub(crate) fn or<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    logical(context, a, b, |a, b| a | b)
}

pub(crate) fn xor<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    logical(context, a, b, |a, b| a ^ b)
}

pub(crate) fn invert<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    logical(context, a, a, |a, _| !a)
}

/// Combines two logical operands, digit by digit.
fn logical<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    combine: fn(bool, bool) -> bool,
) -> Answer<C> {
    let (Some(a), Some(b)) = (bits(a), bits(b)) else { return invalid() };
    // Above the longer operand, both digits are 0 and so all result digits are alike. If they are 1, they
    // fill the precision.
    let longest = if combine(false, false) { i64::MAX } else { a.len().max(b.len()) as i64 };
    let len = longest.min(context.digits());
    if len > Context::DIGIT_LIMIT {
        return too_long();
    }
    let bit = |bits: &[bool], at: usize| bits.get(at) == Some(&true);
    let digits: Vec<u8> = (0..len as usize)
        .rev()
        .map(|at| b'0' + u8::from(combine(bit(&a, at), bit(&b, at))))
        .collect();
    Outcome::exact(Number::finite(false, C::from_digits(&digits, &[]), 0))
}

/// The digits of a logical operand, last first; `None` if it is not one.
fn bits<C: Coefficient>(operand: &Number<C>) -> Option<Vec<bool>> {
    if !operand.is_finite() || operand.negative || operand.exponent != 0 {
        return None;
    }
    operand.coefficient.with_digits(|digits| {
        digits.bytes().rev().map(|digit| (digit <= b'1').then_some(digit == b'1')).collect()
    })
}

pub(crate) fn shift<C: Coefficient>(context: &Context, a: &Number<C>, by: &Number<C>) -> Answer<C> {
    move_digits(context, a, by, |digits, by| match by {
        ..0 => Some(digits.split(-by).0),
        _ => move_left(&digits.last_digits(context.digits() - by), by),
    })
}

pub(crate) fn rotate<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    by: &Number<C>,
) -> Answer<C> {
    move_digits(context, a, by, |digits, by| {
        let by = by.rem_euclid(context.digits());
        let (wrapped, kept) = digits.split(context.digits() - by);
        Some(move_left(&kept, by)?.add(&wrapped))
    })
}

fn move_left<C: Coefficient>(digits: &C, by: i64) -> Option<C> {
    (digits.is_zero() || digits.digits() + by <= Context::DIGIT_LIMIT).then(|| digits.mul_pow10(by))
}

fn move_digits<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    by: &Number<C>,
    kernel: impl FnOnce(C, i64) -> Option<C>,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a, by]) {
        return nan;
    }
    let Some(by) = plain_integer(by, context.digits()) else { return invalid() };
    match kernel(a.coefficient.last_digits(context.digits()), by) {
        Some(coefficient) => Outcome::exact(Number { coefficient, ..*a }),
        None => too_long(),
    }
}
