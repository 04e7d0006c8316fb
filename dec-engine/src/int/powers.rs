//! Powers of ten, computed at compile time.

use super::uint::Uint;

/// The largest power of ten below 2^512.
pub(crate) const LARGEST: usize = 154;

/// `WIDE[n]` is 10^n.
pub(crate) static WIDE: [Uint<8>; LARGEST + 1] = {
    let mut table = [Uint::from_u128(1); LARGEST + 1];
    let mut n = 1;
    while n <= LARGEST {
        table[n] = table[n - 1].mul_add_word(10, 0);
        n += 1;
    }
    table
};

/// 10^count, which `N` limbs must hold. Up to four limbs it reads a table of its own, so that most programs
/// do not link the whole of [`WIDE`].
#[inline(always)]
pub(crate) fn in_limbs<const N: usize>(count: usize) -> Uint<N> {
    static FOUR_LIMBS: [Uint<4>; 78] = {
        let (mut table, mut n) = ([Uint([0; 4]); _], 0);
        while n < table.len() {
            table[n] = WIDE[n].resize();
            n += 1;
        }
        table
    };
    debug_assert!(WIDE[count].len() <= N);
    if const { N <= 4 } { FOUR_LIMBS[count].resize() } else { WIDE[count].resize() }
}

/// `U64[n]` is 10^n.
pub(crate) const U64: [u64; 20] = {
    let mut table = [1; 20];
    let mut n = 1;
    while n < table.len() {
        table[n] = table[n - 1] * 10;
        n += 1;
    }
    table
};

/// `U128[n]` is 10^n.
pub(crate) const U128: [u128; 39] = {
    let mut table = [1; 39];
    let mut n = 1;
    while n < table.len() {
        table[n] = table[n - 1] * 10;
        n += 1;
    }
    table
};

/// The fewest digits of an integer whose highest bit is at this `place`, and the least value that has one more.
#[inline(always)]
pub(super) fn by_highest_bit(place: u32) -> (u32, u128) {
    // A constant would be copied into each of a program's code generation units.
    static TABLE: ([u8; 128], [u128; 128]) = {
        let (mut table, mut place) = (([0; _], [0; _]), 0);
        while place < table.0.len() {
            let fewest = digits_at_least(place as u32 + 1);
            (table.0[place], table.1[place]) = (fewest as u8, U128[fewest]);
            place += 1;
        }
        table
    };
    (TABLE.0[place as usize].into(), TABLE.1[place as usize])
}

/// The digits of an integer below 2^127, from a float within a relative 2^-49 of it. `None` for zero, and where
/// a power of ten is too near to tell.
#[inline(always)]
pub(crate) fn digits_by_float(float: f64) -> Option<u32> {
    /// More units of the last place than the errors of `float` and of a power of ten add up to.
    const MARGIN: u64 = 32;
    /// For each binary exponent, an offset. Adding it to the float's bits leaves the count of digits in the top 9,
    /// and below those the distance from the power of ten at which the count changes.
    static OFFSETS: [u64; 127] = {
        let (mut table, mut place) = ([0; _], 0);
        while place < table.len() {
            // This is the largest power of ten below the end of that binary exponent, and less than 16 times below.
            let power = digits_at_least(place as u32 + 1);
            let least = (U128[power] as f64).to_bits() - MARGIN;
            table[place] = ((power as u64 + 1) << 55).wrapping_sub(least << 1);
            place += 1;
        }
        table
    };
    // Shifting drops the sign.
    let bits = float.to_bits() << 1;
    let sum = bits.wrapping_add(*OFFSETS.get(((bits >> 53) as usize).wrapping_sub(1023))?);
    (sum << 9 > (4 * MARGIN) << 9).then_some((sum >> 55) as u32)
}

/// 10^count, if that is an integer below 2^63.
#[inline(always)]
pub(crate) fn in_word(count: i64) -> Option<i64> {
    (count as u64 <= 18).then(|| U64[count as usize] as i64)
}

/// A float within a relative 2^-51 of 10^exponent, and exact from 1 to 10^22. `None` beyond [`LARGEST`] either way.
#[inline(always)]
pub(crate) fn approximate(exponent: i64) -> Option<f64> {
    static TABLE: [f64; 2 * LARGEST + 1] = {
        let (mut table, mut n) = ([1.0; _], 1);
        while n <= LARGEST {
            let below = WIDE[n].len().saturating_sub(2);
            let leading = (WIDE[n].0[below + 1] as u128) << 64 | WIDE[n].0[below] as u128;
            table[LARGEST + n] = leading as f64 * f64::from_bits((1023 + 64 * below as u64) << 52);
            table[LARGEST - n] = 1.0 / table[LARGEST + n];
            n += 1;
        }
        table
    };
    TABLE.get(usize::try_from(exponent + LARGEST as i64).ok()?).copied()
}

/// An integer of `bits` bits has this many digits, or one more if it reaches 10 to this power.
///
/// 78913 / 2^18 is close enough to log10(2) for every length up to 1,024.
#[inline(always)]
pub(crate) const fn digits_at_least(bits: u32) -> usize {
    ((bits * 78913) >> 18) as usize
}

/// ⌊log2 10^exponent⌋. 1741647 / 2^19 is close enough to log2(10) up to [`LARGEST`] either way.
#[inline(always)]
pub(crate) const fn log2(exponent: i32) -> i32 {
    (exponent * 1_741_647) >> 19
}
