//! `u64` and `u128` as words.

use super::division::{join, three_by_two, two_by_one};
use super::powers;
use super::product::leading_limbs;
use super::uint::Uint;
use super::word::{Double, Word};
use core::hint::{cold_path, select_unpredictable};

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
            // A bit scan takes four cycles on some processors, so this selects a limb first and scans only
            // that.
            let (high, low) = ((self as u128 >> 64) as u64, self as u64);
            let (leading, above) =
                select_unpredictable(high == 0, (low, <$word>::BITS - 64), (high, 0));
            leading.leading_zeros() + above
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
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn digits(self) -> u32 {
            let highest_bit = (<$word>::BITS - 1) ^ Word::leading_zeros(self | 1);
            let (fewest, next_power) = powers::by_highest_bit(highest_bit);
            fewest + u32::from(self >= next_power as $word)
        }
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn mul_wide(self, other: Self) -> Double<Self> {
            let (low, high) = self.carrying_mul(other, 0);
            Double { high, low }
        }
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn div_exact_pow10<const SIGNED: bool>(self, count: u32) -> Option<Self> {
            /// Entry `n` is the inverse of 5^n modulo 2^BITS, and the largest quotient by 5^n.
            const INVERSES: &[($word, $word)] = &{
                let (mut table, mut n) = ([(1, <$word>::MAX / 2); $digits + 1], 1);
                while n < table.len() {
                    let (inverse, limit): ($word, $word) = table[n - 1];
                    table[n] = (inverse.wrapping_mul(<$word>::MAX / 5 * 4 + 1), limit / 5);
                    n += 1;
                }
                table
            };
            // The product is the exact quotient by 5^n if there is one, and beyond `limit` if not
            // (Granlund and Montgomery, Division by invariant integers, section 9).
            let (inverse, limit) = INVERSES[count as usize];
            let product = self.wrapping_mul(inverse);
            if !SIGNED {
                // Rotating divides by 2^count, and moves any remainder to the top bits, where it exceeds the
                // limit. One comparison then tests both divisions.
                return Some(product.rotate_right(count))
                    .filter(|&turned| turned <= limit >> count);
            }
            let has_twos = (self as u64).trailing_zeros() >= count;
            (has_twos & (product.wrapping_add(limit) <= 2 * limit))
                .then_some((product.cast_signed() >> (count % 64)).cast_unsigned())
        }
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn strip_zeros(self, most: u32) -> (Self, u32) {
            strip_in_steps(self, most)
        }
    };
}

/// [`Word::strip_zeros`], in few divisions.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn strip_in_steps<W: Word>(mut value: W, most: u32) -> (W, u32) {
    if most == 0 {
        return (value, 0);
    }
    // Most numbers end in no zero or one.
    for stripped in 0..2 {
        match value.div_exact_pow10::<false>(1) {
            Some(quotient) if stripped < most => value = quotient,
            _ => return (value, stripped),
        }
    }
    // A value has no more trailing decimal zeros than trailing zero bits. An exact quotient or root, for
    // which the caller sets `most`, usually has that many or `most`, so one division tries it.
    let guess = (most - 2).min(value.low_u128().trailing_zeros()).min(W::DIGITS);
    if most < u32::MAX
        && let Some(quotient) = value.div_exact_pow10::<false>(guess)
    {
        return (quotient, 2 + guess);
    }
    // An amount padded with zeros, such as 19.990000000000000000, has nearly as many zeros as zero bits.
    // Removing all but seven of those at once usually leaves one limb, where the rest is cheaper.
    let bulk = guess.saturating_sub(7);
    if W::BITS > 64
        && most == u32::MAX
        && let Some(quotient) = value.div_exact_pow10::<false>(bulk)
        && quotient >> 63 == W::ZERO
    {
        let (limb, stripped) = strip_by_halves::<u64>(quotient.resize(), 2 + bulk, 7, most);
        return (limb.into(), stripped);
    }
    strip_by_halves(value, 2, W::DIGITS, most)
}

/// Strips zeros by binary search, given that at most `left` remain and that `stripped` are gone already. It
/// stops at `most` in all.
#[cfg_attr(not(debug_assertions), inline(always))]
fn strip_by_halves<W: Word>(mut value: W, mut stripped: u32, left: u32, most: u32) -> (W, u32) {
    for log in (0..=left.ilog2()).rev() {
        let quotient = value.div_exact_pow10::<false>(1 << log);
        let taken = quotient.is_some() & (stripped + (1 << log) <= most);
        value = select_unpredictable(taken, quotient.unwrap_or(value), value);
        stripped += u32::from(taken) << log;
    }
    (value, stripped)
}

impl Word for u64 {
    primitive_items!(u64, 18, powers::U64);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn funnel(Double { high, low }: Double<Self>, shift: u32) -> Self {
        (join(high, low) >> (shift % 64)) as u64
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_rem(self, divisor: Self) -> (Self, Self) {
        (self / divisor, self % divisor)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_pow10(self, count: u32) -> (Self, Self) {
        /// Rounding the reciprocal up makes the quotient exact (Granlund and Montgomery, Division by
        /// invariant integers, theorem 4.2). The second row is the shift that goes with it.
        const STEPS: &[[u64; 20]; 2] = &{
            let (mut table, mut n) = ([[0; _]; _], 1);
            while n < table[0].len() {
                let shift = powers::log2(n as i32) as u64;
                (table[0][n], table[1][n]) =
                    (((1 << 64 << shift) / powers::U128[n]) as u64 + 1, shift);
                n += 1;
            }
            table
        };
        if count == 0 {
            return (self, 0);
        }
        let quotient =
            self.mul_wide(STEPS[0][count as usize]).high >> (STEPS[1][count as usize] % 64);
        (quotient, self - quotient * Self::pow10(count))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self) {
        two_by_one(dividend.high, dividend.low, divisor)
    }
}

impl Word for u128 {
    primitive_items!(u128, 38, powers::U128);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn funnel(Double { high, low }: Double<Self>, shift: u32) -> Self {
        let (middle, is_far) = (join(high as u64, (low >> 64) as u64), shift >= 64);
        let low = select_unpredictable(is_far, middle, low);
        let top = select_unpredictable(is_far, (high >> 64) as u64, high as u64);
        let limb = |high: u64, low: u64| u64::funnel(Double { high, low }, shift);
        join(limb(top, (low >> 64) as u64), limb((low >> 64) as u64, low as u64))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_rem(self, divisor: Self) -> (Self, Self) {
        // The built-in `u128` division branches on the lengths of its operands, which is hard to predict.
        if (1 << 48..u128::MAX / 3).contains(&divisor) && self >> 64 < divisor {
            let (quotient, rest) = three_by_two(self >> 64, self as u64, divisor);
            return (quotient.into(), rest);
        }
        let quotient = self / divisor;
        (quotient, self - quotient * divisor)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_pow10(self, count: u32) -> (Self, Self) {
        /// Entry `n` is 2^128 / 10^n, rounded up, which from 20 on fits a limb. It needs no shift, but
        /// now and then gives a quotient that is 1 too large.
        const FRACTIONS: &[u64; 39] = &{
            let (mut table, mut n) = ([0; _], 20);
            while n < table.len() {
                table[n] = (u128::MAX / powers::U128[n] + 1) as u64;
                n += 1;
            }
            table
        };
        // Where the divisor fits one limb, the processor's division is faster than the four multiplications
        // by a reciprocal.
        if let Some(&unit) = powers::U64.get(count as usize) {
            let quotient = self / u128::from(unit);
            return (
                quotient,
                (self as u64).wrapping_sub(unit.wrapping_mul(quotient as u64)).into(),
            );
        }
        let unit = Self::pow10(count);
        let quotient = u128::from(self.mul_wide(FRACTIONS[count as usize].into()).high as u64);
        if let Some(rest) = self.checked_sub(quotient * unit) {
            return (quotient, rest);
        }
        cold_path();
        (quotient - 1, self + unit - quotient * unit)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_wide(Double { high, low }: Double<Self>, divisor: Self) -> (Self, Self) {
        // The cut is at 48 bits and not 64, so that a mix of 19- and 20-digit divisors always takes the same
        // branch.
        if divisor >> 48 == 0 {
            let (upper, rest) = two_by_one(high as u64, (low >> 64) as u64, divisor as u64);
            let (lower, rest) = two_by_one(rest, low as u64, divisor as u64);
            return (join(upper, lower), rest.into());
        }
        // The quotient of an integer division usually fits one limb, which saves the first of the two steps.
        let leading = join(high as u64, (low >> 64) as u64);
        let (upper, rest) = if high >> 64 == 0 && leading < divisor {
            (0, leading)
        } else {
            three_by_two(high, (low >> 64) as u64, divisor)
        };
        let (lower, rest) = three_by_two(rest, low as u64, divisor);
        (join(upper, lower), rest)
    }
}
