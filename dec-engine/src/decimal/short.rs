//! Inline paths for numbers of one word, in front of the rules. Each returns `None` for what it does
//! not handle, which includes every result near an end of the range.

use crate::coefficient::powers;
use crate::coefficient::word::Word;
use crate::number::Number;
use crate::rounding::Fraction;
use crate::settings::{Context, Outcome};
use core::cmp::Ordering;
use core::hint::{cold_path, select_unpredictable};
use dashu_int::UBig;

/// A finite number whose coefficient is not zero and below 2^63.
pub(super) type Short = Number<u64>;

pub(super) type Attempt = Option<Outcome<Number<u128>>>;

#[inline(always)]
pub(super) fn of(number: &Number<UBig>) -> Option<Short> {
    or_zero(number).filter(|short| short.coefficient != 0)
}

/// Like [`of`], or a zero, which only [`order`] takes.
#[inline(always)]
pub(super) fn or_zero(number: &Number<UBig>) -> Option<Short> {
    let word = u64::try_from(&number.coefficient).ok().filter(|&word| word as i64 >= 0)?;
    number.is_finite().then_some(Number::finite(number.negative, word, number.exponent))
}

/// Whether a result needs no rounding and raises nothing.
#[inline(always)]
fn fits(context: &Context, coefficient: u128, exponent: i64) -> bool {
    coefficient < powers::U128[context.digits().min(38) as usize]
        && context.lowest_adjusted() <= exponent
        && exponent <= context.etop()
}

#[inline(always)]
pub(super) fn exactly(
    context: &Context,
    negative: bool,
    coefficient: u128,
    exponent: i64,
) -> Attempt {
    let value = Number::finite(negative, coefficient, exponent);
    fits(context, coefficient, exponent).then_some(Outcome::exact(value))
}

#[inline(always)]
fn padded(coefficient: u64, count: i64) -> Option<u128> {
    Some(u128::from(coefficient) * u128::from(powers::in_word(count)? as u64))
}

/// Both coefficients at the lower exponent, and that.
#[inline(always)]
fn aligned(a: Short, b: Short) -> Option<(u128, u128, i64)> {
    let exponent = a.exponent.min(b.exponent);
    let align = |x: Short| padded(x.coefficient, x.exponent - exponent);
    Some((align(a)?, align(b)?, exponent))
}

#[inline(always)]
fn to_exponent(context: &Context, a: Short, exponent: i64) -> Attempt {
    if exponent <= a.exponent {
        return exactly(
            context,
            a.negative,
            padded(a.coefficient, a.exponent - exponent)?,
            exponent,
        );
    }
    let unit = powers::in_word(exponent - a.exponent)? as u64;
    let (kept, part) = a.coefficient.div_pow10((exponent - a.exponent) as u32);
    settle(context, Number::finite(a.negative, kept, exponent), Fraction { part, unit })
}

/// Rounds a truncated result.
#[inline(always)]
pub(super) fn settle<W: Word>(context: &Context, kept: Number<W>, dropped: Fraction<W>) -> Attempt {
    let rounded = context.rounding().round(kept.coefficient, dropped, kept.negative);
    Some(
        exactly(context, kept.negative, rounded.low_u128(), kept.exponent)?
            .raise(dropped.flags(true)),
    )
}

#[inline(always)]
pub(super) fn plus(context: &Context, a: Short) -> Attempt {
    if let found @ Some(_) = exactly(context, a.negative, a.coefficient.into(), a.exponent) {
        return found;
    }
    cold_path();
    let excess =
        Some(i64::from(a.coefficient.digits()) - context.digits()).filter(|&excess| excess > 0)?;
    to_exponent(context, a, a.exponent + excess)
}

#[inline(always)]
pub(super) fn neg(context: &Context, a: Short) -> Attempt {
    plus(context, a.with_sign(!a.negative))
}

#[inline(always)]
pub(super) fn abs(context: &Context, a: Short) -> Attempt {
    plus(context, a.with_sign(false))
}

/// The sum in two's complement, and its exponent.
#[inline(always)]
fn signed_sum(a: Short, b: Short) -> Option<(u128, i64)> {
    let (x, y, exponent) = aligned(a, b)?;
    let sum = x.negate_if(a.negative).wrapping_add(y.negate_if(b.negative));
    (sum != 0).then_some((sum, exponent))
}

#[inline(always)]
pub(super) fn add(context: &Context, a: Short, b: Short) -> Attempt {
    let (sum, exponent) = signed_sum(a, b)?;
    exactly(context, sum.top_bit(), sum.magnitude(), exponent)
}

#[inline(always)]
pub(super) fn sub(context: &Context, a: Short, b: Short) -> Attempt {
    add(context, a, b.with_sign(!b.negative))
}

#[inline(always)]
pub(super) fn mul(context: &Context, a: Short, b: Short) -> Attempt {
    let product = u128::from(a.coefficient) * u128::from(b.coefficient);
    exactly(context, a.negative != b.negative, product, a.exponent + b.exponent)
}

#[inline(always)]
pub(super) fn rem(context: &Context, a: Short, b: Short) -> Attempt {
    let (dividend, divisor, exponent) = aligned(a, b)?;
    let (quotient, rest) = dividend.narrow::<u64>()?.div_rem(divisor.narrow()?);
    // The remainder exists only if the quotient fits.
    exactly(context, a.negative, rest.into(), exponent)
        .filter(|_| fits(context, quotient.into(), exponent))
}

/// The order of two numbers that differ.
#[inline(always)]
pub(super) fn order(a: Short, b: Short) -> Option<Ordering> {
    if a.exponent == b.exponent {
        let signed = |x: Short| x.coefficient.negate_if(x.negative) as i64;
        return Some(signed(a).cmp(&signed(b))).filter(|order| order.is_ne());
    }
    let (difference, _) = signed_sum(a, b.with_sign(!b.negative))?;
    Some(if difference.top_bit() { Ordering::Less } else { Ordering::Greater })
}

#[inline(always)]
pub(super) fn max(context: &Context, a: Short, b: Short) -> Attempt {
    plus(context, choose(order(a, b)?.is_gt(), a, b))
}

#[inline(always)]
pub(super) fn min(context: &Context, a: Short, b: Short) -> Attempt {
    plus(context, choose(order(a, b)?.is_lt(), a, b))
}

#[inline(always)]
fn choose(first: bool, a: Short, b: Short) -> Short {
    Number::finite(
        select_unpredictable(first, a.negative, b.negative),
        select_unpredictable(first, a.coefficient, b.coefficient),
        select_unpredictable(first, a.exponent, b.exponent),
    )
}

/// The neighbour below or above, if it has as many digits before the point.
#[inline(always)]
fn next(context: &Context, a: Short, downward: bool) -> Attempt {
    let precision = Some(context.precision()).filter(|&digits| digits <= u128::DIGITS)?;
    let padding = precision.checked_sub(a.coefficient.digits())?;
    let step = 1u128.negate_if(a.negative != downward);
    let coefficient = (u128::from(a.coefficient) * u128::pow10(padding)).wrapping_add(step);
    exactly(context, a.negative, coefficient, a.exponent - i64::from(padding))
        .filter(|_| coefficient >= u128::pow10(precision - 1))
}

#[inline(always)]
pub(super) fn next_minus(context: &Context, a: Short) -> Attempt {
    next(context, a, true)
}

#[inline(always)]
pub(super) fn next_plus(context: &Context, a: Short) -> Attempt {
    next(context, a, false)
}

#[inline(always)]
pub(super) fn next_toward(context: &Context, a: Short, target: Short) -> Attempt {
    next(context, a, order(a, target)?.is_gt())
}

#[inline(always)]
pub(super) fn quantize(context: &Context, a: Short, pattern: Short) -> Attempt {
    to_exponent(context, a, pattern.exponent)
}

#[inline(always)]
pub(super) fn reduce(context: &Context, a: Short) -> Attempt {
    let (coefficient, zeros) = a.coefficient.strip_zeros(u32::MAX);
    exactly(context, a.negative, coefficient.into(), a.exponent + i64::from(zeros))
        .filter(|_| fits(context, a.coefficient.into(), a.exponent))
}

#[inline(always)]
pub(super) fn scaleb(context: &Context, a: Short, by: Short) -> Attempt {
    if by.exponent != 0 || by.coefficient > 2 * context.emax() as u64 {
        return None;
    }
    let exponent = a.exponent + by.coefficient.negate_if(by.negative) as i64;
    exactly(context, a.negative, a.coefficient.into(), exponent)
}
