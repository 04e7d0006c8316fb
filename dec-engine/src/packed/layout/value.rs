//! A number of one format, and what can be asked of it without calculating.

use super::storage::{Finite, Short, Storage, TAG_BIAS, code};
use crate::coefficient::powers;
use crate::coefficient::word::Word;
use crate::number::{Class, Kind};
use crate::parts::Parts;
use crate::settings::Context;
use core::hint::cold_path;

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

/// The word that holds a coefficient of the format `F`.
pub(crate) type WordOf<F> = <<F as Format>::Storage as Storage>::Word;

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
        self.0.code() < code::INFINITE
    }

    /// Whether the sign is set.
    #[inline]
    pub fn is_negative(self) -> bool {
        self.signed().map_or(self.0.code() & 1 == 1, |(integer, _)| integer.top_bit())
    }

    /// Whether this is below zero, which neither `-0` nor a NaN is.
    #[inline]
    pub fn is_below_zero(self) -> bool {
        self.signed().map_or(self.0.code() == code::INFINITE + 1, |(integer, _)| integer.top_bit())
    }

    /// Whether this is above zero, which a NaN is not.
    #[inline]
    pub fn is_above_zero(self) -> bool {
        let above = |(integer, _): (WordOf<F>, _)| !integer.top_bit() & (integer != Word::ZERO);
        self.signed().map_or(self.0.code() == code::INFINITE, above)
    }

    /// Whether this is a zero of either sign.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.signed().map_or(self.is_finite(), |(integer, _)| integer == Word::ZERO)
    }

    /// -1, 0 or 1, unless this is a NaN.
    #[inline]
    pub fn signum(self) -> Self {
        if self.0.code() >= code::SIGNALING_NAN {
            cold_path();
            return self;
        }
        let value = i64::from(!self.is_zero()) - 2 * i64::from(self.is_below_zero());
        Self(F::Storage::from_short(Short { value, tag: TAG_BIAS as u64 }))
    }

    /// Whether this is finite with nothing but zeros after the point.
    #[inline]
    pub fn is_integer(self) -> bool {
        let Some(Finite { coefficient, exponent, .. }) = self.finite() else {
            return self.is_finite();
        };
        match u32::try_from(-exponent) {
            Err(_) => true,
            Ok(places) if places > Self::DIGITS => coefficient == Word::ZERO,
            Ok(places) => coefficient.div_pow10(places).1 == Word::ZERO,
        }
    }

    /// The exponent; 0 for a special value.
    #[inline]
    pub fn exponent(self) -> i32 {
        match self.signed() {
            Some((_, exponent)) => exponent,
            None => self.0.short().value as i32 * i32::from(self.is_finite()),
        }
    }

    /// The coefficient of a finite number, if it is below 2^128.
    #[inline]
    pub fn coefficient(self) -> Option<u128> {
        self.finite().map_or(self.is_finite().then_some(0), |finite| finite.coefficient.narrow())
    }

    /// The number of digits in the coefficient, or in a NaN's payload.
    #[inline]
    pub fn digits(self) -> u32 {
        let integer = self.0.integer();
        // Setting the last bit counts a zero as one digit, and changes no other count.
        let digits = (integer.negate_if(integer.top_bit()) | true.into()).digits();
        if self.0.code() == code::NEGATIVE_ZERO { 1 } else { digits }
    }

    /// The same number with its sign set to `negative`.
    #[inline]
    pub fn with_sign(self, negative: bool) -> Self {
        match self.signed() {
            Some((integer, exponent)) if integer != Word::ZERO => {
                Self::from_signed(integer.negate_if(integer.top_bit() != negative), exponent)
            }
            _ => {
                cold_path();
                Self(F::Storage::from_parts(&self.parts().with_sign(negative)))
            }
        }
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
    #[inline(never)]
    pub fn class(self) -> Class {
        self.0.unpack().class(&F::CONTEXT)
    }

    /// Whether this is finite, non-zero and not subnormal.
    #[inline]
    pub fn is_normal(self) -> bool {
        match self.ordinary() {
            Some((integer, _)) => integer != Word::ZERO,
            None => self.detached().class().is_normal(),
        }
    }

    /// A finite number other than a negative zero, taken apart.
    #[inline(always)]
    pub(crate) fn finite(self) -> Option<Finite<WordOf<F>>> {
        self.0.finite()
    }

    /// The two's complement and the exponent of a finite number other than a negative zero.
    #[inline(always)]
    pub(crate) fn signed(self) -> Option<(WordOf<F>, i32)> {
        if self.0.code() >= code::NEGATIVE_ZERO {
            cold_path();
            return None;
        }
        Some((self.0.integer(), self.0.code() - TAG_BIAS))
    }

    /// Like [`signed`](Self::signed), if the exponent [is ordinary](Self::is_ordinary).
    #[inline(always)]
    pub(crate) fn ordinary(self) -> Option<(WordOf<F>, i32)> {
        let exponent = self.0.code() - TAG_BIAS;
        Self::is_ordinary(exponent).then(|| (self.0.integer(), exponent))
    }

    /// The inverse of [`signed`](Self::signed).
    #[inline(always)]
    pub(crate) fn from_signed(integer: WordOf<F>, exponent: i32) -> Self {
        Self(F::Storage::from_integer(integer, exponent + TAG_BIAS))
    }

    /// Whether no coefficient is subnormal, overflows or needs clamping at this exponent.
    #[inline(always)]
    pub(crate) const fn is_ordinary(exponent: i32) -> bool {
        let (lowest, highest) = const { (F::CONTEXT.emin(), F::CONTEXT.etop() as i32) };
        lowest <= exponent && exponent <= highest
    }

    /// Packs an exact result, if it fits the precision and raises nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn exact<W: Word>(negative: bool, coefficient: W, exponent: i32) -> Option<Self> {
        let always_fits = const { Self::DIGITS as usize > powers::digits_at_least(W::BITS) };
        if !(always_fits || coefficient < W::pow10(Self::DIGITS)) || !Self::is_ordinary(exponent) {
            return None;
        }
        if coefficient == W::ZERO {
            cold_path();
            if negative {
                let (value, tag) = (exponent.into(), code::NEGATIVE_ZERO as u64);
                return Some(Self(F::Storage::from_short(Short { value, tag })));
            }
        }
        Some(Self::from_signed(coefficient.resize::<WordOf<F>>().negate_if(negative), exponent))
    }
}
