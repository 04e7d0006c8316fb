//! Parsing and printing.

use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::traits::Within;
use core::fmt::{self, Formatter};
use core::str::FromStr;
use dec_engine::ParseError;
use dec_engine::parts::Notation;

/// Reads the specification's grammar, such as `-12.5` or `1.2E+3`, and never changes the value. It
/// pads to `S` places and drops surplus zeros; any other surplus digit is an error.
impl<P: Precision, S: Within<P>, R: Rounding> FromStr for Fixed<P, S, R> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Raw::parse(text, None).map(Self::wrap)
    }
}

/// The same as `FromStr`.
impl<P: Precision, S: Within<P>, R: Rounding> TryFrom<&str> for Fixed<P, S, R> {
    type Error = ParseError;

    fn try_from(text: &str) -> Result<Self, ParseError> {
        text.parse()
    }
}

/// Text.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// Parses like `FromStr`, but rounds surplus places by `R`.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2};
    /// assert!("3.14159".parse::<Fixed<P9, S2>>().is_err());
    /// assert_eq!(Fixed::<P9, S2>::parse_rounded("3.14159")?.to_string(), "3.14");
    /// # Ok::<(), dec_types::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is not a finite number, or has too many digits before the point.
    pub fn parse_rounded(text: &str) -> Result<Self, ParseError> {
        Raw::parse(text, Some(R::MODE)).map(Self::wrap)
    }
}

/// Exactly `S` places. It honours width, fill, alignment, `+` and `0`, and `{:.1}` rounds by `R`.
impl<P: Precision, S: Within<P>, R: Rounding> fmt::Display for Fixed<P, S, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.print(f, Notation::Plain, R::MODE)
    }
}

/// The same as `Display`.
impl<P: Precision, S: Within<P>, R: Rounding> fmt::Debug for Fixed<P, S, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> fmt::LowerExp for Fixed<P, S, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.print(f, Notation::Exponent('e'), R::MODE)
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> fmt::UpperExp for Fixed<P, S, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.print(f, Notation::Exponent('E'), R::MODE)
    }
}
