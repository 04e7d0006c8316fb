//! Multiplying a two's complement, and dividing it by a power of ten, without taking its sign apart.
//!
//! Each division multiplies by a reciprocal, and `count` is the power of ten, from 1 to 18.

use super::powers;
use super::uint::Uint;
use super::word::Word;

/// `(high, low)`, which stand for `high × 2^64 + low`. Both are signed, so the integer is below 2^127 − 2^63.
pub(crate) type Limbs = (i64, i64);

#[inline(always)]
pub(crate) const fn limbs(integer: u128) -> Limbs {
    ((integer.wrapping_add(1 << 63) >> 64) as i64, integer as i64)
}

#[inline(always)]
pub(crate) fn is_negative((high, low): Limbs) -> bool {
    high.wrapping_add(low >> 63) < 0
}

/// An integer that orders as the limbs do. It is their value plus 2^63, which needs no carry.
#[inline(always)]
pub(crate) fn comparable((high, low): Limbs) -> i128 {
    i128::from(high) << 64 | i128::from(low as u64 ^ 1 << 63)
}

/// The product, unless it is next to or beyond ±2^127.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn times((high, low): Limbs, factor: i64) -> Option<u128> {
    let lower = product(low, factor);
    let upper = high.checked_mul(factor)?.checked_add((lower >> 64) as i64)?;
    Some((upper as u128) << 64 | u128::from(lower as u64))
}

/// The floor of an approximate quotient by `unit`, and the `rest` of the dividend.
///
/// The approximation is off by under a half, so `rest` is over −1/2 and under 3/2 of the `unit`.
#[derive(Clone, Copy)]
pub(crate) struct Floor<W> {
    pub(crate) quotient: W,
    pub(crate) rest: i64,
    pub(crate) unit: i64,
}

impl<W: Word> Floor<W> {
    /// The rest is small, so it follows from the `low` limb of the dividend alone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(quotient: W, low: i64, count: usize) -> Self {
        let unit = RECIPROCALS.unit[count];
        Self {
            quotient,
            rest: low.wrapping_sub(unit.wrapping_mul(quotient.resize::<u64>() as i64)),
            unit,
        }
    }
}

/// Whether a `magnitude` is below 3/8 of 2^BITS, as [`floor`] requires.
#[inline(always)]
pub(crate) fn has_room(magnitude: impl Word) -> bool {
    magnitude.top_limb() < 3 << 61
}

/// A two's complement that [`has_room`] over 10^count. In 64 bits it must be within ±2^62. The floor is exact
/// in 64 and 256 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor<W: Word>(integer: W, count: usize) -> Floor<W> {
    let low = integer.resize::<u64>() as i64;
    let quotient = match W::BITS {
        64 => (floor_of_i64(low, count) as u64).resize(),
        128 => floor_of_limbs(limbs(integer.low_u128()), count).quotient.resize(),
        _ => floor_of_four_limbs(integer, count),
    };
    Floor::new(quotient, low, count)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn floor_of_i64(integer: i64, count: usize) -> i64 {
    // Adding a half keeps the dividend too far from every multiple for the reciprocal's error to matter.
    (product(2 * integer + 1, RECIPROCALS.of_word[count]) >> 64) as i64
        >> (RECIPROCALS.shift[count] & 63)
}

/// Any limbs over 10^count.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_of_limbs((high, low): Limbs, count: usize) -> Floor<u128> {
    // Leaving out the product of the low limbs costs under 1/4, and so does the reciprocal's error.
    let (upper, lower) = (RECIPROCALS.high_limb[count], RECIPROCALS.low_limb[count]);
    let middle = (product(high, lower) + product(low, upper)) >> 64;
    Floor::new((product(high, upper) + middle) as u128, low, count)
}

#[inline(always)]
pub(crate) fn is_within_91_bits((high, _): Limbs) -> bool {
    (-1 << 27..1 << 27).contains(&high)
}

/// Limbs [within 91 bits](is_within_91_bits) over 10^count in one multiplication, for a `count` from 10 to 18.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_of_leading((high, low): Limbs, count: usize) -> Floor<u64> {
    // The 30 bits shifted out cost under 0.11, and the reciprocal's error under 0.07.
    let leading = (high << 34) + (low >> 30);
    Floor::new((product(leading, RECIPROCALS.of_91_bits[count]) >> 64) as u64, low, count)
}

/// An integer over 10^count in one multiplication, for a quotient of up to 18 digits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_in_word(integer: i128, count: usize) -> Floor<u64> {
    // The shift leaves 4 to 8 times the quotient, and so loses under 1/4. The reciprocal's error is under 0.22.
    let leading = (integer >> ((RECIPROCALS.shift[count] - 2) & 63)) as i64;
    Floor::new(
        (product(leading, RECIPROCALS.of_shifted[count]) >> 64) as u64,
        integer as i64,
        count,
    )
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn floor_of_four_limbs<W: Word>(integer: W, count: usize) -> W {
    /// Entry `n` is ⌊2^256 / 10^n⌋.
    static FRACTIONS: [Uint<4>; 19] = {
        let (mut table, mut n) = ([Uint([u64::MAX; 4]); _], 1);
        while n < table.len() {
            table[n] = table[n - 1].div_rem_word(10).0;
            n += 1;
        }
        table
    };
    // Read as unsigned, a negative number is 2^256 too large, and so its quotient is too large by the fraction.
    let surplus = W::from_uint(FRACTIONS[count]) & integer.sign_mask();
    let near =
        W::from_uint(integer.to_uint().mul_high_short(&FRACTIONS[count])).wrapping_sub(surplus);
    // That is off by a few units, so the rest is within ±2^62, and dividing it corrects the quotient.
    let rest = Floor::new(near, integer.resize::<u64>() as i64, count).rest;
    near.wrapping_add((floor_of_i64(rest, count) as u64).sign_extend())
}

#[inline(always)]
fn product(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// For each `count`, the constants of the divisions above. Quotients are rounded to nearest.
struct Reciprocals {
    /// 10^count.
    unit: [i64; 19],
    /// ⌊log2 unit⌋.
    shift: [i64; 19],
    /// 2^(63 + shift) / unit.
    of_word: [i64; 19],
    /// 2^(62 + shift) / unit.
    of_shifted: [i64; 19],
    /// 2^94 / unit, from 10 digits on.
    of_91_bits: [i64; 19],
    /// The limbs of 2^128 / unit.
    high_limb: [i64; 19],
    low_limb: [i64; 19],
}

// One table, so that a path needs only one register to address them all.
static RECIPROCALS: Reciprocals = {
    const fn nearest(bits: i32, unit: u128) -> i64 {
        ((2 << bits) / unit).div_ceil(2) as i64
    }
    let (row, mut n) = ([0; 19], 1);
    let mut table = Reciprocals {
        unit: row,
        shift: row,
        of_word: row,
        of_shifted: row,
        of_91_bits: row,
        high_limb: row,
        low_limb: row,
    };
    while n < row.len() {
        let (unit, shift) = (powers::U128[n], powers::log2(n as i32));
        (table.unit[n], table.shift[n]) = (unit as i64, shift as i64);
        (table.of_word[n], table.of_shifted[n]) =
            (nearest(63 + shift, unit), nearest(62 + shift, unit));
        table.of_91_bits[n] = nearest(94, unit);
        (table.high_limb[n], table.low_limb[n]) = limbs((u128::MAX / (unit / 2)).div_ceil(2));
        n += 1;
    }
    table
};
