//! The operations within one currency, which are those of the count of minor units.

use super::value::{AnyMoney, MinorUnits, TYPE_NAME};
use crate::fixed::WholeFactor;
use crate::money::error::refusal;
use core::cmp::Ordering;
use core::fmt::Display;
use core::ops::Neg;
use dec_engine::error::OVERFLOW;
use dec_engine::fixed::Operator;
use dec_engine::{Error, ErrorKind, RoundingMode};

/// Arithmetic.
///
/// ```
/// use dec_types::money::AnyMoney;
///
/// let (euros, yen): (AnyMoney, AnyMoney) = ("12.50 EUR".parse()?, "300 JPY".parse()?);
/// assert_eq!(euros.checked_mul(3)?.checked_sub(euros)?.to_string(), "25.00 EUR");
/// assert!(euros.checked_cmp(-euros)?.is_gt());
/// assert_eq!(
///     euros.checked_add(yen).unwrap_err().to_string(),
///     "add(12.50 EUR, 300 JPY) failed: the currencies differ; convert one amount first",
/// );
/// # Ok::<(), dec_types::Error>(())
/// ```
impl AnyMoney {
    /// The sum.
    ///
    /// # Errors
    /// If the currencies differ, and on overflow.
    #[inline(always)]
    pub fn checked_add(self, other: Self) -> Result<Self, Error> {
        self.operate(Operator::Add, other)
    }

    /// The difference.
    ///
    /// # Errors
    /// If the currencies differ, and on overflow.
    #[inline(always)]
    pub fn checked_sub(self, other: Self) -> Result<Self, Error> {
        self.operate(Operator::Sub, other)
    }

    /// The order of two amounts.
    ///
    /// # Errors
    /// If the currencies differ.
    #[inline]
    pub fn checked_cmp(self, other: Self) -> Result<Ordering, Error> {
        if self.currency != other.currency {
            return Err(self.refused("cmp", other));
        }
        Ok(self.minor.cmp(&other.minor))
    }

    /// The exact product with an integer. `*` takes any number, and leaves the product to be rounded.
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn checked_mul(self, factor: impl WholeFactor) -> Result<Self, Error> {
        match self.minor.checked_mul(factor) {
            Ok(minor) => Ok(Self { minor, ..self }),
            Err(_) => Err(self.overflowed("mul", &WholeFactor::to_whole(factor))),
        }
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        Self { minor: self.minor.abs(), ..self }
    }

    /// Rounds to what cash can pay, by the currency's step in Unicode CLDR.
    ///
    /// ```
    /// # use dec_types::{RoundingMode, money::AnyMoney};
    /// let bill: AnyMoney = "7.28 CHF".parse()?;
    /// assert_eq!(bill.round_to_cash(RoundingMode::HalfUp)?.to_string(), "7.30 CHF");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn round_to_cash(self, mode: RoundingMode) -> Result<Self, Error> {
        let step = MinorUnits::from(self.currency.cash_step());
        match self.minor.checked_round_to_increment_with(step, mode) {
            Ok(minor) => Ok(Self { minor, ..self }),
            Err(_) => Err(self.overflowed("round_to_cash", &format_args!("{mode:?}"))),
        }
    }

    #[inline(always)]
    fn operate(self, operator: Operator, other: Self) -> Result<Self, Error> {
        match self.minor.0.with_same(operator, other.minor.0) {
            Some(count) if self.currency == other.currency => {
                Ok(Self { minor: MinorUnits::wrap(count), ..self })
            }
            _ => Err(self.refused(operator.name(), other)),
        }
    }

    /// The error of the operation `name` on two amounts.
    #[cold]
    #[inline]
    fn refused(self, name: &str, other: Self) -> Error {
        if self.currency == other.currency {
            return self.overflowed(name, &other);
        }
        let cause = "the currencies differ; convert one amount first";
        refusal(ErrorKind::MixedCurrencies, format_args!("{name}({self}, {other}) failed: {cause}"))
    }

    #[cold]
    #[inline]
    fn overflowed(self, name: &str, argument: &dyn Display) -> Error {
        let call = alloc::format!("{name}({self}, {argument})");
        Error::operation(call, TYPE_NAME, OVERFLOW)
    }
}

/// It cannot fail, since the range is the same on both sides of zero.
impl Neg for AnyMoney {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { minor: -self.minor, ..self }
    }
}
