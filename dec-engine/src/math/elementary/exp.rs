//! e^x from three table look-ups and a short series.

use super::binary_float::{BinaryFloat, mul_high};
use super::scientific::Scientific;
use super::tables::{self, INVERSE_FACTORIALS, LN_10, LN_10_TAIL};
use core::f64::consts::LOG10_E;
use core::hint::select_unpredictable;

/// e^x or e^-x; `None` if that is far outside the range of a `Dec`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn exp(x: BinaryFloat, negative: bool) -> Option<Scientific> {
    if x.exponent > 14 {
        return None;
    }
    // x = k ln 10 + r. As r is below 4, working in Q126 modulo 2^128 loses nothing of it. The offset keeps
    // the argument of the cast positive, so that it gives a floor. At worst, k is one too small.
    const OFFSET: i64 = 1 << 14;
    let decades = x.to_f64() * select_unpredictable(negative, -LOG10_E, LOG10_E);
    let mut k = (decades + (OFFSET as f64 - 1e-9)) as i64 - OFFSET;
    let magnitude = x.to_fixed(126);
    let tail = (i128::from(k) * i128::from(LN_10_TAIL)) >> 64;
    let mut r = select_unpredictable(negative, magnitude.wrapping_neg(), magnitude)
        .wrapping_sub(LN_10.wrapping_mul(k as u128).wrapping_add_signed(tail));
    if r >= LN_10 {
        (k, r) = (k + 1, r - LN_10);
    }

    let coarse = tables::exp((r >> (126 - tables::STEP_BITS)) as usize);
    let fine = exp_m1((r << 2) & (u128::MAX >> tables::STEP_BITS));
    let significand = coarse + mul_high(coarse, fine);

    // In Q126, r inherits the error of x, and under 4 from truncating x and k ln 10. The slope
    // is the significand itself. In Q124 the tables add 4, `fine` 10 × 3 / 16, and the product 1.
    let inherited = (x.error << x.exponent.max(0)) / 2 + 5;
    let slope = (significand >> 124) as u64 + 1;
    Some(Scientific { significand, error: inherited * slope / 4 + 8, exponent: k as i32 })
}

/// e^z − 1 for z below 2^-18, both in Q128, within 3 units. The term z^7 / 7! is below 2^-138.
#[cfg_attr(not(debug_assertions), inline(always))]
fn exp_m1(z: u128) -> u128 {
    let [c2, c3, c4, c5, c6] = INVERSE_FACTORIALS;
    let square = mul_high(z, z);
    // Terms from z^4 on need only 56 bits of their factor.
    let high = |value: u128| value >> 64;
    let upper = high(c4) + high(high(z) * (high(c5) + high(high(z) * high(c6))));
    z + mul_high(square, c2 + mul_high(z, c3) + mul_high(square, upper << 64))
}
