//! Changing the type within one currency, and the ways to integers and to `AnyMoney`.

use super::value::{Money, in_currency};
use crate::fixed::{Fixed, Raw, Widens};
use crate::markers::{P38, Precision, Rounding, Scale};
use crate::money::any::AnyMoney;
use crate::money::currencies::{AnyCurrency, Currency};
use crate::money::nanos;
use crate::support::or_panic;
use crate::traits::{PrimitiveInteger, Within};
use dec_engine::{Error, RoundingMode};

/// Changing the rounding, places or digits. The target comes from context, and has this currency.
///
/// ```
/// use dec_types::money::{Money, USD};
/// use dec_types::{HalfUp, P38, S4, money};
///
/// let unit: Money<USD, HalfUp, S4, P38> = money!(0.33 USD).widen();
/// let line: Money<USD> = (unit + money!(0.0051 USD)).round_to();
/// assert_eq!(line.to_string(), "0.34 USD");
/// ```
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// The same amount with at least these places and digits before the point. It cannot fail: where
    /// a value could change, it does not compile.
    #[inline]
    #[must_use]
    pub fn widen<R2: Rounding, S2: Within<P2>, P2: Precision>(self) -> Money<C, R2, S2, P2>
    where
        Fixed<P, S, R>: Widens<Fixed<P2, S2, R2>>,
    {
        Money::new(self.0.widen())
    }

    /// The amount in any other type of this currency, rounded by that type's mode.
    ///
    /// # Panics
    /// On overflow. [`checked_round_to`](Self::checked_round_to) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to<R2: Rounding, S2: Within<P2>, P2: Precision>(self) -> Money<C, R2, S2, P2> {
        or_panic(self.checked_round_to())
    }

    /// [`round_to`](Self::round_to) without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn checked_round_to<R2: Rounding, S2: Within<P2>, P2: Precision>(
        self,
    ) -> Result<Money<C, R2, S2, P2>, Error> {
        self.checked_round_to_with(R2::MODE)
    }

    /// Like [`round_to`](Self::round_to), but in the given mode.
    ///
    /// # Panics
    /// On overflow. [`checked_round_to_with`](Self::checked_round_to_with) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_with<R2: Rounding, S2: Within<P2>, P2: Precision>(
        self,
        mode: RoundingMode,
    ) -> Money<C, R2, S2, P2> {
        or_panic(self.checked_round_to_with(mode))
    }

    /// [`round_to_with`](Self::round_to_with) without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn checked_round_to_with<R2: Rounding, S2: Within<P2>, P2: Precision>(
        self,
        mode: RoundingMode,
    ) -> Result<Money<C, R2, S2, P2>, Error> {
        Money::labelled(self.0.checked_round_to_with(mode))
    }

    /// The same amount with its currency as a value. `AnyMoney::from` takes the types that always fit.
    ///
    /// # Errors
    /// If it has more places than the currency that are not zeros, or over 38 digits.
    #[inline]
    pub fn to_any(self) -> Result<AnyMoney, Error> {
        AnyMoney::new(self.0, self.currency())
    }
}

/// From and to integers. Each is exact or an error.
///
/// ```
/// use dec_types::money::{ISK, Money, USD};
///
/// assert_eq!(Money::<USD>::from_minor(-175)?.to_units_nanos()?, (-1, -750_000_000));
/// assert_eq!(Money::<ISK>::from_scaled(50_000, 2)?.to_minor()?, 500);
/// # Ok::<(), dec_types::Error>(())
/// ```
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// So many minor units of the currency, such as cents, whatever the scale `S` is.
    ///
    /// # Errors
    /// If the amount is too large, or has more places than `S` that are not zeros.
    #[inline]
    pub fn from_minor(units: impl PrimitiveInteger) -> Result<Self, Error> {
        Self::from_scaled(units, C::Scale::PLACES as i32)
    }

    /// The count of the currency's minor units.
    ///
    /// # Errors
    /// If that is not an integer within the range of `i128`.
    #[inline]
    pub fn to_minor(self) -> Result<i128, Error> {
        self.to_scaled_i128(C::Scale::PLACES as i32)
    }

    /// So many whole units.
    ///
    /// # Errors
    /// If the amount is too large.
    #[inline]
    pub fn from_integer(units: impl PrimitiveInteger) -> Result<Self, Error> {
        Self::labelled(Fixed::from_integer(units))
    }

    /// `mantissa × 10^-scale`, for a party that counts in other units than ISO 4217 does.
    ///
    /// # Errors
    /// As [`from_minor`](Self::from_minor).
    #[inline]
    pub fn from_scaled(mantissa: impl PrimitiveInteger, scale: i32) -> Result<Self, Error> {
        Self::labelled(Fixed::from_scaled(mantissa, scale))
    }

    /// The amount times 10^scale.
    ///
    /// # Errors
    /// If that is not an integer within the range of `i64`.
    #[inline]
    pub fn to_scaled_i64(self, scale: i32) -> Result<i64, Error> {
        self.0.to_scaled_i64(scale).map_err(in_currency::<C>)
    }

    /// The amount times 10^scale.
    ///
    /// # Errors
    /// If that is not an integer within the range of `i128`.
    #[inline]
    pub fn to_scaled_i128(self, scale: i32) -> Result<i128, Error> {
        self.0.to_scaled_i128(scale).map_err(in_currency::<C>)
    }

    /// The fields `units` and `nanos` of `google.type.Money`.
    ///
    /// # Errors
    /// If the signs differ or the nanos make a whole unit, and as [`from_minor`](Self::from_minor).
    #[inline]
    pub fn from_units_nanos(units: i64, nanos: i32) -> Result<Self, Error> {
        Self::from_scaled(nanos::join(units, nanos)?, nanos::PLACES)
    }

    /// The inverse of [`from_units_nanos`](Self::from_units_nanos).
    ///
    /// # Errors
    /// If the units do not fit an `i64`, or there are over nine places that are not zeros.
    #[inline]
    pub fn to_units_nanos(self) -> Result<(i64, i32), Error> {
        nanos::split(self.to_scaled_i128(nanos::PLACES)?)
    }
}

/// A `Money` type whose every value is an [`AnyMoney`]: it has no more places than its currency,
/// and no more than 38 digits at that scale.
#[diagnostic::on_unimplemented(
    message = "lossy_from: `{Self}` has more places or digits than an `AnyMoney` of that currency",
    label = "help: use `.to_any()?`, or round to the currency's places first with `.round_to()`",
    note = "`From` exists only where no value can change"
)]
pub trait FitsAnyMoney {}

#[diagnostic::do_not_recommend]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> FitsAnyMoney for Money<C, R, S, P>
where
    C::Scale: Within<P38>,
    Fixed<P, S, R>: Widens<Fixed<P38, C::Scale, R>>,
{
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> From<Money<C, R, S, P>> for AnyMoney
where
    Money<C, R, S, P>: FitsAnyMoney,
{
    #[inline]
    fn from(money: Money<C, R, S, P>) -> Self {
        Self::from_own_parts(&money.0.0.parts(), money.currency())
    }
}

/// Fails if the currency is another, or the amount does not fit.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> TryFrom<AnyMoney> for Money<C, R, S, P> {
    type Error = Error;

    #[inline]
    fn try_from(money: AnyMoney) -> Result<Self, Error> {
        AnyCurrency::of::<C>().require(money.currency())?;
        let amount = Raw::exactly(money.parts()).map(Fixed::wrap).map(Self::new);
        amount.map_err(|failure| Error::unfit(money, Fixed::<P, S, R>::type_name(), failure))
    }
}
