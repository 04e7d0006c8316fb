//! A two's complement of 128 bits as two signed limbs, which multiply and divide with no work on the sign.
//!
//! The integers here are 2^63 or more below 2^127.

use super::powers;
use super::word::Word;
use core::hint::select_unpredictable;

/// `(high, low)`, which stand for `high × 2^64 + low`.
pub(crate) type Limbs = (i64, i64);

#[inline(always)]
pub(crate) const fn limbs(integer: u128) -> Limbs {
    ((integer.wrapping_add(1 << 63) >> 64) as i64, integer as i64)
}

/// The product, unless it is next to or beyond 2^127.
#[inline(always)]
pub(crate) fn times((high, low): Limbs, factor: i64) -> Option<u128> {
    let lower = i128::from(low) * i128::from(factor);
    let upper = high.checked_mul(factor)?.checked_add((lower >> 64) as i64)?;
    Some((upper as u128) << 64 | u128::from(lower as u64))
}

/// [`Word::floor_pow10`], within its limits, for a `count` from 1 to 18. It answers in half the time of
/// the processor's division, which a running total would wait for.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_pow10((high, low): Limbs, count: u32) -> (u128, u64) {
    /// Entry `n` of the two rows holds the limbs of the integer nearest to 2^128 / 10^n.
    const RECIPROCALS: &[[i64; 19]; 2] = &{
        let (mut table, mut n) = ([[0; _]; _], 1);
        while n < table[0].len() {
            (table[0][n], table[1][n]) = limbs((u128::MAX / (powers::U128[n] / 2)).div_ceil(2));
            n += 1;
        }
        table
    };
    let by =
        |limb: i64, row: usize| i128::from(limb) * i128::from(RECIPROCALS[row][count as usize]);
    // The product of the low limbs, and the reciprocal's error, each count for under 1/4. With 1/2
    // taken off, the estimate is right or 1 short.
    let (upper, middle) = (by(high, 0), ((by(high, 1) + by(low, 0) - (1 << 63)) >> 64) as i64);
    let (step, rest) = correction((upper + i128::from(middle)) as i64, low, count);
    ((upper + i128::from(middle + step)) as u128, rest)
}

/// [`floor_pow10`] in one multiplication, for a `count` from 10 to 18 and a `high` limb within ±2^30.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_by_leading((high, low): Limbs, count: u32) -> (u64, u64) {
    /// Entry `n` of the two rows holds the integers nearest to 2^96 / 10^n and just above 10^n / 2^35.
    const STEPS: &[[i64; 19]; 2] = &{
        let (mut table, mut n) = ([[0; _]; _], 10);
        while n < table[0].len() {
            table[0][n] = ((1 << 97) / powers::U128[n]).div_ceil(2) as i64;
            table[1][n] = (powers::U128[n] >> 35) as i64 + 1;
            n += 1;
        }
        table
    };
    // The reciprocal's error counts for 1/8 at most, and the bits shifted out for under 0.43. With 1/8 to
    // 0.43 taken off, the estimate is right or 1 short.
    let leading = (high << 32) + (low >> 32) - STEPS[1][count as usize];
    let estimate = ((i128::from(leading) * i128::from(STEPS[0][count as usize])) >> 64) as i64;
    let (step, rest) = correction(estimate, low, count);
    ((estimate + step) as u64, rest)
}

/// [`floor_pow10`] in one multiplication, for a quotient of up to 18 digits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn floor_to_word(integer: i128, count: u32) -> (u64, u64) {
    /// Entry `n` of the first row is a shift that leaves 4 to 8 times the quotient. The second row has
    /// the integer nearest to 2^64 over that factor.
    const STEPS: &[[i64; 19]; 2] = &{
        let (mut table, mut n) = ([[0; _]; _], 1);
        while n < table[0].len() {
            let shift = powers::log2(n as i32) - 2;
            let reciprocal = ((1 << 65 << shift) / powers::U128[n]).div_ceil(2);
            (table[0][n], table[1][n]) = (shift as i64, reciprocal as i64);
            n += 1;
        }
        table
    };
    // The reciprocal's error counts for under 0.22, and the bits shifted out for under 1/4. With 1/4 to
    // 1/2 taken off, the estimate is right or 1 short.
    let leading = (integer >> (STEPS[0][count as usize] & 63)) as i64 - 2;
    let estimate = ((i128::from(leading) * i128::from(STEPS[1][count as usize])) >> 64) as i64;
    let (step, rest) = correction(estimate, integer as i64, count);
    ((estimate + step) as u64, rest)
}

/// What an `estimate` of a floor over 10^count lacks, if that is 0 or 1, and the remainder. Both follow
/// from the `low` limb of the dividend.
#[inline(always)]
fn correction(estimate: i64, low: i64, count: u32) -> (i64, u64) {
    let unit = u64::pow10(count);
    let rest = (low as u64).wrapping_sub(unit.wrapping_mul(estimate as u64));
    let is_short = rest >= unit;
    (is_short.into(), select_unpredictable(is_short, rest.wrapping_sub(unit), rest))
}
