//! A fixed-width unsigned integer on the stack.

use super::division;
use core::cmp::Ordering;

/// `N` 64-bit limbs, least significant first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Uint<const N: usize>(pub [u64; N]);

impl<const N: usize> Uint<N> {
    /// The value of two limbs.
    #[inline]
    pub const fn from_u128(value: u128) -> Self {
        let mut limbs = [0; N];
        limbs[0] = value as u64;
        limbs[1] = (value >> 64) as u64;
        Self(limbs)
    }

    /// The value modulo 2^128.
    #[inline]
    pub const fn low_u128(&self) -> u128 {
        (self.0[1] as u128) << 64 | self.0[0] as u128
    }

    /// The same value in `M` limbs, which must hold it.
    #[inline]
    pub const fn resize<const M: usize>(&self) -> Uint<M> {
        let mut limbs = [0; M];
        let mut index = 0;
        while index < N && index < M {
            limbs[index] = self.0[index];
            index += 1;
        }
        Uint(limbs)
    }

    /// `self × factor + addend`, which must fit.
    #[inline]
    pub(crate) const fn mul_add_word(mut self, factor: u64, addend: u64) -> Self {
        let mut carry = addend as u128;
        let mut index = 0;
        while index < N {
            carry += self.0[index] as u128 * factor as u128;
            self.0[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        debug_assert!(carry == 0);
        self
    }

    /// Quotient and remainder by one non-zero word.
    #[inline]
    pub(crate) const fn div_rem_word(mut self, divisor: u64) -> (Self, u64) {
        let mut remainder = 0;
        let mut index = self.len();
        while index > 0 {
            index -= 1;
            (self.0[index], remainder) = division::two_by_one(remainder, self.0[index], divisor);
        }
        (self, remainder)
    }

    /// The number of limbs in use.
    #[inline]
    pub(crate) const fn len(&self) -> usize {
        let mut len = N;
        while len > 0 && self.0[len - 1] == 0 {
            len -= 1;
        }
        len
    }

    /// The limbs in use.
    #[inline]
    pub(super) fn limbs(&self) -> &[u64] {
        &self.0[..self.len()]
    }

    #[inline]
    pub(crate) fn bits(&self) -> u32 {
        match self.len() {
            0 => 0,
            len => 64 * len as u32 - self.0[len - 1].leading_zeros(),
        }
    }

    #[inline]
    pub(crate) fn shift_left(&self, bits: u32) -> Self {
        let (limbs, bits) = (bits as usize / 64, bits % 64);
        let limb = |index: usize| self.0.get(index).map_or(0, |&limb| u128::from(limb));
        Self(core::array::from_fn(|index| {
            let source = index.wrapping_sub(limbs);
            ((limb(source) << 64 | limb(source.wrapping_sub(1))) << bits >> 64) as u64
        }))
    }

    #[inline]
    pub(crate) fn shift_right(&self, bits: u32) -> Self {
        let (limbs, bits) = (bits as usize / 64, bits % 64);
        let limb = |index: usize| self.0.get(index).map_or(0, |&limb| u128::from(limb));
        Self(core::array::from_fn(|index| {
            ((limb(index + limbs + 1) << 64 | limb(index + limbs)) >> bits) as u64
        }))
    }
}

/// Arithmetic modulo 2^(64 N), for binary fractions.
impl<const N: usize> Uint<N> {
    #[inline]
    pub(crate) const fn wrapping_add(mut self, other: &Self) -> Self {
        let (mut carry, mut at) = (0, 0);
        while at < N {
            let sum = self.0[at] as u128 + other.0[at] as u128 + carry;
            (self.0[at], carry) = (sum as u64, sum >> 64);
            at += 1;
        }
        self
    }

    /// The two's complement if `condition` holds.
    #[inline]
    pub(crate) fn negate_if(mut self, condition: bool) -> Self {
        // -x is !(x - 1), and that form compiles to one chain of carries.
        let (mask, mut carry) = (u64::from(condition).wrapping_neg(), false);
        for limb in &mut self.0 {
            (*limb, carry) = limb.carrying_add(mask, carry);
            *limb ^= mask;
        }
        self
    }

    /// 1 / (2x), where x is this value read as a fraction from 1/2 to 1. It is at most 1 too small in the
    /// last place. `N` is from 2 to 5.
    #[inline]
    pub(crate) fn half_inverse(&self) -> Self {
        let mut dividend = [u64::MAX; 10];
        dividend[2 * N - 1] >>= 1;
        Uint(division::Division::<11>::new(&dividend[..2 * N], &self.0).quotient).resize()
    }

    #[inline]
    pub(crate) fn mul_low(&self, other: &Self) -> Self {
        Self(self.halves_of_product(other)[0])
    }

    #[inline(always)]
    pub(crate) const fn mul_high(&self, other: &Self) -> Self {
        Self(self.halves_of_product(other)[1])
    }

    /// [`mul_high`](Self::mul_high) without the lower partial products, which leaves it up to `N - 1` too
    /// small.
    #[inline(always)]
    pub(crate) fn mul_high_short(&self, other: &Self) -> Self {
        let (mut high, mut sum, mut carries) = ([0; N], 0u128, 0u64);
        for column in 0..N {
            for at in column..N {
                let carry;
                (sum, carry) = sum.overflowing_add(
                    u128::from(self.0[at]) * u128::from(other.0[N - 1 + column - at]),
                );
                carries += u64::from(carry);
            }
            if column > 0 {
                high[column - 1] = sum as u64;
            }
            (sum, carries) = (division::join(carries, (sum >> 64) as u64), 0);
        }
        high[N - 1] = sum as u64;
        Self(high)
    }

    #[inline(always)]
    const fn halves_of_product(&self, other: &Self) -> [[u64; N]; 2] {
        let mut halves = [[0; N]; 2];
        let (sums, mut row) = (halves.as_flattened_mut(), 0);
        while row < N {
            let (mut carry, mut at) = (0, 0);
            while at < N {
                let sum =
                    other.0[at] as u128 * self.0[row] as u128 + sums[row + at] as u128 + carry;
                (sums[row + at], carry) = (sum as u64, sum >> 64);
                at += 1;
            }
            sums[row + N] = carry as u64;
            row += 1;
        }
        halves
    }
}

impl<const N: usize> Ord for Uint<N> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.iter().rev().cmp(other.0.iter().rev())
    }
}

impl<const N: usize> PartialOrd for Uint<N> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
