//! The binary form of NUMERIC, as `numeric_send` and `numeric_recv` define it.
//!
//! It is a run of big-endian 16-bit words: the number of digits, the weight of the first, the
//! sign, the display scale, and then the digits in base 10,000.

use crate::edge::Edge;
use crate::error::Error;
use crate::int::UBig;
use crate::integrations::field::{self, Field};
use crate::integrations::written::{Digits, unfit, within_places};
use crate::parts::Unfit;
use crate::spec::number::{Kind, Number};
use crate::text::{Notation, to_text};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{Display, Write};

const POSITIVE: u16 = 0x0000;
const NEGATIVE: u16 = 0x4000;
const NAN: u16 = 0xC000;
const INFINITY: u16 = 0xD000;
const NEGATIVE_INFINITY: u16 = 0xF000;
const MAX_SCALE: u16 = 0x3FFF;
/// The header gives the position of the first base-10,000 digit as an `i16`, which sets this limit.
const MAX_WHOLE_DIGITS: i64 = 4 << 15;

/// NUMERIC has no negative zero or negative scale, and only one NaN. Only a `Decimal` can
/// exceed its limits.
pub fn encode<T: Field>(field: &T) -> Result<Vec<u8>, Error> {
    let value = T::number_of(field);
    let refuse = |cause| {
        unfit(value, "PostgreSQL's NUMERIC", cause).with_help(format_args!(
            "it holds {MAX_WHOLE_DIGITS} digits before the point and {MAX_SCALE} after it"
        ))
    };
    let number = T::Number::decimal_of(value).0;
    if number.is_finite() && Digits::of(&number).whole > MAX_WHOLE_DIGITS {
        return Err(refuse(Unfit::TooLarge));
    }
    let number = within_places(number, MAX_SCALE.into()).ok_or_else(|| refuse(Unfit::Fraction))?;
    Ok(words(&number).into_iter().flat_map(u16::to_be_bytes).collect())
}

fn words(number: &Number<UBig>) -> Vec<u16> {
    let special = |sign| [0, 0, sign, 0].to_vec();
    match number.kind {
        Kind::Finite => {}
        Kind::Infinite => {
            return special(if number.negative { NEGATIVE_INFINITY } else { INFINITY });
        }
        Kind::QuietNan | Kind::SignalingNan => return special(NAN),
    }
    // Pad with zeros until the last digit ends a group, so that groups line up with the point.
    let padded = Number::finite(false, number.coefficient.clone(), number.exponent.rem_euclid(4));
    let text = to_text(&padded, Notation::Plain);
    let group =
        |digits: &[u8]| digits.iter().fold(0, |value, digit| value * 10 + u16::from(digit - b'0'));
    let mut groups: Vec<u16> = text.as_bytes().rchunks(4).rev().map(group).collect();
    let weight = number.exponent.div_euclid(4) + groups.len() as i64 - 1;
    groups.truncate(groups.iter().rposition(|&group| group != 0).map_or(0, |last| last + 1));

    let (weight, sign) = match (groups.is_empty(), number.negative) {
        (true, _) => (0, POSITIVE),
        (false, negative) => (weight as u16, if negative { NEGATIVE } else { POSITIVE }),
    };
    [&[groups.len() as u16, weight, sign, (-number.exponent).max(0) as u16], &groups[..]].concat()
}

pub fn decode<T: Field>(bytes: &[u8]) -> Result<T, Error> {
    field::from_text(&text(bytes)?)
}

/// The value as the server prints it.
fn text(bytes: &[u8]) -> Result<String, Error> {
    let words: Vec<u16> = bytes.as_chunks().0.iter().copied().map(u16::from_be_bytes).collect();
    let [count, weight, sign, scale, ref groups @ ..] = words[..] else {
        return Err(malformed(format_args!("it ends within its header, at byte {}", bytes.len())));
    };
    let expected = 8 + 2 * usize::from(count);
    if bytes.len() != expected {
        return Err(malformed(format_args!(
            "its header promises {expected} bytes, not {}",
            bytes.len()
        )));
    }
    if let Some(group) = groups.iter().find(|&&group| group > 9999) {
        return Err(malformed(format_args!("{group} is not a digit in base 10,000")));
    }
    match sign {
        NAN | INFINITY | NEGATIVE_INFINITY if count > 0 => {
            Err(malformed("a special value has digits"))
        }
        NAN => Ok("NaN".into()),
        INFINITY => Ok("Infinity".into()),
        NEGATIVE_INFINITY => Ok("-Infinity".into()),
        POSITIVE | NEGATIVE if scale > MAX_SCALE => {
            Err(malformed(format_args!("the scale {scale} is too large")))
        }
        POSITIVE | NEGATIVE => {
            finite_text(sign == NEGATIVE, groups, (weight as i16).into(), scale.into())
        }
        _ => Err(malformed(format_args!("{sign:#06x} is not a sign"))),
    }
}

fn finite_text(
    negative: bool,
    groups: &[u16],
    weight: isize,
    scale: usize,
) -> Result<String, Error> {
    let group = |power: isize| groups.get((weight - power) as usize).copied().unwrap_or(0);
    let digits = |powers: core::ops::RangeInclusive<isize>| {
        powers.rev().fold(String::new(), |mut text, power| {
            let _ = write!(text, "{:04}", group(power));
            text
        })
    };
    let lowest = (weight + 1 - groups.len() as isize).min(-(scale.div_ceil(4) as isize));
    let (whole, fraction) = (digits(0..=weight), digits(lowest..=-1));
    let (shown, hidden) = fraction.split_at(scale);
    if hidden.bytes().any(|digit| digit != b'0') {
        return Err(malformed(format_args!("it has digits beyond its scale of {scale}")));
    }
    let sign = if negative && groups.iter().any(|&group| group != 0) { "-" } else { "" };
    let whole =
        Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty()).unwrap_or("0");
    Ok([sign, whole, if scale > 0 { "." } else { "" }, shown].concat())
}

fn malformed(cause: impl Display) -> Error {
    field::malformed("NUMERIC", cause)
}
