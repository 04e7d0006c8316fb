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
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ParseError {
    kind: ParseErrorKind,
    position: usize,
    /// The word at fault, if the message names one: UTF-8, padded with zeros.
    word: [u8; 8],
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
    /// A digit of another script than the first digit's.
    MixedScripts(char),
    /// A point that may end an abbreviation instead, as in `Rs.500`.
    AmbiguousPoint,
    /// A dash that may be a minus or stand for zeros, as in `CHF -.50`.
    AmbiguousDash,
    /// A word that scales the amount, as in `K€ 250` or `1,5 Mio`.
    Multiplier,
    /// A debit or credit mark whose sign the chosen `NumberFormat` does not give.
    DebitOrCredit,
}

impl ParseError {
    #[doc(hidden)]
    pub const fn new(kind: ParseErrorKind, position: usize) -> Self {
        Self { kind, position, word: [0; 8] }
    }

    /// The same error, naming as much of `word` as fits without allocating.
    #[doc(hidden)]
    pub fn quoting(mut self, word: &str) -> Self {
        let kept = word.floor_char_boundary(self.word.len());
        self.word[..kept].copy_from_slice(&word.as_bytes()[..kept]);
        self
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

/// A count and its noun, for a message: "1 place", "2 places".
#[inline]
pub(crate) fn counted(count: impl Into<i64>, noun: &str) -> impl fmt::Display {
    let count = count.into();
    fmt::from_fn(move |f| write!(f, "{count} {noun}{}", if count == 1 { "" } else { "s" }))
}

impl fmt::Display for ParseErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the text is empty"),
            Self::MissingDigits => f.write_str("a digit is missing"),
            Self::UnexpectedCharacter(found) => write!(f, "unexpected character {found:?}"),
            Self::TooManyDigits { precision } => {
                write!(f, "more than {}", counted(*precision, "significant digit"))
            }
            Self::TooManyPlaces { scale } => write!(f, "more than {}", counted(*scale, "decimal place")),
            Self::TooManyIntegerDigits { limit } => {
                write!(f, "more than {} before the point", counted(*limit, "digit"))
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
            Self::MixedScripts(found) => {
                write!(f, "the digit {found:?} is of another script than the first")
            }
            Self::AmbiguousPoint => f.write_str(
                "ambiguous point: it can end an abbreviation or start a fraction; \
                 write a 0 before a fraction, or name the currency with its dot",
            ),
            Self::AmbiguousDash => f.write_str(
                "ambiguous dash: it can be a minus or stand for no units or no cents; \
                 write the zeros out",
            ),
            Self::Multiplier => {
                f.write_str("a multiplier, which no number format applies; write the amount in full")
            }
            Self::DebitOrCredit => f.write_str(
                "a debit or credit mark; `with_negative_style` says whether `DR` or `CR` is negative",
            ),
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "invalid decimal at byte {}: ", self.position)?;
        match str::from_utf8(&self.word).unwrap_or_default().trim_end_matches('\0') {
            "" => write!(f, "{}", self.kind)?,
            word => write!(f, "`{word}` can be {}", self.kind)?,
        }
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

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { kind, position, .. } = self;
        f.debug_struct("ParseError").field("kind", kind).field("position", position).finish()
    }
}

impl core::error::Error for ParseError {}
