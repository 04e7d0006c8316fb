//! Machine words with a double-width product, for the full-precision paths.

use super::powers;
use super::uint::Uint;
use core::hint::select_unpredictable;
use core::ops::{Add, BitAnd, BitOr, Mul, Rem, Shl, Shr, Sub};

/// `u64` for up to 18 digits, `u128` for up to 38, or `U256` for up to 76.
pub trait Word:
    Copy
    + Ord
    + From<bool>
    + From<u64>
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

    /// The value modulo 2^BITS.
    fn from_uint(value: Uint<4>) -> Self;
    fn to_uint(self) -> Uint<4>;
    fn pow10(count: u32) -> Self;
    fn leading_zeros(self) -> u32;
    fn wrapping_mul(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    fn carrying_add(self, other: Self, carry: bool) -> (Self, bool);
    fn borrowing_sub(self, other: Self, borrow: bool) -> (Self, bool);
    fn mul_wide(self, other: Self) -> Double<Self>;
    /// Quotient and remainder, where the quotient fits a word and the divisor is below 10^DIGITS.
    fn div_wide(dividend: Double<Self>, divisor: Self) -> (Self, Self);
    fn div_rem(self, divisor: Self) -> (Self, Self);
    /// Removes up to `most` trailing zeros from a non-zero value and counts them.
    fn strip_zeros(self, most: u32) -> (Self, u32);

    #[inline]
    fn truncate(value: u128) -> Self {
        Self::from_uint(Uint::from_u128(value))
    }

    #[inline]
    fn low_u128(self) -> u128 {
        self.to_uint().low_u128()
    }

    /// The value in another word, modulo its size.
    #[inline]
    fn resize<V: Word>(self) -> V {
        V::from_uint(self.to_uint())
    }

    /// The value in another word, if that holds it.
    #[inline]
    fn narrow<V: Word>(self) -> Option<V> {
        (V::BITS >= Self::BITS || self >> (V::BITS % Self::BITS) == Self::ZERO)
            .then(|| self.resize())
    }

    /// A two's complement in a word at least as wide.
    #[inline]
    fn sign_extend<V: Word>(self) -> V {
        let (limbs, sign) = (self.to_uint().0, u64::from(self.top_bit()).wrapping_neg());
        let limb = |at: u32| if 64 * at < Self::BITS { limbs[at as usize] } else { sign };
        V::from_uint(Uint([limb(0), limb(1), limb(2), limb(3)]))
    }

    /// Whether this is negative as a two's complement.
    #[inline]
    fn top_bit(self) -> bool {
        self >> (Self::BITS - 1) != Self::ZERO
    }

    /// The two's complement if `condition` holds.
    #[inline]
    fn negate_if(self, condition: bool) -> Self {
        select_unpredictable(condition, Self::ZERO.wrapping_sub(self), self)
    }

    #[inline]
    fn is_odd(self) -> bool {
        self & true.into() != Self::ZERO
    }

    /// The number of decimal digits of a value below 10^DIGITS; 0 for zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digits(self) -> u32 {
        let at_least = powers::digits_at_least(Self::BITS - self.leading_zeros()) as u32;
        at_least + u32::from(self >= Self::pow10(at_least))
    }

    /// [`digits`](Self::digits), unless this is zero.
    // Counting before the test matters on x86: for a value known not to be zero, the compiler emits
    // a bit scan that waits for whatever last used its register.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn non_zero_digits(self) -> Option<u32> {
        Some(self.digits()).filter(|&digits| digits > 0)
    }

    /// Divides a value below 2^(BITS − 1) by 10^count, for `count` up to `DIGITS`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn div_pow10(self, count: u32) -> (Self, Self) {
        by_reciprocal(self, count)
    }
}

/// [`Word::div_pow10`] as a multiplication.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn by_reciprocal<W: Word>(value: W, count: u32) -> (W, W) {
    if count == 0 {
        return (value, W::ZERO);
    }
    // Rounding the reciprocal up makes this exact (Granlund and Montgomery, Division by
    // invariant integers, theorem 4.2).
    let scaled = value.mul_wide(W::RECIPROCALS[count as usize] + true.into()).high;
    let quotient = scaled >> powers::log2(count as i32) as u32;
    (quotient, value - quotient * W::pow10(count))
}

/// Two words.
#[derive(Clone, Copy)]
pub struct Double<W> {
    pub(crate) high: W,
    pub(crate) low: W,
}

impl<W: Word> Double<W> {
    #[inline]
    pub(crate) fn new(low: W) -> Self {
        Self { high: W::ZERO, low }
    }

    #[inline]
    pub(crate) fn is_zero(self) -> bool {
        self.high | self.low == W::ZERO
    }

    #[inline]
    pub(crate) fn wrapping_add(self, other: Self) -> Self {
        let (low, carry) = self.low.carrying_add(other.low, false);
        Self { high: self.high.carrying_add(other.high, carry).0, low }
    }

    /// The value as one word, if it is below 10^digits.
    #[inline]
    pub(crate) fn within(self, digits: u32) -> Option<W> {
        (self.high == W::ZERO && self.low < W::pow10(digits)).then_some(self.low)
    }

    /// The wrapped difference, and whether `other` was the larger.
    #[inline]
    pub(crate) fn overflowing_sub(self, other: Self) -> (Self, bool) {
        let (low, borrow) = self.low.borrowing_sub(other.low, false);
        let (high, borrow) = self.high.borrowing_sub(other.high, borrow);
        (Self { high, low }, borrow)
    }

    /// The two's complement if `condition` holds.
    #[inline]
    pub(crate) fn negate_if(self, condition: bool) -> Self {
        let negated = Self::new(W::ZERO).overflowing_sub(self).0;
        Self {
            high: select_unpredictable(condition, negated.high, self.high),
            low: select_unpredictable(condition, negated.low, self.low),
        }
    }

    /// The 64 bits from position `from` up, which is below `2 × BITS − 64`.
    #[inline]
    pub(crate) fn window(self, from: u32) -> u64 {
        let word = match from.checked_sub(W::BITS) {
            Some(from) => self.high >> from,
            None => self.high << 1 << (W::BITS - 1 - from) | self.low >> from,
        };
        word.resize()
    }

    /// The number of decimal digits; 0 for zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn digits(self) -> u32 {
        let (leading, bits) = select_unpredictable(
            self.high == W::ZERO,
            (self.low, W::BITS),
            (self.high, 2 * W::BITS),
        );
        let at_least = powers::digits_at_least(bits - leading.leading_zeros());
        let word = |at: usize| {
            let limbs = &powers::WIDE[at_least].0;
            W::from_uint(Uint([limbs[at], limbs[at + 1], limbs[at + 2], limbs[at + 3]]))
        };
        let power = Self { high: word(W::BITS as usize / 64), low: word(0) };
        at_least as u32 + u32::from(!self.overflowing_sub(power).1)
    }

    /// Divides by 10^count, for `count` up to `DIGITS` and a quotient below 2^(BITS − 1).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn div_pow10(self, count: u32) -> (W, W) {
        let divisor = W::pow10(count);
        let shift = powers::log2(count as i32) as u32;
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
