//! A number of one format, and what can be asked of it without calculating.

use super::storage::{Finite, Storage};
use crate::coefficient::word::Word;
use crate::coefficient::{Coefficient, powers};
use crate::number::{Class, Kind};
use crate::parts::Parts;
use crate::settings::Context;

/// The largest Emax of a packed format.
pub const MAX_EMAX: i32 = 6144;
/// The smallest Emin of a packed format.
pub const MIN_EMIN: i32 = -6143;

/// A context, and words wide enough for its precision.
pub trait Format {
    /// Where the number lives.
    type Storage: Storage;
    /// Within 76 digits, [`MAX_EMAX`] and [`MIN_EMIN`], and with room for every integer of
    /// the precision.
    const CONTEXT: Context;
}

/// A number that fits the format `F`.
pub struct Packed<F: Format>(pub(crate) F::Storage);

impl<F: Format> Clone for Packed<F> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Format> Copy for Packed<F> {}

impl<F: Format> Packed<F> {
    pub(crate) const DIGITS: u32 = F::CONTEXT.precision();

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

    /// A finite number taken apart, in a format whose precision fits `W`.
    #[inline(always)]
    pub(crate) fn finite<W: Word>(self) -> Option<Finite<W>> {
        let Finite { negative, coefficient, exponent } = self.0.finite()?;
        Some(Finite { negative, coefficient: W::truncate(coefficient), exponent })
    }

    /// Whether no coefficient is subnormal, overflows or needs clamping at this exponent.
    #[inline(always)]
    pub(crate) const fn is_ordinary(exponent: i32) -> bool {
        let (lowest, highest) = const { (F::CONTEXT.emin(), F::CONTEXT.etop() as i32) };
        lowest <= exponent && exponent <= highest
    }

    /// Packs an exact result, if it fits the precision and raises nothing.
    #[inline(always)]
    pub(crate) fn exact(negative: bool, coefficient: u128, exponent: i32) -> Option<Self> {
        let limit =
            const { powers::U128[if Self::DIGITS < 38 { Self::DIGITS as usize } else { 38 }] };
        (coefficient < limit && Self::is_ordinary(exponent))
            .then(|| Self(F::Storage::from_finite(Finite { negative, coefficient, exponent })))
    }
}
