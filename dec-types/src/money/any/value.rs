//! The type, what can be asked of a value, and its text.

use crate::dec::Dec;
use crate::fixed::{Fixed, Raw};
use crate::markers::{P38, S0};
use crate::money::currencies::AnyCurrency;
use crate::money::error::{quoted, refusal};
use crate::money::text;
use crate::support::Sealed;
use core::fmt::{self, Formatter};
use core::str::FromStr;
use dec_engine::dec::Packed;
use dec_engine::error::Failure;
use dec_engine::fixed::{self, Scaled};
use dec_engine::parts::{Notation, Parts};
use dec_engine::{Error, ErrorKind, RoundingMode};

/// An amount in a currency that is known only at run time. It has exactly that currency's places,
/// and up to 38 digits.
///
/// ```
/// use dec_types::money::AnyMoney;
/// use dec_types::{RoundingMode, dec};
///
/// let net: AnyMoney = "1299.99 EUR".parse()?;
/// let tax = (net * dec!(19%)).checked_round_to_with(RoundingMode::HalfUp)?;
/// assert_eq!(net.checked_add(tax)?.to_string(), "1546.99 EUR");
/// assert!(net.checked_add("5 USD".parse()?).is_err());
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// Two currencies side by side are ordinary data here, and so must not panic. That is why there is no
/// `+`, `-` or `<`, but [`checked_add`](Self::checked_add), [`checked_sub`](Self::checked_sub),
/// [`checked_cmp`](Self::checked_cmp) and [`Balances`](super::Balances). Amounts of different
/// currencies are never equal.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AnyMoney {
    pub(super) minor: MinorUnits,
    pub(super) currency: AnyCurrency,
}

impl Sealed for AnyMoney {}

/// A count of a currency's minor units. All arithmetic is that of this type.
pub(super) type MinorUnits = Fixed<P38, S0>;

/// The type as an error names it.
pub(super) const TYPE_NAME: &str = "AnyMoney";

impl AnyMoney {
    /// Nothing, in `currency`.
    ///
    /// ```
    /// # use dec_types::money::{AnyMoney, KWD};
    /// assert_eq!(AnyMoney::zero(KWD.into()).to_string(), "0.000 KWD");
    /// ```
    #[inline]
    #[must_use]
    pub const fn zero(currency: AnyCurrency) -> Self {
        Self { minor: MinorUnits::ZERO, currency }
    }

    /// The currency.
    #[inline]
    #[must_use]
    pub const fn currency(self) -> AnyCurrency {
        self.currency
    }

    /// The bare number, with the currency's places.
    ///
    /// ```
    /// # use dec_types::money::AnyMoney;
    /// assert_eq!("12.5 EUR".parse::<AnyMoney>()?.amount().to_string(), "12.50");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn amount(self) -> Dec<P38> {
        Dec(Packed::from_parts(&self.parts()).value)
    }

    /// Whether this is zero.
    #[inline]
    #[must_use]
    pub fn is_zero(self) -> bool {
        self.minor.is_zero()
    }

    /// Whether this is above zero.
    #[inline]
    #[must_use]
    pub fn is_positive(self) -> bool {
        self.minor.is_positive()
    }

    /// Whether this is below zero.
    #[inline]
    #[must_use]
    pub fn is_negative(self) -> bool {
        self.minor.is_negative()
    }

    /// The amount taken apart.
    #[inline(always)]
    pub(crate) fn parts(self) -> Parts {
        Parts { exponent: -i64::from(self.currency.places()), ..self.minor.0.parts() }
    }

    /// The inverse of [`parts`](Self::parts), for a number that is known to fit.
    #[inline]
    pub(crate) fn from_own_parts(parts: &Parts, currency: AnyCurrency) -> Self {
        let exponent = parts.exponent + i64::from(currency.places());
        let count = Scaled::exactly(Parts { exponent, ..*parts });
        Self { minor: MinorUnits::certain(count), currency }
    }

    /// The `result` of counting the minor units of `source`.
    #[inline(always)]
    pub(super) fn counted<W: fmt::Display>(
        result: Result<Raw<P38, S0>, Failure>,
        currency: AnyCurrency,
        source: impl FnOnce() -> W,
    ) -> Result<Self, Error> {
        match result {
            Ok(count) => Ok(Self { minor: MinorUnits::wrap(count), currency }),
            Err(failure) => Err(unfit(&source(), currency, failure)),
        }
    }
}

#[cold]
#[inline]
fn unfit(source: &dyn fmt::Display, currency: AnyCurrency, failure: Failure) -> Error {
    let places = currency.places();
    let target = fmt::from_fn(move |f| write!(f, "AnyMoney in {currency}, of scale {places}"));
    Error::unfit(dec_engine::error::abbreviated(source), target, failure)
}

/// Reads an amount with its code on either side, such as `12.50 EUR` or `usd 3`. It drops surplus
/// zeros; any other surplus digit is an error.
impl FromStr for AnyMoney {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        let (amount, Some(code)) = text::split(text) else {
            let text = quoted(text.trim());
            let message = format_args!("{text} is not an amount and a code, such as `12.50 EUR`");
            return Err(refusal(ErrorKind::Parse, message));
        };
        let currency: AnyCurrency = code.parse()?;
        let parts = fixed::read(amount, 38, currency.places(), None)
            .map_err(|error| text::unreadable(text, currency, error))?;
        Ok(Self::from_own_parts(&parts, currency))
    }
}

/// The amount and the code: `12.50 EUR`. The width applies to the whole, and `{:.1}` rounds half to even.
impl fmt::Display for AnyMoney {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_parts(f, self.parts(), self.currency)
    }
}

/// Writes an amount of any length beside its code.
#[inline]
pub(super) fn write_parts(
    f: &mut Formatter<'_>,
    parts: Parts,
    currency: AnyCurrency,
) -> fmt::Result {
    let amount = fmt::from_fn(|f| fixed::write(f, parts, Notation::Plain, RoundingMode::HalfEven));
    text::write(f, &amount, currency)
}

/// The same as `Display`.
impl fmt::Debug for AnyMoney {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
