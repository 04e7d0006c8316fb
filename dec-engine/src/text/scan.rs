//! The specification's numeric-string grammar.

use super::error::{ParseError, ParseErrorKind};
use crate::spec::number::Kind;

/// A written exponent saturates here, far outside every range and far from overflowing an `i64`.
const SATURATED: i64 = 100_000_000_000_000_000;

/// Valid text, split into its parts. A NaN's payload is in `whole`.
pub(crate) struct Scanned<'a> {
    pub(crate) negative: bool,
    pub(crate) kind: Kind,
    pub(crate) whole: &'a [u8],
    pub(crate) fraction: &'a [u8],
    /// The exponent of the last digit.
    pub(crate) exponent: i64,
    /// Where `whole` starts.
    pub(super) digits_at: usize,
    /// Where a range error points: the written exponent, or else the digits.
    pub(super) magnitude_at: usize,
}

impl<'a> Scanned<'a> {
    pub(crate) fn new(text: &'a str) -> Result<Self, ParseError> {
        let mut cursor = Cursor { text, at: 0 };
        let negative = cursor.sign();
        let kind = if cursor.word("infinity") || cursor.word("inf") {
            Kind::Infinite
        } else if cursor.word("nan") {
            Kind::QuietNan
        } else if cursor.word("snan") {
            Kind::SignalingNan
        } else {
            Kind::Finite
        };
        let digits_at = cursor.at;
        let whole = if kind == Kind::Infinite { &[] } else { cursor.digits() };
        let (mut fraction, mut exponent, mut magnitude_at) = (&[][..], 0, digits_at);

        if kind == Kind::Finite {
            if cursor.word(".") {
                fraction = cursor.digits();
            }
            if whole.is_empty() && fraction.is_empty() {
                return Err(cursor.error());
            }
            if cursor.word("e") {
                magnitude_at = cursor.at;
                exponent = cursor.exponent()?;
            }
            exponent -= fraction.len() as i64;
        }
        if cursor.at < text.len() {
            return Err(cursor.error());
        }
        Ok(Self { negative, kind, whole, fraction, exponent, digits_at, magnitude_at })
    }
}

struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Cursor<'a> {
    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    /// Steps over `word` if it comes next, in any case.
    #[inline]
    fn word(&mut self, word: &str) -> bool {
        let next = self.rest().get(..word.len());
        let found = next.is_some_and(|next| next.eq_ignore_ascii_case(word.as_bytes()));
        self.at += if found { word.len() } else { 0 };
        found
    }

    fn sign(&mut self) -> bool {
        !self.word("+") && self.word("-")
    }

    fn digits(&mut self) -> &'a [u8] {
        let rest = self.rest();
        let len = rest.iter().position(|byte| !byte.is_ascii_digit()).unwrap_or(rest.len());
        self.at += len;
        &rest[..len]
    }

    fn exponent(&mut self) -> Result<i64, ParseError> {
        let negative = self.sign();
        let digits = self.digits();
        if digits.is_empty() {
            return Err(self.error());
        }
        let magnitude = digits
            .iter()
            .fold(0, |value, digit| SATURATED.min(value * 10 + i64::from(digit - b'0')));
        Ok(if negative { -magnitude } else { magnitude })
    }

    #[cold]
    fn error(&self) -> ParseError {
        let kind = match self.text[self.at..].chars().next() {
            Some(found) => ParseErrorKind::UnexpectedCharacter(found),
            None if self.text.is_empty() => ParseErrorKind::Empty,
            None => ParseErrorKind::MissingDigits,
        };
        ParseError::new(kind, self.at)
    }
}
