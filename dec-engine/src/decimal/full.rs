//! Sums, products, quotients and roots of up to 76 digits, which are worked in a double word. Like a short
//! path, each attempt returns `None` for what it does not handle.

use super::short::{self, Attempt, Width, exactly, non_zero, settle};
use crate::int::quotient::Quotient;
use crate::int::word::Double;
use crate::math::root::{Root, root};
use crate::round::decision::Fraction;
use crate::round::finite::Finite;
use crate::settings::{Context, RoundingMode};
use crate::spec::add::zero_is_negative;
use crate::spec::number::Number;
use core::hint::cold_path;

/// Rounds an exact result to the precision.
#[inline(always)]
fn round<W: Width>(context: &Context, exact: Number<Double<W>>) -> Attempt<W> {
    let (Number { negative, coefficient: long, exponent, .. }, digits) =
        (exact, context.precision());
    if let Some(coefficient) = long.within(digits.min(W::DIGITS)) {
        return exactly(context, Number::finite(negative, coefficient, exponent));
    }
    if digits > W::DIGITS {
        return None;
    }
    let excess = Some(long.digits(long.bits()) - digits).filter(|&excess| excess <= W::DIGITS)?;
    let (coefficient, part) = long.div_pow10(excess);
    let kept = Number::finite(negative, coefficient, exponent + i64::from(excess));
    settle(context, kept, Fraction { part, unit: W::pow10(excess) }, true)
}

#[inline(always)]
fn exact_product<W: Width>(a: Number<W>, b: Number<W>) -> Number<Double<W>> {
    Number::finite(
        a.negative != b.negative,
        a.coefficient.mul_wide(b.coefficient),
        a.exponent + b.exponent,
    )
}

/// The sum, if the exponent of `lower` is no higher.
#[inline(always)]
fn sum<W: Width>(context: &Context, upper: Number<W>, lower: Number<Double<W>>) -> Attempt<W> {
    let term = lower.coefficient.negate_if(upper.negative != lower.negative);
    let sum = short::padded(upper, lower.exponent)?.wrapping_add(term);
    let flipped = sum.high.top_bit();
    let mut negative = upper.negative != flipped;
    if sum.is_zero() {
        cold_path();
        negative = zero_is_negative(context.rounding(), upper.negative, lower.negative);
    }
    round(context, Number::finite(negative, sum.negate_if(flipped), lower.exponent))
}

#[inline(always)]
pub(super) fn add<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    let (upper, lower) = (
        short::choose(a.exponent > b.exponent, a, b),
        short::choose(a.exponent > b.exponent, b, a),
    );
    sum(context, upper, lower.convert(|&word| Double::new(word)))
}

#[inline(always)]
pub(super) fn sub<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    add(context, a, b.with_sign(!b.negative))
}

#[inline(always)]
pub(super) fn mul_add<W: Width>(
    context: &Context,
    a: Number<W>,
    b: Number<W>,
    addend: Number<W>,
) -> Attempt<W> {
    let product = exact_product(a, b);
    if addend.exponent >= product.exponent {
        return sum(context, addend, product);
    }
    let coefficient = product.coefficient.within(W::DIGITS)?;
    sum(context, product.convert(|_| coefficient), addend.convert(|&word| Double::new(word)))
}

#[inline(always)]
pub(super) fn product<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    round(context, exact_product(a, b))
}

/// A square, another integer power that is exact in two words, or 1 over that.
#[inline(always)]
pub(super) fn pow<W: Width>(context: &Context, a: Number<W>, power: Number<W>) -> Attempt<W> {
    let (a, count) = (non_zero(a)?, non_zero(power)?.coefficient.narrow::<u64>()?);
    if power.exponent != 0 {
        return None;
    }
    if count == 2 && !power.negative {
        return product(context, a, a);
    }
    // Only a quotient has a use for a second try in four words.
    let count = u8::try_from(count).ok().filter(|_| W::BITS == 128 || power.negative)?;
    let exact = W::truncate(a.coefficient.narrow::<u128>()?.checked_pow(count.into())?);
    let exact = Number::finite(a.negative && count % 2 == 1, exact, a.exponent * i64::from(count));
    if power.negative {
        return inverse(context, exact);
    }
    round(context, exact.convert(|&word| Double::new(word)))
}

/// 1 over any word. Inline, it would slow the positive powers.
#[inline(never)]
fn inverse<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    let divisor = Some(a).filter(|a| a.coefficient < W::pow10(W::DIGITS))?;
    quotient(context, Number::finite(false, true.into(), 0), divisor)
}

#[inline(always)]
pub(super) fn quotient<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    let (a, b, digits) = (non_zero(a)?, non_zero(b)?, context.precision());
    // The quotient is at first as long as either operand.
    let (longer, mut excess) = (a.coefficient.max(b.coefficient), 0);
    let Quotient { coefficient, remainder, padding } = if digits > W::DIGITS {
        Quotient::by_reciprocal(a.coefficient, b.coefficient, W::DIGITS)?
    } else {
        if longer >= W::pow10(digits) {
            excess = longer.digits() - digits;
        }
        Quotient::of(a.coefficient, b.coefficient, digits + excess)
    };
    let (negative, exponent) =
        (a.negative != b.negative, a.exponent - b.exponent - i64::from(padding));
    if remainder == W::ZERO {
        return without_padding(context, Number::finite(negative, coefficient, exponent), padding);
    }
    let (mut kept, mut dropped) = (coefficient, Fraction { part: remainder, unit: b.coefficient });
    if excess > 0 {
        // Half of the last digit stands for the remainder.
        let (upper, part) = coefficient.div_pow10(excess);
        let unit = W::pow10(excess) << 1;
        (kept, dropped) = (upper, Fraction { part: part << 1 | true.into(), unit });
    }
    settle(context, Number::finite(negative, kept, exponent + i64::from(excess)), dropped, true)
}

/// The root of a number no longer than a precision of up to 38 digits.
#[inline(always)]
pub(super) fn sqrt<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    let digits =
        Some(context.precision()).filter(|&digits| W::BITS == 128 && digits <= W::DIGITS)?;
    let coefficient = Some(a.coefficient).filter(|&word| word < W::pow10(digits))?;
    let square = Finite { negative: a.negative, coefficient, exponent: (a.exponent & 1) as i32 };
    let Root { kept, loss, padding } = root(square, digits)?;
    let kept =
        Number::finite(false, kept.coefficient, (a.exponent >> 1) + i64::from(kept.exponent));
    if !loss.is_inexact() {
        return without_padding(context, kept, padding);
    }
    settle(&context.with_rounding(RoundingMode::HalfEven), kept, loss.fraction(), true)
}

/// Rounds an exact result, less the zeros among its last `padding` digits.
#[inline(always)]
fn without_padding<W: Width>(context: &Context, padded: Number<W>, padding: u32) -> Attempt<W> {
    let (coefficient, zeros) = padded.coefficient.strip_zeros(padding);
    short::round(
        context,
        Number { coefficient, exponent: padded.exponent + i64::from(zeros), ..padded },
    )
}
