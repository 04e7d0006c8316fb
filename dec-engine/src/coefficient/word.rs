//! Machine words with a double-width product, for the full-precision paths.

use super::division::{Divisor, join, two_by_one};
use super::powers;
use super::uint::Uint;
use core::hint::select_unpredictable;
use core::ops::{Add, BitAnd, BitOr, Mul, Rem, Shl, Shr, Sub};

/// `u64`, for up to 18 digits, or `u128`, for up to 38.
pub(crate) trait Word:
    Copy
    + Ord
    + From<bool>
    + From<u64>
    + Into<u128>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Rem<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
    + 'static
{
    const ZERO: Self;
    const BITS: u32;
    /// The largest `n` for which 3 × 10^n fits.
    const DIGITS: u32;
    /// Entry `n` is ⌊2^(BITS + ⌊log2 10^n⌋) / 10^n⌋, or the largest word for `n` = 0.
    const RECIPROCALS: &[Self];
    /// Entry `i` describes 10^n for `n` = 2^i: the inverse of 5^n modulo 2^BITS, and MAX / 10^n.
    const DIVISIBILITY: &[(Self, Self)];

    fn truncate(value: u128) -> Self;
    fn pow10(count: u32) -> Self;
    fn leading_zeros(self) -> u32;
    fn rotate_right(self, bits: u32) -> Self;
    fn wrapping_mul(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    fn carrying_add(self, other: Self, carry: bool) -> (Self, bool);
    fn borrowing_sub(self, other: Self, borrow: bool) -> (Self, bool);
    fn mul_wide(self, other: Self) -> Double<Self>;
    /// Quotient and remainder, where the quotient fits a word.
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self);

    #[inline(always)]
    fn is_odd(self) -> bool {
        self & true.into() != Self::ZERO
    }

    /// The number of decimal digits of a value below 10^DIGITS; 0 for zero.
    #[inline(always)]
    fn digits(self) -> u32 {
        let at_least = powers::digits_at_least(Self::BITS - self.leading_zeros()) as u32;
        at_least + u32::from(self >= Self::pow10(at_least))
    }

    /// Removes up to `most` trailing zeros from a non-zero value and counts them.
    #[inline(always)]
    fn strip_zeros(mut self, most: u32) -> (Self, u32) {
        let mut stripped = 0;
        for (log, &(inverse, limit)) in Self::DIVISIBILITY.iter().enumerate().rev() {
            // This is the exact quotient by 10^step if there is one, and above `limit` if not
            // (Granlund and Montgomery, Division by invariant integers, section 9).
            let step = 1 << log;
            let quotient = self.wrapping_mul(inverse).rotate_right(step);
            let divides = (quotient <= limit) & (stripped + step <= most);
            self = select_unpredictable(divides, quotient, self);
            stripped += step * u32::from(divides);
        }
        (self, stripped)
    }
}

/// Two words.
#[derive(Clone, Copy)]
pub(crate) struct Double<W> {
    pub(crate) high: W,
    pub(crate) low: W,
}

impl<W: Word> Double<W> {
    #[inline(always)]
    pub(crate) fn new(low: W) -> Self {
        Self { high: W::ZERO, low }
    }

    #[inline(always)]
    pub(crate) fn is_zero(self) -> bool {
        self.high | self.low == W::ZERO
    }

    #[inline(always)]
    pub(crate) fn wrapping_add(self, other: Self) -> Self {
        let (low, carry) = self.low.carrying_add(other.low, false);
        Self { high: self.high.carrying_add(other.high, carry).0, low }
    }

    /// The wrapped difference, and whether `other` was the larger.
    #[inline(always)]
    pub(crate) fn overflowing_sub(self, other: Self) -> (Self, bool) {
        let (low, borrow) = self.low.borrowing_sub(other.low, false);
        let (high, borrow) = self.high.borrowing_sub(other.high, borrow);
        (Self { high, low }, borrow)
    }

    /// The two's complement if `condition` holds.
    #[inline(always)]
    pub(crate) fn negate_if(self, condition: bool) -> Self {
        let negated = Self::new(W::ZERO).overflowing_sub(self).0;
        Self {
            high: select_unpredictable(condition, negated.high, self.high),
            low: select_unpredictable(condition, negated.low, self.low),
        }
    }

    /// The 64 bits from position `from` up, which is below `2 × BITS − 64`.
    #[inline(always)]
    pub(crate) fn window(self, from: u32) -> u64 {
        let word = match from.checked_sub(W::BITS) {
            Some(from) => self.high >> from,
            None => self.high << 1 << (W::BITS - 1 - from) | self.low >> from,
        };
        word.into() as u64
    }

    /// The number of decimal digits; 0 for zero.
    #[inline(always)]
    pub(crate) fn digits(self) -> u32 {
        let (leading, bits) = select_unpredictable(
            self.high == W::ZERO,
            (self.low, W::BITS),
            (self.high, 2 * W::BITS),
        );
        let at_least = powers::digits_at_least(bits - leading.leading_zeros());
        let limbs = &powers::WIDE[at_least].0[W::BITS as usize / 64..];
        let power = Self {
            high: W::truncate(join(limbs[1], limbs[0])),
            low: W::truncate(powers::WIDE[at_least].low_u128()),
        };
        at_least as u32 + u32::from(!self.overflowing_sub(power).1)
    }

    /// Divides by 10^count, for `count` up to `DIGITS` and a quotient below 2^(BITS − 1).
    #[inline(always)]
    pub(crate) fn div_pow10(self, count: u32) -> (W, W) {
        let divisor = W::pow10(count);
        // ⌊log2 10^count⌋; 1701 / 512 is close enough to log2(10) up to 38.
        let shift = (count * 1701) >> 9;
        let leading = self.high << 1 << (W::BITS - 1 - shift) | self.low >> shift;
        // Each of the three truncations loses less than 1, so this is at most 2 short.
        let mut quotient = leading.mul_wide(W::RECIPROCALS[count as usize]).high;
        let mut remainder = self.low.wrapping_sub(quotient.wrapping_mul(divisor));
        loop {
            let short = remainder >= divisor;
            quotient = quotient + short.into();
            remainder = remainder - select_unpredictable(short, divisor, W::ZERO);
            if remainder < divisor {
                return (quotient, remainder);
            }
        }
    }
}

/// ⌊2^(128 + ⌊log2 10^n⌋) / 10^n⌋, for `n` from 1 to 115.
pub(crate) const fn reciprocal(n: usize) -> u128 {
    // 10^n = 5^n × 2^n, and dividing by the fives in turn truncates as one division would.
    let power = &powers::WIDE[n];
    let bit = 128 + 64 * power.len() - 1 - power.0[power.len() - 1].leading_zeros() as usize - n;
    let mut value = Uint([0; 8]);
    value.0[bit / 64] = 1 << (bit % 64);
    let mut fives = n as u32;
    while fives > 0 {
        let step = if fives < 27 { fives } else { 27 };
        value = value.div_rem_word(5u64.pow(step)).0;
        fives -= step;
    }
    value.low_u128()
}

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
                table[n] = (reciprocal(n) >> (128 - <$word>::BITS)) as $word;
                n += 1;
            }
            table
        };
        const DIVISIBILITY: &[(Self, Self)] = &{
            let mut table = [(0, 0); u32::ilog2($digits) as usize + 1];
            let mut log = 0;
            while log < table.len() {
                let limit = <$word>::MAX / $powers[1 << log];
                table[log] = (inverse(5u128.pow(1 << log)) as $word, limit);
                log += 1;
            }
            table
        };

        #[inline(always)]
        fn truncate(value: u128) -> Self {
            value as $word
        }
        #[inline(always)]
        fn pow10(count: u32) -> Self {
            $powers[count as usize]
        }
        #[inline(always)]
        fn leading_zeros(self) -> u32 {
            self.leading_zeros()
        }
        #[inline(always)]
        fn rotate_right(self, bits: u32) -> Self {
            self.rotate_right(bits)
        }
        #[inline(always)]
        fn wrapping_mul(self, other: Self) -> Self {
            self.wrapping_mul(other)
        }
        #[inline(always)]
        fn wrapping_sub(self, other: Self) -> Self {
            self.wrapping_sub(other)
        }
        #[inline(always)]
        fn carrying_add(self, other: Self, carry: bool) -> (Self, bool) {
            self.carrying_add(other, carry)
        }
        #[inline(always)]
        fn borrowing_sub(self, other: Self, borrow: bool) -> (Self, bool) {
            self.borrowing_sub(other, borrow)
        }
        #[inline(always)]
        fn mul_wide(self, other: Self) -> Double<Self> {
            let (low, high) = self.carrying_mul(other, 0);
            Double { high, low }
        }
    };
}

impl Word for u64 {
    primitive_items!(u64, 18, powers::U64);

    #[inline(always)]
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self) {
        two_by_one(dividend.high, dividend.low, divisor)
    }
}

impl Word for u128 {
    primitive_items!(u128, 38, powers::U128);

    #[inline(always)]
    fn div_wide(Double { high, low }: Double<Self>, divisor: Self) -> (Self, Self) {
        if let Ok(divisor) = u64::try_from(divisor) {
            let (upper, rest) = two_by_one(high as u64, (low >> 64) as u64, divisor);
            let (lower, rest) = two_by_one(rest, low as u64, divisor);
            return (join(upper, lower), rest.into());
        }
        let shift = divisor.leading_zeros() % 64;
        let (high, low) = (high << shift | low >> 64 >> (64 - shift), low << shift);
        let divisor = Divisor::new(divisor << shift);
        let (upper, rest) = divisor.three_by_two(high, (low >> 64) as u64);
        let (lower, rest) = divisor.three_by_two(rest, low as u64);
        (join(upper, lower), rest >> shift)
    }
}
