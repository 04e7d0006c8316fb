//! Reading the digits, with their separators, point and exponent.

use super::characters::{
    ARABIC_POINT, ARABIC_SEPARATOR, Script, digit, is_dash, is_digit, is_invisible, plain_form,
};
use super::cursor::Cursor;
use super::{NumberFormat, stands_for};
use alloc::string::String;
use dec_engine::{ParseError, ParseErrorKind};

/// A number without its affixes.
#[derive(Default)]
pub(super) struct Magnitude {
    /// Where it starts.
    pub(super) at: usize,
    /// In ASCII, without separators, and with `.` for the point.
    pub(super) digits: String,
    pub(super) exponent: Option<i64>,
    /// Where a dash stands for no cents, as in `12.-`.
    pub(super) no_cents: Option<usize>,
}

impl Magnitude {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn read(
        format: &NumberFormat<'_>,
        cursor: &mut Cursor<'_>,
    ) -> Result<Self, ParseError> {
        let at = cursor.at;
        // The number starts with a digit, or with a point and then a digit.
        let script = cursor.rest().chars().take(2).find_map(digit).map(|(script, _)| script);
        let mut reader = Reader { format, cursor, script };
        let mut digits = reader.whole()?;
        let has_point = reader.point();
        let mut places = 0;
        if has_point {
            digits.push('.');
            places = reader.run(&mut digits)?;
        }
        if matches!(digits.as_str(), "" | ".") {
            return Err(reader.cursor.unexpected());
        }
        let no_cents = reader.no_cents(has_point && places == 0);
        let exponent = if no_cents.is_none() { reader.exponent()? } else { None };
        Ok(Self { at, digits, exponent, no_cents })
    }

    /// The number of digits after the point.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn places(&self) -> usize {
        self.digits.split_once('.').map_or(0, |(_, fraction)| fraction.len())
    }
}

struct Reader<'a, 'text> {
    format: &'a NumberFormat<'a>,
    cursor: &'a mut Cursor<'text>,
    /// The script of the first digit, which the others must share.
    script: Option<Script>,
}

impl Reader<'_, '_> {
    /// Appends a run of digits to `digits`, and counts them.
    #[cfg_attr(debug_assertions, inline)]
    fn run(&mut self, digits: &mut String) -> Result<usize, ParseError> {
        let before = digits.len();
        while let Some(found) = self.cursor.peek()
            && let Some((script, ascii)) = digit(found)
        {
            if Some(script) != self.script {
                return Err(self.cursor.error(ParseErrorKind::MixedScripts(found)));
            }
            digits.push(ascii);
            self.cursor.at += found.len_utf8();
        }
        Ok(digits.len() - before)
    }

    /// The digits before the point.
    #[cfg_attr(debug_assertions, inline)]
    fn whole(&mut self) -> Result<String, ParseError> {
        let (size, mut digits) = (self.format.grouping.size(), String::new());
        // `0,123` is a fraction in another convention, never a grouped number.
        let mut fits = (1..=size).contains(&self.run(&mut digits)?) && !digits.starts_with('0');
        let first = self.separator();
        while let Some(found) = self.separator() {
            // Where the Arabic separator is mixed with a Latin one, either could be meant as the point.
            if (found == ARABIC_SEPARATOR) != (first == Some(ARABIC_SEPARATOR)) {
                return Err(self.cursor.unexpected());
            }
            let misplaced = self.cursor.error(ParseErrorKind::MisplacedSeparator(found));
            self.cursor.at += found.len_utf8();
            let group = self.run(&mut digits)?;
            fits &= group == if self.separator().is_some() { size } else { 3 };
            if !fits {
                return Err(misplaced);
            }
        }
        Ok(digits)
    }

    /// The group separator that comes next. A space counts only if a digit follows it.
    #[cfg_attr(debug_assertions, inline)]
    fn separator(&self) -> Option<char> {
        let (separator, mut rest) = (self.format.separator?, self.cursor.rest().chars());
        let found = rest.next().filter(|&found| found != self.format.point)?;
        let separates = stands_for(found, separator)
            || plain_form(found) == separator
            || found == ARABIC_SEPARATOR && self.is_arabic();
        (separates && (!found.is_whitespace() || is_digit(rest.next()?))).then_some(found)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn point(&mut self) -> bool {
        let (point, is_arabic) = (self.format.point, self.is_arabic());
        self.cursor.take_if(|found| {
            found == point || plain_form(found) == point || found == ARABIC_POINT && is_arabic
        })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn is_arabic(&self) -> bool {
        self.script.is_some_and(Script::is_arabic)
    }

    /// Steps over the dashes of `12.-` and `12,--`, Sweden's `12:-` and India's `12/-`.
    #[cfg_attr(debug_assertions, inline)]
    fn no_cents(&mut self, after_point: bool) -> Option<usize> {
        let rest = self.cursor.rest();
        let dashes = if after_point { rest } else { rest.strip_prefix([':', '/'])? };
        if !dashes.starts_with(is_dash) {
            return None;
        }
        self.cursor.at += rest.len() - dashes.len();
        let at = self.cursor.at;
        for _ in 0..2 {
            self.cursor.take_if(is_dash);
        }
        Some(at)
    }

    /// The `E` of `5EUR` is not the start of an exponent.
    #[cfg_attr(debug_assertions, inline)]
    fn exponent(&mut self) -> Result<Option<i64>, ParseError> {
        let Some(rest) = self.cursor.rest().strip_prefix(['e', 'E']) else { return Ok(None) };
        let signed = rest.trim_start_matches(is_invisible);
        let unsigned = signed.strip_prefix(|sign| matches!(plain_form(sign), '+' | '-'));
        let unsigned = unsigned.unwrap_or(signed).trim_start_matches(is_invisible);
        if !unsigned.starts_with(is_digit) {
            return Ok(None);
        }
        self.cursor.at = self.cursor.text.len() - unsigned.len();
        let mut digits = String::new();
        self.run(&mut digits)?;
        // An exponent too long for an `i64` saturates, and the type's parser then finds it out of range.
        let magnitude = digits.parse().unwrap_or(i64::MAX);
        Ok(Some(if signed.starts_with(is_dash) { -magnitude } else { magnitude }))
    }
}
