//! The stack integer as a coefficient.

use super::contract::Coefficient;
use super::division::Division;
use super::uint::Uint;
use super::{digits, heap, powers, product};
use crate::int::loss::Loss;
use dashu_int::UBig;

/// The steps that work in `SPACE` limbs, which must be more than their result has.
impl<const N: usize> Uint<N> {
    #[inline(always)]
    fn product<const SPACE: usize>(&self, other: &Self) -> Self {
        let product = Uint(product::product::<SPACE>(self.limbs(), other.limbs()));
        debug_assert!(product.len() <= N);
        product.resize()
    }

    #[inline(always)]
    fn long_div_rem<const SPACE: usize>(&self, divisor: &Self) -> (Self, Self) {
        let division = Division::<SPACE>::new(self.limbs(), divisor.limbs());
        (Uint(division.quotient).resize(), Self(core::array::from_fn(|at| division.remainder(at))))
    }
}

impl<const N: usize> Coefficient for Uint<N> {
    const ZERO: Self = Self([0; N]);
    const ONE: Self = Self::from_u128(1);

    #[inline]
    fn from_u64(value: u64) -> Self {
        Self::from_u128(value.into())
    }

    #[inline]
    fn from_small(value: u128) -> Self {
        Self::from_u128(value)
    }

    #[inline]
    fn small(&self) -> Option<u128> {
        let above = self.0[2..].iter().fold(0, |any, limb| any | limb);
        (above == 0 && self.low_u128() < powers::U128[38]).then(|| self.low_u128())
    }

    fn from_heap(value: &UBig) -> Self {
        let mut limbs = [0; N];
        for (index, &word) in value.as_words().iter().enumerate() {
            let bit = index * dashu_int::Word::BITS as usize;
            limbs[bit / 64] |= (u128::from(word) << (bit % 64)) as u64;
        }
        Self(limbs)
    }

    #[inline]
    fn to_heap(&self) -> UBig {
        if self.0.iter().skip(2).all(|&limb| limb == 0) {
            return self.low_u128().into();
        }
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

    fn long_digits(&self) -> i64 {
        let at_least = powers::digits_at_least(self.bits()) as i64;
        at_least + i64::from(*self >= Self::pow10(at_least))
    }

    fn trailing_zero_bits(&self) -> i64 {
        let index = self.0.iter().position(|&limb| limb != 0).unwrap_or(0);
        64 * index as i64 + i64::from(self.0[index].trailing_zeros())
    }

    #[inline]
    fn rem_word(&self, divisor: u64) -> u64 {
        self.div_rem_word(divisor).1
    }

    #[inline]
    fn pow10(count: i64) -> Self {
        match count as usize {
            // Only an integer of over ten limbs is asked for a power beyond the table.
            count if const { N > 10 } && count > powers::LARGEST => {
                let rest = powers::in_limbs(count - powers::LARGEST);
                powers::in_limbs::<N>(powers::LARGEST).long_mul(&rest)
            }
            count => powers::in_limbs(count),
        }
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

    fn long_mul(&self, other: &Self) -> Self {
        if const { N > 10 } { self.product::<18>(other) } else { self.product::<10>(other) }
    }

    fn div_pow10_with_loss(&self, count: i64) -> (Self, Loss) {
        // Up to four limbs, the table of reciprocals would add 15 kB to a program and save little.
        let by_reciprocal =
            if const { N > 4 } { product::div_pow10(self.limbs(), count as usize) } else { None };
        match by_reciprocal {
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
        } else if const { N > 10 } {
            self.long_div_rem::<17>(divisor)
        } else {
            self.long_div_rem::<9>(divisor)
        }
    }

    fn sqrt_rem(&self) -> (Self, Self) {
        // Newton's iteration decreases toward the root from any start above it, so the seed is rounded up.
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
