//! Reading a `NumberFormat`: checks the convention, then hands plain digits to the type's parser.

use super::NumberFormat;
use super::affixes::Affixes;
use super::characters::{is_blank, is_digit};
use super::cursor::Cursor;
use super::doubts::Reading;
use super::magnitude::Magnitude;
use super::words::Side;
use crate::dec::Dec;
use crate::markers::{Policy, Precision, Rounding};
use alloc::format;
use alloc::string::String;
use dec_engine::edge::Rounds;
use dec_engine::{DecimalNumber, ParseError, ParseErrorKind};

impl NumberFormat<'_> {
    /// Reads `text` as a `Fixed`, a `Dec` or a `Decimal`, without changing its value.
    ///
    /// ```
    /// # use dec_types::{Decimal, NumberFormat};
    /// let loss = NumberFormat::US.read::<Decimal>(" (1,234.50) ")?;
    /// assert_eq!(loss.to_string(), "-1234.50");
    /// # Ok::<(), dec_types::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text contradicts this convention or has two plausible readings, or the value does not
    /// fit the type.
    pub fn read<T: DecimalNumber>(&self, text: &str) -> Result<T, ParseError> {
        self.read_with(text, str::parse)
    }

    /// Like [`read`](Self::read), but rounds what does not fit a `Fixed` or a `Dec`, by the type's
    /// own mode.
    ///
    /// ```
    /// # use dec_types::{Fixed, NumberFormat, P9, S2};
    /// let price = NumberFormat::GERMAN.read_rounded::<Fixed<P9, S2>>("1.234,567")?;
    /// assert_eq!(price.to_string(), "1234.57");
    /// # Ok::<(), dec_types::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text contradicts this convention or has two plausible readings, or the type refuses
    /// the value as too large or not finite.
    pub fn read_rounded<T: Rounds>(&self, text: &str) -> Result<T, ParseError> {
        self.read_with(text, T::rounded_text)
    }

    /// [`read`](Self::read) for a `Dec`.
    ///
    /// ```
    /// # use dec_types::{Dec, NumberFormat, dec};
    /// let loss: Dec = NumberFormat::US.parse(" (1,234.50) ")?;
    /// assert_eq!(loss, dec!(-1234.50));
    /// # Ok::<(), dec_types::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text contradicts this convention, or the value does not fit the type.
    pub fn parse<P: Precision, R: Rounding, M: Policy>(
        &self,
        text: &str,
    ) -> Result<Dec<P, R, M>, ParseError> {
        self.read(text)
    }

    /// [`read_rounded`](Self::read_rounded) for a `Dec`.
    ///
    /// ```
    /// # use dec_types::{Dec, NumberFormat, P3};
    /// let rate: Dec<P3> = NumberFormat::GERMAN.parse_rounded("33,3333 %")?;
    /// assert_eq!(rate.to_string(), "0.333");
    /// # Ok::<(), dec_types::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text contradicts this convention, or the policy refuses the value.
    pub fn parse_rounded<P: Precision, R: Rounding, M: Policy>(
        &self,
        text: &str,
    ) -> Result<Dec<P, R, M>, ParseError> {
        self.read_rounded(text)
    }

    fn read_with<T>(
        &self,
        text: &str,
        parse: fn(&str) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let plain = self.to_plain(text)?;
        parse(&plain.text).map_err(|error| plain.locate(error, text))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn to_plain(self, text: &str) -> Result<Plain, ParseError> {
        let text = text.trim_end_matches(is_blank);
        let body = text.trim_start_matches(is_blank);
        let cursor = &mut Cursor { text, at: text.len() - body.len() };
        if body.is_empty() {
            return Err(ParseError::new(ParseErrorKind::Empty, 0));
        }
        if is_special(body) {
            return Ok(Plain { text: body.into(), at: cursor.at });
        }

        let mut affixes = Affixes::default();
        affixes.read(&self, cursor, Side::Before)?;
        if let Some(dash) = affixes.dash().filter(|_| self.dash_is_zero && cursor.peek().is_none())
        {
            affixes.finish(&self, cursor)?;
            return Ok(Plain { text: "0".into(), at: dash.at });
        }
        let magnitude = Magnitude::read(&self, cursor)?;
        Reading { format: &self, text, affixes: &affixes, magnitude: &magnitude }.check_point()?;
        affixes.read(&self, cursor, Side::After)?;
        affixes.finish(&self, cursor)?;
        Reading { format: &self, text, affixes: &affixes, magnitude: &magnitude }.check_sign()?;

        let Magnitude { at, mut digits, exponent, .. } = magnitude;
        if affixes.negative {
            digits.insert(0, '-');
        }
        let shift = if affixes.percent.is_some() { 2 } else { 0 };
        let text = match exponent.unwrap_or(0).saturating_sub(shift) {
            0 => digits,
            exponent => format!("{digits}E{exponent}"),
        };
        Ok(Plain { text, at })
    }
}

/// A number in the grammar of `FromStr`.
struct Plain {
    text: String,
    /// Where its digits start in the user's text.
    at: usize,
}

impl Plain {
    /// Moves an error from this text to the `original`: to the same digit, or else to the first.
    #[cfg_attr(debug_assertions, inline)]
    fn locate(&self, error: ParseError, original: &str) -> ParseError {
        let (before, rest) = self.text.split_at(error.position());
        let is_at_digit = rest.starts_with(is_digit) && !before.contains(char::is_alphabetic);
        let rank = before.matches(is_digit).count();
        let digit = original[self.at..].match_indices(is_digit).nth(rank).filter(|_| is_at_digit);
        ParseError::new(error.kind(), self.at + digit.map_or(0, |(offset, _)| offset))
    }
}

/// Whether the text spells a NaN or an infinity, which no convention decorates.
#[cfg_attr(debug_assertions, inline)]
fn is_special(text: &str) -> bool {
    let word = text.trim_start_matches(['+', '-']);
    let starts =
        |name: &str| word.get(..name.len()).is_some_and(|head| head.eq_ignore_ascii_case(name));
    ["inf", "nan", "snan"].into_iter().any(starts) && text.parse::<dec_engine::Decimal>().is_ok()
}
