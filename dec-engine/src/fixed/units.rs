//! The four integers that count units: Arrow's widths.

use super::wide::I256;
use crate::dec::Constant;
use crate::int::word::Word;
use crate::int::{U256, Uint};
use core::fmt::Debug;
use core::hash::Hash;
use core::hint::{cold_path, select_unpredictable};
use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// `i32` up to 9 digits, `i64` up to 18, `i128` up to 38 and [`I256`] up to 76.
///
/// Each has over three times as many values as 10 to that power. So if the sum of two counts wraps,
/// it lands outside their range, and one test finds every overflow.
pub trait Units:
    Copy + Debug + Ord + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
{
    /// 0.
    const ZERO: Self;
    /// The word that holds its magnitude.
    type Word: Word;
    /// The integer in two's complement.
    type Bytes: Copy + Debug + Default + Eq + AsRef<[u8]> + AsMut<[u8]>;
    /// An integer known at compile time. A `const fn` cannot call a trait's methods, so generic
    /// constants come through this associated type.
    type Known<C: Constant<I256>>: Constant<Self>;

    /// The integer with this sign and `magnitude`, which must fit.
    fn signed(negative: bool, magnitude: Uint<4>) -> Self;
    /// The same value.
    fn widened(self) -> I256;
    /// The low bits.
    fn truncated(wide: I256) -> Self;
    /// The absolute value.
    fn magnitude(self) -> Uint<4>;
    /// Whether this is below zero.
    fn is_negative(self) -> bool;
    /// Whether this is from `-largest` to `largest`.
    fn is_within(self, largest: Self) -> bool;
    /// The wrapped sum, and whether it wrapped.
    fn overflowing_add(self, other: Self) -> (Self, bool);
    /// The wrapped difference.
    fn wrapping_sub(self, other: Self) -> Self;
    /// The product, if it fits.
    fn checked_mul(self, other: Self) -> Option<Self>;
    /// The remainder, with the sign of `self`; `None` for a zero divisor.
    fn checked_rem(self, divisor: Self) -> Option<Self>;
    /// The bytes, least significant first.
    fn to_le_bytes(self) -> Self::Bytes;
    /// The inverse of [`to_le_bytes`](Self::to_le_bytes).
    fn from_le_bytes(bytes: Self::Bytes) -> Self;

    /// The same value in another integer, if that holds it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn converted<U: Units>(self) -> Option<U> {
        let other = U::truncated(self.widened());
        (size_of::<U>() >= size_of::<Self>() || Self::truncated(other.widened()) == self)
            .then_some(other)
    }
}

/// The constant `C` in a narrower integer.
pub struct Narrowed<C>(PhantomData<C>);

/// Whether the top word of a count alone shows it to be in range, as it does unless the count is
/// next to an end. A `limit` too small to tell makes this false at compile time.
#[cfg_attr(not(debug_assertions), inline(always))]
fn is_well_within(top: i64, limit: i64) -> bool {
    if limit < 1 << 8 {
        return false;
    }
    let inside = top.wrapping_add(limit - 1) as u64 <= 2 * (limit - 1) as u64;
    if !inside {
        cold_path();
    }
    inside
}

/// `i32 u32 u64` expands to `impl Units for i32`, whose methods call those of `i32`.
macro_rules! primitive_units {
    ($($signed:ident $unsigned:ident $word:ident),*) => {$(
        impl<C: Constant<I256>> Constant<$signed> for Narrowed<C> {
            const VALUE: $signed = C::VALUE.low as $signed;
        }

        impl Units for $signed {
            const ZERO: Self = 0;
            type Word = $word;
            type Bytes = [u8; size_of::<$signed>()];
            type Known<C: Constant<I256>> = Narrowed<C>;

            #[inline(always)]
            fn signed(negative: bool, magnitude: Uint<4>) -> Self {
                let value = magnitude.low_u128() as Self;
                select_unpredictable(negative, value.wrapping_neg(), value)
            }
            #[inline(always)]
            fn widened(self) -> I256 {
                I256 { high: i128::from(self) >> 127, low: i128::from(self) as u128 }
            }
            #[inline(always)]
            fn truncated(wide: I256) -> Self {
                wide.low as Self
            }
            #[inline(always)]
            fn magnitude(self) -> Uint<4> {
                Uint::from_u128(self.unsigned_abs().into())
            }
            #[inline(always)]
            fn is_negative(self) -> bool {
                self < 0
            }
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_within(self, largest: Self) -> bool {
                let top = |value: Self| (i128::from(value) >> 64) as i64;
                is_well_within(top(self), top(largest))
                    || self.wrapping_add(largest) as $unsigned <= 2 * largest as $unsigned
            }
            #[inline(always)]
            fn overflowing_add(self, other: Self) -> (Self, bool) {
                self.overflowing_add(other)
            }
            #[inline(always)]
            fn wrapping_sub(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }
            #[inline(always)]
            fn checked_mul(self, other: Self) -> Option<Self> {
                self.checked_mul(other)
            }
            #[inline(always)]
            fn checked_rem(self, divisor: Self) -> Option<Self> {
                self.checked_rem(divisor)
            }
            #[inline(always)]
            fn to_le_bytes(self) -> Self::Bytes {
                self.to_le_bytes()
            }
            #[inline(always)]
            fn from_le_bytes(bytes: Self::Bytes) -> Self {
                Self::from_le_bytes(bytes)
            }
        }
    )*};
}
primitive_units!(i32 u32 u64, i64 u64 u64, i128 u128 u128);

impl Units for I256 {
    const ZERO: Self = Self::ZERO;
    type Word = U256;
    type Bytes = [u8; 32];
    type Known<C: Constant<Self>> = C;

    #[inline(always)]
    fn signed(negative: bool, magnitude: Uint<4>) -> Self {
        Self::from_bits(U256::from_uint(magnitude).negate_if(negative).to_uint())
    }

    #[inline(always)]
    fn widened(self) -> Self {
        self
    }

    #[inline(always)]
    fn truncated(wide: Self) -> Self {
        wide
    }

    #[inline(always)]
    fn magnitude(self) -> Uint<4> {
        U256::from_uint(self.bits()).negate_if(self.high < 0).to_uint()
    }

    #[inline(always)]
    fn is_negative(self) -> bool {
        self.high < 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_within(self, largest: Self) -> bool {
        // The upper half settles all but the values next to the ends.
        largest.high > 1 && self.high.is_within(largest.high - 1) || {
            let (shifted, span) = (self.wrapping_add(largest), largest.wrapping_add(largest));
            (shifted.high as u128, shifted.low) <= (span.high as u128, span.low)
        }
    }

    #[inline(always)]
    fn overflowing_add(self, other: Self) -> (Self, bool) {
        let sum = self.wrapping_add(other);
        (sum, (sum.high ^ self.high) & (sum.high ^ other.high) < 0)
    }

    #[inline(always)]
    fn wrapping_sub(self, other: Self) -> Self {
        self.wrapping_sub(other)
    }

    #[inline]
    fn checked_mul(self, other: Self) -> Option<Self> {
        let product =
            U256::from_uint(self.magnitude()).mul_wide(U256::from_uint(other.magnitude()));
        let fits = product.high == U256::ZERO && !product.low.top_bit();
        fits.then(|| Self::signed(self.high ^ other.high < 0, product.low.to_uint()))
    }

    #[inline]
    fn checked_rem(self, divisor: Self) -> Option<Self> {
        let rest =
            || U256::from_uint(self.magnitude()).div_rem(U256::from_uint(divisor.magnitude())).1;
        (divisor != Self::ZERO).then(|| Self::signed(self.high < 0, rest().to_uint()))
    }

    #[inline]
    fn to_le_bytes(self) -> [u8; 32] {
        let mut bytes = [0; 32];
        bytes[..16].copy_from_slice(&self.low.to_le_bytes());
        bytes[16..].copy_from_slice(&self.high.to_le_bytes());
        bytes
    }

    #[inline]
    fn from_le_bytes(bytes: [u8; 32]) -> Self {
        let halves = bytes.as_chunks().0;
        Self { high: i128::from_le_bytes(halves[1]), low: u128::from_le_bytes(halves[0]) }
    }
}
