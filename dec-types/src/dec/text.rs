//! Parsing and printing.

use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding, Values};
use alloc::string::String;
use core::fmt::{self, Formatter};
use core::str::FromStr;
use dec_engine::dec::Packed;
use dec_engine::parts::Notation;
use dec_engine::{ParseError, ParseErrorKind};

/// Reads the specification's grammar, such as `-12.50`, `.5` or `1.2E+3`, and never changes the
/// value. Trailing zeros are dropped if they do not fit; any other digit that does not is an error.
impl<P: Precision, R: Rounding, M: Policy> FromStr for Dec<P, R, M> {
    type Err = ParseError;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self(Packed::parse(text)?).if_allowed()
    }
}

/// The same as `FromStr`.
impl<P: Precision, R: Rounding, M: Policy> TryFrom<&str> for Dec<P, R, M> {
    type Error = ParseError;

    #[inline]
    fn try_from(text: &str) -> Result<Self, ParseError> {
        text.parse()
    }
}

/// Text.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// Parses like `FromStr`, but rounds by `R` what does not fit.
    ///
    /// ```
    /// # use dec_types::{Dec, P5};
    /// assert!("3.14159".parse::<Dec<P5>>().is_err());
    /// assert_eq!(Dec::<P5>::parse_rounded("3.14159")?.to_string(), "3.1416");
    /// # Ok::<(), dec_types::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is not a number, or if the policy refuses the value: an overflow, a NaN or an
    /// infinity under `Strict`.
    pub fn parse_rounded(text: &str) -> Result<Self, ParseError> {
        Self(Packed::parse_rounded(text, M::TRAPS)?).if_allowed()
    }

    /// The specification's to-scientific-string, which keeps the scale of every value.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(1.20).to_sci_string(), "1.20");
    /// assert_eq!(dec!(123e2).to_sci_string(), "1.23E+4");
    /// ```
    pub fn to_sci_string(self) -> String {
        self.0.parts().to_text(Notation::Scientific)
    }

    /// The specification's to-engineering-string, whose exponent is a multiple of three.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(123e2).to_eng_string(), "12.3E+3");
    /// ```
    pub fn to_eng_string(self) -> String {
        self.0.parts().to_text(Notation::Engineering)
    }

    #[inline(always)]
    fn if_allowed(self) -> Result<Self, ParseError> {
        if M::Values::FINITE_ONLY && !self.is_finite() {
            return Err(ParseError::new(ParseErrorKind::NotFinite, 0));
        }
        Ok(self)
    }
}

/// Plain notation with trailing zeros kept. It honours width, fill, alignment, `+` and `0`, and
/// `{:.2}` rounds by `R`.
impl<P: Precision, R: Rounding, M: Policy> fmt::Display for Dec<P, R, M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.print(f, Notation::Plain)
    }
}

/// The value as [`to_sci_string`](Dec::to_sci_string) gives it.
impl<P: Precision, R: Rounding, M: Policy> fmt::Debug for Dec<P, R, M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let notation = if f.precision().is_some() { Notation::Plain } else { Notation::Scientific };
        self.0.print(f, notation)
    }
}

impl<P: Precision, R: Rounding, M: Policy> fmt::LowerExp for Dec<P, R, M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.print(f, Notation::Exponent('e'))
    }
}

impl<P: Precision, R: Rounding, M: Policy> fmt::UpperExp for Dec<P, R, M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.print(f, Notation::Exponent('E'))
    }
}
