//! exp and ln of a [`LimbFloat`], by way of fixed point.

use super::float::LimbFloat;
use crate::int::Uint;
use crate::math::binary::{approximate_ln, pow2};

/// The first 320 bits of ln 2.
pub(super) const LN_2: Uint<5> = Uint([
    0xe7b8_7620_6deb_ac98,
    0x8a0d_175b_8baa_fa2b,
    0x40f3_4326_7298_b62d,
    0xc9e3_b398_03f2_f6af,
    0xb172_17f7_d1cf_79ab,
]);
/// The first 320 bits of 1 / ln 10.
pub(super) const LOG10_E: Uint<5> = Uint([
    0x3aa1_277d_0a01_79f9,
    0x1d1f_96a2_7bc7_529e,
    0x1f71_a301_22e4_d101,
    0x9aad_d557_d699_ee19,
    0x6f2d_ec54_9b94_38ca,
]);

/// The bits before the point of a logarithm in fixed point.
const WHOLE_BITS: i32 = 16;

/// Entry `n` is 1/n and 1/n!, from 2 on, each within 2 u.
static INVERSES: [[Uint<5>; 2]; 20] = {
    let one = Uint([u64::MAX; 5]);
    let (mut table, mut n) = ([[one; 2]; _], 2);
    while n < table.len() {
        table[n] = [one.div_rem_word(n as u64).0, table[n - 1][1].div_rem_word(n as u64).0];
        n += 1;
    }
    table
};

/// The first `L` limbs of a fraction.
#[inline(always)]
pub(super) fn first<const L: usize>(fraction: &Uint<5>) -> Uint<L> {
    Uint(core::array::from_fn(|at| fraction.0[5 - L + at]))
}

/// x + x²/2 + … with `terms` terms, within 3 u, from one column of [`INVERSES`]. x is below 2^-8.
#[inline(always)]
fn series<const L: usize>(x: Uint<L>, column: usize, terms: usize) -> Uint<L> {
    // The even and odd terms are summed apart, so that the processor can overlap them.
    let (square, mut sums) = (x.mul_high(&x), [Uint([0; L]); 2]);
    for pair in INVERSES[2..].as_chunks::<2>().0[..terms / 2].iter().rev() {
        for (sum, inverses) in sums.iter_mut().zip(pair) {
            *sum = first(&inverses[column]).wrapping_add(&square.mul_high(sum));
        }
    }
    x.wrapping_add(&square.mul_high(&sums[0].wrapping_add(&x.mul_high(&sums[1]))))
}

/// (1 + a)(1 + b) − 1, which must be below 1.
#[inline(always)]
const fn compound<const L: usize>(a: &Uint<L>, b: &Uint<L>) -> Uint<L> {
    a.mul_high(b).wrapping_add(a).wrapping_add(b)
}

/// e^(i / 2^bits) − 1 for each i, too small by under 2^9 u.
const fn exponentials<const L: usize, const N: usize>(bits: u32) -> [Uint<L>; N] {
    // The first step is within 3 u, and each entry adds under 8.
    let (mut step, mut term) = (Uint([0; L]), 40);
    while term > 0 {
        let one = Uint([u64::MAX; L]).div_rem_word(term << bits).0;
        step = step.div_rem_word(term << bits).0.wrapping_add(&one);
        term -= 1;
    }
    let (mut table, mut index) = ([Uint([0; L]); N], 1);
    while index < N {
        table[index] = compound(&table[index - 1], &step);
        index += 1;
    }
    table
}

/// The tables take multiples of 2^-STEP_BITS.
const STEP_BITS: u32 = 18;

/// e^(steps / 2^18) − 1, for an argument below ln 2, too small by under 2^12 u.
#[inline(never)]
fn stepped_exp_m1<const L: usize>(steps: usize) -> Uint<L> {
    let coarse = &const { &exponentials::<L, 45>(6) }[steps >> 12];
    let middle = &const { &exponentials::<L, 64>(12) }[steps >> 6 & 63];
    let fine = &const { &exponentials::<L, 64>(STEP_BITS) }[steps & 63];
    compound(coarse, &compound(middle, fine))
}

/// e^r − 1 for a fraction below ln 2, too small by under 2^13 u.
#[inline(always)]
fn exp_m1<const L: usize>(mut r: Uint<L>) -> Uint<L> {
    let steps = r.0[L - 1] >> (64 - STEP_BITS);
    r.0[L - 1] &= u64::MAX >> STEP_BITS;
    // The terms left out are below u.
    compound(&stepped_exp_m1(steps as usize), &series(r, 1, 3 * L))
}

/// e^x or e^-x; `None` if that is far outside the range of a `Dec`.
pub(super) fn exp<const L: usize>(x: LimbFloat<L>, negative: bool) -> Option<LimbFloat<L>> {
    if x.exponent > 14 {
        return None;
    }
    // ±x = k ln 2 + r. As r is a fraction, working modulo 1 loses nothing of it. The offset keeps the
    // argument of the cast positive, so that it gives a floor. At worst, k is one too small.
    const OFFSET: i32 = 1 << 15;
    let approximation = (x.mantissa.0[L - 1] >> 1) as i64 as f64 * pow2(x.exponent.max(-64) - 63);
    let twos = approximation * if negative { -1.0 } else { 1.0 } * core::f64::consts::LOG2_E;
    let mut k = (twos + (f64::from(OFFSET) - 1e-9)) as i32 - OFFSET;
    let fraction =
        x.mantissa.shift_left(x.exponent.max(0) as u32).shift_right(-x.exponent.min(0) as u32);
    let mut whole = Uint([0; L]);
    whole.0[0] = k.unsigned_abs().into();
    let (ln_2, multiple) = (first(&LN_2), whole.mul_low(&first(&LN_2)));
    let mut r = fraction.negate_if(negative).wrapping_add(&multiple.negate_if(k > 0));
    if r >= ln_2 {
        (k, r) = (k + 1, r.wrapping_add(&ln_2.negate_if(true)));
    }
    let mut mantissa = exp_m1(r).shift_right(1);
    mantissa.0[L - 1] |= 1 << 63;
    // The error of x becomes a relative one, and k ln 2 and the series add under 2^15 u.
    Some(LimbFloat {
        mantissa,
        exponent: k + 1,
        error_bits: (x.error_bits + x.exponent).max(15) + 2,
    })
}

/// The magnitude of ln x, and whether it is negative; `None` if that cannot be told.
/// The relative error of x is below 2^14 u.
pub(super) fn ln<const L: usize>(x: LimbFloat<L>) -> Option<(LimbFloat<L>, bool)> {
    // With the mantissa m, the guess g is just below −ln m. So m·e^g = 1 − z for a small z > 0, and −ln m = g
    // − ln(1 − z).
    let approximation =
        -approximate_ln((x.mantissa.0[L - 1] >> 1) as i64 as f64 * pow2(-63)) - pow2(-23);
    let mut guess = Uint([0; L]);
    let steps = (approximation * pow2(STEP_BITS as i32)) as u32;
    guess.0[L - 1] = u64::from(steps) << (64 - STEP_BITS);
    let z = x
        .mantissa
        .wrapping_add(&x.mantissa.mul_high(&stepped_exp_m1(steps as usize)))
        .negate_if(true);
    if z.0[L - 1] >> 47 != 0 {
        return None;
    }
    // z is below 2^-17, so the terms left out are below u.
    let deficit = guess.wrapping_add(&series(z, 0, 4 * L - 1)).shift_right(WHOLE_BITS as u32);

    let (mut twos, negative) = (Uint([0; L]), x.exponent <= 0);
    twos.0[L - 1] = u64::from(x.exponent.unsigned_abs()) << (64 - WHOLE_BITS);
    let sum = twos.mul_high(&first(&LN_2)).wrapping_add(&deficit.negate_if(!negative));
    // The sum is within 4 units of its last place, so next to 1 it may have the wrong sign.
    let logarithm = LimbFloat::from_fixed(sum, LimbFloat::<L>::BITS - WHOLE_BITS)
        .filter(|sum| sum.exponent < WHOLE_BITS)?;
    Some((LimbFloat { error_bits: WHOLE_BITS - logarithm.exponent + 3, ..logarithm }, negative))
}
