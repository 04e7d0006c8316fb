//! What can be asked of an exact value: its sign, its roundings and its lowest terms.

use super::expression::Expression;
use super::inline::SignedWord;
use super::spec::{Container, ExactRatio};
use super::tiers::{self, Query, Reply};
use super::word::WordRatio;
use crate::dec::{Format, Packed};
use crate::decimal::Decimal;
use crate::error::{Failure, TOO_LONG};
use crate::int::word::Word;
use crate::int::{Coefficient, UBig};
use crate::parts::Parts;
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::number::Number;
use core::cmp::Ordering;
use dashu_int::ops::Gcd;

/// How the value of `expression` compares with zero.
///
/// # Errors
/// If it divides by zero or has an operand that is not finite.
#[inline(always)]
pub fn sign<E: Expression>(expression: E) -> Result<Ordering, Failure> {
    tiers::ask(expression, Sign)
}

#[derive(Clone, Copy)]
pub(crate) struct Sign;

impl Query for Sign {
    type Answer = Ordering;

    #[inline(always)]
    fn inline(self, value: SignedWord) -> Option<Reply<Self>> {
        Some(Ok(value.sign()))
    }

    #[inline(always)]
    fn word<W: Word>(self, value: WordRatio<W>) -> Option<Reply<Self>> {
        Some(Ok(value.sign()))
    }

    fn spec<C: Container>(self, value: ExactRatio<C>) -> Reply<Self> {
        Ok(match value.checked()?.0 {
            numerator if numerator.is_zero() => Ordering::Equal,
            numerator if numerator.negative => Ordering::Less,
            _ => Ordering::Greater,
        })
    }
}

/// Rounds to `scale` places and at most 76 digits. A zero may have either sign.
#[derive(Clone, Copy)]
pub(crate) struct ToPlaces {
    pub(crate) scale: u32,
    pub(crate) mode: RoundingMode,
}

impl Query for ToPlaces {
    type Answer = Outcome<Parts>;

    #[inline(always)]
    fn word<W: Word>(self, value: WordRatio<W>) -> Option<Reply<Self>> {
        value.round(self.scale, self.mode).map(Ok)
    }

    fn spec<C: Container>(self, value: ExactRatio<C>) -> Reply<Self> {
        value.round(self.scale, self.mode)
    }
}

/// The value of `expression` in a floating format, rounded once, with every condition raised. An
/// exact result has the exponent that the specification's operations would give it.
///
/// # Errors
/// If it divides by zero, or calculates with an operand that is not finite.
pub fn to_packed<F: Format, E: Expression>(
    expression: E,
    mode: RoundingMode,
) -> Result<Outcome<Packed<F>>, Failure> {
    if let Some(parts) = E::as_parts(expression).filter(|_| mode == F::CONTEXT.rounding()) {
        return Ok(Packed::from_parts(&parts));
    }
    let rounded = tiers::spec(expression, ToContext(&F::CONTEXT.with_rounding(mode)))?;
    Ok(rounded.map(|parts| Packed::from_parts(&parts).value))
}

#[derive(Clone, Copy)]
pub(super) struct ToContext<'a>(pub(super) &'a Context);

impl Query for ToContext<'_> {
    type Answer = Outcome<Parts>;

    fn spec<C: Container>(self, value: ExactRatio<C>) -> Reply<Self> {
        value.round_in(self.0)
    }
}

/// The value of `expression` as two integers in lowest terms, the second positive.
///
/// # Errors
/// As [`sign`], and if either would have over a million digits.
pub fn to_fraction<E: Expression>(expression: E) -> Result<(Decimal, Decimal), Failure> {
    lowest_terms(E::ratio(expression).ok_or(TOO_LONG)?)
}

#[inline]
fn lowest_terms(value: ExactRatio<UBig>) -> Result<(Decimal, Decimal), Failure> {
    let (numerator, denominator) = value.checked()?;
    let (numerator, denominator) = (numerator.reduced(), denominator.unwrap_or(Number::integer(1)));
    let padded = |number: &Number<UBig>, zeros: i64| {
        let fits = number.coefficient.digits() + zeros <= Context::DIGIT_LIMIT;
        fits.then(|| number.coefficient.mul_pow10(zeros)).ok_or(TOO_LONG)
    };
    let above = padded(&numerator, numerator.exponent.max(0))?;
    let below = padded(&denominator, -numerator.exponent.min(0))?;
    let common = (&above).gcd(&below);
    let negative = numerator.negative && !numerator.is_zero();
    let integer = |negative, value: UBig| Decimal(Number::finite(negative, value / &common, 0));
    Ok((integer(negative, above), integer(false, below)))
}
