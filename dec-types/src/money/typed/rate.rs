//! Exchange rates between currencies that are known at compile time.

use crate::dec::Dec;
use crate::money::any::AnyRate;
use crate::money::currencies::{AnyCurrency, Currency};
use crate::money::error::refusal;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::str::FromStr;
use dec_engine::{Error, ErrorKind};

/// What one unit of `Base` costs in `Quote`. It is positive and finite.
///
/// Money in `Base` is multiplied by it, and money in `Quote` is divided. There is no inverse rate,
/// since that would be rounded.
///
/// ```
/// use dec_types::money::{DEM, EUR, ExchangeRate, FRF, Money};
/// use dec_types::{dec, money};
///
/// let eur_dem: ExchangeRate<EUR, DEM> = "1.95583".parse()?;
/// let eur_frf = ExchangeRate::<EUR, FRF>::new(dec!(6.55957))?;
/// let francs: Money<FRF> = (money!(100 DEM) / eur_dem * eur_frf).round_to(); // one rounding
/// assert_eq!(francs.to_string(), "335.39 FRF");
/// # Ok::<(), dec_types::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ExchangeRate<Base: Currency, Quote: Currency>(Dec, PhantomData<(Base, Quote)>);

impl<Base: Currency, Quote: Currency> ExchangeRate<Base, Quote> {
    /// One unit of `Base` costs `rate` units of `Quote`.
    ///
    /// # Errors
    /// If `rate` is zero or negative, or is not 1 between a currency and itself.
    #[inline]
    pub fn new(rate: Dec) -> Result<Self, Error> {
        AnyRate::new(AnyCurrency::of::<Base>(), AnyCurrency::of::<Quote>(), rate)?.try_into()
    }

    /// The bare number.
    #[inline(always)]
    #[must_use]
    pub const fn rate(self) -> Dec {
        self.0
    }
}

impl<Base: Currency, Quote: Currency> From<ExchangeRate<Base, Quote>> for AnyRate {
    #[inline]
    fn from(rate: ExchangeRate<Base, Quote>) -> Self {
        Self::checked_before(AnyCurrency::of::<Base>(), AnyCurrency::of::<Quote>(), rate.0)
    }
}

/// Fails unless the base and the quote are these, in this order.
impl<Base: Currency, Quote: Currency> TryFrom<AnyRate> for ExchangeRate<Base, Quote> {
    type Error = Error;

    #[inline]
    fn try_from(rate: AnyRate) -> Result<Self, Error> {
        let (base, quote) = (AnyCurrency::of::<Base>(), AnyCurrency::of::<Quote>());
        if (rate.base(), rate.quote()) == (base, quote) {
            return Ok(Self(rate.rate(), PhantomData));
        }
        let message = format_args!("expected the price of 1 {base} in {quote}, but got {rate:?}");
        Err(refusal(ErrorKind::MixedCurrencies, message))
    }
}

/// Reads a bare number, or what `Display` writes.
impl<Base: Currency, Quote: Currency> FromStr for ExchangeRate<Base, Quote> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let rate = match text.contains('=') {
            true => text.parse(),
            false => AnyRate::read(AnyCurrency::of::<Base>(), AnyCurrency::of::<Quote>(), text),
        };
        rate?.try_into()
    }
}

/// As an [`AnyRate`]: `1 EUR = 1.0842 USD`.
impl<Base: Currency, Quote: Currency> fmt::Display for ExchangeRate<Base, Quote> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&AnyRate::from(*self), f)
    }
}

/// As an [`AnyRate`].
impl<Base: Currency, Quote: Currency> fmt::Debug for ExchangeRate<Base, Quote> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&AnyRate::from(*self), f)
    }
}
