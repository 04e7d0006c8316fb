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
mod literal;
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
pub use literal::{Literal, Written, literal_arguments};
pub use shares::ShareError;
pub use storage::{Packed, Storage};

use crate::coefficient::word::Word;
use crate::coefficient::{Coefficient, powers};
use crate::ops::compare;
use crate::{Class, Context};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::hint::cold_path;
use storage::Finite;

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
    /// Within [`MAX_PRECISION`], [`MAX_EMAX`] and [`MIN_EMIN`], and with room for every integer of
    /// the precision.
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
        self.0.kind()
    }

    /// Whether this is neither an infinity nor a NaN.
    #[inline(always)]
    pub fn is_finite(self) -> bool {
        self.kind() == Kind::Finite
    }

    /// Whether the sign is set.
    #[inline]
    pub fn is_negative(self) -> bool {
        self.parts().negative
    }

    /// Whether this is a zero of either sign.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.parts().is_zero()
    }

    /// Whether this is finite with nothing but zeros after the point.
    pub fn is_integer(self) -> bool {
        let number = self.0.unpack();
        number.is_finite() && (number.exponent >= 0 || number.reduced().exponent >= 0)
    }

    /// The number of digits in the coefficient.
    pub fn digits(self) -> u32 {
        self.0.unpack().coefficient.digits() as u32
    }

    /// The same number with its sign set to `negative`.
    #[inline]
    pub fn with_sign(self, negative: bool) -> Self {
        Self(F::Storage::from_parts(&self.parts().with_sign(negative)))
    }

    /// See [`Storage::detached`].
    #[inline(always)]
    pub fn detached(self) -> Self {
        Self(self.0.detached())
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

    /// Applies `test` to two integers that compare as the numbers do; `None` if either is a NaN.
    #[inline(always)]
    pub fn compare<T>(self, other: Self, test: impl Fn(&i128, &i128) -> T) -> Option<T> {
        if let Some((a, b)) = short::comparable(self, other) {
            return Some(test(&a, &b));
        }
        cold_path();
        self.detached().long_order(other.detached()).map(|order| test(&(order as i128), &0))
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

    /// A finite number taken apart, in a format whose precision fits `W`.
    #[inline(always)]
    fn finite<W: Word>(self) -> Option<Finite<W>> {
        let Finite { negative, coefficient, exponent } = self.0.finite()?;
        Some(Finite { negative, coefficient: W::truncate(coefficient), exponent })
    }

    /// Whether no coefficient is subnormal, overflows or needs clamping at this exponent.
    #[inline(always)]
    const fn is_ordinary(exponent: i32) -> bool {
        let (lowest, highest) = const { (F::CONTEXT.emin(), F::CONTEXT.etop() as i32) };
        lowest <= exponent && exponent <= highest
    }

    /// Packs an exact result, if it fits the precision and raises nothing.
    #[inline(always)]
    fn exact(negative: bool, coefficient: u128, exponent: i32) -> Option<Self> {
        let limit =
            const { powers::U128[if Self::DIGITS < 38 { Self::DIGITS as usize } else { 38 }] };
        (coefficient < limit && Self::is_ordinary(exponent))
            .then(|| Self(F::Storage::from_finite(Finite { negative, coefficient, exponent })))
    }
}

#[inline(never)]
fn general_order<S: Storage>(a: S, b: S) -> Option<Ordering> {
    compare::partial_order(&a.unpack(), &b.unpack())
}
