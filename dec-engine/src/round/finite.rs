//! The number that the word tier works on.

use crate::int::word::{Double, Word};
use core::hint::select_unpredictable;

/// A finite number whose coefficient is a word, or two.
#[derive(Clone, Copy)]
pub struct Finite<W> {
    pub(crate) negative: bool,
    pub(crate) coefficient: W,
    pub(crate) exponent: i32,
}

impl<W> Finite<W> {
    #[inline]
    pub(crate) fn new(negative: bool, coefficient: W, exponent: i32) -> Self {
        Self { negative, coefficient, exponent }
    }

    /// The same sign and exponent with another coefficient.
    #[inline]
    pub(crate) fn with<V>(self, coefficient: V) -> Finite<V> {
        Finite::new(self.negative, coefficient, self.exponent)
    }

    #[inline]
    pub(crate) fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    #[inline]
    pub(crate) fn negated(self) -> Self {
        Self { negative: !self.negative, ..self }
    }

    /// The number times 10^places.
    #[inline]
    pub(crate) fn shifted(self, places: i32) -> Self {
        Self { exponent: self.exponent + places, ..self }
    }
}

impl<W: Word> Finite<W> {
    #[inline]
    pub(crate) fn is_zero(self) -> bool {
        self.coefficient == W::ZERO
    }

    /// `n`, if the magnitude is exactly 10^n.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn decade(self) -> Option<i32> {
        let zeros = self.coefficient.non_zero_digits()? - 1;
        (self.coefficient == W::pow10(zeros)).then_some(self.exponent + zeros as i32)
    }

    /// `other` if the `condition` holds, without a branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn unless(self, condition: bool, other: Self) -> Self {
        Self {
            negative: select_unpredictable(condition, other.negative, self.negative),
            coefficient: select_unpredictable(condition, other.coefficient, self.coefficient),
            exponent: select_unpredictable(condition, other.exponent, self.exponent),
        }
    }

    /// Both numbers, the one with the larger exponent first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn by_exponent(self, other: Self) -> (Self, Self) {
        let swaps = self.exponent <= other.exponent;
        (self.unless(swaps, other), other.unless(swaps, self))
    }

    /// The exact product.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn times(self, other: Self) -> Finite<Double<W>> {
        let product = self.coefficient.mul_wide(other.coefficient);
        Finite::new(self.negative != other.negative, product, self.exponent + other.exponent)
    }
}
