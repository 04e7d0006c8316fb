//! A second, naive reading of formatted text, which shares no code with `NumberFormat`.
//!
//! It checks no convention. It only says what text must mean, if it is accepted at all.

use crate::decimal;
use dec_types::Decimal;

const DASHES: [char; 9] = ['-', '−', '‐', '‑', '‒', '–', '—', '﹣', '－'];

/// The sign, digits and scale of `text`, in a convention with this `point` and `DR` for a minus.
pub fn naive(text: &str, point: char) -> Decimal {
    let points = [point, if point == '.' { '．' } else { '，' }, '٫'];
    let Some(first) = text.find(char::is_numeric) else {
        assert!(text.contains(DASHES), "{text:?} has neither a digit nor a dash");
        return Decimal::ZERO;
    };
    let (before, rest) = text.split_at(first);
    let (number, after) = rest.split_at(rest.trim_end_matches(|c: char| !c.is_numeric()).len());
    let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    let (whole, fraction) = match mantissa.split_once(points) {
        None if before.ends_with(points) => ("", mantissa),
        parts => parts.unwrap_or((mantissa, "")),
    };
    assert!(fraction.chars().all(char::is_numeric), "{text:?} has a mark in its fraction");
    if let Some((_, last)) = whole.rsplit_once(|c: char| !c.is_numeric()) {
        assert_eq!(last.chars().count(), 3, "{text:?} has a separator that may be a point");
    }

    // Dashes straight after a point, a colon or a slash stand for no cents.
    let closing = after.strip_prefix(points).unwrap_or(after);
    let closing = closing.strip_prefix([':', '/']).unwrap_or(closing);
    let after = if closing == after { after } else { closing.trim_start_matches(DASHES) };
    let around = format!("{before} {after}");
    let negative = around.contains(DASHES) || around.contains(['(', '（']) || has_debit(&around);

    let size = ascii(exponent).parse().unwrap_or(i128::MAX).min(i64::MAX.into());
    let percent = if around.contains(['%', '％', '﹪', '٪']) { 2 } else { 0 };
    let exponent = if exponent.contains(DASHES) { -size } else { size } - percent;
    let sign = if negative { "-" } else { "" };
    decimal(&format!("{sign}{}.{}E{exponent}", ascii(whole), ascii(fraction)))
}

fn has_debit(around: &str) -> bool {
    let mut words = around.split(|c: char| !c.is_alphabetic()).map(str::to_lowercase);
    words.any(|word| ["dr", "db", "deb", "dbt", "debit"].contains(&word.as_str()))
}

/// The digits of `text`. Unicode lays each script's out in order, so a digit's value is its distance
/// from the start of its run.
fn ascii(text: &str) -> String {
    let value = |digit: char| ('\0'..digit).rev().take_while(|c| c.is_numeric()).count() % 10;
    text.chars()
        .filter(|c| c.is_numeric())
        .map(|digit| (b'0' + value(digit) as u8) as char)
        .collect()
}
