//! Exchange rates between currencies that are known only at run time.

use super::value::AnyMoney;
use crate::dec::Dec;
use crate::money::currencies::AnyCurrency;
use crate::money::error::{quoted, refusal, within};
use crate::money::text;
use core::fmt::{self, Formatter};
use core::str::FromStr;
use dec_engine::formula::{Over, Times};
use dec_engine::{Error, ErrorKind, RoundingMode};

/// What one unit of a base currency costs in a quote currency, both known only at run time. It
/// converts in either direction, by [`AnyMoney::convert`].
///
/// ```
/// use dec_types::dec;
/// use dec_types::money::AnyRate;
///
/// let rate = AnyRate::new("EUR".parse()?, "JPY".parse()?, dec!(162.53))?;
/// assert_eq!(rate.to_string(), "1 EUR = 162.53 JPY");
/// assert_eq!(rate, "1 eur = 162.530 jpy".parse()?);
/// # Ok::<(), dec_types::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AnyRate {
    base: AnyCurrency,
    quote: AnyCurrency,
    rate: Dec,
}

impl AnyRate {
    /// One unit of `base` costs `rate` units of `quote`.
    ///
    /// # Errors
    /// If `rate` is zero or negative, or is not 1 between a currency and itself.
    #[inline]
    pub fn new(base: AnyCurrency, quote: AnyCurrency, rate: Dec) -> Result<Self, Error> {
        let cause = if rate <= Dec::ZERO {
            "a rate must be above zero"
        } else if base == quote && rate != Dec::ONE {
            "between a currency and itself the rate is 1"
        } else {
            return Ok(Self { base, quote, rate });
        };
        let message = format_args!("{rate:?} is no exchange rate from {base} to {quote}: {cause}");
        Err(refusal(ErrorKind::InvalidRate, message))
    }

    /// The currency that is priced.
    #[inline]
    #[must_use]
    pub const fn base(self) -> AnyCurrency {
        self.base
    }

    /// The currency of the price.
    #[inline]
    #[must_use]
    pub const fn quote(self) -> AnyCurrency {
        self.quote
    }

    /// The bare number.
    #[inline]
    #[must_use]
    pub const fn rate(self) -> Dec {
        self.rate
    }

    /// A rate that [`new`](Self::new) is known to take.
    #[inline]
    pub(crate) const fn checked_before(base: AnyCurrency, quote: AnyCurrency, rate: Dec) -> Self {
        Self { base, quote, rate }
    }

    /// A rate whose number is `text`.
    #[inline]
    pub(crate) fn read(base: AnyCurrency, quote: AnyCurrency, text: &str) -> Result<Self, Error> {
        let rate = text.trim().parse().map_err(|error: dec_engine::ParseError| {
            let (text, cause) = (quoted(text), error.kind());
            let message =
                format_args!("{text} is no exchange rate from {base} to {quote}: {cause}");
            refusal(ErrorKind::Parse, message)
        })?;
        Self::new(base, quote, rate)
    }
}

/// Exchange.
impl AnyMoney {
    /// The amount in the other currency of `rate`, rounded once. An amount in the base currency is
    /// multiplied, and one in the quote currency is divided, so no inverse rate is ever rounded.
    ///
    /// ```
    /// use dec_types::RoundingMode;
    /// use dec_types::money::AnyMoney;
    ///
    /// let marks: AnyMoney = "1000000 DEM".parse()?;
    /// let euros = marks.convert("1 EUR = 1.95583 DEM".parse()?, RoundingMode::HalfUp)?;
    /// assert_eq!(euros.to_string(), "511291.88 EUR");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the amount is in neither currency of the rate, and on overflow.
    #[inline]
    pub fn convert(self, rate: AnyRate, mode: RoundingMode) -> Result<Self, Error> {
        let call = fmt::from_fn(|f| write!(f, "convert({self}, {rate:?}) failed"));
        let converted = if self.currency == rate.base {
            Self::rounded(Times(self.amount(), rate.rate), rate.quote, mode)
        } else if self.currency == rate.quote {
            Self::rounded(Over(self.amount(), rate.rate), rate.base, mode)
        } else {
            let message = format_args!("the rate is not one of {}", self.currency);
            Err(refusal(ErrorKind::MixedCurrencies, message))
        };
        converted.map_err(|error| within(call, error))
    }
}

/// Reads what `Display` writes: `1 EUR = 162.53 JPY`.
impl FromStr for AnyRate {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        match text.split_once('=').map(|(left, right)| (text::split(left), text::split(right))) {
            Some((("1", Some(base)), (rate, Some(quote)))) => {
                Self::read(base.parse()?, quote.parse()?, rate)
            }
            _ => Err(refusal(
                ErrorKind::Parse,
                format_args!(
                    "{} is not an exchange rate such as `1 EUR = 162.53 JPY`",
                    quoted(text)
                ),
            )),
        }
    }
}

/// `1 EUR = 162.53 JPY`. The formatter's flags apply to the rate.
impl fmt::Display for AnyRate {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "1 {} = ", self.base)?;
        fmt::Display::fmt(&self.rate, f)?;
        write!(f, " {}", self.quote)
    }
}

/// As `Display`, but a rate that is very large or small has an exponent.
impl fmt::Debug for AnyRate {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "1 {} = {:?} {}", self.base, self.rate, self.quote)
    }
}
