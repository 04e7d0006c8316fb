//! ln x: a series next to 1, and elsewhere a guess corrected through the table of exponentials.

use super::binary_float::{BinaryFloat, mul_high};
use super::tables::{self, INVERSES, LN_10};
use crate::int::powers;
use crate::int::word::Word;
use crate::math::binary::{approximate_ln, pow2};
use core::hint::select_unpredictable;

/// The magnitude of ln(coefficient × 10^exponent), and whether it is negative; `None` if it is zero.
/// Next to 1 the result has about `wanted_bits` correct bits, from 96 to 127.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn ln(
    coefficient: u128,
    exponent: i32,
    wanted_bits: u32,
) -> Option<(BinaryFloat, bool)> {
    if let Some(&one) = powers::U128.get(exponent.wrapping_neg() as usize) {
        let distance = coefficient.abs_diff(one);
        if distance == 0 {
            return None;
        }
        if distance < one >> 4 {
            let (distance, below) =
                (BinaryFloat::from_decimal(distance, exponent)?, coefficient < one);
            return Some((near_one(distance, below, wanted_bits), below));
        }
    }

    // x = m × 10^decade, with m from 0.1 to 1.
    let digits = coefficient.digits() as i32;
    let decade = exponent + digits;
    let deficit = negated_ln(BinaryFloat::from_decimal(coefficient, -digits)?)?;
    // Give up just enough fraction bits to hold decade × ln 10.
    let size = u32::BITS - decade.unsigned_abs().leading_zeros();
    let whole = mul_high(LN_10, u128::from(decade.unsigned_abs()) << 114 << (14 - size));
    let negative = decade <= 0;
    let deficit = deficit >> size;
    let sum =
        select_unpredictable(negative, whole.wrapping_add(deficit), whole.wrapping_sub(deficit));
    // `whole` is within 2 units and the shift loses 1. The sum is over 1/17, so nothing cancels.
    Some((
        BinaryFloat::from_fixed(sum, 126 - size as i32, (NEGATED_LN_ERROR >> size) + 4),
        negative,
    ))
}

/// In Q124, the product m·e^g is off by under 1 for truncation, 2.3 for the tables and 1 for m.
/// That is 18 in Q126, and the series adds under 2.
const NEGATED_LN_ERROR: u64 = 20;

/// −ln m in Q126, for m from 0.1 to 1.
#[cfg_attr(not(debug_assertions), inline(always))]
fn negated_ln(m: BinaryFloat) -> Option<u128> {
    // The guess g is just below −ln m. So m·e^g = 1 − z for a small z > 0, and −ln m = g − ln(1 − z).
    let guess = ((-approximate_ln(m.to_f64()) - pow2(-23)) * pow2(tables::STEP_BITS as i32)) as u32;
    let product = mul_high(m.to_fixed(128), tables::exp(guess as usize));
    let z = (1u128 << 124).checked_sub(product).filter(|z| z >> 107 == 0)? << 4;

    // z is below 2^-17, so z^8 / 8 is below 2^-139. Terms from z^5 on need 43 bits of their factor.
    let inverse = |n: usize| INVERSES[n - 1] << 1;
    let high = |value: u128| value >> 64;
    let upper =
        high(inverse(5)) + high(high(z) * (high(inverse(6)) + high(high(z) * high(inverse(7)))));
    let square = mul_high(z, z);
    let middle = inverse(4) + high(z) * upper;
    let series =
        z + mul_high(square, inverse(2) + mul_high(z, inverse(3)) + mul_high(square, middle));
    Some((u128::from(guess) << (126 - tables::STEP_BITS)) + (series >> 2))
}

/// |ln(1 ± d)| = d × (1 ∓ d/2 + d²/3 ∓ …), for d below 1/16.
#[cfg_attr(not(debug_assertions), inline(always))]
fn near_one(distance: BinaryFloat, below: bool, wanted_bits: u32) -> BinaryFloat {
    let d = distance.to_fixed(128);
    let square = mul_high(d, d);
    // The even and odd terms are summed apart, so that the processor can overlap them. The terms left out are
    // below 2^-wanted_bits.
    let pairs = wanted_bits.div_ceil(2 * distance.exponent.unsigned_abs());
    let (mut even, mut odd) = (0, 0);
    for [even_term, odd_term] in INVERSES.as_chunks().0[..pairs as usize].iter().rev() {
        even = even_term + mul_high(square, even);
        odd = odd_term + mul_high(square, odd);
    }
    let odd = mul_high(d, odd);
    let factor = select_unpredictable(below, even + odd, even - odd);
    // Each step shrinks the error it inherits 256 times, which leaves under 4 units of Q127.
    distance.mul(BinaryFloat::from_fixed(factor, 127, 4 + (1 << (127 - wanted_bits))))
}
