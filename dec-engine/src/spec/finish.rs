//! The one routine that rounds a kernel's result and settles its range and conditions.

use crate::int::loss::Loss;
use crate::int::{Coefficient, powers};
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::number::{Answer, Number, too_long};

/// Fits a finite number to the context.
///
/// `loss` is what the kernel already discarded. If that is anything, the coefficient must have at
/// least [`Context::digits_needed`] digits.
#[inline(always)]
pub(crate) fn finish<C: Coefficient>(
    context: &Context,
    number: Number<C>,
    loss: Loss,
) -> Answer<C> {
    let limit = powers::U128[context.digits().min(38) as usize];
    let is_ordinary = (context.lowest_adjusted()..=context.etop()).contains(&number.exponent);
    match number.coefficient.small() {
        // A number that fits is rebuilt from `small`. Returning `number` itself would force it into memory,
        // because `adjust` takes it that way.
        Some(small) if small < limit && is_ordinary && !loss.is_inexact() => {
            Outcome::exact(Number::finite(number.negative, C::from_small(small), number.exponent))
        }
        _ => adjust(context, number, loss),
    }
}

/// [`finish`] for a number that may not fit as it is.
#[inline(never)]
fn adjust<C: Coefficient>(context: &Context, number: Number<C>, mut loss: Loss) -> Answer<C> {
    let Number { negative, mut coefficient, mut exponent, .. } = number;
    if coefficient.is_zero() && !loss.is_inexact() {
        let fitted = exponent.clamp(context.etiny(), context.highest_exponent());
        let value = Number::finite(negative, coefficient, fitted);
        return Outcome { value, flags: Flags::CLAMPED.when(fitted != exponent) };
    }

    let mut digits = coefficient.digits();
    let subnormal = exponent + digits - 1 < context.lowest_adjusted();
    let excess = (digits - context.digits()).max(context.etiny() - exponent);
    if excess > 0 {
        let (kept, dropped) = coefficient.shorten(excess);
        (coefficient, loss) = (kept, dropped.followed_by(loss));
        exponent += excess;
        digits -= excess;
    }
    if increments(context.rounding(), negative, &coefficient, loss) {
        coefficient = coefficient.add(&C::ONE);
        // Adding 1 lengthens the coefficient only if it is now 10^digits, which has `digits` trailing zero
        // bits.
        if coefficient.trailing_zero_bits() >= digits {
            digits = coefficient.digits();
        }
        if digits > context.digits() {
            // All nines carried into a power of ten.
            coefficient = coefficient.shorten(1).0;
            exponent += 1;
            digits -= 1;
        }
    }
    if exponent + digits - 1 > context.highest_adjusted() {
        return overflow(context, negative);
    }

    let mut flags = loss.flags(excess > 0);
    if subnormal {
        flags |= Flags::SUBNORMAL
            | Flags::UNDERFLOW.when(loss.is_inexact())
            | Flags::CLAMPED.when(coefficient.is_zero());
    }
    let padding = (exponent - context.highest_exponent()).max(0);
    if digits + padding > Context::DIGIT_LIMIT {
        return too_long();
    }
    if padding > 0 {
        coefficient = coefficient.mul_pow10(padding);
        exponent -= padding;
        flags |= Flags::CLAMPED;
    }
    Outcome { value: Number::finite(negative, coefficient, exponent), flags }
}

/// Fits any number to the context and keeps its sign, even a zero's or a signaling NaN's.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fit<C: Coefficient>(context: &Context, number: Number<C>) -> Answer<C> {
    #[cold]
    fn special<C: Coefficient>(context: &Context, number: Number<C>) -> Answer<C> {
        // Only a NaN has digits.
        let coefficient = number.coefficient.last_digits(context.payload_digits());
        Outcome::exact(Number { coefficient, ..number })
    }
    if number.is_finite() {
        finish(context, number, Loss::Nothing)
    } else {
        special(context, number)
    }
}

/// Rounds a finite number to a larger `exponent`, with no limit on precision or range.
#[inline]
pub(crate) fn round_at<C: Coefficient>(
    number: &Number<C>,
    exponent: i64,
    mode: RoundingMode,
) -> Answer<C> {
    let (kept, loss) = number.coefficient.shorten(exponent - number.exponent);
    // Adding 0 or 1 leaves no branch to mispredict.
    let step = C::from_u64(increments(mode, number.negative, &kept, loss).into());
    let kept = kept.add(&step);
    let value = Number::finite(number.negative, kept, exponent);
    Outcome { value, flags: loss.flags(!number.is_zero()) }
}

#[inline]
pub(crate) fn increments<C: Coefficient>(
    mode: RoundingMode,
    negative: bool,
    kept: &C,
    loss: Loss,
) -> bool {
    mode.increments(loss.fraction(), negative, kept.is_odd(), || kept.rem_word(5) == 0)
}

pub(crate) fn overflow<C: Coefficient>(context: &Context, negative: bool) -> Answer<C> {
    let result = if context.rounding().overflows_to_infinity(negative) {
        Outcome::exact(Number::infinity(negative))
    } else {
        largest(context, negative)
    };
    result.raise(Flags::OVERFLOW | Flags::INEXACT | Flags::ROUNDED)
}

/// The finite number furthest from zero.
pub(crate) fn largest<C: Coefficient>(context: &Context, negative: bool) -> Answer<C> {
    if context.digits() > Context::DIGIT_LIMIT {
        return too_long();
    }
    let nines = C::pow10(context.digits()).sub(&C::ONE);
    Outcome::exact(Number::finite(negative, nines, context.etop()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::decimal::Decimal;

    fn clamped(precision: u32) -> Context {
        Context::new(precision, RoundingMode::Down).unwrap().with_clamp(true)
    }

    #[test]
    fn a_carry_overflows_only_past_emax() {
        let context =
            Context::new(3, RoundingMode::HalfEven).unwrap().with_exponents(-9, 9).unwrap();
        let round = |text| context.parse(text).value.to_sci_string();
        assert_eq!([round("9.995E+8"), round("9.995E+9")], ["1.00E+9", "Infinity"]);
    }

    #[test]
    fn a_result_may_reach_the_digit_limit_but_not_pass_it() {
        let (largest, infinity): (Decimal, Decimal) =
            ("12E+999999998".parse().unwrap(), "Inf".parse().unwrap());
        let refused = Flags::INVALID_OPERATION | Flags::DIGIT_LIMIT;
        for (excess, padding, stepping) in
            [(0, Flags::CLAMPED, Flags::empty()), (1, refused, refused), (2, refused, refused)]
        {
            let context = clamped(Context::MAX_DIGITS + excess);
            assert_eq!(context.round(&largest).flags, padding);
            assert_eq!(context.next_minus(&infinity).flags, stepping);
        }
    }
}
