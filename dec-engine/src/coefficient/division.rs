//! Long division, a word at a time (Knuth, The Art of Computer Programming, 4.3.1, algorithm D).

use super::Uint;

/// Divides `high × 2^64 + low` by a `divisor` above `high`.
#[inline(always)]
pub(super) const fn two_by_one(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let quotient = (((high as u128) << 64 | low as u128) / divisor as u128) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// Divides `high × 2^64 + low` by a `divisor` above `high` whose top bit is set.
#[inline(always)]
pub(super) fn three_by_two(high: u128, low: u64, divisor: u128) -> (u64, u128) {
    let (top, bottom) = ((divisor >> 64) as u64, divisor as u64);
    let mut quotient = (high / u128::from(top)).min(u64::MAX.into()) as u64;
    let mut partial = high - u128::from(quotient) * u128::from(top);
    let mut owed = u128::from(quotient) * u128::from(bottom);
    // The estimate is at most two too large.
    while partial >> 64 == 0 && owed > (partial << 64 | u128::from(low)) {
        quotient -= 1;
        partial += u128::from(top);
        owed -= u128::from(bottom);
    }
    (quotient, (partial << 64 | u128::from(low)).wrapping_sub(owed))
}

/// Divides by a `divisor` of two or more limbs that is no larger than `dividend`.
pub(super) fn long<const N: usize>(dividend: &Uint<N>, divisor: &Uint<N>) -> (Uint<N>, Uint<N>) {
    let len = divisor.len();
    let shift = divisor.0[len - 1].leading_zeros();
    let divisor = normalize(divisor, shift);
    let leading = join(divisor[len - 1], divisor[len - 2]);
    let mut rest = normalize(dividend, shift);
    let mut quotient = [0; N];

    for at in (0..=dividend.len() - len).rev() {
        let window = &mut rest[at..=at + len];
        let high = join(window[len], window[len - 1]);
        let mut digit =
            if high < leading { three_by_two(high, window[len - 2], leading).0 } else { u64::MAX };

        let (mut carry, mut borrow) = (0, false);
        for (limb, &factor) in window.iter_mut().zip(&divisor) {
            let product;
            (product, carry) = factor.carrying_mul(digit, carry);
            (*limb, borrow) = limb.borrowing_sub(product, borrow);
        }
        // The limbs below the leading two can leave the digit one too large.
        if borrow {
            digit -= 1;
            let mut carry = false;
            for (limb, &addend) in window.iter_mut().zip(&divisor) {
                (*limb, carry) = limb.carrying_add(addend, carry);
            }
        }
        quotient[at] = digit;
    }
    let remainder = core::array::from_fn(|at| (join(rest[at + 1], rest[at]) >> shift) as u64);
    (Uint(quotient), Uint(remainder))
}

/// Shifts left into a buffer with room for the widest `Uint` and one limb more.
#[inline]
fn normalize<const N: usize>(value: &Uint<N>, shift: u32) -> [u64; 9] {
    let limb = |at: usize| value.0.get(at).copied().unwrap_or(0);
    core::array::from_fn(|at| (join(limb(at), limb(at.wrapping_sub(1))) << shift >> 64) as u64)
}

#[inline(always)]
pub(super) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}
