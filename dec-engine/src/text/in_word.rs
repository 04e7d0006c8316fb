//! The word tier of text: it reads and writes a number that fits a word, several digits at a time. Each
//! function returns `None` for what it does not handle.

use crate::int::digits::{self, ZEROS, lanes};
use crate::int::word::Word;
use core::fmt::{self, Formatter};

/// A 1 in each lane.
const EACH: u64 = u64::MAX / 0xff;

/// The sign, coefficient and exponent of an optional sign, up to `W::DIGITS` digits with an optional point,
/// and an optional exponent of up to four characters. The zeros that open `0.00123` are not counted.
#[inline(always)]
pub(crate) fn read<W: Word>(text: &[u8]) -> Option<(bool, W, i32)> {
    read_as(text, |(negative, word, exponent)| Some((negative, word.into(), exponent)), Some)
}

/// [`read`], passing the result to `from_u64` if the text has up to sixteen bytes, and else to `from_word`.
/// The common case then needs no wide word.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn read_as<W: Word, T>(
    text: &[u8],
    from_u64: impl FnOnce((bool, u64, i32)) -> Option<T>,
    from_word: impl FnOnce((bool, W, i32)) -> Option<T>,
) -> Option<T> {
    let first = *text.first()?;
    let negative = first == b'-';
    let text = &text[usize::from(negative | (first == b'+'))..];
    // Looking for an exponent first keeps such text from branching twice on its length, which is hard to
    // predict.
    let ends_in_exponent =
        text.last_chunk().is_some_and(|last| has_letter(u32::from_le_bytes(*last).into()));
    let plain = if ends_in_exponent { None } else { read_16_bytes(text) };
    let (coefficient, exponent) = match plain {
        Some((coefficient, places)) => (coefficient, -(places as i32)),
        None if text.len() <= 16 => read_16_bytes_with_exponent(text)?,
        None => {
            let (coefficient, exponent) = read_long(text)?;
            return from_word((negative, coefficient, exponent));
        }
    };
    from_u64((negative, coefficient, exponent))
}

#[inline(never)]
fn read_16_bytes_with_exponent(text: &[u8]) -> Option<(u64, i32)> {
    let (text, exponent) = split_exponent(text)?;
    read_16_bytes(text).map(|(value, places)| (value, exponent - places as i32))
}

/// The coefficient and places of up to sixteen bytes, without a branch per byte.
#[cfg_attr(not(debug_assertions), inline(always))]
fn read_16_bytes(text: &[u8]) -> Option<(u64, u32)> {
    let group = match text.len() {
        1..=8 => Group::read(padded(text)).filter(|_| text != b".")?,
        len @ 9..=16 => {
            let leading = Group::read(lanes(text.first_chunk()?) << (8 * (16 - len)))?;
            leading.followed_by(Group::read(lanes(text.last_chunk()?))?)?
        }
        _ => return None,
    };
    Some((group.value, group.places))
}

/// The coefficient and exponent of over sixteen bytes.
#[inline(never)]
fn read_long<W: Word>(text: &[u8]) -> Option<(W, i32)> {
    let (text, exponent) = split_exponent(text)?;
    if text.len() > W::DIGITS as usize + "0.".len() {
        return read_small_fraction(text, exponent);
    }
    // The chunks of eight are counted from the end. The bytes before them are read as one more chunk, with
    // zeros in front.
    let (rest, chunks) = text.as_rchunks::<8>();
    let first = lanes(text.first_chunk()?).unbounded_shl(8 * (8 - rest.len() as u32));
    let Group { value, mut has_point, mut places } = Group::of_likely_digits(first)?;
    let mut coefficient = W::from(value);
    for chunk in chunks {
        let group = Group::of_likely_digits(lanes(chunk))
            .filter(|group| !(group.has_point && has_point))?;
        let scaled = coefficient.wrapping_mul(group.unit().into());
        coefficient = scaled.carrying_add(group.value.into(), false).0;
        places += group.places + 8 * u32::from(has_point);
        has_point |= group.has_point;
    }
    // With more digits than the word holds, the coefficient may have wrapped around.
    let digits = text.len() - usize::from(has_point) - usize::from(text[0] == b'0');
    (digits <= W::DIGITS as usize).then(|| (coefficient, exponent - places as i32))
}

/// [`read_long`] for text that is too long only for the zeros after its point, as a small quotient's is.
#[cold]
fn read_small_fraction<W: Word>(text: &[u8], exponent: i32) -> Option<(W, i32)> {
    let fraction = text.strip_prefix(b"0.")?;
    let (zeros, digits) = fraction.split_at(fraction.len() - W::DIGITS as usize);
    // Unlike `all`, a fold has no early exit, so it can test many bytes at once.
    let is_plain = digits.iter().fold(true, |is_plain, digit| is_plain & digit.is_ascii_digit());
    (is_plain && zeros.iter().all(|&zero| zero == b'0')).then_some(())?;
    Some((read_long::<W>(digits)?.0, exponent - fraction.len() as i32))
}

/// The text before a short exponent, and its value, which is 0 if there is none.
#[inline(always)]
fn split_exponent(text: &[u8]) -> Option<(&[u8], i32)> {
    // No number that fits a word needs more, and a longer text is best scanned only once, by the spec tier.
    if text.len() > 128 {
        return None;
    }
    if text.last_chunk().is_some_and(|last| !has_letter(u64::from_le_bytes(*last))) {
        return Some((text, 0));
    }
    let Some(len) = text.iter().rev().take(5).position(|byte| byte | 0x20 == b'e') else {
        return Some((text, 0));
    };
    let (sign, digits) = match &text[text.len() - len..] {
        [b'-', digits @ ..] => (-1, digits),
        [b'+', digits @ ..] | digits => (1, digits),
    };
    let is_number = !digits.is_empty() && digits.iter().all(u8::is_ascii_digit);
    is_number.then(|| (&text[..text.len() - len - 1], sign * digits::read(digits) as i32))
}

/// Whether any byte has bit 6, which letters have and digits, points and signs do not.
#[inline(always)]
fn has_letter(bytes: u64) -> bool {
    bytes & (0x40 * EACH) != 0
}

/// Writes a number in plain notation, unless the formatter asks for other `places`. It also declines the flag
/// `#`, which changes no output, so that tests can reach the spec tier.
#[inline(always)]
pub(crate) fn write<W: Word>(
    f: &mut Formatter<'_>,
    negative: bool,
    coefficient: W,
    places: u32,
) -> Option<fmt::Result> {
    if f.alternate() || f.precision().is_some_and(|wanted| wanted != places as usize) {
        return None;
    }
    with_plain(negative, coefficient, places, |text| {
        if f.width().is_none() && !f.sign_plus() {
            return f.write_str(text);
        }
        f.pad_integral(!negative, "", &text[usize::from(negative)..])
    })
}

/// Passes a coefficient below 10^DIGITS with up to 76 places to `take`, in plain notation.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn with_plain<W: Word, T>(
    negative: bool,
    coefficient: W,
    places: u32,
    take: impl FnOnce(&str) -> T,
) -> Option<T> {
    if places > 76 {
        return None;
    }
    let len = (coefficient.digits().max(places + 1) + u32::from(places > 0) + u32::from(negative))
        as usize;
    // Blocks of sixteen bytes are filled from the right. The last takes what is left, and the sign.
    let mut buffer = Aligned([[0; 16]; 5]);
    let blocks = &mut buffer.0[..len.div_ceil(16)];
    let start = 16 * blocks.len() - len;
    let (leading, others) = blocks.split_first_mut()?;
    let (mut rest, mut point) = (coefficient, if places > 0 { places } else { u32::MAX });
    for target in others.iter_mut().rev() {
        let (above, digits) = if point < 16 { rest.div_pow10(15) } else { rest.div_pow10(16) };
        *target = block(digits.resize(), point, false).to_le_bytes();
        (rest, point) = (above, point.wrapping_sub(16));
    }
    let first = block(rest.resize(), point, len > 16 && start >= 8);
    *leading = (first ^ minus(negative, start)).to_le_bytes();
    // Validating whole aligned blocks as UTF-8 is faster than validating only the bytes of the text.
    Some(take(&digits::as_text(blocks.as_flattened())[start..]))
}

/// Sixteen digits, or fifteen and a point if there are fewer than sixteen `places`. If `is_half`, the value
/// is below 10^8, which saves half of the work.
#[inline(always)]
fn block(value: u64, places: u32, is_half: bool) -> u128 {
    /// For each number of places: a mask of the bytes before the point, a mask of those after it, and the
    /// point in its byte.
    static LANES: [[u128; 3]; 16] = {
        let (mut table, mut places) = ([[0; _]; _], 0);
        while places < 16 {
            let point = 8 * (15 - places);
            table[places] = [(1 << point) - 1, u128::MAX << point << 8, (b'.' as u128) << point];
            places += 1;
        }
        table
    };
    let ascii = match is_half {
        true => u128::from(digits::spread(value as u32) | ZEROS) << 64 | u128::from(ZEROS),
        false => digits::sixteen(value),
    };
    if places >= 16 {
        return ascii;
    }
    let [before, after, point] = LANES[places as usize];
    ascii >> 8 & before | ascii & after | point
}

/// The mask whose exclusive or turns the `0` at byte `at` of a block into a `-`. It is zero unless the number
/// is `negative`.
#[inline(always)]
fn minus(negative: bool, at: usize) -> u128 {
    const WINDOW: &[u8; 32] = &{
        let mut bytes = [0; _];
        bytes[16] = b'-' ^ b'0';
        bytes
    };
    let from = (16 - at % 16) * usize::from(negative);
    WINDOW[from..].first_chunk().map_or(0, |bytes| u128::from_le_bytes(*bytes))
}

#[repr(align(16))]
struct Aligned([[u8; 16]; 5]);

/// The [`lanes`] of one to eight bytes, with zeros before them.
#[cfg_attr(not(debug_assertions), inline(always))]
fn padded(text: &[u8]) -> u64 {
    let (Some(first), Some(last)) = (text.first_chunk(), text.last_chunk()) else {
        return text.iter().fold(0, |lanes, byte| lanes >> 8 | u64::from(byte ^ b'0') << 56);
    };
    // The first and last four bytes overlap unless there are eight, and the overlap holds the same values in
    // both.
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
    /// A 1 in each lane that is above 9, and so holds no digit. A carry out of such a lane can mark the next
    /// too, but the text is invalid then anyway.
    #[inline(always)]
    fn strays(lanes: u64) -> u64 {
        (lanes.wrapping_add(0x76 * EACH) | lanes) >> 7 & EACH
    }

    /// [`read`](Self::read), skipping the search for a point if all eight are digits. Chunks are counted from
    /// the end, so in numbers with equal places that branch is predictable.
    #[inline(always)]
    fn of_likely_digits(lanes: u64) -> Option<Self> {
        if Self::strays(lanes) != 0 {
            return Self::read(lanes);
        }
        Some(Self { value: digits::combine(lanes), has_point: false, places: 0 })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(lanes: u64) -> Option<Self> {
        let stray = Self::strays(lanes);
        let digits = lanes ^ (stray * u64::from(b'.' ^ b'0'));
        if digits & (stray * 0xff) != 0 || stray & stray.wrapping_sub(1) != 0 {
            return None;
        }
        // Close the gap by moving the digits before the point one lane along.
        let before = digits & stray.saturating_sub(1);
        let value = digits::combine(digits ^ before | before << 8);
        // `stray` is 1 in the lane of the point, so the product moves that lane's count of places to the top
        // byte.
        let places = (stray.wrapping_mul(0x0706_0504_0302_0100) >> 56) as u32;
        Some(Self { value, has_point: stray != 0, places })
    }

    /// 10 to the power of the number of digits.
    #[inline(always)]
    fn unit(&self) -> u64 {
        if self.has_point { 10_000_000 } else { 100_000_000 }
    }

    #[inline(always)]
    fn followed_by(self, last: Self) -> Option<Self> {
        (!(self.has_point & last.has_point)).then(|| Self {
            value: self.value * last.unit() + last.value,
            has_point: self.has_point | last.has_point,
            places: self.places + 8 * u32::from(self.has_point) + last.places,
        })
    }
}
