//! Parsing and printing.

use super::units::Units;
use super::value::{Scaled, Shape, WordOf};
use crate::formula::spec::{ExactRatio, unbounded};
use crate::int::word::Word;
use crate::int::{Coefficient, Uint};
use crate::parts::{MAX_PRECISION, Parts};
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::finish::round_at;
use crate::spec::number::Kind;
use crate::text::{Notation, ParseError, ParseErrorKind, Scanned, in_word, print};
use core::fmt::{self, Formatter};

impl<S: Shape> Scaled<S> {
    /// Parses `text`, and rounds it in `mode` if there is one.
    ///
    /// # Errors
    /// If the text is not a finite number, is too large, or would need a rounding that is not given.
    #[inline]
    pub fn parse(text: &str, mode: Option<RoundingMode>) -> Result<Self, ParseError> {
        if let Some(value) = Self::parse_own(text.as_bytes()).or_else(|| Self::parse_in_word(text))
        {
            return Ok(value);
        }
        if let Some(value) = Self::parse_surplus(text, mode) {
            return Ok(value);
        }
        let parts = read(text, S::PRECISION, S::SCALE, mode)?;
        Ok(Self(S::Units::signed(parts.negative, parts.coefficient)))
    }

    /// Writes the number, honouring the formatter's flags.
    ///
    /// # Errors
    /// If the formatter does.
    #[inline]
    pub fn print(
        self,
        f: &mut Formatter<'_>,
        notation: Notation,
        mode: RoundingMode,
    ) -> fmt::Result {
        let magnitude = WordOf::<S>::from_uint(self.0.magnitude());
        if notation == Notation::Plain
            && let Some(written) = in_word::write(f, self.0.is_negative(), magnitude, S::SCALE)
        {
            return written;
        }
        let notation = if self.0 == S::Units::ZERO { notation.for_zero() } else { notation };
        write(f, self.parts(), notation, mode)
    }
}

/// Keeps one digit more than any shape has, in the mode that lets a second rounding be right.
const READING: Context = unbounded(MAX_PRECISION + 1, RoundingMode::ZeroFiveUp);

/// Parses `text` to so many digits and places, and rounds it in `mode` if there is one.
///
/// # Errors
/// As [`Scaled::parse`].
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
pub fn read(
    text: &str,
    precision: u32,
    scale: u32,
    mode: Option<RoundingMode>,
) -> Result<Parts, ParseError> {
    let scanned = Scanned::new(text)?;
    if scanned.kind != Kind::Finite {
        return Err(ParseError::new(ParseErrorKind::NotFinite, 0));
    }
    let number = scanned.rounded::<Uint<8>>(&READING)?.value;
    let Outcome { value, flags } = ExactRatio::lone(number)
        .round(scale, mode.unwrap_or(RoundingMode::Down))
        .ok()
        .filter(|rounded| rounded.value.coefficient.digits() <= precision.into())
        .ok_or_else(|| too_large(text, precision - scale))?;
    if mode.is_none() && flags.contains(Flags::INEXACT) {
        let digits = (scanned.whole.len() + scanned.fraction.len()) as i64;
        let allowed = (digits + scanned.exponent + i64::from(scale)).clamp(0, digits);
        let position = first_non_zero(text, allowed as usize);
        return Err(ParseError::new(ParseErrorKind::TooManyPlaces { scale }, position));
    }
    Ok(value)
}

#[cold]
#[inline]
fn too_large(text: &str, limit: u32) -> ParseError {
    ParseError::new(ParseErrorKind::TooManyIntegerDigits { limit }, first_non_zero(text, 0))
}

/// The position of the first digit that is not zero, after `skipped` digits.
#[inline]
fn first_non_zero(text: &str, skipped: usize) -> usize {
    let mut digits =
        text.bytes().enumerate().filter(|(_, byte)| byte.is_ascii_digit()).skip(skipped);
    digits.find(|&(_, digit)| digit != b'0').map_or(0, |(position, _)| position)
}

/// Writes a fixed-point number of any scale, honouring the formatter's flags.
///
/// # Errors
/// If the formatter does.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
pub fn write(
    f: &mut Formatter<'_>,
    mut parts: Parts,
    notation: Notation,
    mode: RoundingMode,
) -> fmt::Result {
    if let (Notation::Plain, Some(places)) = (notation, f.precision())
        && -(places as i64) > parts.exponent
    {
        // Rounded here, since fixed point has no negative zero.
        parts = round_at(&parts, -(places as i64), mode).value;
        parts.negative &= !parts.is_zero();
    }
    print(f, &parts, notation, mode)
}
