//! Sums, differences and products that never round.

use super::Decimal;
use super::tiers::in_word;
use crate::error::{Error, ErrorKind};
use crate::int::{Coefficient, UBig};
use crate::operation::{Add, Mul, Sub, Tiers};
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::number::{Answer, Number};
use crate::spec::{add, multiply};

/// A context that rounds nothing within the digit limit.
const WIDEST: Context = match Context::new(Context::MAX_PRECISION, RoundingMode::HalfEven) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

/// A result within the digit limit lies inside the range of [`WIDEST`] if its exponent is this small.
const NEAR: i64 = Context::MAX_EXPONENT as i64 - Context::DIGIT_LIMIT - 1;

/// Exact arithmetic, which the operators `+`, `-` and `*` call. NaNs and infinities give the
/// specification's results, so infinity times zero is a NaN and no error.
impl Decimal {
    /// `self + other` without the panic.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// let huge: Decimal = "1E+999999999".parse()?;
    /// assert_eq!(huge.checked_add(&huge)?.to_string(), "2E+999999999");
    /// assert!(huge.checked_add(&Decimal::ONE).is_err());
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the sum has more than [`Context::MAX_DIGITS`] digits.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        exact(Add, self, other, |a, b| sum(a, b, add::add))
    }

    /// `self - other` without the panic.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::ONE.checked_sub(&"0.001".parse()?)?.to_string(), "0.999");
    /// assert!(Decimal::ONE.checked_sub(&"1E-999999999".parse()?).is_err());
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the difference has more than [`Context::MAX_DIGITS`] digits.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        exact(Sub, self, other, |a, b| sum(a, b, add::sub))
    }

    /// `self * other` without the panic.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// let price: Decimal = "1.20".parse()?;
    /// assert_eq!(price.checked_mul(&price)?.to_string(), "1.4400");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the product has more than [`Context::MAX_DIGITS`] digits, or an exponent beyond
    /// [`MAX_EXPONENT`](Self::MAX_EXPONENT).
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        exact(Mul, self, other, product)
    }

    /// The magnitude, with the same digits. It cannot fail.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("-1.50".parse::<Decimal>()?.abs().to_string(), "1.50");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn abs(&self) -> Self {
        self.clone().signed(false)
    }

    /// The specification's minus or abs, unrounded: a zero is positive, and a NaN keeps its sign.
    #[inline]
    pub(super) fn signed(self, negative: bool) -> Self {
        if self.is_nan() {
            return Self(add::plus(&WIDEST, &self.0).value);
        }
        let negative = negative && !self.is_zero();
        Self(self.0.with_sign(negative))
    }

    /// `self × 10^places`, if the exponent stays in range. A zero's is clamped to it.
    #[inline]
    pub(super) fn shifted(self, places: i64) -> Result<Self, Limit> {
        let mut number = self.0.shifted(places);
        if number.exponent.abs() > Self::MAX_EXPONENT && !number.is_zero() {
            return Err(if number.exponent > 0 { Limit::TooLarge } else { Limit::TooSmall });
        }
        number.exponent = number.exponent.clamp(-Self::MAX_EXPONENT, Self::MAX_EXPONENT);
        Ok(Self(number))
    }
}

/// Tries the word tier in 64 and 128 bits, and then `on_heap`.
#[inline(always)]
fn exact(
    operation: impl Tiers<2>,
    a: &Decimal,
    b: &Decimal,
    on_heap: impl Fn(&Decimal, &Decimal) -> Result<Decimal, Limit>,
) -> Result<Decimal, Error> {
    if let Some(outcome) = in_word::<u64, 2>(operation, &WIDEST, [a, b]) {
        return Ok(outcome.value);
    }
    let longer = move || match in_word::<u128, 2>(operation, &WIDEST, [a, b]) {
        Some(outcome) => Ok(outcome.value),
        None => on_heap(a, b),
    };
    match longer() {
        Ok(value) => Ok(value.moved()),
        Err(limit) => Err(limit.error(operation.name(), a, b)),
    }
}

type Rule = fn(&Context, &Number<UBig>, &Number<UBig>) -> Answer<UBig>;

#[inline]
fn sum(a: &Decimal, b: &Decimal, rule: Rule) -> Result<Decimal, Limit> {
    if !(a.is_finite() && b.is_finite()) {
        return Ok(Decimal(rule(&WIDEST, &a.0, &b.0).value));
    }
    let (upper, exponent) =
        if a.exponent() >= b.exponent() { (a, b.exponent()) } else { (b, a.exponent()) };
    // Against an operand within the limit, one that is two digits past it loses at most one.
    if !upper.is_zero() && upper.0.adjusted() - exponent > Context::DIGIT_LIMIT {
        return Err(Limit::Digits);
    }
    let within_limit = |a: &Decimal, b: &Decimal| {
        let Outcome { value, flags } = rule(&WIDEST, &a.0, &b.0);
        if flags.contains(Flags::DIGIT_LIMIT) { Err(Limit::Digits) } else { Ok(Decimal(value)) }
    };
    if exponent.abs() <= NEAR {
        return within_limit(a, b);
    }
    let near = |term: &Decimal| Decimal(term.0.clone().shifted(-exponent));
    within_limit(&near(a), &near(b))?.shifted(exponent)
}

#[inline]
fn product(a: &Decimal, b: &Decimal) -> Result<Decimal, Limit> {
    if !(a.is_finite() && b.is_finite()) {
        return Ok(Decimal(multiply::mul(&WIDEST, &a.0, &b.0).value));
    }
    // A product has as many digits as its factors together, or one fewer.
    let most = a.0.coefficient.digits() + b.0.coefficient.digits();
    if most - 1 > Context::DIGIT_LIMIT {
        return Err(Limit::Digits);
    }
    let product = Decimal(multiply::exact_product(&a.0, &b.0).expect("neither factor is infinite"));
    if most > Context::DIGIT_LIMIT && product.digits() > Context::MAX_DIGITS {
        return Err(Limit::Digits);
    }
    product.shifted(0)
}

/// The bound of `Decimal` that an exact result would pass.
#[derive(Clone, Copy)]
pub(super) enum Limit {
    Digits,
    TooLarge,
    TooSmall,
}

impl Limit {
    #[cold]
    #[inline]
    pub(super) fn error(self, name: &str, a: &Decimal, b: &Decimal) -> Error {
        let (digits, exponent) = (Context::MAX_DIGITS, Decimal::MAX_EXPONENT);
        let (kind, flags, cause) = match self {
            Self::Digits => (
                ErrorKind::InvalidOperation,
                Flags::INVALID_OPERATION | Flags::DIGIT_LIMIT,
                format_args!("has more than {digits} digits; a `Context` rounds"),
            ),
            Self::TooLarge => (
                ErrorKind::Overflow,
                Flags::OVERFLOW,
                format_args!("has an exponent above {exponent}"),
            ),
            Self::TooSmall => (
                ErrorKind::Inexact,
                Flags::UNDERFLOW | Flags::INEXACT,
                format_args!("has an exponent below -{exponent}"),
            ),
        };
        let (a, b) = (a.brief(), b.brief());
        let message = format_args!("{name}({a}, {b}) failed in Decimal: the exact result {cause}");
        Error::new(kind, flags, message)
    }
}
