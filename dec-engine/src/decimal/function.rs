//! exp, the logarithms and powers of up to 76 digits, from their estimates on the stack. No estimate
//! settles an exact result, so the operands that are likely to have one go straight to the rule.

use super::short::{self, Width};
use crate::int::word::Word;
use crate::int::{Coefficient, U256, UBig, powers};
use crate::math::call::{Call, Leading, MOST_EXPONENT, MOST_SQUARED};
use crate::math::{self, elementary, precise};
use crate::round::finite::Finite;
use crate::settings::Context;
use crate::spec::number::{Answer, Number};

type Attempt = Option<Answer<UBig>>;

#[inline]
pub(super) fn exp(context: &Context, x: &Number<UBig>) -> Answer<UBig> {
    estimated_exp(context, x).unwrap_or_else(|| math::exp(context, x))
}

#[inline]
pub(super) fn ln(context: &Context, x: &Number<UBig>) -> Answer<UBig> {
    estimated_ln(context, x).unwrap_or_else(|| math::ln(context, x))
}

#[inline]
pub(super) fn log10(context: &Context, x: &Number<UBig>) -> Answer<UBig> {
    estimated_log10(context, x).unwrap_or_else(|| math::log10(context, x))
}

#[inline]
pub(super) fn pow(context: &Context, x: &Number<UBig>, y: &Number<UBig>) -> Answer<UBig> {
    estimated_power(context, x, y).unwrap_or_else(|| math::pow(context, x, y))
}

#[inline]
pub(super) fn estimated_exp(context: &Context, x: &Number<UBig>) -> Attempt {
    let x = operand(x)?;
    estimated(context, Call::Exp(x), x.coefficient)
}

#[inline]
pub(super) fn estimated_ln(context: &Context, x: &Number<UBig>) -> Attempt {
    let x = operand(x).filter(|x| x.decade() != Some(0))?;
    estimated(context, Call::Ln(x), x.coefficient)
}

#[inline]
pub(super) fn estimated_log10(context: &Context, x: &Number<UBig>) -> Attempt {
    let x = operand(x).filter(|x| x.decade().is_none())?;
    estimated(context, Call::Log10(x), x.coefficient)
}

#[inline]
pub(super) fn estimated_power(context: &Context, x: &Number<UBig>, y: &Number<UBig>) -> Attempt {
    let count = y.to_small_integer();
    if let Some((base, count)) = x.coefficient.small().zip(count)
        && may_be_exact(context, base, count)
    {
        return None;
    }
    let x = operand(x).filter(|x| x.decade() != Some(0))?;
    // A logarithm in 128 bits is quicker than squaring and dividing.
    let least = if context.precision() <= elementary::MAX_DIGITS { 1 } else { -MOST_SQUARED };
    if let Some(count) =
        count.filter(|&count| count != 0 && (least..=MOST_SQUARED).contains(&count))
    {
        return estimated(context, Call::Powi(x, count as i32), x.coefficient);
    }
    let y = operand(y)?;
    estimated(context, Call::Pow(x, y), x.coefficient.max(y.coefficient))
}

/// Whether an integer power may be exact.
#[inline]
fn may_be_exact(context: &Context, base: u128, count: i64) -> bool {
    let Some(bits) = base.checked_ilog2() else { return true };
    if count < 0 {
        return powers::U128[38].is_multiple_of(base);
    }
    let room = math::bits_for(context.digits().max(u128::DIGITS.into())) as i64;
    let fits = |bits: u32| i64::from(bits).saturating_mul(count) <= room;
    fits(bits) || fits(base.strip_zeros(u32::MAX).0.ilog2())
}

/// A finite number that is not zero, and that an estimate takes.
#[inline]
fn operand(x: &Number<UBig>) -> Option<Finite<U256>> {
    let Number { negative, coefficient, exponent, .. } = short::non_zero(short::of(x)?)?;
    (exponent.abs() <= MOST_EXPONENT).then_some(Finite {
        negative,
        coefficient,
        exponent: exponent as i32,
    })
}

/// Rounds the narrowest estimate that holds the precision and the `largest` coefficient.
#[inline]
fn estimated(context: &Context, call: Call<U256>, largest: U256) -> Attempt {
    let digits = context.precision();
    let (context, length) =
        (&context.with_rounding(call.rounding(context.rounding())), digits.max(largest.digits()));
    if length > u128::DIGITS {
        (length <= U256::DIGITS).then_some(())?;
        return rounded(context, precise::leading(call, digits)?);
    }
    let call = call.convert(Word::low_u128);
    let first = (length <= elementary::MAX_DIGITS).then(|| elementary::leading(call, digits));
    rounded(context, first.flatten().or_else(|| precise::leading(call, digits))?)
}

#[inline]
fn rounded<W: Width>(context: &Context, (kept, loss): Leading<W>) -> Attempt {
    let kept = Number::finite(kept.negative, kept.coefficient, kept.exponent.into());
    short::settle(context, kept, loss.fraction(), true).map(short::as_answer)
}
