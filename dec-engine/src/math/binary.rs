//! exp and ln in binary fixed point: an integer `v` at `bits` stands for v / 2^bits.
//!
//! Errors are counted in ulps, units of 2^-bits.

use crate::int::{Coefficient, UBig, Uint};
use alloc::vec::Vec;
use core::f64::consts::{FRAC_1_SQRT_2, LN_2};
use dashu_int::IBig;
use dashu_int::ops::BitTest;

/// ⌊ln 10 × 2^510⌋, least significant word first.
pub(crate) const LN_10: [u64; 8] = [
    0xfb8f_7884_02e5_16d6,
    0x2c62_2418_410b_e2da,
    0xcc70_cbc0_2c5f_0d68,
    0x962f_02d7_b1a8_105c,
    0x83c6_1e82_01f0_2d72,
    0xe28f_ecf9_da5d_f90e,
    0xea56_d62b_82d3_0a28,
    0x935d_8ddd_aaa8_ac16,
];
const LN_10_BITS: usize = 510;

/// ⌊value × 10^exponent⌋.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn scale(value: UBig, exponent: i64) -> UBig {
    if exponent >= 0 { value.mul_pow10(exponent) } else { value.split(-exponent).0 }
}

/// ln 10, within 2 ulps.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn ln_10(bits: usize) -> UBig {
    match LN_10_BITS.checked_sub(bits) {
        Some(spare) => Uint(LN_10).to_heap() >> spare,
        None => ln(&(UBig::from(10u8) << bits), bits).into_parts().1,
    }
}

/// e^x for |x| < 2.4, within 2 ulps.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn exp(x: &IBig, bits: usize) -> UBig {
    // Halve x until it is below 2^-target, sum the series, and square back.
    let target = 2 << (bits.ilog2() / 3);
    let halvings = (x.bit_len() + target).saturating_sub(bits);
    let smallness = (bits + halvings).saturating_sub(x.bit_len()).max(target);
    // The series is within 16 ulps of a value near 1. Each squaring doubles the relative error and
    // adds at most 12 ulps to it, and the result is under 12, so 2^(halvings + 9) ulps bound all.
    const SPARE: usize = 10;
    let work = bits + halvings + SPARE;
    let mut value = exp_series(x << SPARE, smallness, work);
    for _ in 0..halvings {
        value = value.sqr() >> work;
    }
    value >> (halvings + SPARE)
}

/// The Taylor series of e^x for |x| ≤ 2^-smallness, with about 2√terms full multiplications
/// (Paterson and Stockmeyer's splitting). Each step shrinks the error it inherits and adds at most
/// 6 ulps, and the terms left out sum to under 2.
#[cfg_attr(debug_assertions, inline)]
fn exp_series(x: IBig, smallness: usize, bits: usize) -> UBig {
    let (mut terms, mut reached) = (0usize, 0);
    while reached < bits {
        terms += 1;
        reached += smallness + terms.ilog2() as usize;
    }
    let block = terms.isqrt();
    let mut powers = Vec::with_capacity(block + 1);
    powers.extend([IBig::ONE << bits, x]);
    while powers.len() <= block {
        powers.push((&powers[powers.len() - 1] * &powers[1]) >> bits);
    }

    let mut sum = IBig::ZERO;
    for term in (1..=terms).rev() {
        if term % block == 0 {
            sum = (sum * &powers[block]) >> bits;
        }
        sum = sum / term + &powers[(term - 1) % block];
    }
    sum.into_parts().1
}

/// ln x for x from 0.1 to 10, within 2 ulps. `bits` is at least 32.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn ln(x: &UBig, bits: usize) -> IBig {
    // For any guess g, ln x = g + ln(1 + z) with z = x·e^-g − 1, and a good guess makes the series
    // short. z is within 22 ulps and each of under 2^8 terms adds 2, far below the 16 spare bits.
    const SPARE: usize = 16;
    let work = bits + SPARE;
    let one = IBig::ONE << work;
    let guess_bits = bits / 8 + 24;
    let mut z = IBig::from(x << SPARE) - &one;
    let mut sum = IBig::ZERO;
    if z.bit_len() + guess_bits > work {
        sum = if guess_bits <= 64 {
            let guess = approximate_ln((x >> (bits - 32)).low_word() as f64 * pow2(-32));
            IBig::from((guess * pow2(32)) as i64) << (work - 32)
        } else {
            ln(&(x >> (bits - guess_bits)), guess_bits) << (work - guess_bits)
        };
        z = IBig::from((x * exp(&-&sum, work)) >> bits) - one;
    }

    let ratio = -&z;
    let mut power = z;
    for divisor in 1usize.. {
        if power.bit_len() <= 1 {
            break;
        }
        sum += &power / divisor;
        power = (power * &ratio) >> work;
    }
    sum >> SPARE
}

/// ln x for a positive normal `x`, within 2^-24.
#[inline(always)]
pub(crate) fn approximate_ln(x: f64) -> f64 {
    // x = m × 2^e with m from √½ to √2, and ln m = 2 atanh s with |s| < 0.172.
    let exponent = (x.to_bits() as i64 - FRAC_1_SQRT_2.to_bits() as i64) >> 52;
    let mantissa = f64::from_bits((x.to_bits() as i64 - (exponent << 52)) as u64);
    let s = (mantissa - 1.0) / (mantissa + 1.0);
    let s2 = s * s;
    exponent as f64 * LN_2 + s * ((2.0 + s2 * (2.0 / 3.0)) + s2 * s2 * (0.4 + s2 * (2.0 / 7.0)))
}

/// 2^exponent, for an exponent in the normal range.
#[inline(always)]
pub(crate) const fn pow2(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stored_ln_10_matches_the_series() {
        let computed = ln_10(LN_10_BITS + 64) >> 64;
        assert_eq!(computed, ln_10(LN_10_BITS));
    }
}
