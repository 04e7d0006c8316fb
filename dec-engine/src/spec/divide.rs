//! divide, divide-integer, remainder and remainder-near.

use super::{CHEAP_PADDING, propagate_nan};
use crate::int::Coefficient;
use crate::int::loss::Loss;
use crate::settings::{Context, Flags, Outcome};
use crate::spec::finish::{finish, fit};
use crate::spec::number::{Answer, Number, invalid, invalid_because, too_long};

pub(crate) fn div<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    if let Some(special) = special_quotient(context, a, b) {
        return special;
    }
    let negative = a.negative != b.negative;
    if b.is_infinite() {
        let value = Number::finite(negative, C::ZERO, context.etiny());
        return Outcome { value, flags: Flags::CLAMPED };
    }
    let ideal = a.exponent - b.exponent;
    if a.is_zero() {
        return fit(context, Number::finite(negative, C::ZERO, ideal));
    }

    let divide = |padding| a.coefficient.mul_pow10(padding).div_with_loss(&b.coefficient);
    let settle = |(quotient, loss): (C, Loss), padding: i64| {
        // An exact quotient moves as close to the ideal exponent as its zeros allow.
        let (quotient, zeros) =
            if loss.is_inexact() { (quotient, 0) } else { quotient.strip_zeros(padding) };
        finish(context, Number::finite(negative, quotient, ideal - padding + zeros), loss)
    };

    let divisor_digits = b.coefficient.digits();
    let surplus = a.coefficient.digits() - divisor_digits;
    let needed = context.digits_needed(ideal + surplus - 1, ideal + surplus);
    // If both operands have one length and the dividend is no smaller, the quotient has one more digit.
    // Padding by one zero less saves rounding that digit away.
    let gains = surplus == 0 && a.coefficient >= b.coefficient;
    let padding = (needed - surplus - i64::from(gains)).max(0);

    // A quotient that terminates does so within log2(divisor) more digits.
    let terminating = divisor_digits * 10 / 3 + 1;
    if padding > terminating + CHEAP_PADDING {
        let trial = divide(terminating);
        if !trial.1.is_inexact() {
            return settle(trial, terminating);
        }
        if needed > Context::DIGIT_LIMIT + 1 {
            return too_long();
        }
    }
    settle(divide(padding), padding)
}

pub(crate) fn div_integer<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    if let Some(special) = special_quotient(context, a, b) {
        return special;
    }
    match IntegerDivision::of(context, a, b) {
        Ok(division) => {
            fit(context, Number::finite(a.negative != b.negative, division.quotient, 0))
        }
        Err(condition) => invalid_because(condition),
    }
}

pub(crate) fn rem<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    remainder(context, a, b, false)
}

pub(crate) fn rem_near<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Answer<C> {
    remainder(context, a, b, true)
}

/// The quotient if an operand is a NaN, the dividend is infinite or the divisor is zero.
pub(crate) fn special_quotient<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
) -> Option<Answer<C>> {
    if let Some(nan) = propagate_nan(context, &[a, b]) {
        return Some(nan);
    }
    let infinity = || Outcome::exact(Number::infinity(a.negative != b.negative));
    if a.is_infinite() {
        Some(if b.is_infinite() { invalid() } else { infinity() })
    } else if !b.is_zero() {
        None
    } else if a.is_zero() {
        Some(invalid_because(Flags::DIVISION_UNDEFINED))
    } else {
        Some(infinity().raise(Flags::DIVISION_BY_ZERO))
    }
}

fn remainder<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    nearest: bool,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a, b]) {
        return nan;
    }
    if a.is_infinite() || b.is_zero() {
        return invalid_because(Flags::DIVISION_UNDEFINED.when(a.is_zero()));
    }
    let IntegerDivision { quotient, mut remainder, divisor } =
        match IntegerDivision::of(context, a, b) {
            Ok(division) => division,
            Err(condition) => return invalid_because(condition),
        };
    if nearest && let Some(divisor) = divisor {
        let rest = divisor.sub(&remainder.coefficient);
        if rest < remainder.coefficient || (rest == remainder.coefficient && quotient.is_odd()) {
            if quotient.add(&C::ONE).digits() > context.digits() {
                return invalid_because(Flags::DIVISION_IMPOSSIBLE);
            }
            remainder = Number::finite(!a.negative, rest, remainder.exponent);
        }
    }
    fit(context, remainder)
}

struct IntegerDivision<C> {
    quotient: C,
    remainder: Number<C>,
    /// At the remainder's exponent; `None` if it is over ten times the dividend.
    divisor: Option<C>,
}

impl<C: Coefficient> IntegerDivision<C> {
    /// Divides a finite `a` by a non-zero `b`, or names the condition that prevents it.
    fn of(context: &Context, a: &Number<C>, b: &Number<C>) -> Result<Self, Flags> {
        if b.is_infinite() {
            return Ok(Self { quotient: C::ZERO, remainder: a.clone(), divisor: None });
        }
        // The quotient has `span` or `span + 1` digits.
        let span = if a.is_zero() { i64::MIN } else { a.adjusted() - b.adjusted() };
        if span > context.digits() {
            return Err(Flags::DIVISION_IMPOSSIBLE);
        }
        if span > Context::DIGIT_LIMIT {
            return Err(Flags::DIGIT_LIMIT);
        }
        let exponent = a.exponent.min(b.exponent);
        let dividend = a.coefficient.mul_pow10(a.exponent - exponent);
        let divisor = (span >= -1).then(|| b.coefficient.mul_pow10(b.exponent - exponent));
        let (quotient, remainder) = match &divisor {
            Some(divisor) => dividend.div_rem(divisor),
            None => (C::ZERO, dividend),
        };
        if quotient.digits() > context.digits() {
            return Err(Flags::DIVISION_IMPOSSIBLE);
        }
        Ok(Self { quotient, remainder: Number::finite(a.negative, remainder, exponent), divisor })
    }
}
