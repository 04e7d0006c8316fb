//! A fixed-width unsigned integer on the stack.

use super::division::{self, Division};
use super::{Coefficient, UBig, heap, powers, product};
use crate::rounding::Loss;
use crate::text::digits;
use core::cmp::Ordering;

/// `N` 64-bit limbs, least significant first. Kernels work in 2, 4 or 8.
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
    fn bits(&self) -> u32 {
        match self.len() {
            0 => 0,
            len => 64 * len as u32 - self.0[len - 1].leading_zeros(),
        }
    }

    fn shift_left(&self, bits: u32) -> Self {
        let (limbs, bits) = (bits as usize / 64, bits % 64);
        let limb = |index: usize| self.0.get(index).map_or(0, |&limb| u128::from(limb));
        Self(core::array::from_fn(|index| {
            let source = index.wrapping_sub(limbs);
            ((limb(source) << 64 | limb(source.wrapping_sub(1))) << bits >> 64) as u64
        }))
    }

    fn shift_right(&self, bits: u32) -> Self {
        let (limbs, bits) = (bits as usize / 64, bits % 64);
        let limb = |index: usize| self.0.get(index).map_or(0, |&limb| u128::from(limb));
        Self(core::array::from_fn(|index| {
            ((limb(index + limbs + 1) << 64 | limb(index + limbs)) >> bits) as u64
        }))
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

impl<const N: usize> Coefficient for Uint<N> {
    const ZERO: Self = Self([0; N]);
    const ONE: Self = Self::from_u128(1);

    #[inline]
    fn from_u64(value: u64) -> Self {
        Self::from_u128(value.into())
    }

    fn from_heap(value: &UBig) -> Self {
        let mut limbs = [0; N];
        for (index, &word) in value.as_words().iter().enumerate() {
            let bit = index * dashu_int::Word::BITS as usize;
            limbs[bit / 64] |= (u128::from(word) << (bit % 64)) as u64;
        }
        Self(limbs)
    }

    fn to_heap(&self) -> UBig {
        heap::from_limbs(self.limbs())
    }

    fn from_digits(high: &[u8], low: &[u8]) -> Self {
        high.chunks(19).chain(low.chunks(19)).fold(Self::ZERO, |value, chunk| {
            value.mul_add_word(powers::U64[chunk.len()], digits::read(chunk))
        })
    }

    fn with_digits<T>(&self, read: impl FnOnce(&str) -> T) -> T {
        let mut buffer = [b'0'; 160];
        let mut rest = *self;
        for chunk in buffer.as_chunks_mut::<16>().0.iter_mut().rev() {
            let (quotient, remainder) = rest.div_rem_word(powers::U64[16]);
            *chunk = digits::sixteen(remainder).to_le_bytes();
            rest = quotient;
            if rest.is_zero() {
                break;
            }
        }
        read(digits::as_text(&buffer[buffer.len() - self.digits() as usize..]))
    }

    #[inline]
    fn low_word(&self) -> u64 {
        self.0[0]
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |any, limb| any | limb) == 0
    }

    #[inline]
    fn digits(&self) -> i64 {
        let at_least = powers::digits_at_least(self.bits()) as i64;
        (at_least + i64::from(*self >= Self::pow10(at_least))).max(1)
    }

    fn trailing_zero_bits(&self) -> i64 {
        let index = self.0.iter().position(|&limb| limb != 0).unwrap_or(0);
        64 * index as i64 + i64::from(self.0[index].trailing_zeros())
    }

    #[inline]
    fn pow10(count: i64) -> Self {
        debug_assert!(powers::WIDE[count as usize].len() <= N);
        powers::WIDE[count as usize].resize()
    }

    #[inline]
    fn add(mut self, other: &Self) -> Self {
        let mut carry = false;
        for (limb, &other) in self.0.iter_mut().zip(&other.0) {
            (*limb, carry) = limb.carrying_add(other, carry);
        }
        debug_assert!(!carry);
        self
    }

    #[inline]
    fn sub(mut self, other: &Self) -> Self {
        let mut borrow = false;
        for (limb, &other) in self.0.iter_mut().zip(&other.0) {
            (*limb, borrow) = limb.borrowing_sub(other, borrow);
        }
        debug_assert!(!borrow);
        self
    }

    #[inline]
    fn mul(&self, other: &Self) -> Self {
        let product = Uint(product::product::<10>(self.limbs(), other.limbs()));
        debug_assert!(product.len() <= N);
        product.resize()
    }

    fn div_pow10_with_loss(&self, count: i64) -> (Self, Loss) {
        match product::div_pow10(self.limbs(), count as usize) {
            Some((quotient, loss)) => (quotient.resize(), loss),
            None => self.div_with_loss(&Self::pow10(count)),
        }
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        if self < divisor {
            (Self::ZERO, *self)
        } else if divisor.len() == 1 {
            let (quotient, remainder) = self.div_rem_word(divisor.0[0]);
            (quotient, Self::from_u64(remainder))
        } else {
            let division = Division::<9>::new(self.limbs(), divisor.limbs());
            let quotient = Uint(division.quotient).resize();
            (quotient, Self(core::array::from_fn(|at| division.remainder(at))))
        }
    }

    fn sqrt_rem(&self) -> (Self, Self) {
        // Newton's iteration falls toward the root from any start above it.
        let halved = self.bits().saturating_sub(126).div_ceil(2);
        let seed = self.shift_right(2 * halved).low_u128().isqrt();
        let mut root = Self::from_u128(seed + u128::from(halved > 0)).shift_left(halved);
        loop {
            let square = root.mul(&root);
            if square <= *self {
                return (root, self.sub(&square));
            }
            root = self.div_rem(&root).0.add(&root).shift_right(1);
        }
    }
}
