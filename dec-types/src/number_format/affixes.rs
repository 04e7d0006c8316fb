//! Reading what stands around the digits: signs, parentheses, a currency, a percent sign and marks.

use super::characters::{is_blank, is_dash, is_digit, is_invisible, plain_form};
use super::currencies::can_be_one_currency;
use super::cursor::{Cursor, Token};
use super::words::{Side, Word, word};
use super::{NegativeStyle, NumberFormat, stands_for};
use dec_engine::{ParseError, ParseErrorKind};

/// The signs after which people write a fraction with no zero, as in `$.50`.
pub(super) const NEVER_ABBREVIATED: [char; 6] = ['$', '£', '€', '﹩', '＄', '￡'];

#[derive(Default)]
pub(super) struct Affixes<'a> {
    /// A plus, a dash, an opening parenthesis, or a debit or credit mark.
    pub(super) sign: Option<Token<'a>>,
    pub(super) negative: bool,
    pub(super) currency: Option<Token<'a>>,
    /// The same currency, written once more: the code of `$5 CAD`, or the sign of `USD $5`.
    second_currency: Option<Token<'a>>,
    pub(super) percent: Option<Token<'a>>,
    open_parenthesis: Option<usize>,
}

impl<'a> Affixes<'a> {
    /// Reads the affixes on one side of the number.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn read(
        &mut self,
        format: &NumberFormat<'_>,
        cursor: &mut Cursor<'a>,
        side: Side,
    ) -> Result<(), ParseError> {
        while let Some(found) = cursor.peek() {
            if let Some((word, token)) = next_word(format, cursor, side)? {
                self.note_word(format, word, token)?;
                continue;
            }
            if let Some((word, token)) = bracketed_mark(format, cursor, side) {
                self.note_word(format, word, token)?;
                continue;
            }
            let len = found.len_utf8();
            match (plain_form(found), side) {
                ('+', _) => once(&mut self.sign, cursor.take(len))?,
                _ if is_dash(found) => {
                    once(&mut self.sign, cursor.take(len))?;
                    self.negative = true;
                }
                ('(', Side::Before) => {
                    self.open_parenthesis = Some(cursor.at);
                    once(&mut self.sign, cursor.take(len))?;
                    self.negative = true;
                }
                (')', Side::After) => {
                    let unbalanced = cursor.error(ParseErrorKind::UnbalancedParenthesis);
                    self.open_parenthesis.take().ok_or(unbalanced)?;
                    cursor.at += len;
                }
                ('%', _) => once(&mut self.percent, cursor.take(len))?,
                _ if is_blank(found) => cursor.at += len,
                _ => break,
            }
        }
        Ok(())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn note_word(
        &mut self,
        format: &NumberFormat<'_>,
        word: Word,
        token: Token<'a>,
    ) -> Result<(), ParseError> {
        use NegativeStyle::{CreditMark, DebitMark};
        self.negative = match (word, format.negative) {
            (Word::Currency, _) => return self.note_currency(format, token),
            (Word::Multiplier, _) => return Err(token.quoted(ParseErrorKind::Multiplier)),
            (Word::Debit, DebitMark) | (Word::Credit, CreditMark) => true,
            (Word::Debit, CreditMark) | (Word::Credit, DebitMark) => false,
            _ => return Err(token.quoted(ParseErrorKind::DebitOrCredit)),
        };
        once(&mut self.sign, token)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn note_currency(
        &mut self,
        format: &NumberFormat<'_>,
        token: Token<'a>,
    ) -> Result<(), ParseError> {
        match self.currency {
            Some(first) if format.any_currency && can_be_one_currency(first.text, token.text) => {
                once(&mut self.second_currency, token)
            }
            _ => once(&mut self.currency, token),
        }
    }

    /// Each place where the text names its currency.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn currencies(&self) -> impl Iterator<Item = Token<'a>> {
        self.currency.into_iter().chain(self.second_currency)
    }

    /// The sign, if it is a dash.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn dash(&self) -> Option<Token<'a>> {
        self.sign.filter(|sign| sign.text.starts_with(is_dash))
    }

    /// Checks that the text has ended, and that nothing is missing.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn finish(
        &self,
        format: &NumberFormat<'_>,
        cursor: &Cursor<'_>,
    ) -> Result<(), ParseError> {
        if cursor.peek().is_some() {
            return Err(cursor.unexpected());
        }
        if let Some(at) = self.open_parenthesis {
            return Err(ParseError::new(ParseErrorKind::UnbalancedParenthesis, at));
        }
        match self.percent {
            None if format.percent => Err(cursor.error(ParseErrorKind::MissingPercentSign)),
            Some(percent) if self.currency.is_some() && !format.percent => {
                Err(percent.error(ParseErrorKind::AgainstFormat))
            }
            _ => Ok(()),
        }
    }
}

/// Fills `slot`, or fails if the text has filled it before.
#[cfg_attr(debug_assertions, inline)]
fn once<'a>(slot: &mut Option<Token<'a>>, token: Token<'a>) -> Result<(), ParseError> {
    slot.replace(token).map_or(Ok(()), |_| Err(token.error(ParseErrorKind::Repeated)))
}

/// Steps over the format's own currency or another word, whichever is longer.
#[cfg_attr(debug_assertions, inline)]
fn next_word<'a>(
    format: &NumberFormat<'_>,
    cursor: &mut Cursor<'a>,
    side: Side,
) -> Result<Option<(Word, Token<'a>)>, ParseError> {
    let rest = cursor.rest();
    let own = format.currency.map(|(currency, _)| currency.trim_matches(is_blank));
    let own = own.filter(|own| !own.is_empty() && rest.starts_with(own)).map(str::len);
    let (word, len) = match word(rest, side).filter(|&(_, len)| Some(len) > own) {
        Some((Word::Currency, len)) if !format.any_currency => {
            return Err(cursor.take(len).error(ParseErrorKind::OtherCurrency));
        }
        Some(other) => other,
        None => match own {
            Some(len) => (Word::Currency, len),
            None => return Ok(None),
        },
    };
    let (written, after) = rest.split_at(len);
    let can_have_dot = !written.ends_with(NEVER_ABBREVIATED) && !written.ends_with('.');
    let has_dot =
        can_have_dot && after.strip_prefix('.').is_some_and(|after| !can_be_point(format, after));
    Ok(Some((word, cursor.take(len + usize::from(has_dot)))))
}

/// Whether a dot could be the decimal point, given the text `after` it. If not, it ends an abbreviation.
#[cfg_attr(debug_assertions, inline)]
fn can_be_point(format: &NumberFormat<'_>, after: &str) -> bool {
    let digits = after.trim_start_matches(is_invisible);
    if format.point != '.' || !digits.starts_with(is_digit) {
        return false;
    }
    // A fraction is not followed by a second point (`Rs.599.00`), by a group (`Rs.1,234`), or by
    // the dash that says that there are no cents (`Rs.500/-`, `Fr.12.-`).
    let mut rest = digits.trim_start_matches(is_digit).chars();
    let (Some(mark), Some(next)) = (rest.next().map(plain_form), rest.next()) else { return true };
    let separates = format.separator.is_some_and(|separator| stands_for(mark, separator));
    let has_more_digits = (mark == '.' || separates) && is_digit(next);
    let has_no_cents = matches!(mark, '.' | '/' | ':') && is_dash(next);
    !(has_more_digits || has_no_cents)
}

/// Steps over a word that stands alone in brackets, as in `5.00 (Dr)`, unless it is a currency.
#[cfg_attr(debug_assertions, inline)]
fn bracketed_mark<'a>(
    format: &NumberFormat<'_>,
    cursor: &mut Cursor<'a>,
    side: Side,
) -> Option<(Word, Token<'a>)> {
    let mut ahead = cursor.clone();
    let close = match plain_form(ahead.peek()?) {
        '(' => ')',
        '[' => ']',
        _ => return None,
    };
    ahead.take_if(|_| true);
    while ahead.take_if(is_blank) {}
    let (word, token) = next_word(format, &mut ahead, side).ok()??;
    while ahead.take_if(is_blank) {}
    if word == Word::Currency || !ahead.take_if(|found| plain_form(found) == close) {
        return None;
    }
    *cursor = ahead;
    Some((word, token))
}
