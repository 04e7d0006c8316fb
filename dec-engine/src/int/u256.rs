//! A word of 256 bits. Its costly operations work in `u128` where the values fit that.

use super::contract::Coefficient;
use super::division::join;
use super::powers;
use super::primitive::strip_in_steps;
use super::product::leading_limbs;
use super::signed;
use super::uint::Uint;
use super::word::{Double, Word};
use core::cmp::Ordering;
use core::ops;

/// The word of up to 76 digits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct U256 {
    low: u128,
    high: u128,
}

impl U256 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn new(Uint([a, b, c, d]): Uint<4>) -> Self {
        Self { low: join(b, a), high: join(d, c) }
    }

    /// The value, if it is below 2^127.
    #[inline(always)]
    fn half(self) -> Option<u128> {
        (self.high | self.low >> 127 == 0).then_some(self.low)
    }
}

impl Word for U256 {
    const ZERO: Self = Self { low: 0, high: 0 };
    const BITS: u32 = 256;
    const DIGITS: u32 = 76;
    const RECIPROCALS: &[Self] = &{
        let mut table = [Self { low: u128::MAX, high: u128::MAX }; 77];
        let mut n = 1;
        while n < table.len() {
            table[n] = Self::new(leading_limbs(-(n as i32)));
            n += 1;
        }
        table
    };

    #[inline(always)]
    fn from_uint(value: Uint<4>) -> Self {
        Self::new(value)
    }

    #[inline(always)]
    fn to_uint(self) -> Uint<4> {
        let Self { low, high } = self;
        Uint([low as u64, (low >> 64) as u64, high as u64, (high >> 64) as u64])
    }

    #[inline]
    fn pow10(count: u32) -> Self {
        // A `const` and not a `static`, so that another crate can fold the look-up of a constant `count`.
        const POWERS: &[U256; 78] = &{
            let mut table = [U256::ZERO; 78];
            let mut n = 0;
            while n < table.len() {
                table[n] = U256::new(powers::WIDE[n].resize());
                n += 1;
            }
            table
        };
        POWERS[count as usize]
    }

    #[inline]
    fn leading_zeros(self) -> u32 {
        if self.high == 0 {
            128 + Word::leading_zeros(self.low)
        } else {
            Word::leading_zeros(self.high)
        }
    }

    #[inline]
    fn wrapping_mul(self, other: Self) -> Self {
        let Double { high, low } = self.low.mul_wide(other.low);
        let crossed =
            self.low.wrapping_mul(other.high).wrapping_add(self.high.wrapping_mul(other.low));
        Self { low, high: high.wrapping_add(crossed) }
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        self.borrowing_sub(other, false).0
    }

    #[inline]
    fn carrying_add(self, other: Self, carry: bool) -> (Self, bool) {
        let (low, carry) = self.low.carrying_add(other.low, carry);
        let (high, carry) = self.high.carrying_add(other.high, carry);
        (Self { low, high }, carry)
    }

    #[inline]
    fn borrowing_sub(self, other: Self, borrow: bool) -> (Self, bool) {
        let (low, borrow) = self.low.borrowing_sub(other.low, borrow);
        let (high, borrow) = self.high.borrowing_sub(other.high, borrow);
        (Self { low, high }, borrow)
    }

    #[inline]
    fn negate_if(self, condition: bool) -> Self {
        Self::new(self.to_uint().negate_if(condition))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_wide(self, other: Self) -> Double<Self> {
        let (first, carry) = self.low.carrying_mul(other.low, 0);
        if self.high | other.high == 0 {
            return Double::new(Self { low: first, high: carry });
        }
        let (second, third) = self.high.carrying_mul(other.low, carry);
        if other.high == 0 {
            return Double { high: third.resize(), low: Self { low: first, high: second } };
        }
        let (second, carry) = self.low.carrying_mul(other.high, second);
        let (third, fourth) = self.high.carrying_mul_add(other.high, third, carry);
        Double { high: Self { low: third, high: fourth }, low: Self { low: first, high: second } }
    }

    #[inline]
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self) {
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(never))]
        fn long(Double { high, low }: Double<U256>, divisor: U256) -> (U256, U256) {
            let (Uint([a, b, c, d]), Uint([e, f, g, h])) = (low.to_uint(), high.to_uint());
            let dividend = Uint([a, b, c, d, e, f, g, h]);
            let (quotient, rest) = dividend.div_rem(&divisor.to_uint().resize());
            (U256::new(quotient.resize()), U256::new(rest.resize()))
        }
        let Self { high, low } = dividend.low;
        match divisor.half() {
            Some(half) if dividend.high == Self::ZERO && high < half && half < u128::pow10(38) => {
                let (quotient, rest) = u128::div_wide(Double { high, low }, half);
                (quotient.resize(), rest.resize())
            }
            _ => long(dividend, divisor),
        }
    }

    #[inline]
    fn div_rem(self, divisor: Self) -> (Self, Self) {
        if self.high | divisor.high != 0 {
            return Self::div_wide(Double::new(self), divisor);
        }
        let (quotient, rest) = self.low.div_rem(divisor.low);
        (quotient.resize(), rest.resize())
    }

    #[inline]
    fn div_pow10(self, count: u32) -> (Self, Self) {
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(never))]
        fn long(value: U256, count: u32) -> (U256, U256) {
            if count <= u64::DIGITS && signed::has_room(value) {
                let floor = signed::floor(value, count as usize);
                return (floor.quotient, (floor.rest as u64).into());
            }
            // Rounding the reciprocal up makes this exact, as it does for `u64`.
            let scaled = value.mul_wide(U256::RECIPROCALS[count as usize] + true.into()).high;
            let quotient = scaled >> powers::log2(count as i32) as u32;
            (quotient, value - quotient * U256::pow10(count))
        }
        match self.half() {
            Some(half) if count <= u128::DIGITS => {
                let (quotient, rest) = half.div_pow10(count);
                (quotient.resize(), rest.resize())
            }
            _ if count == 0 => (self, Self::ZERO),
            _ => long(self, count),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_exact_pow10<const SIGNED: bool>(self, count: u32) -> Option<Self> {
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(never))]
        fn long(value: U256, count: u32) -> Option<U256> {
            let (quotient, rest) = value.magnitude().div_pow10(count);
            (rest == U256::ZERO).then(|| quotient.negate_if(value.top_bit()))
        }
        let is_half = self.high.wrapping_add(self.low >> 127) == 0 && self.low != 1 << 127;
        if is_half && count <= u128::DIGITS {
            return self.low.div_exact_pow10::<SIGNED>(count).map(Word::sign_extend);
        }
        // A multiple of 10^count has at least `count` trailing zero bits, which is cheap to test first.
        if self.low.trailing_zeros() < count { None } else { long(self, count) }
    }

    #[inline]
    fn strip_zeros(self, most: u32) -> (Self, u32) {
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(never))]
        fn long(value: U256, most: u32) -> (U256, u32) {
            strip_in_steps(value, most)
        }
        match self.half() {
            Some(half) => {
                let (stripped, zeros) = half.strip_zeros(most);
                (stripped.resize(), zeros)
            }
            None if !self.ends_in_zero() => (self, 0),
            None => long(self, most),
        }
    }
}

impl Ord for U256 {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        i8::from(other < self).cmp(&i8::from(self < other))
    }
}

/// These read the borrow of a subtraction, and so need no branch.
impl PartialOrd for U256 {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
    #[inline]
    fn lt(&self, other: &Self) -> bool {
        self.borrowing_sub(*other, false).1
    }
    #[inline]
    fn le(&self, other: &Self) -> bool {
        !other.lt(self)
    }
    #[inline]
    fn gt(&self, other: &Self) -> bool {
        other.lt(self)
    }
    #[inline]
    fn ge(&self, other: &Self) -> bool {
        !self.lt(other)
    }
}

impl From<u64> for U256 {
    #[inline]
    fn from(value: u64) -> Self {
        value.resize()
    }
}

impl From<bool> for U256 {
    #[inline]
    fn from(value: bool) -> Self {
        u64::from(value).resize()
    }
}

/// `Sub sub |a, b: Self| a.wrapping_sub(b);` expands to `impl ops::Sub<Self> for U256` with that body.
macro_rules! word_operators {
    ($($trait:ident $method:ident |$a:ident, $b:ident: $type:ty| $body:expr;)*) => {$(
        impl ops::$trait<$type> for U256 {
            type Output = Self;

            #[inline]
            fn $method(self, $b: $type) -> Self {
                let $a = self;
                $body
            }
        }
    )*};
}

word_operators! {
    Add add |a, b: Self| a.carrying_add(b, false).0;
    Sub sub |a, b: Self| a.wrapping_sub(b);
    Mul mul |a, b: Self| a.wrapping_mul(b);
    BitAnd bitand |a, b: Self| Self { low: a.low & b.low, high: a.high & b.high };
    BitOr bitor |a, b: Self| Self { low: a.low | b.low, high: a.high | b.high };
    BitXor bitxor |a, b: Self| Self { low: a.low ^ b.low, high: a.high ^ b.high };
    Shl shl |a, bits: u32| match bits {
        ..128 => Self { low: a.low << bits, high: a.high << bits | a.low >> 1 >> (127 - bits) },
        _ => Self { low: 0, high: a.low << (bits - 128) },
    };
    Shr shr |a, bits: u32| match bits {
        ..128 => Self { low: a.low >> bits | a.high << 1 << (127 - bits), high: a.high >> bits },
        _ => Self { low: a.high >> (bits - 128), high: 0 },
    };
}
