//! Reading what stands around the digits: signs, parentheses, a currency, a percent sign and marks.

use super::characters::{is_blank, is_dash, is_digit, is_invisible, plain_form};
use super::cursor::{Cursor, Token};
use super::words::{Side, Word, word};
use super::{NegativeStyle, NumberFormat};
use dec_engine::{ParseError, ParseErrorKind};

/// The signs after which people write a fraction with no zero, as in `$.50`.
pub(super) const NEVER_ABBREVIATED: [char; 6] = ['$', '£', '€', '﹩', '＄', '￡'];

#[derive(Default)]
pub(super) struct Affixes<'a> {
    /// A plus, a dash, an opening parenthesis, or a debit or credit mark.
    pub(super) sign: Option<Token<'a>>,
    pub(super) negative: bool,
    pub(super) currency: Option<Token<'a>>,
    pub(super) percent: Option<Token<'a>>,
    open_parenthesis: Option<usize>,
}

impl<'a> Affixes<'a> {
    /// Reads those on one side of the number.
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
            (Word::Currency, _) => return once(&mut self.currency, token),
            (Word::Multiplier, _) => return Err(token.quoted(ParseErrorKind::Multiplier)),
            (Word::Debit, DebitMark) | (Word::Credit, CreditMark) => true,
            (Word::Debit, CreditMark) | (Word::Credit, DebitMark) => false,
            _ => return Err(token.quoted(ParseErrorKind::DebitOrCredit)),
        };
        once(&mut self.sign, token)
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
    // A dot with no digit after it can only end an abbreviation: `Rs. 500`, `5 kr.`
    let (written, after) = rest.split_at(len);
    let has_dot = after.strip_prefix('.').is_some_and(|after| {
        !after.trim_start_matches(is_invisible).starts_with(is_digit)
            && !written.ends_with(NEVER_ABBREVIATED)
            && !written.ends_with('.')
    });
    Ok(Some((word, cursor.take(len + usize::from(has_dot)))))
}
