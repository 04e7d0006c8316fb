//! A number of one format, and what can be asked of it without calculating.

use super::storage::{Short, Storage, TAG_BIAS, TAGS, code};
use crate::int::word::Word;
use crate::int::{Coefficient, powers};
use crate::parts::Parts;
use crate::round::finite::Finite;
use crate::settings::Context;
use crate::spec::number::{Class, Kind};
use core::hint::{cold_path, select_unpredictable};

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

    /// Whether every exponent with a tag is ordinary, as it is unless the range is very narrow.
    pub(crate) const EVERY_TAG: bool =
        Self::is_ordinary(-TAG_BIAS) && Self::is_ordinary(TAGS as i32 - 1 - TAG_BIAS);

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

    /// Answers from the words if they are an integer and an exponent, and else from the parts.
    #[inline(always)]
    fn ask<T>(self, usually: impl FnOnce(F::Storage) -> T, rarely: impl FnOnce(Parts) -> T) -> T {
        // Inlined, both answers would be worked out.
        #[cold]
        #[inline(never)]
        fn apart<T>(words: impl Storage, answer: impl FnOnce(Parts) -> T) -> T {
            answer(words.parts())
        }
        if self.has_exponent() { usually(self.0) } else { apart(self.0.detached(), rarely) }
    }

    /// Whether the words are an integer and an exponent, which for most takes one test.
    #[inline(always)]
    fn has_exponent(self) -> bool {
        if self.0.is_tagged() {
            return true;
        }
        cold_path();
        self.0.code() < code::NEGATIVE_ZERO
    }

    /// Whether the sign is set.
    #[inline]
    pub fn is_negative(self) -> bool {
        self.ask(Storage::is_negative, |x| x.negative)
    }

    /// Whether this is below zero, which neither `-0` nor a NaN is.
    #[inline]
    pub fn is_below_zero(self) -> bool {
        self.ask(Storage::is_negative, |x| x.negative && x.is_infinite())
    }

    /// Whether this is above zero, which a NaN is not.
    #[inline]
    pub fn is_above_zero(self) -> bool {
        self.ask(Storage::is_positive, |x| !x.negative && x.is_infinite())
    }

    /// Whether this is a zero of either sign.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.ask(Storage::is_zero, |x| x.is_finite())
    }

    /// -1, 0 or 1, unless this is a NaN.
    #[inline]
    pub fn signum(self) -> Self {
        let sign = |negative: bool, other: bool| Some(-i64::from(negative) | i64::from(other));
        let rarely =
            |x: Parts| sign(x.negative && x.is_infinite(), x.is_infinite()).filter(|_| !x.is_nan());
        match self.ask(|x| sign(x.is_negative(), !x.is_zero()), rarely) {
            Some(value) => Self(F::Storage::from_short(Short { value, tag: TAG_BIAS as u64 })),
            None => self,
        }
    }

    /// Whether this is finite with nothing but zeros after the point.
    #[inline]
    pub fn is_integer(self) -> bool {
        let places = (TAG_BIAS as u64).wrapping_sub(self.0.tag());
        if places <= Self::DIGITS.into() {
            return self.0.integer().div_exact_pow10::<true>(places as u32).is_some();
        }
        self.is_finite() && (self.exponent() > 0 || self.is_zero())
    }

    /// The inline path of [`to_integer`](Self::to_integer), for a number of at least `scale` places.
    #[inline(always)]
    pub fn to_signed(self, scale: i32) -> Option<i128> {
        let code = self.0.code();
        let (integer, exponent) = if WordOf::<F>::BITS == 64 && code <= code::NEGATIVE_ZERO {
            // Truncated fractions are zeros of either sign, which a branch would mispredict.
            let is_negative_zero = code == code::NEGATIVE_ZERO;
            (
                select_unpredictable(is_negative_zero, Word::ZERO, self.0.integer()),
                select_unpredictable(is_negative_zero, 0, code - TAG_BIAS),
            )
        } else {
            self.signed()?
        };
        let places = u32::try_from(-i64::from(exponent) - i64::from(scale)).ok()?;
        let whole = integer
            .div_exact_pow10::<true>(Some(places).filter(|&places| places <= Self::DIGITS)?)?;
        let signed = whole.sign_extend::<u128>();
        (signed.sign_extend::<WordOf<F>>() == whole).then_some(signed as i128)
    }

    /// The exponent; 0 for a special value.
    #[inline]
    pub fn exponent(self) -> i32 {
        self.ask(|x| x.code() - TAG_BIAS, |x| x.exponent as i32)
    }

    /// The coefficient of a finite number, if it is below 2^128.
    #[inline]
    pub fn coefficient(self) -> Option<u128> {
        self.ask(|x| x.integer().magnitude().narrow(), |x| x.is_finite().then_some(0))
    }

    /// The number of digits in the coefficient, or in a NaN's payload.
    #[inline]
    pub fn digits(self) -> u32 {
        // Setting the last bit counts a zero as one digit, and changes no other count.
        let digits = |x: F::Storage| match x.limbs() {
            Some(_) => (x.integer().low_u128().magnitude() | 1).digits(),
            None => (x.integer().magnitude() | true.into()).digits(),
        };
        self.ask(digits, |x| x.coefficient.digits() as u32)
    }

    /// The same number with its sign set to `negative`.
    #[inline]
    pub fn with_sign(self, negative: bool) -> Self {
        self.flipped_if(|own| own != negative)
    }

    /// The same number with the other sign.
    #[inline]
    pub fn copy_negate(self) -> Self {
        self.flipped_if(|_| true)
    }

    /// The same number, with the other sign if one of its own sign `flips`.
    #[inline(always)]
    fn flipped_if(self, flips: impl Fn(bool) -> bool) -> Self {
        // Doubling finds the zeros, whose sign is in their code, and the integers that `negated_if` declines.
        if self.has_exponent()
            && self.0.short().value << 1 != 0
            && let Some(words) = self.0.negated_if(flips(self.0.is_negative()))
        {
            return Self(words);
        }
        cold_path();
        let parts = self.detached().parts();
        Self(F::Storage::from_parts(&parts.with_sign(parts.negative != flips(parts.negative))))
    }

    /// See [`Storage::detached`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn detached(self) -> Self {
        Self(self.0.detached())
    }

    /// The number taken apart.
    #[inline]
    pub fn parts(self) -> Parts {
        self.0.parts()
    }

    /// The specification's class.
    #[inline]
    pub fn class(self) -> Class {
        #[inline(never)]
        fn by_rule<F: Format>(number: Packed<F>) -> Class {
            number.0.unpack().class(&F::CONTEXT)
        }
        match self.ordinary() {
            Some((integer, _)) if integer == Word::ZERO => Class::PositiveZero,
            Some((integer, _)) if integer.top_bit() => Class::NegativeNormal,
            Some(_) => Class::PositiveNormal,
            None => by_rule(self.detached()),
        }
    }

    /// Whether this is finite, non-zero and not subnormal.
    #[inline]
    pub fn is_normal(self) -> bool {
        match self.ordinary() {
            Some((integer, _)) => integer != Word::ZERO,
            None => self.detached().class().is_normal(),
        }
    }

    /// Whether this is subnormal.
    #[inline]
    pub fn is_subnormal(self) -> bool {
        self.ordinary().is_none() && self.detached().class().is_subnormal()
    }

    /// A finite number, taken apart.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn finite(self) -> Option<Finite<WordOf<F>>> {
        self.0.finite()
    }

    /// [`finite`](Self::finite) for a number that has [`limbs`](Storage::limbs) and is no negative zero.
    #[inline(always)]
    pub(crate) fn in_two_words(self) -> Option<Finite<u128>> {
        let (integer, exponent) = self.0.limbs().and(self.signed())?;
        let integer = integer.low_u128();
        Some(Finite { negative: integer.top_bit(), coefficient: integer.magnitude(), exponent })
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
        if !(Self::EVERY_TAG && self.0.is_tagged()) {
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

    /// Whether no coefficient is subnormal, overflows or needs clamping at this exponent.
    #[inline(always)]
    pub(crate) const fn is_ordinary(exponent: i32) -> bool {
        let (lowest, highest) = const { (F::CONTEXT.emin(), F::CONTEXT.etop() as i32) };
        lowest <= exponent && exponent <= highest
    }

    /// Packs a two's complement, if it fits the precision. The `exponent` must be ordinary.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fitting<W: Word>(integer: W, exponent: i32) -> Option<Self> {
        if Self::DIGITS <= W::DIGITS {
            // Moving the range up to start at zero leaves one comparison.
            let largest = W::pow10(Self::DIGITS) - true.into();
            integer
                .carrying_add(largest, false)
                .0
                .is_below(largest << 1 | true.into())
                .then_some(())?;
        }
        Some(Self::from_signed(integer, exponent))
    }

    /// [`fitting`](Self::fitting) for any exponent, unless that is not ordinary.
    #[inline(always)]
    pub(crate) fn in_range(integer: impl Word, exponent: i32) -> Option<Self> {
        if Self::is_ordinary(exponent) { Self::fitting(integer, exponent) } else { None }
    }

    /// Packs an exact result, if it fits the precision and raises nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn exact<W: Word>(negative: bool, coefficient: W, exponent: i32) -> Option<Self> {
        let always_fits = const { Self::DIGITS as usize > powers::digits_at_least(W::BITS) };
        let fits =
            !coefficient.top_bit() && (always_fits || coefficient.is_below(W::pow10(Self::DIGITS)));
        if !fits || !Self::is_ordinary(exponent) {
            return None;
        }
        if coefficient == W::ZERO {
            cold_path();
            if negative {
                let (value, tag) = (exponent.into(), code::NEGATIVE_ZERO as u64);
                return Some(Self(F::Storage::from_short(Short { value, tag })));
            }
        }
        Some(Self::from_signed(coefficient.negate_if(negative), exponent))
    }
}
