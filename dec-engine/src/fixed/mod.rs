//! Decimals in a few machine words, under a context that is constant at compile time.
//!
//! This is the glue that `dec-types` and `dec-macros` build on. It is not public API.
//!
//! An operation tries up to three paths. The `short` one is inlined and takes everyday operands.
//! The `full` one is compiled once per format and takes finite operands of any length whose result
//! is far from the ends of the range. The general one is the specification itself, shared by all
//! formats of one width. The first two return `None` for whatever they do not handle.

mod constant;
mod convert;
mod elementary;
mod float;
mod full;
pub mod operation;
mod root;
mod rounding;
mod shares;
mod short;
mod storage;
mod text;
#[cfg(test)]
mod twins;

pub use crate::coefficient::Uint;
pub use crate::number::{Kind, Number};
pub use crate::text::Notation;
pub use constant::{E, Largest, Pi, Small, Source};
pub use convert::{Integer, Unfit};
pub use shares::ShareError;
pub use storage::{Packed, Storage};

use crate::coefficient::Coefficient;
use crate::coefficient::word::Word;
use crate::ops::compare;
use crate::{Class, Context};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use storage::{BIAS, COEFFICIENT_BITS, SIGN};

/// Any fixed-width number, taken apart.
pub type Parts = Number<Uint<4>>;

/// The largest precision of a fixed format.
pub const MAX_PRECISION: u32 = 76;
/// The largest Emax of a fixed format.
pub const MAX_EMAX: i32 = 6144;
/// The smallest Emin of a fixed format.
pub const MIN_EMIN: i32 = -6143;

/// A context, and words wide enough for its precision.
pub trait Format {
    /// Where the number lives.
    type Storage: Storage;
    /// Within [`MAX_PRECISION`], [`MAX_EMAX`] and [`MIN_EMIN`].
    const CONTEXT: Context;
}

/// A number that fits the format `F`.
pub struct Fixed<F: Format>(F::Storage);

impl<F: Format> Clone for Fixed<F> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Format> Copy for Fixed<F> {}

impl<F: Format> Fixed<F> {
    const DIGITS: u32 = F::CONTEXT.precision();

    /// Finite or special.
    #[inline(always)]
    pub fn kind(self) -> Kind {
        storage::kind(self.code())
    }

    /// Whether this is neither an infinity nor a NaN.
    #[inline(always)]
    pub fn is_finite(self) -> bool {
        self.kind() == Kind::Finite
    }

    /// Whether the sign is set.
    #[inline(always)]
    pub fn is_negative(self) -> bool {
        self.0.head() & SIGN != 0
    }

    /// Whether this is a zero of either sign.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.parts().is_zero()
    }

    /// Whether this is finite with nothing but zeros after the point.
    pub fn is_integer(self) -> bool {
        self.is_finite() && (self.exponent() >= 0 || self.0.unpack().reduced().exponent >= 0)
    }

    /// The number of digits in the coefficient.
    pub fn digits(self) -> u32 {
        self.0.unpack().coefficient.digits() as u32
    }

    /// The same number with its sign set to `negative`.
    #[inline(always)]
    pub fn with_sign(self, negative: bool) -> Self {
        Self(self.0.with_head(self.0.head() & !SIGN | u64::from(negative) << 63))
    }

    /// The number taken apart.
    #[inline]
    pub fn parts(self) -> Parts {
        self.0.parts()
    }

    /// The specification's class.
    pub fn class(self) -> Class {
        self.0.unpack().class(&F::CONTEXT)
    }

    /// The specification's same-quantum.
    pub fn same_quantum(self, other: Self) -> bool {
        compare::same_quantum(&self.parts(), &other.parts())
    }

    /// The numeric order; `None` if either number is a NaN.
    #[inline(always)]
    pub fn order(self, other: Self) -> Option<Ordering> {
        short::order(self, other).or_else(|| self.long_order(other))
    }

    #[inline(never)]
    fn long_order(self, other: Self) -> Option<Ordering> {
        full::order(self, other).or_else(|| general_order(self.0, other.0))
    }

    /// The specification's total order.
    pub fn total_order(self, other: Self) -> Ordering {
        compare::total_order(&self.0.unpack(), &other.0.unpack())
    }

    /// Hashes a finite number so that equal values hash alike.
    pub fn hash_value(self, state: &mut impl Hasher) {
        let Number { negative, coefficient, exponent, .. } = self.0.unpack().reduced();
        (negative && !coefficient.is_zero(), exponent as i16).hash(state);
        coefficient.hash(state);
    }

    /// The biased exponent, or the code of a special value.
    #[inline(always)]
    fn code(self) -> u32 {
        (self.0.head() << 1 >> (COEFFICIENT_BITS + 1)) as u32
    }

    /// The exponent of a finite number.
    #[inline(always)]
    fn exponent(self) -> i32 {
        self.code() as i32 - BIAS
    }

    /// The coefficient of a finite number, in a format whose precision fits `W`.
    #[inline(always)]
    fn coefficient<W: Word>(self) -> W {
        W::truncate(self.0.low())
    }

    /// Packs a coefficient that fits the precision. `None` near the ends of the range, where a
    /// number may be subnormal, overflow or need clamping.
    #[inline(always)]
    fn ordinary(negative: bool, coefficient: u128, exponent: i32) -> Option<Self> {
        let (lowest, highest) = const { (F::CONTEXT.emin(), F::CONTEXT.etop() as i32) };
        let head = u64::from(negative) << 63 | ((exponent + BIAS) as u64) << COEFFICIENT_BITS;
        (lowest <= exponent && exponent <= highest)
            .then(|| Self(F::Storage::new(head, coefficient)))
    }
}

#[inline(never)]
fn general_order<S: Storage>(a: S, b: S) -> Option<Ordering> {
    compare::partial_order(&a.unpack(), &b.unpack())
}
