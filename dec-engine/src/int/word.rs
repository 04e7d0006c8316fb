//! The machine words of the word tier, each with a product of twice its width.

use super::powers;
use super::uint::Uint;
use core::hint::{cold_path, select_unpredictable};
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Shl, Shr, Sub};

/// `u64` for up to 18 digits, `u128` for up to 38, or `U256` for up to 76.
pub trait Word:
    Copy
    + Ord
    + From<bool>
    + From<u64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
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
    /// Divides a value below 2^(BITS − 1) by 10^count, for `count` up to `DIGITS`.
    fn div_pow10(self, count: u32) -> (Self, Self);
    /// Divides by 10^count, if nothing remains. `count` is up to `DIGITS`. The value is a two's
    /// complement if `SIGNED`, and otherwise below 2^(BITS − 1).
    fn div_exact_pow10<const SIGNED: bool>(self, count: u32) -> Option<Self>;
    /// Removes up to `most` trailing zeros from a non-zero value and counts them.
    fn strip_zeros(self, most: u32) -> (Self, u32);

    #[inline]
    fn wrapping_add(self, other: Self) -> Self {
        self.carrying_add(other, false).0
    }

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

    /// A two's complement in another word, which must hold it.
    #[cfg_attr(not(debug_assertions), inline(always))]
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

    /// The highest 64 bits.
    #[inline]
    fn top_limb(self) -> u64 {
        self.to_uint().0[Self::BITS as usize / 64 - 1]
    }

    /// `self < limit`, for a constant `limit` that the value is nearly always below.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_below(self, limit: Self) -> bool {
        // Comparing the top limb alone, or the upper half if the limit is shorter, accepts all but the values
        // next to the limit.
        let upper = |x: Self| match limit.top_limb() {
            ..256 => (x >> (Self::BITS / 2)).low_u128(),
            _ => x.top_limb().into(),
        };
        if Self::BITS > 64 && upper(limit) >= 256 {
            if upper(self) < upper(limit) {
                return true;
            }
            cold_path();
        }
        self < limit
    }

    /// The word that starts `shift` bits into `double`, for a `shift` below `BITS`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn funnel(double: Double<Self>, shift: u32) -> Self {
        double.high << 1 << (Self::BITS - 1 - shift) | double.low >> shift
    }

    /// The two's complement if `condition` holds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn negate_if(self, condition: bool) -> Self {
        select_unpredictable(condition, Self::ZERO.wrapping_sub(self), self)
    }

    /// The absolute value of a two's complement.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn magnitude(self) -> Self {
        self.negate_if(self.top_bit())
    }

    /// All ones if the top bit is set, and otherwise zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sign_mask(self) -> Self {
        ((self.top_limb() as i64 >> 63) as u64).sign_extend()
    }

    /// Flips every bit of a negative two's complement, which gives its magnitude less one. Others stay as
    /// they are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn flipped(self) -> Self {
        self ^ self.sign_mask()
    }

    /// `self × 10^count`, if that has at most `DIGITS` digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn padded(self, count: u32) -> Option<Self> {
        if count > Self::DIGITS {
            None
        } else {
            self.mul_wide(Self::pow10(count)).within(Self::DIGITS)
        }
    }

    /// The number of bits; 0 for zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(self) -> u32 {
        Self::BITS - self.leading_zeros()
    }

    #[inline]
    fn is_odd(self) -> bool {
        self & true.into() != Self::ZERO
    }

    /// Whether a two's complement is a multiple of ten.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn ends_in_zero(self) -> bool {
        test_of_five(self, self.top_bit()) | self.resize::<u64>() << 63 <= u64::MAX / 5
    }

    /// Whether a magnitude is a multiple of five.
    #[inline]
    fn ends_in_0_or_5(self) -> bool {
        test_of_five(self, false) <= u64::MAX / 5
    }

    /// The number of decimal digits of a value below 10^DIGITS; 0 for zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digits(self) -> u32 {
        let at_least = powers::digits_at_least(self.bits()) as u32;
        at_least + u32::from(self >= Self::pow10(at_least))
    }

    /// [`digits`](Self::digits), unless this is zero.
    // The test for zero comes after the count on purpose. On x86, a value known not to be zero gets a bit
    // scan that has a false dependency on its output register.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn non_zero_digits(self) -> Option<u32> {
        Some(self.digits()).filter(|&digits| digits > 0)
    }
}

/// A limb that is at most `u64::MAX / 5` exactly when `value` is a multiple of 5. If `negative`, the value is
/// read as a two's complement.
#[cfg_attr(not(debug_assertions), inline(always))]
fn test_of_five<W: Word>(value: W, negative: bool) -> u64 {
    // 2^64 is 1 modulo 5, so the value is congruent to the sum of its limbs, with each carry added back. A
    // negative two's complement reads 2^BITS too high, which is also 1 modulo 5.
    let mut sum = 0u64;
    for &limb in &value.to_uint().0[..W::BITS as usize / 64] {
        let (wrapped, carry) = sum.overflowing_add(limb);
        sum = wrapped + u64::from(carry);
    }
    // Multiplying by the inverse of 5 modulo 2^64 maps the multiples of 5, and only those, to the lowest
    // fifth.
    (sum - u64::from(negative)).wrapping_mul(u64::MAX / 5 * 4 + 1)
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

    #[inline]
    pub(crate) fn wrapping_sub(self, other: Self) -> Self {
        let (low, borrow) = self.low.borrowing_sub(other.low, false);
        Self { high: self.high.borrowing_sub(other.high, borrow).0, low }
    }

    /// The value as one word, if it is below 10^digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn within(self, digits: u32) -> Option<W> {
        (self.high == W::ZERO && self.low < W::pow10(digits)).then_some(self.low)
    }

    /// The two's complement if `condition` holds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn negate_if(self, condition: bool) -> Self {
        let Self { high, low } = Self::new(W::ZERO).wrapping_sub(self);
        Self {
            high: select_unpredictable(condition, high, self.high),
            low: select_unpredictable(condition, low, self.low),
        }
    }

    /// The 64 bits from position `from` up, which is below `2 × BITS − 64`.
    #[inline]
    pub(crate) fn window(self, from: u32) -> u64 {
        let word = match from.checked_sub(W::BITS) {
            Some(from) => self.high >> from,
            None => W::funnel(self, from),
        };
        word.resize()
    }

    /// The number of bits; 0 for zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn bits(self) -> u32 {
        let (leading, below) =
            select_unpredictable(self.high == W::ZERO, (self.low, 0), (self.high, W::BITS));
        below + leading.bits()
    }

    /// The number of decimal digits. The value must have `bits` bits or `bits - 1`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn digits(self, bits: u32) -> u32 {
        let at_least = powers::digits_at_least(bits);
        let power: Uint<8> = match W::BITS {
            ..=128 => powers::in_limbs::<4>(at_least).resize(),
            _ => powers::in_limbs(at_least),
        };
        let (limbs, at) = (power.0, W::BITS as usize / 64);
        let low = W::from_uint(Uint([limbs[0], limbs[1], limbs[2], limbs[3]]));
        let high = W::from_uint(Uint([limbs[at], limbs[at + 1], limbs[at + 2], limbs[at + 3]]));
        at_least as u32 + u32::from(self.high >= high + (self.low < low).into())
    }

    /// Divides by 10^count, for `count` up to `DIGITS` and a quotient below 2^(BITS − 1).
    ///
    /// The remainder is found in `V`, whose own `DIGITS` must reach `count` too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn div_pow10<V: Word>(self, count: u32) -> (W, V) {
        let (divisor, leading) =
            (V::pow10(count), W::funnel(self, powers::log2(count as i32) as u32));
        // The shifted dividend, the reciprocal and their product are each truncated, so this is at most 2 too
        // small.
        let estimate = leading.mul_wide(W::RECIPROCALS[count as usize]).high;
        let rest = self.low.resize::<V>().wrapping_sub(divisor.wrapping_mul(estimate.resize()));
        let (reduced, enough) = rest.borrowing_sub(divisor, false);
        let (quotient, rest) =
            (estimate + (!enough).into(), select_unpredictable(enough, rest, reduced));
        if rest >= divisor {
            cold_path();
            return (quotient + true.into(), rest - divisor);
        }
        (quotient, rest)
    }
}
