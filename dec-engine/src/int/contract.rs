//! What the rules of the specification ask of an integer.

use super::powers;
use super::word::Word;
use crate::int::loss::Loss;
use core::fmt::Debug;
use dashu_int::UBig;

/// An unsigned integer that every rule of the specification is written against.
///
/// At precision `p` and with operands of at most `p` digits, no kernel builds a value of
/// `11 × 10^(2p)` or more. That is all a fixed width has to hold.
///
/// A value below 10^38 is [`small`](Self::small), and the provided methods then work in a `u128`.
pub trait Coefficient: Clone + Debug + Ord {
    /// 0.
    const ZERO: Self;
    /// 1.
    const ONE: Self;

    /// The value of one word.
    fn from_u64(value: u64) -> Self;
    /// The value of two words.
    fn from_small(value: u128) -> Self;
    /// The value, if it is below 10^38.
    fn small(&self) -> Option<u128>;
    /// The value of a heap integer, which must fit.
    fn from_heap(value: &UBig) -> Self;
    /// The value as a heap integer.
    fn to_heap(&self) -> UBig;
    /// The value of the ASCII digits of `high` followed by those of `low`.
    fn from_digits(high: &[u8], low: &[u8]) -> Self;
    /// Passes the decimal digits to `read`.
    fn with_digits<T>(&self, read: impl FnOnce(&str) -> T) -> T;
    /// The value modulo 2^64.
    fn low_word(&self) -> u64;
    /// Whether this is 0.
    fn is_zero(&self) -> bool;
    /// The number of decimal digits of a value that is not small.
    fn long_digits(&self) -> i64;
    /// The number of factors of two in a non-zero value.
    fn trailing_zero_bits(&self) -> i64;
    /// The remainder by a word that is not zero.
    fn rem_word(&self, divisor: u64) -> u64;
    /// 10 to the power `count`.
    fn pow10(count: i64) -> Self;
    /// The sum.
    fn add(self, other: &Self) -> Self;
    /// The difference, which must not be negative.
    fn sub(self, other: &Self) -> Self;
    /// The product, of any length.
    fn long_mul(&self, other: &Self) -> Self;
    /// Quotient and remainder; `divisor` is not zero.
    fn div_rem(&self, divisor: &Self) -> (Self, Self);
    /// The integer square root, and what is left over.
    fn sqrt_rem(&self) -> (Self, Self);

    /// The number of decimal digits; 1 for zero.
    #[inline]
    fn digits(&self) -> i64 {
        self.small().map_or_else(|| self.long_digits(), |small| Word::digits(small | 1).into())
    }

    /// The product.
    #[inline]
    fn mul(&self, other: &Self) -> Self {
        let product = self.small().zip(other.small()).and_then(|(a, b)| a.checked_mul(b));
        product.map_or_else(|| self.long_mul(other), Self::from_small)
    }

    /// Whether the last digit is odd.
    #[inline]
    fn is_odd(&self) -> bool {
        self.low_word() & 1 == 1
    }

    /// Appends `count` zeros. Zero stays zero at no cost, whatever `count` is.
    #[inline]
    fn mul_pow10(&self, count: i64) -> Self {
        let factors = self.small().zip(powers::U128.get(count as usize));
        match factors.and_then(|(small, power)| small.checked_mul(*power)) {
            Some(product) => Self::from_small(product),
            None if count == 0 || self.is_zero() => self.clone(),
            None => self.long_mul_pow10(count),
        }
    }

    /// [`mul_pow10`](Self::mul_pow10), of any length.
    fn long_mul_pow10(&self, count: i64) -> Self {
        self.long_mul(&Self::pow10(count))
    }

    /// Splits off the last `count` digits.
    fn split(&self, count: i64) -> (Self, Self) {
        if count >= self.digits() {
            (Self::ZERO, self.clone())
        } else {
            self.div_rem(&Self::pow10(count))
        }
    }

    /// The last `count` digits.
    fn last_digits(&self, count: i64) -> Self {
        self.split(count).1
    }

    /// The truncated quotient and what truncation lost.
    fn div_with_loss(&self, divisor: &Self) -> (Self, Loss) {
        loss_by_remainder(self, divisor)
    }

    /// [`div_with_loss`](Self::div_with_loss) by 10^count.
    fn div_pow10_with_loss(&self, count: i64) -> (Self, Loss) {
        self.div_with_loss(&Self::pow10(count))
    }

    /// Drops the last `count` digits. The cost does not grow with `count` past the digits there are.
    #[inline]
    fn shorten(&self, count: i64) -> (Self, Loss) {
        if let (Some(small), Some(&unit)) = (self.small(), powers::U128.get(count as usize)) {
            let (kept, rest) = small.div_pow10(count as u32);
            (Self::from_small(kept), Loss::new(rest == 0, (2 * rest).cmp(&unit)))
        } else if self.is_zero() {
            (Self::ZERO, Loss::Nothing)
        } else if count > self.digits() {
            (Self::ZERO, Loss::UnderHalf)
        } else {
            self.div_pow10_with_loss(count)
        }
    }

    /// Removes up to `most` trailing zeros and counts them. Zero has none.
    #[inline]
    fn strip_zeros(mut self, most: i64) -> (Self, i64) {
        if self.is_zero() {
            return (self, 0);
        }
        if let Some(small) = self.small() {
            let (stripped, zeros) = small.strip_zeros(most.clamp(0, 38) as u32);
            return (Self::from_small(stripped), zeros.into());
        }
        // 10 is 2 × 5, so a value has no more trailing decimal zeros than trailing zero bits.
        let most = most.min(self.trailing_zero_bits());
        if most <= 0 {
            return (self, 0);
        }
        // If the last 18 digits are not all zeros, they alone give the count.
        let tail = self.rem_word(powers::U64[18]);
        if tail != 0 {
            let zeros = tail.strip_zeros(most.min(18) as u32).1.into();
            return (if zeros == 0 { self } else { self.shorten(zeros).0 }, zeros);
        }
        let most = most.min(self.digits() - 1);
        let mut stripped = 0;
        let mut step = if most > 0 { 1 << most.ilog2() } else { 0 };
        while step > 0 {
            if self.small().is_some() {
                let (stem, zeros) = self.strip_zeros(most - stripped);
                return (stem, stripped + zeros);
            }
            if stripped + step <= most {
                let (quotient, remainder) = self.div_rem(&Self::pow10(step));
                if remainder.is_zero() {
                    self = quotient;
                    stripped += step;
                }
            }
            step /= 2;
        }
        (self, stripped)
    }
}

pub(super) fn loss_by_remainder<C: Coefficient>(dividend: &C, divisor: &C) -> (C, Loss) {
    let (quotient, remainder) = dividend.div_rem(divisor);
    (quotient, Loss::new(remainder.is_zero(), remainder.cmp(&divisor.clone().sub(&remainder))))
}
