//! The ways between a bare number and an amount. Each is exact, but for `round_from`.

use super::value::AnyMoney;
use crate::money::currencies::AnyCurrency;
use crate::money::error::within;
use crate::money::nanos;
use crate::traits::{PrimitiveInteger, Roundable};
use dec_engine::error::INEXACT;
use dec_engine::fixed::Scaled;
use dec_engine::formula::{Expression, described};
use dec_engine::{Error, Flags, RoundingMode};

/// From and to bare numbers.
impl AnyMoney {
    /// Exactly `amount` of `currency`.
    ///
    /// ```
    /// # use dec_types::{dec, money::{AnyMoney, EUR}};
    /// assert_eq!(AnyMoney::new(dec!(18.150), EUR.into())?.to_string(), "18.15 EUR");
    /// assert!(AnyMoney::new(dec!(18.155), EUR.into()).is_err());
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it has more places than the currency that are not zeros, is too large or is not finite.
    #[inline]
    pub fn new(amount: impl Roundable, currency: AnyCurrency) -> Result<Self, Error> {
        Self::exactly(Roundable::expression_of(&amount), currency)
    }

    /// A plain number or formula, rounded once to the places of `currency`.
    ///
    /// ```
    /// # use dec_types::{RoundingMode, fixed, money::{AnyMoney, JPY}};
    /// let line = AnyMoney::round_from(fixed!(33.49) * fixed!(2.5), JPY.into(), RoundingMode::HalfUp)?;
    /// assert_eq!(line.to_string(), "84 JPY");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// On overflow, if a divisor is zero, or if a number is not finite.
    #[inline]
    pub fn round_from(
        value: impl Roundable,
        currency: AnyCurrency,
        mode: RoundingMode,
    ) -> Result<Self, Error> {
        Self::rounded(Roundable::expression_of(&value), currency, mode)
    }

    /// So many minor units of `currency`, such as cents.
    ///
    /// ```
    /// # use dec_types::money::{AnyMoney, KWD};
    /// assert_eq!(AnyMoney::from_minor(1250, KWD.into())?.to_string(), "1.250 KWD");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `units` has over 38 digits.
    #[inline]
    pub fn from_minor(units: impl PrimitiveInteger, currency: AnyCurrency) -> Result<Self, Error> {
        let count = units.to_integer();
        let source = || described(count.scaled(-i64::from(currency.places())));
        Self::counted(Scaled::exactly(count.scaled(0)), currency, source)
    }

    /// The count of minor units.
    ///
    /// ```
    /// # use dec_types::money::AnyMoney;
    /// assert_eq!("12.50 EUR".parse::<AnyMoney>()?.to_minor()?, 1250);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// None. It has the signature of `Money::to_minor`, which can fail.
    #[inline]
    pub fn to_minor(self) -> Result<i128, Error> {
        Ok(self.minor.0.units())
    }

    /// `mantissa × 10^-scale`, for a party that counts in other units than ISO 4217 does.
    ///
    /// ```
    /// # use dec_types::money::{AnyMoney, ISK};
    /// assert_eq!(AnyMoney::from_scaled(50_000, 2, ISK.into())?.to_string(), "500 ISK");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`new`](Self::new).
    #[inline]
    pub fn from_scaled(
        mantissa: impl PrimitiveInteger,
        scale: i32,
        currency: AnyCurrency,
    ) -> Result<Self, Error> {
        Self::exactly(mantissa.to_integer().scaled(-i64::from(scale)), currency)
    }

    /// The amount times 10^scale.
    ///
    /// # Errors
    /// If that is not an integer within the range of `i64`.
    #[inline]
    pub fn to_scaled_i64(self, scale: i32) -> Result<i64, Error> {
        self.amount().to_scaled_i64(scale).map_err(|error| within(self.currency, error))
    }

    /// The amount times 10^scale.
    ///
    /// # Errors
    /// If that is not an integer within the range of `i128`.
    #[inline]
    pub fn to_scaled_i128(self, scale: i32) -> Result<i128, Error> {
        self.amount().to_scaled_i128(scale).map_err(|error| within(self.currency, error))
    }

    /// The fields `units` and `nanos` of `google.type.Money`.
    ///
    /// ```
    /// # use dec_types::money::{AnyMoney, USD};
    /// let refund = AnyMoney::from_units_nanos(-1, -750_000_000, USD.into())?;
    /// assert_eq!(refund.to_string(), "-1.75 USD");
    /// assert_eq!(refund.to_units_nanos()?, (-1, -750_000_000));
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the signs differ, the nanos make a whole unit, or they have more places than the currency.
    #[inline]
    pub fn from_units_nanos(units: i64, nanos: i32, currency: AnyCurrency) -> Result<Self, Error> {
        Self::from_scaled(nanos::join(units, nanos)?, nanos::PLACES, currency)
    }

    /// The inverse of [`from_units_nanos`](Self::from_units_nanos).
    ///
    /// # Errors
    /// If the units do not fit an `i64`, or there are over nine places that are not zeros.
    #[inline]
    pub fn to_units_nanos(self) -> Result<(i64, i32), Error> {
        nanos::split(self.to_scaled_i128(nanos::PLACES)?)
    }

    #[inline]
    pub(super) fn exactly(value: impl Expression, currency: AnyCurrency) -> Result<Self, Error> {
        let count =
            Scaled::counted(value, currency.places(), RoundingMode::Down).and_then(|count| {
                if count.flags.contains(Flags::INEXACT) { Err(INEXACT) } else { Ok(count.value) }
            });
        Self::counted(count, currency, || described(value))
    }

    #[inline]
    pub(super) fn rounded(
        value: impl Expression,
        currency: AnyCurrency,
        mode: RoundingMode,
    ) -> Result<Self, Error> {
        let count = Scaled::counted(value, currency.places(), mode).map(|count| count.value);
        Self::counted(count, currency, || described(value))
    }
}
