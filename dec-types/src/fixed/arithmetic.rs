//! The exact operations, and the checked forms of the operators.

use super::operand::{Term, WholeFactor};
use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::support::example;
use crate::support::or_panic;
use crate::traits::Within;
use core::borrow::Borrow;
use core::fmt;
use core::hint::cold_path;
use dec_engine::Error;
use dec_engine::error::{DIVISION_BY_ZERO, INVALID, OVERFLOW};
use dec_engine::fixed::Operator;
use dec_engine::formula::described;
use dec_engine::parts::Integer;

const KEEPS_ITS_TYPE: &str = "a product with an integer keeps the type, so give that more digits, \
    or start a formula with `unrounded()`, as in `rate.unrounded() * 180`";

/// An operand of this type, or an integer.
type Either<T> = Result<T, Integer>;

impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    #[inline(always)]
    pub(super) fn operate(
        operator: Operator,
        a: Either<Self>,
        b: Either<Self>,
    ) -> Result<Self, Error> {
        let inline = match (a, b) {
            (Ok(a), Ok(b)) => {
                return a.0.with_same(operator, b.0).map(Self::wrap).ok_or_else(move || {
                    cold_path();
                    Self::refused(operator, a, b)
                });
            }
            (Ok(a), Err(b)) => a.0.with_integer(operator, b, false),
            (Err(a), Ok(b)) => b.0.with_integer(operator, a, true),
            (Err(_), Err(_)) => None,
        };
        inline
            .map_or_else(move || Self::operate_by_spec(operator, [a, b]), |raw| Ok(Self::wrap(raw)))
    }

    /// Takes its operands by value and gives no result, so that a hot loop keeps them in registers.
    #[cold]
    #[inline(never)]
    fn refused(operator: Operator, a: Self, b: Self) -> Error {
        let failure = if operator == Operator::Rem { DIVISION_BY_ZERO } else { OVERFLOW };
        Self::failed(fmt::from_fn(move |f| write!(f, "{}({a}, {b})", operator.name())), failure)
    }

    #[cold]
    #[inline(never)]
    fn operate_by_spec(operator: Operator, operands: [Either<Self>; 2]) -> Result<Self, Error> {
        let parts =
            operands.map(|operand| operand.map_or_else(|n| n.scaled(0), |own| own.0.parts()));
        Raw::spec(operator, &parts).map(Self::wrap).map_err(|failure| {
            let [a, b] = parts.map(described);
            let call = fmt::from_fn(move |f| write!(f, "{}({a}, {b})", operator.name()));
            match (operator, Self::failed(call, failure)) {
                (Operator::Mul, error) => error.with_help(KEEPS_ITS_TYPE),
                (_, error) => error,
            }
        })
    }
}

/// The operators, returning their errors.
///
/// ```
/// use dec_types::{Fixed, P9, S2, fixed};
///
/// let balance: Fixed<P9, S2> = fixed!(9999999.99);
/// assert_eq!(balance.checked_sub(1)?, fixed!(9999998.99));
/// assert_eq!(
///     balance.checked_add(fixed!(0.02)).unwrap_err().to_string(),
///     "add(9999999.99, 0.02) failed in Fixed<P9, S2, HalfEven>: overflow (the value is too large)",
/// );
/// # Ok::<(), dec_types::Error>(())
/// ```
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// `self + rhs` without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    pub fn checked_add(self, rhs: impl Term<Self>) -> Result<Self, Error> {
        Self::operate(Operator::Add, Ok(self), Term::to_term(rhs))
    }

    /// `self - rhs` without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    pub fn checked_sub(self, rhs: impl Term<Self>) -> Result<Self, Error> {
        Self::operate(Operator::Sub, Ok(self), Term::to_term(rhs))
    }

    /// `self * rhs` for an integer, without the panic. Any other product, and every quotient, can
    /// fail only in [`checked_round_to`](crate::Unrounded::checked_round_to).
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    pub fn checked_mul(self, rhs: impl WholeFactor) -> Result<Self, Error> {
        Self::operate(Operator::Mul, Ok(self), Err(WholeFactor::to_whole(rhs)))
    }

    /// `self % rhs` without the panic.
    ///
    /// # Errors
    /// If `rhs` is zero.
    #[inline(always)]
    pub fn checked_rem(self, rhs: impl Term<Self>) -> Result<Self, Error> {
        Self::operate(Operator::Rem, Ok(self), Term::to_term(rhs))
    }

    /// `Sum` without the panic. Only the total has to fit, so the order never matters.
    ///
    /// # Errors
    /// If the total overflows.
    #[inline]
    pub fn checked_sum(terms: impl IntoIterator<Item: Borrow<Self>>) -> Result<Self, Error> {
        Raw::sum(terms.into_iter().map(|term| term.borrow().0)).map(Self::wrap).map_err(
            |(total, failure)| {
                Self::failed(fmt::from_fn(move |f| write!(f, "a sum of {total}")), failure)
            },
        )
    }
}

/// Exact arithmetic.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// The absolute value. It cannot fail, since `MIN` is `-MAX`.
    #[doc = example!("fixed!(-1.50).abs()" => "1.50")]
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        Self::wrap(self.0.abs())
    }

    /// The larger number.
    #[doc = example!("fixed!(-1.0).max(fixed!(3.0))" => "3.0")]
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        Ord::max(self, other)
    }

    /// The smaller number.
    #[doc = example!("fixed!(-1.0).min(fixed!(3.0))" => "-1.0")]
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        Ord::min(self, other)
    }

    /// `min` if this is below it, `max` if this is above it, and otherwise this value.
    #[doc = example!("fixed!(120 as Fixed<P9, S2>).clamp(fixed!(0), fixed!(99.99))" => "99.99")]
    /// # Panics
    /// If `min` is above `max`. [`checked_clamp`](Self::checked_clamp) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        or_panic(self.checked_clamp(min, max))
    }

    /// [`clamp`](Self::clamp) without the panic.
    ///
    /// # Errors
    /// If `min` is above `max`.
    #[inline]
    pub fn checked_clamp(self, min: Self, max: Self) -> Result<Self, Error> {
        if min > max {
            return Err(Self::failed(
                fmt::from_fn(move |f| write!(f, "clamp({self}, {min}, {max})")),
                INVALID,
            ));
        }
        Ok(self.max(min).min(max))
    }

    /// The remainder that is never negative.
    #[doc = example!("fixed!(-7.5).rem_euclid(fixed!(2.0))" => "0.5")]
    /// # Panics
    /// If `divisor` is zero. [`checked_rem_euclid`](Self::checked_rem_euclid) returns the error
    /// instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        or_panic(self.checked_rem_euclid(divisor))
    }

    /// [`rem_euclid`](Self::rem_euclid) without the panic.
    ///
    /// # Errors
    /// If `divisor` is zero.
    #[inline]
    pub fn checked_rem_euclid(self, divisor: Self) -> Result<Self, Error> {
        self.judge("rem_euclid", Some(divisor), self.0.rem_euclid(divisor.0))
    }

    /// The integer `n` for which `self - n × divisor` is [`rem_euclid`](Self::rem_euclid).
    #[doc = example!("fixed!(-7.5).div_euclid(fixed!(2.0))" => "-4.0")]
    /// # Panics
    /// If `divisor` is zero, and on overflow. [`checked_div_euclid`](Self::checked_div_euclid)
    /// returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn div_euclid(self, divisor: Self) -> Self {
        or_panic(self.checked_div_euclid(divisor))
    }

    /// [`div_euclid`](Self::div_euclid) without the panic.
    ///
    /// # Errors
    /// If `divisor` is zero, and on overflow.
    #[inline]
    pub fn checked_div_euclid(self, divisor: Self) -> Result<Self, Error> {
        self.judge("div_euclid", Some(divisor), self.0.div_euclid(divisor.0))
    }
}
