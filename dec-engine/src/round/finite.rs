//! The number that the fast paths work on.

use crate::int::word::{Double, Word};

/// A finite number whose coefficient is a word, or two.
#[derive(Clone, Copy)]
pub struct Finite<W> {
    pub(crate) negative: bool,
    pub(crate) coefficient: W,
    pub(crate) exponent: i32,
}

impl<W> Finite<W> {
    /// The same sign and exponent with another coefficient.
    #[inline]
    pub(crate) fn with<V>(self, coefficient: V) -> Finite<V> {
        Finite { negative: self.negative, coefficient, exponent: self.exponent }
    }
}

impl<W: Word> Finite<W> {
    /// The power of ten that the magnitude is, if any.
    #[inline(always)]
    pub(crate) fn decade(self) -> Option<i32> {
        let zeros = self.coefficient.non_zero_digits()? - 1;
        (self.coefficient == W::pow10(zeros)).then_some(self.exponent + zeros as i32)
    }

    /// The exact product.
    #[inline(always)]
    pub(crate) fn times(self, other: Self) -> Finite<Double<W>> {
        Finite {
            negative: self.negative != other.negative,
            coefficient: self.coefficient.mul_wide(other.coefficient),
            exponent: self.exponent + other.exponent,
        }
    }
}
