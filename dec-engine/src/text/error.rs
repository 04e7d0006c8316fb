//! Why text is not a number, or not one that fits.

use crate::settings::Context;
use core::fmt;

/// Text that could not be read as a number without changing its value.
///
/// ```
/// use dec_engine::{Decimal, ParseErrorKind};
///
/// let error = "12x".parse::<Decimal>().unwrap_err();
/// assert_eq!((error.kind(), error.position()), (ParseErrorKind::UnexpectedCharacter('x'), 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    kind: ParseErrorKind,
    position: usize,
}

/// The cause of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// There is no text.
    Empty,
    /// The text ends where a digit must come.
    MissingDigits,
    /// A character that the specification's grammar does not allow there.
    UnexpectedCharacter(char),
    /// A non-zero digit lies beyond the precision.
    TooManyDigits {
        /// The most significant digits that fit.
        precision: u32,
    },
    /// The value is too large for the exponent range.
    TooLarge,
    /// The value has digits too small for the exponent range.
    TooSmall,
    /// A NaN or an infinity, where only finite numbers exist.
    NotFinite,
    /// A NaN's payload has more digits than fit.
    PayloadTooLong,
    /// A radix other than 10 was asked for.
    Radix(u32),
    /// A character that the chosen `NumberFormat` does not allow there.
    AgainstFormat(char),
    /// A group separator with the wrong number of digits next to it.
    MisplacedSeparator(char),
    /// A second sign, currency or percent sign.
    Repeated(char),
    /// The start of a currency that the chosen `NumberFormat` does not name.
    OtherCurrency(char),
    /// A `NumberFormat` for percentages found no percent sign.
    MissingPercentSign,
    /// A parenthesis without its partner.
    UnbalancedParenthesis,
    /// A non-zero digit lies beyond the scale of a `Fixed`.
    TooManyPlaces {
        /// The most places that fit.
        scale: u32,
    },
    /// There are more digits before the point than a `Fixed` holds.
    TooManyIntegerDigits {
        /// The most that fit.
        limit: u32,
    },
}

impl ParseError {
    #[doc(hidden)]
    pub const fn new(kind: ParseErrorKind, position: usize) -> Self {
        Self { kind, position }
    }

    /// The cause.
    pub const fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The offset of the fault in the text, in bytes from 0.
    pub const fn position(&self) -> usize {
        self.position
    }
}

impl fmt::Display for ParseErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the text is empty"),
            Self::MissingDigits => f.write_str("a digit is missing"),
            Self::UnexpectedCharacter(found) => write!(f, "unexpected character {found:?}"),
            Self::TooManyDigits { precision } => {
                write!(f, "more than {precision} significant digits")
            }
            Self::TooManyPlaces { scale } => write!(f, "more than {scale} decimal places"),
            Self::TooManyIntegerDigits { limit } => {
                write!(f, "more than {limit} digits before the point")
            }
            Self::TooLarge => f.write_str("too large for the exponent range"),
            Self::TooSmall => f.write_str("too small for the exponent range"),
            Self::NotFinite => f.write_str("the type has no NaN or infinity"),
            Self::PayloadTooLong => f.write_str("the NaN payload has too many digits"),
            Self::Radix(radix) => write!(f, "the radix must be 10, not {radix}"),
            Self::AgainstFormat(found) => write!(f, "this number format does not allow {found:?}"),
            Self::MisplacedSeparator(found) => {
                write!(f, "wrong number of digits for the group separator {found:?}")
            }
            Self::Repeated(found) => write!(f, "a second sign, currency or percent sign {found:?}"),
            Self::OtherCurrency(found) => write!(
                f,
                "{found:?} starts a currency that this number format does not name; see `with_currency`"
            ),
            Self::MissingPercentSign => f.write_str("this number format needs a percent sign"),
            Self::UnbalancedParenthesis => f.write_str("a parenthesis has no partner"),
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "invalid decimal at byte {}: {}", self.position, self.kind)?;
        match self.kind {
            ParseErrorKind::UnexpectedCharacter(_) => f.write_str(
                "; `NumberFormat` reads separators, currencies, percentages and white space",
            ),
            ParseErrorKind::TooManyDigits { precision: Context::MAX_DIGITS } => {
                f.write_str("; `Context::parse` rounds")
            }
            ParseErrorKind::TooManyDigits { .. } | ParseErrorKind::TooManyPlaces { .. } => {
                f.write_str("; `parse_rounded` rounds")
            }
            _ => Ok(()),
        }
    }
}

impl core::error::Error for ParseError {}
