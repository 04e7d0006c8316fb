//! Parsing and printing.

use super::value::Money;
use crate::fixed::Fixed;
use crate::markers::{Precision, Rounding};
use crate::money::currencies::{AnyCurrency, Currency};
use crate::money::text;
use crate::traits::Within;
use core::fmt::{self, Formatter};
use core::str::FromStr;
use dec_engine::{Error, ParseError};

/// Reads an amount with its code on either side, or with none. Another code is an error, and so is
/// a surplus digit that is not a zero.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> FromStr for Money<C, R, S, P> {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text, str::parse)
    }
}

/// Text.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// Parses like `FromStr`, but rounds surplus places by `R`.
    ///
    /// ```
    /// # use dec_types::money::{EUR, Money};
    /// assert!("3.14159 EUR".parse::<Money<EUR>>().is_err());
    /// assert_eq!(Money::<EUR>::parse_rounded("3.14159 EUR")?.to_string(), "3.14 EUR");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text has another code, is not a finite number, or is too large.
    pub fn parse_rounded(text: &str) -> Result<Self, Error> {
        Self::read(text, Fixed::parse_rounded)
    }

    #[inline]
    fn read(
        text: &str,
        parse: impl FnOnce(&str) -> Result<Fixed<P, S, R>, ParseError>,
    ) -> Result<Self, Error> {
        let (currency, (amount, code)) = (AnyCurrency::of::<C>(), text::split(text));
        if let Some(code) = code {
            currency.expect(code)?;
        }
        parse(amount).map(Self::new).map_err(|error| text::unreadable(text, currency, error))
    }
}

/// The amount and the code: `12.50 EUR`. The width applies to the whole, and `{:.1}` rounds by `R`.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> fmt::Display for Money<C, R, S, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        text::write(f, &self.0, self.currency())
    }
}

/// The same as `Display`.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> fmt::Debug for Money<C, R, S, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
