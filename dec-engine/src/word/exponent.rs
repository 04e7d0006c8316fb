//! Operations that set or read the exponent.

use super::result::{
    Attempt, drop_digits, drop_digits_of_double, exact, fits, integer, most_digits, round, settle,
};
use crate::int::loss::Loss;
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};

/// Rounds or pads to exactly that `exponent`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn to_exponent<W: Word>(context: &Context, a: Finite<W>, exponent: i64) -> Attempt<W> {
    let exponent = i16::try_from(exponent).ok()?.into();
    let excess = exponent - a.exponent;
    if (1..=W::DIGITS as i32).contains(&excess) {
        return drop_digits(context, a, excess as u32);
    }
    if excess > 0 {
        let loss = if a.is_zero() { Loss::Nothing } else { Loss::UnderHalf };
        return settle(context, Finite::new(a.negative, W::ZERO, exponent), loss.fraction(), false);
    }
    exact(context, Finite::new(a.negative, a.coefficient.padded(-excess as u32)?, exponent))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn quantize<W: Word>(context: &Context, a: Finite<W>, pattern: Finite<W>) -> Attempt<W> {
    to_exponent(context, a, pattern.exponent.into())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rescale<W: Word>(context: &Context, a: Finite<W>, exponent: Finite<W>) -> Attempt<W> {
    to_exponent(context, a, as_exponent(context, exponent)?.into())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round_to_integral_exact<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    to_exponent(context, a, a.exponent.max(0).into())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round_to_integral_value<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    Some(Outcome::exact(round_to_integral_exact(context, a)?.value))
}

/// Rounds or pads a number that is not zero to so many significant `digits`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round_to_digits<W: Word>(context: &Context, a: Finite<W>, digits: i64) -> Attempt<W> {
    (1..=most_digits::<W>(context).into()).contains(&digits).then_some(())?;
    let length = i64::from(a.coefficient.non_zero_digits()?);
    let rounded = to_exponent(context, a, i64::from(a.exponent) + length - digits)?;
    if rounded.value.coefficient < W::pow10(digits as u32) {
        return Some(rounded);
    }
    // A carry into a new leading digit moves the last one too: 9.99 to two digits is 10.
    let carried = rounded.value.with(W::pow10(digits as u32 - 1)).shifted(1);
    Some(exact(context, carried)?.raise(rounded.flags))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mul_to_exponent<W: Word>(
    context: &Context,
    a: Finite<W>,
    b: Finite<W>,
    exponent: i64,
) -> Attempt<W> {
    let product = a.times(b);
    if let Ok(count) = u32::try_from(exponent - i64::from(product.exponent))
        && (1..=W::DIGITS).contains(&count)
        && product.coefficient.high < W::pow10(count - 1)
        && !product.coefficient.is_zero()
    {
        return drop_digits_of_double(context, product, count);
    }
    to_exponent(context, product.with(product.coefficient.within(W::DIGITS)?), exponent)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn reduce<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    // An operand that does not fit raises its conditions even if the result would.
    fits(context, a).then_some(())?;
    if a.is_zero() {
        return exact(context, Finite { exponent: 0, ..a });
    }
    let (coefficient, zeros) = a.coefficient.strip_zeros(u32::MAX);
    exact(context, a.with(coefficient).shifted(zeros as i32))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fract<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    let places = (-a.exponent).clamp(0, W::DIGITS as i32);
    let fraction = a.with(a.coefficient.div_pow10(places as u32).1);
    exact(context, fraction.with_sign(a.negative & !fraction.is_zero()))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn logb<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    integer(context, a.exponent + a.coefficient.non_zero_digits()? as i32 - 1)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn scaleb<W: Word>(context: &Context, a: Finite<W>, by: Finite<W>) -> Attempt<W> {
    round(context, a.shifted(as_exponent(context, by)?))
}

/// An operand that stands for an exponent: an integer with exponent 0, and at most twice Emax in size.
#[cfg_attr(not(debug_assertions), inline(always))]
fn as_exponent<W: Word>(context: &Context, a: Finite<W>) -> Option<i32> {
    (a.exponent == 0 && a.coefficient <= W::from(2 * context.emax() as u64))
        .then(|| a.coefficient.resize::<u64>().negate_if(a.negative) as i32)
}
