//! Multiplying a two's complement, and dividing it by a power of ten, with no work on the sign.
//!
//! One of 128 bits is taken as two signed limbs, and must be 2^63 or more below 2^127.

use super::powers;
use super::word::Word;

/// `(high, low)`, which stand for `high × 2^64 + low`.
pub(crate) type Limbs = (i64, i64);

#[inline(always)]
pub(crate) const fn limbs(integer: u128) -> Limbs {
    ((integer.wrapping_add(1 << 63) >> 64) as i64, integer as i64)
}

/// The integer plus 2^63, which takes no carry.
#[inline(always)]
pub(crate) fn raised((high, low): Limbs) -> i128 {
    i128::from(high) << 64 | i128::from(low as u64 ^ 1 << 63)
}

/// The product, unless it is next to or beyond 2^127.
#[inline(always)]
pub(crate) fn times((high, low): Limbs, factor: i64) -> Option<u128> {
    let lower = i128::from(low) * i128::from(factor);
    let upper = high.checked_mul(factor)?.checked_add((lower >> 64) as i64)?;
    Some((upper as u128) << 64 | u128::from(lower as u64))
}

/// By a count of digits from 1 to 18, what the divisions below multiply and shift by. Every quotient
/// is rounded to nearest, unless it is marked as a floor.
struct Steps {
    unit: Row,
    /// ⌊log2 unit⌋.
    shift: Row,
    /// 2^(63 + shift) / unit.
    reciprocal: Row,
    /// ⌊2^61 / unit⌋, and that times the unit.
    block: [Row; 2],
    /// 2^94 / unit, from 10 digits on.
    over_leading: Row,
    /// The limbs of 2^128 / unit.
    over_limbs: [Row; 2],
    /// A shift that leaves 4 to 8 times the quotient, and 2^64 over that factor.
    to_word: [Row; 2],
}

type Row = [i64; 19];

// One table, so that a path needs one register for it.
static STEPS: Steps = {
    const fn nearest(bits: i32, unit: u128) -> i64 {
        ((2 << bits) / unit).div_ceil(2) as i64
    }
    let row = [0; 19];
    let mut steps = Steps {
        unit: row,
        shift: row,
        reciprocal: row,
        block: [row; 2],
        over_leading: row,
        over_limbs: [row; 2],
        to_word: [row; 2],
    };
    let mut n = 1;
    while n < row.len() {
        let (unit, shift) = (powers::U128[n], powers::log2(n as i32));
        (steps.unit[n], steps.shift[n]) = (unit as i64, shift as i64);
        steps.reciprocal[n] = nearest(63 + shift, unit);
        steps.block[0][n] = ((1 << 61) / unit) as i64;
        steps.block[1][n] = steps.block[0][n] * unit as i64;
        steps.over_leading[n] = nearest(94, unit);
        (steps.over_limbs[0][n], steps.over_limbs[1][n]) =
            limbs((u128::MAX / (unit / 2)).div_ceil(2));
        (steps.to_word[0][n], steps.to_word[1][n]) = (shift as i64 - 2, nearest(62 + shift, unit));
        n += 1;
    }
    steps
};

/// 10^count, for a `count` from 1 to 18.
#[inline(always)]
pub(crate) fn unit(count: usize) -> u64 {
    STEPS.unit[count] as u64
}

#[inline(always)]
fn product(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// The floor of an `integer` within ±2^62 over 10^count, and what remains.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_of_word(integer: i64, count: usize) -> (u64, u64) {
    // With a half added, the dividend is too far from every multiple for the reciprocal's error to matter.
    let floor = (product(2 * integer + 1, STEPS.reciprocal[count]) >> 64) as i64
        >> (STEPS.shift[count] & 63);
    (floor as u64, (integer - floor * STEPS.unit[count]) as u64)
}

/// The shorter divisions take a `high` limb within ± this.
pub(crate) const SMALL_HIGH: i64 = 1 << 27;

/// The integer without its last `bits`, which must leave a word.
#[inline(always)]
pub(crate) fn above((high, low): Limbs, bits: u32) -> i64 {
    (high << (64 - bits)) + (low >> bits)
}

/// [`floor_of_word`] for a [small](SMALL_HIGH) integer plus a `bias` below 10^count, and a `count` up to 9.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_by_folding(limbs: Limbs, bias: u64, count: usize) -> (u128, u64) {
    // Up to 2^30 blocks, each under 2^30 short of 2^61, leave a word.
    let blocks = above(limbs, 61);
    let left = limbs.1.wrapping_sub(blocks.wrapping_mul(STEPS.block[1][count]));
    let (floor, rest) = floor_of_word(left + bias as i64, count);
    ((product(blocks, STEPS.block[0][count]) + i128::from(floor as i64)) as u128, rest)
}

/// The `floor` of a quotient that is off by under a half. So the `rest` of the dividend is over
/// -1/2 and under 3/2 of the `unit`.
#[derive(Clone, Copy)]
pub struct Estimate<W> {
    pub(crate) floor: W,
    pub(crate) rest: i64,
    pub(crate) unit: i64,
}

impl<W: Word> Estimate<W> {
    /// The rest follows from the `low` limb of the dividend.
    #[inline(always)]
    fn new(floor: W, low: i64, count: usize) -> Self {
        let unit = STEPS.unit[count];
        Self {
            floor,
            rest: low.wrapping_sub(unit.wrapping_mul(floor.resize::<u64>() as i64)),
            unit,
        }
    }
}

/// Any integer over 10^count.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn estimate((high, low): Limbs, count: usize) -> Estimate<u128> {
    // The product of the low limbs, and the reciprocal's error, each count for under 1/4.
    let [upper, lower] = [STEPS.over_limbs[0][count], STEPS.over_limbs[1][count]];
    let middle = (product(high, lower) + product(low, upper)) >> 64;
    Estimate::new((product(high, upper) + middle) as u128, low, count)
}

/// [`estimate`] in one multiplication, for a [small](SMALL_HIGH) integer and a `count` from 10 to 18.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn estimate_by_leading(limbs: Limbs, count: usize) -> Estimate<u64> {
    // The reciprocal's error counts for under 0.07, and the bits shifted out for under 0.11.
    let floor = product(above(limbs, 30), STEPS.over_leading[count]) >> 64;
    Estimate::new(floor as u64, limbs.1, count)
}

/// [`estimate`] in one multiplication, for a quotient of up to 18 digits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn estimate_in_word(integer: i128, count: usize) -> Estimate<u64> {
    // The reciprocal's error counts for under 0.22, and the bits shifted out for under 1/4.
    let leading = (integer >> (STEPS.to_word[0][count] & 63)) as i64;
    Estimate::new((product(leading, STEPS.to_word[1][count]) >> 64) as u64, integer as i64, count)
}
