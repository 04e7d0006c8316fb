//! Between ASCII digits and machine words, several digits at a time.

/// Eight ASCII zeros.
pub(crate) const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The values of eight ASCII digits, one in each byte (a lane) and the first in the lowest. Any other
/// character gives a lane above 9.
#[inline(always)]
pub(crate) fn lanes(bytes: &[u8; 8]) -> u64 {
    u64::from_le_bytes(*bytes) ^ ZEROS
}

/// The value of up to 19 ASCII digits.
#[inline]
pub(crate) fn read(digits: &[u8]) -> u64 {
    let (chunks, rest) = digits.as_chunks::<8>();
    let value = chunks.iter().fold(0, |value, chunk| value * 100_000_000 + combine(lanes(chunk)));
    rest.iter().fold(value, |value, digit| value * 10 + u64::from(digit - b'0'))
}

/// The value of eight digits, one in each byte and the first in the lowest.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn combine(digits: u64) -> u64 {
    // Each step joins neighbours, halving the number of fields.
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// With q = x / 10,000, `(x << 32) - q × HALVING` has q in its lower half and x % 10,000 in its upper.
const HALVING: u64 = (10_000 << 32) - 1;

/// The inverse of [`combine`], for a value below 10^8.
#[inline(always)]
pub(crate) fn spread(value: u32) -> u64 {
    spread_fours((u64::from(value) << 32) - u64::from(value / 10_000) * HALVING)
}

/// [`spread`] for four digits in each half of a word.
#[inline(always)]
fn spread_fours(fours: u64) -> u64 {
    // The quotients by 1000, 100 and 10 are found independently, so that the processor can overlap them.
    // Below 10,000, the factors 8389 / 2^23, 5243 / 2^19 and 6554 / 2^16 give them exactly. Each is shifted
    // to the byte of its last digit.
    let quotients = (fours * 8389) >> 23 & 0x0000_000f_0000_000f
        | (fours * 5243) >> 11 & 0x0000_7f00_0000_7f00
        | (fours * 6554) & 0x03ff_0000_03ff_0000;
    // Each digit is its quotient less ten times the quotient before it.
    (fours << 24).wrapping_sub(quotients.wrapping_mul((10 << 8) - 1))
}

/// A value below 10^16 as sixteen ASCII digits, the first in the lowest byte.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sixteen(value: u64) -> u128 {
    let [four, eight, twelve] = [value / 1_000_000_000_000, value / 100_000_000, value / 10_000];
    let ascii = |fours: u64| u128::from(spread_fours(fours) | ZEROS);
    let last =
        (value << 32).wrapping_sub(10_000 * eight).wrapping_sub(twelve.wrapping_mul(HALVING));
    ascii((eight << 32) - four * HALVING) | ascii(last) << 64
}

#[inline(always)]
pub(crate) fn as_text(ascii: &[u8]) -> &str {
    str::from_utf8(ascii).expect("digits are ASCII")
}
