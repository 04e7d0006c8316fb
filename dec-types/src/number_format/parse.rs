//! Reading a `NumberFormat`: checks the convention, then hands plain digits to the engine's parser.

use super::{NumberFormat, stands_for};
use crate::{Dec, ParseError, ParseErrorKind, Policy, Precision, Rounding};
use alloc::format;
use alloc::string::String;

impl NumberFormat<'_> {
    /// Reads `text` without changing its value, as `FromStr` does.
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
        self.read(text, str::parse)
    }

    /// Like [`parse`](Self::parse), but rounds what does not fit, as [`Dec::parse_rounded`] does.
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
        self.read(text, Dec::parse_rounded)
    }

    fn read<T>(
        &self,
        text: &str,
        parse: fn(&str) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let body = text.strip_prefix('\u{feff}').unwrap_or(text).trim_start();
        let start = text.len() - body.len();
        let mut reader =
            Reader { format: self, text: text.trim_end(), at: start, seen: Seen::default() };
        if body.is_empty() {
            return Err(ParseError::new(ParseErrorKind::Empty, 0));
        }
        if is_special(body.trim_end()) {
            return parse(body.trim_end()).map_err(|error| ParseError::new(error.kind(), start));
        }

        reader.affixes(Side::Before)?;
        let number_at = reader.at;
        let (digits, exponent) = (reader.digits()?, reader.exponent());
        reader.affixes(Side::After)?;
        let Seen { negative, percent, .. } = reader.finish()?;

        let sign = if negative { '-' } else { '+' };
        let exponent = exponent.saturating_sub(if percent { 2 } else { 0 });
        let plain = format!("{sign}{digits}E{exponent}");
        parse(&plain).map_err(|error| {
            // A surplus digit has the same rank among the digits of both texts.
            let rank = plain[..error.position()].bytes().filter(u8::is_ascii_digit).count();
            let digit = text[number_at..].match_indices(|c: char| c.is_ascii_digit()).nth(rank);
            let offset = match (error.kind(), digit) {
                (ParseErrorKind::TooManyDigits { .. }, Some((offset, _))) => offset,
                _ => 0,
            };
            ParseError::new(error.kind(), number_at + offset)
        })
    }
}

/// Whether the text spells a NaN or an infinity, which no convention decorates.
fn is_special(text: &str) -> bool {
    let word = text.trim_start_matches(['+', '-']);
    let starts =
        |name: &str| word.get(..name.len()).is_some_and(|head| head.eq_ignore_ascii_case(name));
    ["inf", "nan", "snan"].into_iter().any(starts) && text.parse::<crate::Decimal>().is_ok()
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Before,
    After,
}

#[derive(Clone, Copy, Default)]
struct Seen {
    sign: bool,
    negative: bool,
    currency: bool,
    percent: bool,
    percent_at: usize,
    open_parenthesis: Option<usize>,
}

struct Reader<'a> {
    format: &'a NumberFormat<'a>,
    text: &'a str,
    at: usize,
    seen: Seen,
}

impl Reader<'_> {
    fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    fn error(&self, kind: ParseErrorKind) -> ParseError {
        ParseError::new(kind, self.at)
    }

    /// The error for whatever comes next, which is out of place.
    fn unexpected(&self) -> ParseError {
        self.error(match self.peek() {
            None => ParseErrorKind::MissingDigits,
            Some(found) if any_currency(self.rest()).is_some() => {
                ParseErrorKind::OtherCurrency(found)
            }
            Some(found) => ParseErrorKind::AgainstFormat(found),
        })
    }

    /// Reads the signs, currency, parentheses and spaces on one side of the number.
    fn affixes(&mut self, side: Side) -> Result<(), ParseError> {
        while let Some(found) = self.peek() {
            let repeated = self.error(ParseErrorKind::Repeated(found));
            let once = |seen: &mut bool| {
                if core::mem::replace(seen, true) { Err(repeated) } else { Ok(()) }
            };
            if let Some(len) = self.currency(side) {
                once(&mut self.seen.currency)?;
                self.at += len;
                continue;
            }
            match found {
                '+' | '-' | '−' | '(' if found != '(' || side == Side::Before => {
                    once(&mut self.seen.sign)?;
                    self.seen.negative = found != '+';
                    self.seen.open_parenthesis = (found == '(').then_some(self.at);
                }
                ')' if side == Side::After => {
                    let unbalanced = self.error(ParseErrorKind::UnbalancedParenthesis);
                    self.seen.open_parenthesis.take().ok_or(unbalanced)?;
                }
                '%' => {
                    once(&mut self.seen.percent)?;
                    self.seen.percent_at = self.at;
                }
                _ if found.is_whitespace() => {}
                _ => break,
            }
            self.at += found.len_utf8();
        }
        Ok(())
    }

    /// The length of a currency that this format accepts here.
    fn currency(&self, side: Side) -> Option<usize> {
        let rest = self.rest();
        let own = self.format.currency.map(|(currency, _)| currency.trim());
        let own = own.filter(|own| !own.is_empty() && rest.starts_with(own)).map(str::len);
        // After the number, a letter before a sign is a multiplier, as in `250 K€`.
        let is_plain = |&len: &usize| {
            side == Side::Before
                || rest[..len].chars().count() == 1
                || rest[..len].ends_with(char::is_alphabetic)
        };
        own.or_else(|| any_currency(rest).filter(|_| self.format.any_currency).filter(is_plain))
    }

    fn digit_run(&mut self) -> &str {
        let start = self.at;
        self.at += self.rest().bytes().take_while(u8::is_ascii_digit).count();
        &self.text[start..self.at]
    }

    /// The digits, without separators and with `.` for the point.
    fn digits(&mut self) -> Result<String, ParseError> {
        let mut digits = String::from(self.digit_run());
        let size = self.format.grouping.size();
        // `0,123` is a fraction in another convention, never a grouped number.
        let mut group_fits = (1..=size).contains(&digits.len()) && !digits.starts_with('0');
        while let Some(found) = self.separator() {
            let misplaced = self.error(ParseErrorKind::MisplacedSeparator(found));
            self.at += found.len_utf8();
            let group = String::from(self.digit_run());
            let expected = if self.separator().is_some() { size } else { 3 };
            group_fits &= group.len() == expected;
            if !group_fits {
                return Err(misplaced);
            }
            digits.push_str(&group);
        }
        // In `Rs.500` the dot ends an abbreviation, so it must not start the fraction.
        let follows_letter = self.text[..self.at].ends_with(char::is_alphabetic);
        if self.peek() == Some(self.format.point) && !follows_letter {
            self.at += self.format.point.len_utf8();
            // In `1.299,-` the dash stands for no cents, so it must not be taken for a minus.
            if self.rest().trim_start().starts_with(['-', '−']) {
                return Err(self.unexpected());
            }
            digits.push('.');
            digits.push_str(self.digit_run());
        }
        if matches!(digits.as_str(), "" | ".") { Err(self.unexpected()) } else { Ok(digits) }
    }

    /// The group separator that comes next. A space counts only if a digit follows it.
    fn separator(&self) -> Option<char> {
        let (separator, mut rest) = (self.format.separator?, self.rest().chars());
        let found = rest.next().filter(|&found| stands_for(found, separator))?;
        (!found.is_whitespace() || rest.next()?.is_ascii_digit()).then_some(found)
    }

    /// An exponent, or 0. The `E` of `5EUR` is not the start of one.
    fn exponent(&mut self) -> i64 {
        let Some(rest) = self.rest().strip_prefix(['e', 'E']) else { return 0 };
        let unsigned = rest.strip_prefix(['+', '-', '−']).unwrap_or(rest);
        if !unsigned.starts_with(|c: char| c.is_ascii_digit()) {
            return 0;
        }
        let negative = rest.starts_with(['-', '−']);
        self.at = self.text.len() - unsigned.len();
        // An exponent too long for an `i64` is just as far out of range at its limit.
        let magnitude = self.digit_run().parse().unwrap_or(i64::MAX);
        if negative { -magnitude } else { magnitude }
    }

    fn finish(self) -> Result<Seen, ParseError> {
        if self.peek().is_some() {
            Err(self.unexpected())
        } else if let Some(at) = self.seen.open_parenthesis {
            Err(ParseError::new(ParseErrorKind::UnbalancedParenthesis, at))
        } else if self.seen.percent && self.seen.currency && !self.format.percent {
            Err(ParseError::new(ParseErrorKind::AgainstFormat('%'), self.seen.percent_at))
        } else if self.format.percent && !self.seen.percent {
            Err(self.error(ParseErrorKind::MissingPercentSign))
        } else {
            Ok(self.seen)
        }
    }
}

/// The length of a leading currency: three capitals, or a sign after at most three capitals.
fn any_currency(text: &str) -> Option<usize> {
    let capitals = text.bytes().take(4).take_while(u8::is_ascii_uppercase).count();
    match text[capitals..].chars().next() {
        Some(
            sign @ ('$'
            | '£'
            | '¤'
            | '¥'
            | '฿'
            | '֏'
            | '\u{20a0}'..='\u{20c1}'
            | '﷼'
            | '＄'
            | '￡'
            | '￥'
            | '￦'),
        ) if capitals <= 3 => Some(capitals + sign.len_utf8()),
        next => (capitals == 3 && !next.is_some_and(char::is_alphabetic)).then_some(3),
    }
}
