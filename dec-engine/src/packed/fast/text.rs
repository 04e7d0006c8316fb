//! Short paths for text of up to sixteen digits.

use super::short;
use crate::coefficient::digits::{self, ZEROS};
use crate::coefficient::powers;
use crate::coefficient::word::Word;
use crate::packed::layout::{Format, Packed};
use core::fmt::{self, Formatter};

impl<F: Format> Packed<F> {
    /// An optional minus, then up to sixteen digits and points, read without a branch per byte.
    #[inline(always)]
    pub(crate) fn parse_short(text: &[u8]) -> Option<Self> {
        let negative = *text.first()? == b'-';
        let text = &text[usize::from(negative)..];
        let (coefficient, places) = match text.len() {
            1..=8 => Group::read(padded(text)).filter(|_| text != b".")?.alone(),
            len @ 9..=16 => {
                let leading = lanes(text.first_chunk()?) << (8 * (16 - len));
                Group::read(leading)?.followed_by(Group::read(lanes(text.last_chunk()?))?)?
            }
            _ => return None,
        };
        Self::exact(negative, coefficient.into(), -(places as i32))
    }

    /// Plain notation for up to fourteen digits, in one write.
    #[inline(always)]
    pub(crate) fn print_short(self, f: &mut Formatter<'_>) -> Option<fmt::Result> {
        let short = self.short()?;
        let (magnitude, places) =
            (short.value.unsigned_abs(), short.exponent().wrapping_neg() as u32);
        if magnitude >= 100_000_000_000_000 || places >= 14 {
            return None;
        }
        // A zero digit holds the point's place, and the leading zeros leave room for a sign.
        let point = u64::from(places > 0);
        let whole = short::div_pow10(magnitude, places);
        let spaced = magnitude + point * 9 * whole * powers::U64[places as usize];
        let len = whole.digits().max(1) + point as u32 + places + u32::from(short.value < 0);

        let start = 16 - len as usize;
        let mark = |wanted: bool, byte: u8, at: usize| {
            u128::from(u8::from(wanted) * (byte ^ b'0')) << (8 * at)
        };
        let marks =
            mark(places > 0, b'.', 15 - places as usize) | mark(short.value < 0, b'-', start);
        let buffer = Aligned((digits::sixteen(spaced) ^ marks).to_le_bytes());
        // Checking a whole aligned block is quicker than checking only the bytes that count.
        Some(f.write_str(&digits::as_text(&buffer.0)[start..]))
    }
}

#[repr(align(16))]
struct Aligned([u8; 16]);

/// Eight bytes, less `b'0'` each, the first in the lowest lane.
#[inline(always)]
fn lanes(bytes: &[u8; 8]) -> u64 {
    u64::from_le_bytes(*bytes) ^ ZEROS
}

/// The [`lanes`] of one to eight bytes, with zeros before them.
#[inline(always)]
fn padded(text: &[u8]) -> u64 {
    let (Some(first), Some(last)) = (text.first_chunk(), text.last_chunk()) else {
        return text.iter().fold(0, |lanes, byte| lanes >> 8 | u64::from(byte ^ b'0') << 56);
    };
    // The two halves overlap, and agree where they do.
    let half = |bytes: &[u8; 4]| u64::from(u32::from_le_bytes(*bytes) ^ ZEROS as u32);
    half(first) << (8 * (8 - text.len())) | half(last) << 32
}

/// Eight digits, or seven and a point.
struct Group {
    value: u64,
    has_point: bool,
    places: u32,
}

impl Group {
    #[inline(always)]
    fn read(lanes: u64) -> Option<Self> {
        const EACH: u64 = u64::MAX / 0xff;
        // The lowest bit of each lane above 9. A carry out of one can only mark more of them.
        let stray = (lanes.wrapping_add(0x76 * EACH) | lanes) >> 7 & EACH;
        let digits = lanes ^ (stray * u64::from(b'.' ^ b'0'));
        if digits & (stray * 0xff) != 0 || stray & stray.wrapping_sub(1) != 0 {
            return None;
        }
        // Close the gap by moving the digits before the point one lane along.
        let before = digits & stray.saturating_sub(1);
        let value = digits::combine(digits ^ before | before << 8);
        // Multiplying moves the count that belongs to the point's lane to the top.
        let places = (stray.wrapping_mul(0x0706_0504_0302_0100) >> 56) as u32;
        Some(Self { value, has_point: stray != 0, places })
    }

    /// The coefficient and the number of places.
    #[inline(always)]
    fn alone(self) -> (u64, u32) {
        (self.value, self.places)
    }

    #[inline(always)]
    fn followed_by(self, last: Self) -> Option<(u64, u32)> {
        match (self.has_point, last.has_point) {
            (true, true) => None,
            (false, true) => Some((self.value * 10_000_000 + last.value, last.places)),
            (point, false) => {
                Some((self.value * 100_000_000 + last.value, self.places + 8 * u32::from(point)))
            }
        }
    }
}
