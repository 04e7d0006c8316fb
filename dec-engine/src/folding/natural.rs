//! Unsigned integers of up to twice the working digits, with arithmetic in `const fn`.

use super::WORKING_DIGITS;
use crate::int::Uint;

/// Decimal limbs make counting digits and scaling by ten cheap, which matters in an interpreter.
const LIMB_DIGITS: i64 = 9;
const BASE: u64 = 10_u64.pow(LIMB_DIGITS as u32);
/// Room for a product of two working numbers, and for reading one limb past it.
const LIMBS: usize = 2 * WORKING_DIGITS as usize / LIMB_DIGITS as usize + 4;

/// No operation checks that its result fits: callers count digits first.
#[derive(Clone, Copy)]
pub(super) struct Natural {
    /// Least significant first, and zero from `len` on.
    limbs: [u32; LIMBS],
    len: usize,
}

impl Natural {
    pub(super) const ZERO: Self = Self { limbs: [0; LIMBS], len: 0 };
    pub(super) const ONE: Self = Self::power_of_ten(0);

    #[inline]
    pub(super) const fn power_of_ten(power: i64) -> Self {
        let (mut result, top) = (Self::ZERO, (power / LIMB_DIGITS) as usize);
        result.limbs[top] = 10_u32.pow((power % LIMB_DIGITS) as u32);
        result.trimmed(top + 1)
    }

    /// Reads ASCII digits.
    #[inline]
    pub(super) const fn parse(digits: &[u8]) -> Self {
        let (mut result, mut at) = (Self::ZERO, 0);
        while at < digits.len() {
            let limb = &mut result.limbs[(digits.len() - 1 - at) / LIMB_DIGITS as usize];
            *limb = *limb * 10 + (digits[at] - b'0') as u32;
            at += 1;
        }
        result.trimmed(digits.len().div_ceil(LIMB_DIGITS as usize))
    }

    #[inline]
    pub(super) const fn from_uint(mut value: Uint<4>) -> Self {
        let mut result = Self::ZERO;
        while value.len() > 0 {
            let (rest, limb) = value.div_rem_word(BASE);
            (value, result.limbs[result.len]) = (rest, limb as u32);
            result.len += 1;
        }
        result
    }

    /// The same value, which must have at most 77 digits.
    #[inline]
    pub(super) const fn to_uint(self) -> Uint<4> {
        let (mut value, mut at) = (Uint([0; 4]), self.len);
        while at > 0 {
            at -= 1;
            value = value.mul_add_word(BASE, self.limbs[at] as u64);
        }
        value
    }

    /// Sets the length, given that every limb from `bound` on is zero.
    #[inline]
    const fn trimmed(mut self, bound: usize) -> Self {
        self.len = bound;
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
        self
    }

    #[inline]
    pub(super) const fn is_zero(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub(super) const fn ends_in_0_or_5(&self) -> bool {
        self.limbs[0].is_multiple_of(5)
    }

    /// The number of digits; 1 for zero.
    #[inline]
    pub(super) const fn digits(&self) -> i64 {
        match self.len {
            0 => 1,
            len => (len as i64 - 1) * LIMB_DIGITS + self.limbs[len - 1].ilog10() as i64 + 1,
        }
    }

    /// The number of zeros at the end, up to `most`.
    #[inline]
    pub(super) const fn trailing_zeros(&self, most: i64) -> i64 {
        let mut at = 0;
        while at < self.len && self.limbs[at] == 0 {
            at += 1;
        }
        let (mut zeros, mut limb) = (at as i64 * LIMB_DIGITS, self.limbs[at]);
        while limb != 0 && limb.is_multiple_of(10) {
            (zeros, limb) = (zeros + 1, limb / 10);
        }
        if zeros < most { zeros } else { most }
    }

    #[inline]
    pub(super) const fn plus(mut self, other: &Self) -> Self {
        self.add_multiple(other, 1, 0);
        let longer = if self.len > other.len { self.len } else { other.len };
        self.trimmed(longer + 1)
    }

    /// The difference, unless it is negative.
    #[inline]
    pub(super) const fn minus(mut self, other: &Self) -> Option<Self> {
        if self.len < other.len || (self.len == other.len && self.is_below(other, 0)) {
            return None;
        }
        self.add_multiple(other, -1, 0);
        Some(self.trimmed(self.len))
    }

    #[inline]
    pub(super) const fn times(&self, other: &Self) -> Self {
        let (mut product, mut at) = (Self::ZERO, 0);
        while at < other.len {
            if other.limbs[at] != 0 {
                product.add_multiple(self, other.limbs[at] as i64, at);
            }
            at += 1;
        }
        product.trimmed(self.len + other.len)
    }

    /// This times 10^places. For zero, `places` may be of any size.
    #[inline]
    pub(super) const fn scaled(&self, places: i64) -> Self {
        if self.is_zero() || places == 0 { *self } else { self.times(&Self::power_of_ten(places)) }
    }

    /// The quotient, and whether it is exact. The divisor is not zero.
    #[inline]
    pub(super) const fn over(mut self, divisor: &Self) -> (Self, bool) {
        // Only the divisor's top three limbs estimate a limb of the quotient. Rounding them up keeps
        // the estimate from being too high, and it is then at most one too low.
        let skipped = divisor.len.saturating_sub(3);
        let leading = divisor.read(skipped, divisor.len) + (skipped > 0) as u128;
        let (mut quotient, mut at) = (Self::ZERO, (self.len + 1).saturating_sub(divisor.len));
        while at > 0 {
            at -= 1;
            let mut limb = (self.read(at + skipped, at + divisor.len + 1) / leading) as u32;
            self.add_multiple(divisor, -(limb as i64), at);
            if !self.is_below(divisor, at) {
                self.add_multiple(divisor, -1, at);
                limb += 1;
            }
            quotient.limbs[at] = limb;
        }
        (quotient.trimmed(self.len), self.trimmed(divisor.len).is_zero())
    }

    /// The value of up to four limbs, from `start` to before `end`.
    #[inline]
    const fn read(&self, start: usize, mut end: usize) -> u128 {
        let mut value = 0;
        while end > start {
            end -= 1;
            value = value * BASE as u128 + self.limbs[end] as u128;
        }
        value
    }

    /// Whether this is below `other` moved up by `offset` limbs. It may be one limb longer, no more.
    #[inline]
    const fn is_below(&self, other: &Self, offset: usize) -> bool {
        let mut at = other.len;
        while at > 0 && self.limbs[offset + at] == other.limbs[at] {
            at -= 1;
        }
        self.limbs[offset + at] < other.limbs[at]
    }

    /// Adds `other × factor`, moved up by `offset` limbs, and leaves `len` to the caller. The factor
    /// is below the base in magnitude, and the sum must not be negative.
    #[inline]
    const fn add_multiple(&mut self, other: &Self, factor: i64, offset: usize) {
        let (mut carry, mut at) = (0, 0);
        while at < other.len || carry != 0 {
            let sum = self.limbs[offset + at] as i64 + other.limbs[at] as i64 * factor + carry;
            let (quotient, remainder) = (sum / BASE as i64, sum % BASE as i64);
            let borrow = (remainder < 0) as i64;
            self.limbs[offset + at] = (remainder + borrow * BASE as i64) as u32;
            (carry, at) = (quotient - borrow, at + 1);
        }
    }
}
