//! Long division, a word at a time, on the stack.
//!
//! This is Knuth's algorithm D (The Art of Computer Programming, 4.3.1), with each digit found as
//! in Möller and Granlund's Improved division by invariant integers.

use crate::int::loss::Loss;
use core::hint::{cold_path, select_unpredictable};

/// Divides `high × 2^64 + low` by a `divisor` above `high`.
#[inline(always)]
pub(super) const fn two_by_one(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let quotient = (join(high, low) / divisor as u128) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// Divides `high × 2^64 + low` by a `divisor` above `high`, and below a third of 2^128.
#[inline(always)]
pub(super) fn three_by_two(high: u128, low: u64, divisor: u128) -> (u64, u128) {
    // The divisor's leading 64 bits give a digit that is at most 2 too large.
    let shift = (u64::BITS - ((divisor >> 64) as u64).leading_zeros()) % 64;
    let (leading, lower) = ((divisor >> shift) as u64, join(high as u64, low));
    let digit = match (high >> shift) as u64 {
        top if top < leading => two_by_one(top, (lower >> shift) as u64, leading).0,
        _ => u64::MAX,
    };
    // If the digit is too large, the rest is negative, and wraps around to above the divisor.
    let rest = lower.wrapping_sub(divisor.wrapping_mul(digit.into()));
    let over = rest >= divisor;
    let (digit, rest) =
        (digit - u64::from(over), select_unpredictable(over, rest.wrapping_add(divisor), rest));
    if rest >= divisor {
        cold_path();
        return (digit - 1, rest.wrapping_add(divisor));
    }
    (digit, rest)
}

/// A two-word divisor with its top bit set, ready to divide by multiplication.
#[derive(Clone, Copy)]
struct Divisor {
    value: u128,
    /// ⌊(2^192 − 1) / value⌋ − 2^64.
    reciprocal: u64,
}

impl Divisor {
    #[inline(always)]
    fn new(value: u128) -> Self {
        // The reciprocal of the top limb alone is at most 4 too large. Each carry below shows one unit of
        // that excess.
        let (top, bottom) = ((value >> 64) as u64, value as u64);
        let (mut reciprocal, rest) = two_by_one(!top, u64::MAX, top);
        let (mut product, carried) = (!rest).overflowing_add(bottom);
        let twice = carried & (product >= top);
        reciprocal -= u64::from(carried) + u64::from(twice);
        product = product.wrapping_sub(top.wrapping_mul(u64::from(carried) + u64::from(twice)));

        let (total, carried) =
            (u128::from(reciprocal) * u128::from(bottom)).overflowing_add(join(product, 0));
        reciprocal -= u64::from(carried) + u64::from(carried & (total >= value));
        Self { value, reciprocal }
    }

    /// Divides `high × 2^64 + low`, where `high` is below the divisor.
    #[inline(always)]
    fn three_by_two(self, high: u128, low: u64) -> (u64, u128) {
        let estimate = (u128::from(self.reciprocal) * (high >> 64)).wrapping_add(high);
        let (quotient, fraction) = ((estimate >> 64) as u64, estimate as u64);
        let rest = join(high as u64, low)
            .wrapping_sub(self.value)
            .wrapping_sub(self.value.wrapping_mul(quotient.into()));
        // `rest` is the remainder for `quotient + 1`, which is one too large about half of the time.
        let too_many = (rest >> 64) as u64 >= fraction;
        let quotient = quotient.wrapping_add((!too_many).into());
        let rest = rest.wrapping_add(select_unpredictable(too_many, self.value, 0));
        if rest >= self.value {
            cold_path();
            return (quotient + 1, rest - self.value);
        }
        (quotient, rest)
    }
}

/// The result of dividing numbers of fewer than `N` limbs.
pub(super) struct Division<const N: usize> {
    pub(super) quotient: [u64; N],
    /// The remainder and the divisor, both `len` limbs long and shifted left by `shift`.
    rest: [u64; N],
    divisor: [u64; N],
    len: usize,
    shift: u32,
}

impl<const N: usize> Division<N> {
    /// `divisor` has two limbs or more, the last of them not zero.
    #[inline(always)]
    pub(super) fn new(dividend: &[u64], divisor: &[u64]) -> Self {
        let len = divisor.len();
        let shift = divisor[len - 1].leading_zeros();
        let (mut rest, divisor) = (shifted::<N>(dividend, shift), shifted::<N>(divisor, shift));
        let leading = Divisor::new(join(divisor[len - 1], divisor[len - 2]));
        let mut quotient = [0; N];
        for at in (0..(dividend.len() + 1).saturating_sub(len)).rev() {
            quotient[at] = next_digit(&mut rest[at..=at + len], &divisor[..len], leading);
        }
        Self { quotient, rest, divisor, len, shift }
    }

    /// Limb `at` of the remainder.
    #[inline]
    pub(super) fn remainder(&self, at: usize) -> u64 {
        (join(self.rest[at + 1], self.rest[at]) >> self.shift) as u64
    }

    /// How the remainder compares with half the divisor.
    #[inline]
    pub(super) fn loss(&self) -> Loss {
        let rest = &self.rest[..=self.len];
        let doubled = (0..=self.len)
            .map(|at| rest[at] << 1 | at.checked_sub(1).map_or(0, |below| rest[below] >> 63));
        let order = doubled.rev().cmp(self.divisor[..=self.len].iter().rev().copied());
        Loss::new(rest.iter().all(|&limb| limb == 0), order)
    }
}

/// Takes the largest multiple of `divisor` out of `window`, which is one limb longer.
#[inline(always)]
fn next_digit(window: &mut [u64], divisor: &[u64], leading: Divisor) -> u64 {
    let (lower, [third, second, first]) =
        window.split_last_chunk_mut().expect("three limbs or more");
    let high = join(*first, *second);
    let (digit, top) = if high < leading.value {
        leading.three_by_two(high, *third)
    } else {
        // The window and the divisor start with the same two limbs, so the digit is the largest possible.
        // `top` may wrap around here, and the subtraction below wraps it back.
        (u64::MAX, leading.value.wrapping_add((*third).into()))
    };

    let mut owed = 0;
    for (limb, &factor) in lower.iter_mut().zip(divisor) {
        let (product, carry) = factor.carrying_mul(digit, owed);
        let borrow;
        (*limb, borrow) = limb.overflowing_sub(product);
        owed = carry + u64::from(borrow);
    }
    let (top, overdrawn) = top.overflowing_sub(owed.into());
    (*first, *second, *third) = (0, (top >> 64) as u64, top as u64);
    if !overdrawn || high == leading.value {
        return digit;
    }
    // The limbs below the leading two made the digit one too large.
    let mut carry = false;
    for (limb, &addend) in window.iter_mut().zip(divisor) {
        (*limb, carry) = limb.carrying_add(addend, carry);
    }
    digit - 1
}

#[inline(always)]
fn shifted<const N: usize>(limbs: &[u64], shift: u32) -> [u64; N] {
    let (mut result, mut below) = ([0; N], 0);
    for (target, &limb) in result.iter_mut().zip(limbs) {
        *target = (join(limb, below) << (shift % 64) >> 64) as u64;
        below = limb;
    }
    result[limbs.len()] = (join(0, below) << (shift % 64) >> 64) as u64;
    result
}

#[inline(always)]
pub(super) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}
