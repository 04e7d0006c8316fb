//! The tables of the 128-bit paths, all computed at compile time.

use super::binary_float::{BinaryFloat, mul_high};
use crate::int::product::leading_bits;
use crate::int::{Uint, powers};
use crate::math::binary;

/// ln 10 in Q126, and the next 64 bits.
pub(super) const LN_10: u128 = (binary::LN_10[7] as u128) << 64 | binary::LN_10[6] as u128;
pub(super) const LN_10_TAIL: u64 = binary::LN_10[5];

/// 1 / ln 10, by binary long division.
pub(super) const LOG10_E: BinaryFloat = {
    let (divisor, mut rest, mut mantissa) = (LN_10 >> 1, 1u128 << 125, 0);
    while mantissa >> 127 == 0 {
        rest <<= 1;
        mantissa = mantissa << 1 | (rest >= divisor) as u128;
        rest %= divisor;
    }
    // The divisor is short by a relative 2^-126, and the quotient is truncated.
    BinaryFloat { mantissa, exponent: -1, error: 3 }
};

/// 1/2! to 1/6! in Q128.
pub(super) const INVERSE_FACTORIALS: [u128; 5] =
    [1 << 127, u128::MAX / 6, u128::MAX / 24, u128::MAX / 120, u128::MAX / 720];

/// 1/1 to 1/32 in Q127.
pub(super) static INVERSES: [u128; 32] = {
    let mut table = [0; 32];
    let mut n = 0;
    while n < table.len() {
        table[n] = (1 << 127) / (n as u128 + 1);
        n += 1;
    }
    table
};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pow10(exponent: i32) -> Option<BinaryFloat> {
    let mantissa = leading_bits(exponent)?;
    Some(BinaryFloat { mantissa, exponent: powers::log2(exponent) + 1, error: 1 })
}

/// [`exp`] takes multiples of 2^-STEP_BITS.
pub(super) const STEP_BITS: u32 = 18;

/// e^(i / 2^6) in Q124, up to just past ln 10.
static COARSE: [u128; 148] = exponentials(6, 124);
/// e^(i / 2^12) − 1 in Q128.
static MIDDLE: [u128; 64] = exponentials(12, 128);
/// e^(i / 2^18) − 1 in Q128.
static FINE: [u128; 64] = exponentials(18, 128);

/// e^(steps / 2^18) in Q124, for a result up to 10.
///
/// The two small factors multiply to within 3.1 units of Q128, so the error is under 2.1 units
/// plus 0.2 times the result.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn exp(steps: usize) -> u128 {
    let (coarse, middle, fine) = (COARSE[steps >> 12], MIDDLE[steps >> 6 & 63], FINE[steps & 63]);
    coarse + mul_high(coarse, middle + fine + mul_high(middle, fine))
}

/// e^(i / 2^step_bits) with `fraction_bits` bits after the point, truncated, modulo 2^128.
const fn exponentials<const N: usize>(step_bits: u32, fraction_bits: u32) -> [u128; N] {
    // Q192 leaves some 50 bits to absorb the error of the series and the repeated products.
    const ONE: Uint<4> = Uint([0, 0, 0, 1]);
    let mut ratio = ONE;
    let mut term = 32;
    while term > 0 {
        ratio = ratio.div_rem_word(term << step_bits).0;
        ratio.0[3] += 1;
        term -= 1;
    }

    let (mut table, mut value, mut index) = ([0; N], ONE, 0);
    while index < N {
        let [_, low, high, whole] = value.0;
        let fraction = ((high as u128) << 64 | low as u128) >> (128 - fraction_bits);
        table[index] = (whole as u128).unbounded_shl(fraction_bits) | fraction;
        value = product(&value, &ratio);
        index += 1;
    }
    table
}

/// The product in Q192.
const fn product(a: &Uint<4>, b: &Uint<4>) -> Uint<4> {
    let mut limbs = [0u64; 8];
    let mut i = 0;
    while i < 4 {
        let (mut carry, mut j) = (0, 0);
        while j < 4 {
            carry += a.0[i] as u128 * b.0[j] as u128 + limbs[i + j] as u128;
            limbs[i + j] = carry as u64;
            carry >>= 64;
            j += 1;
        }
        limbs[i + 4] = carry as u64;
        i += 1;
    }
    Uint([limbs[3], limbs[4], limbs[5], limbs[6]])
}
