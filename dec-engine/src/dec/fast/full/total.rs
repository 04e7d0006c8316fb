//! A running total whose every step rounds.

use super::sum::{cut_sum, is_surely_full};
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::word::Word;

/// A total that uses every digit, taken apart. Were it packed, each step would wait for the last to give it
/// its exponent.
pub struct FullTotal<F: Format> {
    integer: WordOf<F>,
    exponent: i32,
}

impl<F: Format> FullTotal<F> {
    /// The `total`, if it uses every digit.
    #[inline(always)]
    pub fn of(total: Packed<F>) -> Option<Self> {
        let (integer, exponent) = total.ordinary()?;
        is_surely_full::<F>(integer).then_some(Self { integer, exponent })
    }

    /// Adds `term` if the sum is rounded to the same exponent, and says whether it did. Such a sum raises
    /// nothing but Inexact and Rounded.
    #[inline(always)]
    pub fn add(&mut self, term: Packed<F>) -> bool {
        if let Some((lower, exponent)) = term.ordinary()
            && let cut @ 1..=u64::DIGITS = (self.exponent - exponent) as u32
            && let (sum, _) = cut_sum::<F>(self.integer, lower, cut)
            && is_surely_full::<F>(sum)
        {
            self.integer = sum;
            return true;
        }
        false
    }

    /// The inverse of [`of`](Self::of).
    #[inline(always)]
    pub fn packed(self) -> Packed<F> {
        Packed::from_signed(self.integer, self.exponent)
    }
}
