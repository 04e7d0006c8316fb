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
    // A point before the first digit ends an abbreviation if no fraction could go on as this does.
    let has_no_cents =
        after.strip_prefix(['.', '．', '/', ':']).is_some_and(|it| it.starts_with(DASHES));
    let ends_abbreviation = point == '.'
        && before.strip_suffix('.').is_some_and(|word| word.ends_with(can_end_abbreviation))
        && (!mantissa.chars().all(char::is_numeric) || has_no_cents && mantissa == number);
    let (whole, fraction) = match mantissa.split_once(points) {
        None if before.ends_with(points) && !ends_abbreviation => ("", mantissa),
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
    let has_parentheses = before.matches(['(', '（']).count() > before.matches([')', '）']).count();
    let negative = around.contains(DASHES) || has_parentheses || has_debit(&around);

    let size = ascii(exponent).parse().unwrap_or(i128::MAX).min(i64::MAX.into());
    let percent = if around.contains(['%', '％', '﹪', '٪']) { 2 } else { 0 };
    let exponent = if exponent.contains(DASHES) { -size } else { size } - percent;
    let sign = if negative { "-" } else { "" };
    decimal(&format!("{sign}{}.{}E{exponent}", ascii(whole), ascii(fraction)))
}

/// A letter, the slash of `S/`, or any currency sign but those of the dollar, the pound and the euro.
fn can_end_abbreviation(last: char) -> bool {
    let is_sign = matches!(last, '₠'..='\u{20c1}') || "¤¥֏؋৳૱௹฿៛﷼￥￦".contains(last);
    last.is_alphabetic() || last == '/' || is_sign && last != '€'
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
