//! `u64` and `u128` as words.

use super::division::{join, three_by_two, two_by_one};
use super::powers;
use super::product::leading_limbs;
use super::uint::Uint;
use super::word::{Double, Word, by_reciprocal};
use core::hint::select_unpredictable;

/// The inverse of an odd number modulo 2^128. Each Newton step doubles the correct bits.
const fn inverse(odd: u128) -> u128 {
    let mut inverse = odd;
    while odd.wrapping_mul(inverse) != 1 {
        inverse = inverse.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(inverse)));
    }
    inverse
}

/// The items of [`Word`] that read alike for both words. `primitive_items!(u64, 18, powers::U64)`
/// expands to `const DIGITS: u32 = 18;`, the tables, and methods that call those of `u64`.
macro_rules! primitive_items {
    ($word:ty, $digits:literal, $powers:expr) => {
        const ZERO: Self = 0;
        const BITS: u32 = <$word>::BITS;
        const DIGITS: u32 = $digits;
        const RECIPROCALS: &[Self] = &{
            let mut table = [<$word>::MAX; $digits + 1];
            let mut n = 1;
            while n < table.len() {
                table[n] =
                    (leading_limbs::<2>(-(n as i32)).low_u128() >> (128 - <$word>::BITS)) as $word;
                n += 1;
            }
            table
        };

        #[inline]
        fn from_uint(value: Uint<4>) -> Self {
            value.low_u128() as $word
        }
        #[inline]
        fn to_uint(self) -> Uint<4> {
            Uint([self as u64, (self as u128 >> 64) as u64, 0, 0])
        }
        #[inline]
        fn pow10(count: u32) -> Self {
            $powers[count as usize]
        }
        #[inline]
        fn leading_zeros(self) -> u32 {
            self.leading_zeros()
        }
        #[inline]
        fn wrapping_mul(self, other: Self) -> Self {
            self.wrapping_mul(other)
        }
        #[inline]
        fn wrapping_sub(self, other: Self) -> Self {
            self.wrapping_sub(other)
        }
        #[inline]
        fn carrying_add(self, other: Self, carry: bool) -> (Self, bool) {
            self.carrying_add(other, carry)
        }
        #[inline]
        fn borrowing_sub(self, other: Self, borrow: bool) -> (Self, bool) {
            self.borrowing_sub(other, borrow)
        }
        #[inline]
        fn mul_wide(self, other: Self) -> Double<Self> {
            let (low, high) = self.carrying_mul(other, 0);
            Double { high, low }
        }
        #[inline]
        fn div_rem(self, divisor: Self) -> (Self, Self) {
            let quotient = self / divisor;
            (quotient, self - quotient * divisor)
        }
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn strip_zeros(self, most: u32) -> (Self, u32) {
            /// For `n` = 2^index: the inverse of 5^n modulo 2^BITS, and MAX / 10^n.
            const STEPS: [($word, $word); u32::ilog2($digits) as usize + 1] = {
                let mut table = [(0, 0); _];
                let mut log = 0;
                while log < table.len() {
                    let limit = <$word>::MAX / $powers[1 << log];
                    table[log] = (inverse(5u128.pow(1 << log)) as $word, limit);
                    log += 1;
                }
                table
            };
            // The product is the exact quotient by 10^n if there is one, and above `limit` if not
            // (Granlund and Montgomery, Division by invariant integers, section 9).
            strip_in_steps(self, most, STEPS.len(), |value, log| {
                let (inverse, limit) = STEPS[log];
                let quotient = value.wrapping_mul(inverse).rotate_right(1 << log);
                (quotient, quotient <= limit)
            })
        }
    };
}

/// [`Word::strip_zeros`], where `divide` tries to take off 2^log zeros, for `log` below `steps`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn strip_in_steps<W: Word>(
    mut value: W,
    most: u32,
    steps: usize,
    divide: impl Fn(W, usize) -> (W, bool),
) -> (W, u32) {
    // Most numbers end in no zero or one.
    for stripped in 0..2 {
        let (quotient, divides) = divide(value, 0);
        if !divides | (stripped == most) {
            return (value, stripped);
        }
        value = quotient;
    }
    let mut stripped = 2;
    for log in (0..steps).rev() {
        let (quotient, divides) = divide(value, log);
        let taken = divides & (stripped + (1 << log) <= most);
        value = select_unpredictable(taken, quotient, value);
        stripped += u32::from(taken) << log;
    }
    (value, stripped)
}

impl Word for u64 {
    primitive_items!(u64, 18, powers::U64);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self) {
        two_by_one(dividend.high, dividend.low, divisor)
    }
}

impl Word for u128 {
    primitive_items!(u128, 38, powers::U128);

    #[inline]
    fn div_pow10(self, count: u32) -> (Self, Self) {
        // By one word, the processor's own division beats seven multiplications.
        match powers::U64.get(count as usize) {
            Some(&unit) => self.div_rem(unit.into()),
            None => by_reciprocal(self, count),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_wide(Double { high, low }: Double<Self>, divisor: Self) -> (Self, Self) {
        // Not 64 bits, which long operands are now below and now above.
        if divisor >> 48 == 0 {
            let (upper, rest) = two_by_one(high as u64, (low >> 64) as u64, divisor as u64);
            let (lower, rest) = two_by_one(rest, low as u64, divisor as u64);
            return (join(upper, lower), rest.into());
        }
        let (upper, rest) = three_by_two(high, (low >> 64) as u64, divisor);
        let (lower, rest) = three_by_two(rest, low as u64, divisor);
        (join(upper, lower), rest)
    }
}
