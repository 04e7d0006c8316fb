//! Reads everyday text, or declines.

use super::value::{Scaled, Shape, WordOf};
use crate::int::digits::{self, ZEROS, combine};
use crate::int::powers;
use crate::int::word::Word;
use crate::round::decision::Fraction;
use crate::settings::RoundingMode;
use crate::text::in_word;

/// Up to the first eight of at least four bytes, less `b'0'` each, the first in the lowest lane.
#[inline(always)]
fn lanes(text: &[u8]) -> Option<u64> {
    // The first and last four bytes may overlap, and the overlap holds the same values in both.
    let text = &text[..text.len().min(8)];
    let half = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes));
    Some((half(text.first_chunk()?) | half(text.last_chunk()?) << (8 * (text.len() - 4))) ^ ZEROS)
}

impl<S: Shape> Scaled<S> {
    /// Text as this shape prints it, with up to eight digits before the point. The point has a
    /// known place, so no branch depends on the length.
    #[inline(always)]
    pub(super) fn parse_own(text: &[u8]) -> Option<Self> {
        let places = S::SCALE as usize;
        let negative = *text.first()? == b'-';
        let text = &text[usize::from(negative)..];
        let point = text.len().checked_sub(places + 1)?;
        let most = (WordOf::<S>::DIGITS - S::SCALE).min(8) as usize;
        if !(1..=most).contains(&point) || text[point] != b'.' {
            return None;
        }
        let mut strays = 0;
        let mut leading = |lanes: u64, count: usize| {
            let digits = lanes.unbounded_shl(8 * (8 - count as u32));
            // Sets the top bit of each lane above 9.
            strays |= digits.wrapping_add(0x7676_7676_7676_7676) | digits;
            combine(digits)
        };
        let tail = text.get(text.len().checked_sub(places.max(4))?..)?;
        let fraction = lanes(tail)? >> (8 * 4_usize.saturating_sub(places));
        let whole = leading(lanes(text)?, point) * powers::U64[places % 8];
        let mut magnitude = WordOf::<S>::from(whole + leading(fraction, places % 8));
        for pair in tail.as_rchunks::<8>().1.chunks(2) {
            let eight =
                |value, chunk: &[u8; 8]| value * 100_000_000 + leading(digits::lanes(chunk), 8);
            let shifted = magnitude.wrapping_mul(powers::U64[8 * pair.len()].into());
            magnitude = shifted.carrying_add(pair.iter().fold(0, eight).into(), false).0;
        }
        Self::from_magnitude(negative, magnitude.to_uint())
            .filter(|_| strays & 0x8080_8080_8080_8080 == 0)
    }

    /// Everyday text with no more places than the shape.
    #[inline(always)]
    pub(super) fn parse_in_word(text: &str) -> Option<Self> {
        let (negative, mut magnitude, exponent) = in_word::read::<WordOf<S>>(text.as_bytes())?;
        let padding = u32::try_from(exponent + S::SCALE as i32).ok()?;
        if padding > 0 {
            if magnitude >= Word::pow10(S::PRECISION.checked_sub(padding)?) {
                return None;
            }
            magnitude = magnitude * Word::pow10(padding);
        }
        Self::from_magnitude(negative, magnitude.to_uint())
    }

    /// Up to 38 digits with surplus places, which must be zeros unless there is a `mode`.
    #[inline(never)]
    pub(super) fn parse_surplus(text: &str, mode: Option<RoundingMode>) -> Option<Self> {
        let (negative, digits, exponent) = in_word::read::<u128>(text.as_bytes())?;
        let surplus = u32::try_from(-exponent - S::SCALE as i32)
            .ok()
            .filter(|&count| count <= u128::DIGITS)?;
        let (kept, part) = digits.div_pow10(surplus);
        let mode = mode.or((part == 0).then_some(RoundingMode::Down))?;
        let rounded = mode.round(kept, Fraction { part, unit: u128::pow10(surplus) }, negative);
        Self::from_magnitude(negative, rounded.to_uint())
    }
}
