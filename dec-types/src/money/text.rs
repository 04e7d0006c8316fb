//! An amount beside its code, read and written in one way for both money types.

use super::currencies::AnyCurrency;
use super::error::{quoted, refusal};
use alloc::format;
use core::fmt::{self, Alignment, Display, Formatter, Write};
use dec_engine::{Error, ErrorKind, ParseError};

/// The amount, and the code if one stands on either side of it.
#[inline]
pub(super) fn split(text: &str) -> (&str, Option<&str>) {
    let text = text.trim();
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let (amount, code) = if text.starts_with(is_letter) {
        let end = text.find(char::is_whitespace).or_else(|| text.find(|c| !is_letter(c)));
        let (code, amount) = text.split_at(end.unwrap_or(0));
        (amount, code)
    } else {
        // A lone letter may be the `e` of an exponent. A code has a second one, or a space before it.
        let starts_code = |&(at, _): &(usize, &str)| {
            text[..at].ends_with(char::is_whitespace) || text[at + 1..].starts_with(is_letter)
        };
        let start = text.match_indices(is_letter).find(starts_code);
        text.split_at(start.map_or(text.len(), |(at, _)| at))
    };
    (amount.trim(), Some(code).filter(|code| !code.is_empty()))
}

/// The error of `text`, whose number is at fault.
#[cold]
#[inline]
pub(super) fn unreadable(text: &str, currency: AnyCurrency, error: ParseError) -> Error {
    let (text, cause) = (quoted(text.trim()), error.kind());
    refusal(ErrorKind::Parse, format_args!("{text} is not an amount of {currency}: {cause}"))
}

/// Writes `12.50 EUR`. The precision and the sign apply to the amount, and the width to the whole.
#[inline]
pub(super) fn write(
    f: &mut Formatter<'_>,
    amount: &dyn Display,
    currency: AnyCurrency,
) -> fmt::Result {
    let Some(width) = f.width() else {
        amount.fmt(f)?;
        return write!(f, " {currency}");
    };
    let code = format!(" {currency}");
    let room = width.saturating_sub(code.len());
    let zeros = if f.sign_aware_zero_pad() { room } else { 0 };
    let amount = match (f.sign_plus(), f.precision()) {
        (false, None) => format!("{amount:0zeros$}"),
        (true, None) => format!("{amount:+0zeros$}"),
        (false, Some(places)) => format!("{amount:0zeros$.places$}"),
        (true, Some(places)) => format!("{amount:+0zeros$.places$}"),
    };
    let padding = room.saturating_sub(amount.len());
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Right) | None => padding,
    };
    (0..before).try_for_each(|_| f.write_char(f.fill()))?;
    write!(f, "{amount}{code}")?;
    (before..padding).try_for_each(|_| f.write_char(f.fill()))
}
