//! add, subtract, plus, minus and abs.

use super::propagate_nan;
use crate::int::Coefficient;
use crate::int::loss::Loss;
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::finish::{finish, fit};
use crate::spec::number::{Answer, Number, invalid, too_long};
use core::cmp::Ordering;

pub(crate) fn add<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    add_signed(context, a, b, b.negative)
}

pub(crate) fn sub<C: Coefficient>(context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    add_signed(context, a, b, !b.negative)
}

#[inline]
pub(crate) fn plus<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    add_to_zero(context, a, a.negative)
}

#[inline]
pub(crate) fn neg<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    add_to_zero(context, a, !a.negative)
}

#[inline]
pub(crate) fn abs<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    add_to_zero(context, a, false)
}

/// The sign of a sum that is exactly zero.
#[inline(always)]
pub(crate) fn zero_is_negative(mode: RoundingMode, a_negative: bool, b_negative: bool) -> bool {
    if mode == RoundingMode::Floor { a_negative | b_negative } else { a_negative & b_negative }
}

#[inline]
fn add_to_zero<C: Coefficient>(context: &Context, a: &Number<C>, negative: bool) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a]) {
        return nan;
    }
    let negative =
        if a.is_zero() { zero_is_negative(context.rounding(), false, negative) } else { negative };
    fit(context, a.clone().with_sign(negative))
}

fn add_signed<C: Coefficient>(
    context: &Context,
    a: &Number<C>,
    b: &Number<C>,
    b_negative: bool,
) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a, b]) {
        return nan;
    }
    match (a.is_infinite(), b.is_infinite()) {
        (true, true) if a.negative != b_negative => return invalid(),
        (true, _) => return Outcome::exact(Number::infinity(a.negative)),
        (_, true) => return Outcome::exact(Number::infinity(b_negative)),
        _ => {}
    }

    let ((upper, upper_negative), (lower, lower_negative)) = if a.exponent >= b.exponent {
        ((a, a.negative), (b, b_negative))
    } else {
        ((b, b_negative), (a, a.negative))
    };
    let gap = upper.exponent - lower.exponent;
    let Some(padding) = padding(context, upper, lower) else { return too_long() };
    let aligned = upper.coefficient.mul_pow10(padding);
    let shortened = (padding < gap).then(|| lower.coefficient.shorten(gap - padding));
    let (addend, mut loss) = shortened
        .as_ref()
        .map_or((&lower.coefficient, Loss::Nothing), |(kept, loss)| (kept, *loss));

    let (negative, sum) = if upper_negative == lower_negative {
        (upper_negative, aligned.add(addend))
    } else if loss.is_inexact() {
        loss = loss.complement();
        (upper_negative, aligned.sub(addend).sub(&C::ONE))
    } else {
        match aligned.cmp(addend) {
            Ordering::Greater => (upper_negative, aligned.sub(addend)),
            Ordering::Less => (lower_negative, addend.clone().sub(&aligned)),
            Ordering::Equal => (zero_is_negative(context.rounding(), true, false), C::ZERO),
        }
    };
    finish(context, Number::finite(negative, sum, upper.exponent - padding), loss)
}

/// How many zeros to append to `upper`; the rest of the gap is closed by shortening `lower`.
/// `None` if the sum needs too many digits.
fn padding<C: Coefficient>(context: &Context, upper: &Number<C>, lower: &Number<C>) -> Option<i64> {
    let gap = upper.exponent - lower.exponent;
    if gap == 0 || upper.is_zero() {
        return Some(gap);
    }
    // Once `upper` is two digits longer than the shortened `lower`, a subtraction cancels at most
    // one digit. So `needed + 2` digits always leave one for `finish` to round away.
    let (upper_digits, lower_digits) = (upper.coefficient.digits(), lower.coefficient.digits());
    let adjusted = upper.exponent + upper_digits - 1;
    let needed = context.digits_needed(adjusted - 1, adjusted + 1);
    let padding = ((needed + 2).max(lower_digits + 1) - upper_digits).clamp(0, gap);
    let too_long =
        upper_digits + padding > (Context::DIGIT_LIMIT + 2).max(lower_digits + 1) && padding > 0;
    (!too_long).then_some(padding)
}

/// The sum of two finite numbers at the lower exponent, where the caller knows that it fits `C`. Terms
/// that cancel give a positive zero.
#[inline]
pub(crate) fn exact_sum<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> Number<C> {
    let exponent = a.exponent.min(b.exponent);
    let [x, y] = [a, b].map(|term| term.coefficient.mul_pow10(term.exponent - exponent));
    let (negative, magnitude) = match x.cmp(&y) {
        _ if a.negative == b.negative => (a.negative, x.add(&y)),
        Ordering::Greater => (a.negative, x.sub(&y)),
        Ordering::Equal => (false, C::ZERO),
        Ordering::Less => (b.negative, y.sub(&x)),
    };
    Number::finite(negative, magnitude, exponent)
}

/// The most digits that [`exact_sum`] builds.
#[inline]
pub(crate) fn digits_of_sum<C: Coefficient>(a: &Number<C>, b: &Number<C>) -> i64 {
    let exponent = a.exponent.min(b.exponent);
    let aligned =
        |term: &Number<C>| if term.is_zero() { 0 } else { term.adjusted() - exponent + 1 };
    aligned(a).max(aligned(b)) + 1
}
