//! What can be asked of a number without calculating, and changes of its sign.

use super::layout::storage::{TAG_BIAS, TaggedWord, code};
use super::layout::{Format, Packed, Storage, WordOf};
use super::outline;
use crate::int::Coefficient;
use crate::int::word::Word;
use crate::parts::Parts;
use crate::settings::Outcome;
use crate::spec::number::{Class, Kind};
use core::hint::{cold_path, select_unpredictable};

impl<F: Format> Packed<F> {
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

    /// Answers by `usually` if the words are an integer and an exponent. A special value or a negative zero
    /// is taken apart for `rarely`.
    #[inline(always)]
    fn ask<T>(self, usually: impl FnOnce(F::Storage) -> T, rarely: impl FnOnce(Parts) -> T) -> T {
        if self.has_exponent() {
            return usually(self.0);
        }
        // If this were inlined, the compiler would work out both answers and select one.
        outline::call([self], |[number]| rarely(number.parts()))
    }

    /// Whether the words are an integer and an exponent. For an everyday exponent, that is one test.
    #[inline(always)]
    fn has_exponent(self) -> bool {
        if self.0.has_tag() {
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
        self.ask(|x| !x.is_negative() & !x.is_zero(), |x| !x.negative && x.is_infinite())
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
            Some(value) => {
                Self(F::Storage::from_tagged(TaggedWord { value, tag: TAG_BIAS as u64 }))
            }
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
            // Truncating fractions gives zeros of either sign, so a branch on the negative zero would often
            // miss.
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
        // Setting the lowest bit makes a zero count as one digit. It changes no other count, since every
        // power of ten from 10 up is even.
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

    /// The same number, with the other sign if `flips` holds. That is told whether the number is negative.
    #[inline(always)]
    fn flipped_if(self, flips: impl Fn(bool) -> bool) -> Self {
        // A first word of 0 or -2^63 doubles to zero. That covers a zero, whose sign is in its code, and the
        // integers that `negated_if` declines.
        if self.has_exponent()
            && self.0.to_tagged().value << 1 != 0
            && let Some(words) = self.0.negated_if(flips(self.0.is_negative()))
        {
            return Self(words);
        }
        cold_path();
        let flipped = |parts: Parts| parts.with_sign(parts.negative != flips(parts.negative));
        outline::outcome([self], |[number]| {
            Outcome::exact(Self(F::Storage::from_parts(&flipped(number.parts()))))
        })
        .value
    }

    /// The specification's class.
    #[inline]
    pub fn class(self) -> Class {
        match self.ordinary() {
            Some((integer, _)) if integer == Word::ZERO => Class::PositiveZero,
            Some((integer, _)) if integer.top_bit() => Class::NegativeNormal,
            Some(_) => Class::PositiveNormal,
            None => outline::call([self], |[number]| number.0.unpack().class(&F::CONTEXT)),
        }
    }

    /// Whether this is finite, non-zero and not subnormal.
    #[inline]
    pub fn is_normal(self) -> bool {
        match self.ordinary() {
            Some((integer, _)) => integer != Word::ZERO,
            None => self.class().is_normal(),
        }
    }

    /// Whether this is subnormal.
    #[inline]
    pub fn is_subnormal(self) -> bool {
        self.ordinary().is_none() && self.class().is_subnormal()
    }
}
