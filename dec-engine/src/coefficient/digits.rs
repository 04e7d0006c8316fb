//! Between ASCII digits and machine words, several digits at a time.

/// Eight ASCII zeros.
pub(crate) const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The value of up to 19 ASCII digits.
#[inline]
pub(crate) fn read(digits: &[u8]) -> u64 {
    let (chunks, rest) = digits.as_chunks::<8>();
    let value = chunks
        .iter()
        .fold(0, |value, chunk| value * 100_000_000 + combine(u64::from_le_bytes(*chunk) ^ ZEROS));
    rest.iter().fold(value, |value, digit| value * 10 + u64::from(digit - b'0'))
}

/// The value of eight digits, one in each byte and the first in the lowest.
#[inline(always)]
pub(crate) fn combine(digits: u64) -> u64 {
    // Each step joins neighbours, halving the number of fields.
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The inverse of [`combine`], for a value below 10^8.
#[inline(always)]
pub(crate) fn spread(value: u32) -> u64 {
    // Each step divides every field at once: 5243 / 2^19 stands for 1 / 100 below 10,000, and
    // 103 / 2^10 for 1 / 10 below 100.
    let split = |fields: u64, quotients: u64, unit: u64, bits: u32| {
        // The quotients stay, and the remainders move up by `bits`.
        (fields << bits).wrapping_sub(quotients.wrapping_mul((unit << bits) - 1))
    };
    let fours = split(value.into(), (value / 10_000).into(), 10_000, 32);
    let pairs = split(fours, ((fours * 5243) >> 19) & 0x0000_007f_0000_007f, 100, 16);
    split(pairs, ((pairs * 103) >> 10) & 0x000f_000f_000f_000f, 10, 8)
}

/// A value below 10^16 as sixteen ASCII digits, the first in the lowest byte.
#[inline(always)]
pub(crate) fn sixteen(value: u64) -> u128 {
    let ascii = |half: u64| u128::from(spread(half as u32) | ZEROS);
    ascii(value / 100_000_000) | ascii(value % 100_000_000) << 64
}

#[inline(always)]
pub(crate) fn as_text(ascii: &[u8]) -> &str {
    str::from_utf8(ascii).expect("digits are ASCII")
}
