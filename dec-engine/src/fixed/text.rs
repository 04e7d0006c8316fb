//! Parsing and printing fixed-width numbers, with short paths for up to sixteen digits.

use super::{Fixed, Format, Notation, Parts, Storage};
use crate::text::digits::{self, ZEROS};
use crate::text::{Scanned, print, to_text};
use crate::{Context, Flags, Outcome, ParseError};
use alloc::string::String;
use core::fmt::{self, Formatter};

impl<F: Format> Fixed<F> {
    /// Parses `text` without changing its value.
    ///
    /// # Errors
    /// If the text is not a number, or does not fit.
    #[inline]
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        match Self::parse_short(text.as_bytes()) {
            Some(value) => Ok(value),
            None => parse_exact(&F::CONTEXT, text).map(Self),
        }
    }

    /// Parses `text` and rounds it.
    ///
    /// # Errors
    /// If the text is not a number, or raises Overflow or Underflow and that is `refused`.
    pub fn parse_rounded(text: &str, refused: Flags) -> Result<Self, ParseError> {
        let scanned = Scanned::new(text)?;
        let Outcome { value, flags } = scanned.rounded(&F::CONTEXT)?;
        if flags.intersects(refused & (Flags::OVERFLOW | Flags::UNDERFLOW)) {
            return Err(scanned.out_of_range(flags.contains(Flags::OVERFLOW)));
        }
        Ok(Self(F::Storage::pack(&value)))
    }

    /// Writes the number, honouring the formatter's flags.
    ///
    /// # Errors
    /// If the formatter does.
    #[inline]
    pub fn print(self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        let unadorned = f.width().is_none() && f.precision().is_none() && !f.sign_plus();
        if notation == Notation::Plain
            && unadorned
            && let Some(written) = self.print_short(f)
        {
            return written;
        }
        print(f, &self.0.unpack(), notation, F::CONTEXT.rounding())
    }

    /// An optional minus, then up to sixteen digits and points, read without a branch per byte.
    #[inline(always)]
    pub(super) fn parse_short(text: &[u8]) -> Option<Self> {
        const LANES: u128 = u128::MAX / 0xff;
        let negative = *text.first()? == b'-';
        let text = &text[usize::from(negative)..];
        let lanes = right_aligned(text)?;

        // The lowest bit of each lane that is not a digit. Only a point may be one, and only once.
        let stray = (((lanes & (0x7f * LANES)) + 0x76 * LANES) | lanes) >> 7 & LANES;
        let only_points = lanes & (stray * 0xff) == stray * u128::from(b'.' ^ b'0');
        if !only_points
            || stray & stray.wrapping_sub(1) != 0
            || text.len() == usize::from(stray != 0)
        {
            return None;
        }
        // Close the gap by moving the digits before the point one lane along.
        let (digits, places) = match stray {
            0 => (lanes, 0),
            _ => {
                let (before, after) = (lanes & (stray - 1), lanes & !(stray * 0xff | (stray - 1)));
                (before << 8 | after, 15 - stray.trailing_zeros() / 8)
            }
        };
        let coefficient =
            digits::combine(digits as u64) * 100_000_000 + digits::combine((digits >> 64) as u64);
        Self::exact(negative, coefficient.into(), -(places as i32))
    }

    /// Plain notation for up to sixteen digits and fifteen places, in one write.
    #[inline(always)]
    pub(super) fn print_short(self, f: &mut Formatter<'_>) -> Option<fmt::Result> {
        let coefficient = self.short().filter(|&value| value < 10_000_000_000_000_000)?;
        let places = usize::try_from(-self.exponent()).ok().filter(|&places| places < 16)?;
        let digits = digits::sixteen(coefficient);
        let leading_zeros =
            (digits ^ (u128::from(ZEROS) << 64 | u128::from(ZEROS))).trailing_zeros() / 8;

        // Byte 0 is for the sign. The fraction is written again one byte later, after the point.
        let mut buffer = Aligned([0; 48]);
        let (start, point) = ((leading_zeros as usize).min(15 - places), 17 - places);
        buffer.0[1..17].copy_from_slice(&digits.to_le_bytes());
        let fraction = (digits >> 8 >> (8 * (15 - places))) << 8 | u128::from(b'.');
        buffer.0[point..point + 16].copy_from_slice(&fraction.to_le_bytes());
        buffer.0[start] = b'-';
        // Checking whole aligned blocks is quicker than checking only the bytes that count.
        let text = digits::as_text(&buffer.0[..32]);
        Some(f.write_str(
            &text[start + usize::from(!self.is_negative())..17 + usize::from(places > 0)],
        ))
    }
}

impl Parts {
    /// The number as a string.
    pub fn to_text(&self, notation: Notation) -> String {
        to_text(self, notation)
    }
}

#[repr(align(16))]
struct Aligned([u8; 48]);

/// One to sixteen bytes, less `b'0'` each, ending in the highest lane with zeros before them.
#[inline(always)]
fn right_aligned(text: &[u8]) -> Option<u128> {
    let len = text.len();
    if !(4..=16).contains(&len) {
        let lanes =
            || text.iter().fold(0, |lanes, byte| lanes >> 8 | u128::from(byte ^ b'0') << 120);
        return (1..4).contains(&len).then(lanes);
    }
    // The four bytes that start `back` from the end. Those before the text's start shift out.
    let quarter = |back: usize| {
        let at = len.saturating_sub(back);
        let bytes = u32::from_le_bytes(*text[at..].first_chunk()?) ^ ZEROS as u32;
        Some(u128::from((u64::from(bytes) << (8 * (at + back - len).min(4))) as u32))
    };
    Some(quarter(16)? | quarter(12)? << 32 | quarter(8)? << 64 | quarter(4)? << 96)
}

#[inline(never)]
fn parse_exact<S: Storage>(context: &Context, text: &str) -> Result<S, ParseError> {
    Scanned::new(text)?.exact(context).map(|number| S::pack(&number))
}
