//! A number of one format: taking it apart, and packing a result.

use super::storage::{Storage, TAG_BIAS, TAGS, TaggedWord, code};
use crate::int::word::Word;
use crate::parts::Parts;
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};
use crate::word;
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

/// A result, unless the path declines.
pub(crate) type Attempt<F> = Option<Outcome<Packed<F>>>;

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

    /// Whether every exponent with a tag is ordinary, as it is unless the range is very narrow.
    pub(crate) const EVERY_TAG: bool =
        Self::is_ordinary(-TAG_BIAS) && Self::is_ordinary(TAGS as i32 - 1 - TAG_BIAS);

    /// The number taken apart.
    #[inline]
    pub fn parts(self) -> Parts {
        self.0.parts()
    }

    /// The number as a tagged word, if it is one.
    #[inline(always)]
    pub(crate) fn tagged(self) -> Option<TaggedWord> {
        Some(self.0.to_tagged()).filter(|word| word.tag < TAGS)
    }

    /// A finite number, taken apart.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn finite(self) -> Option<Finite<WordOf<F>>> {
        self.0.finite()
    }

    /// [`finite`](Self::finite) for a number that has [`limbs`](Storage::limbs) and is no negative zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn in_128_bits(self) -> Option<Finite<u128>> {
        let (integer, exponent) = self.0.limbs().and(self.signed())?;
        Some(Finite::new(integer.low_u128().top_bit(), integer.low_u128().magnitude(), exponent))
    }

    /// The two's complement and the exponent of a finite number other than a negative zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn signed(self) -> Option<(WordOf<F>, i32)> {
        if self.0.code() >= code::NEGATIVE_ZERO {
            cold_path();
            return None;
        }
        Some((self.0.integer(), self.0.code() - TAG_BIAS))
    }

    /// Like [`signed`](Self::signed), if the exponent [is ordinary](Self::is_ordinary).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn ordinary(self) -> Option<(WordOf<F>, i32)> {
        let exponent = self.0.code() - TAG_BIAS;
        if !(Self::EVERY_TAG && self.0.has_tag()) {
            cold_path();
            Self::is_ordinary(exponent).then_some(())?;
        }
        Some((self.0.integer(), exponent))
    }

    /// The inverse of [`signed`](Self::signed).
    #[inline(always)]
    pub(crate) fn from_signed(integer: impl Word, exponent: i32) -> Self {
        Self(F::Storage::from_integer(integer, exponent + TAG_BIAS))
    }

    /// See [`Context::is_ordinary`].
    #[inline(always)]
    pub(crate) const fn is_ordinary(exponent: i32) -> bool {
        F::CONTEXT.is_ordinary(exponent)
    }

    /// Packs a two's complement, if it fits the precision. The `exponent` must be ordinary.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fitting<W: Word>(integer: W, exponent: i32) -> Option<Self> {
        if Self::DIGITS <= W::DIGITS {
            // Moving the range up to start at zero leaves one comparison.
            let largest = W::pow10(Self::DIGITS) - true.into();
            integer.wrapping_add(largest).is_below(largest << 1 | true.into()).then_some(())?;
        }
        Some(Self::from_signed(integer, exponent))
    }

    /// [`fitting`](Self::fitting) for any exponent, unless that is not ordinary.
    #[inline(always)]
    pub(crate) fn in_range(integer: impl Word, exponent: i32) -> Option<Self> {
        if Self::is_ordinary(exponent) { Self::fitting(integer, exponent) } else { None }
    }

    /// Packs a number as it is, if it fits the precision and raises nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn exact<W: Word>(number: Finite<W>) -> Option<Self> {
        if word::fits(&F::CONTEXT, number) { Some(Self::from_finite(number)) } else { None }
    }

    /// Packs a result of the word tier.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn from_finite<W: Word>(number: Finite<W>) -> Self {
        if number.is_zero() {
            cold_path();
            if number.negative {
                let (value, tag) = (number.exponent.into(), code::NEGATIVE_ZERO as u64);
                return Self(F::Storage::from_tagged(TaggedWord { value, tag }));
            }
        }
        Self::from_signed(number.coefficient.negate_if(number.negative), number.exponent)
    }
}
