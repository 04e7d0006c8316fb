//! The part of a total that lives on the stack.

use super::term::Term512;
use crate::int::{Coefficient, UBig, Uint, powers};
use crate::spec::number::Number;

/// Eight limbs hold a term, and a ninth holds the sum of 2^64 of them. The tenth is zero between
/// steps, so that a step cannot overflow before its result is checked.
type Magnitude = Uint<10>;

/// The positive and the negative terms, summed apart at one exponent, so that adding never subtracts.
#[derive(Clone, Copy)]
pub(super) struct StackSum {
    positives: Magnitude,
    negatives: Magnitude,
    exponent: i64,
}

impl StackSum {
    #[inline]
    pub(super) fn of(Term512(term): Term512) -> Self {
        let magnitude = term.coefficient.resize();
        let (positives, negatives) =
            if term.negative { (Magnitude::ZERO, magnitude) } else { (magnitude, Magnitude::ZERO) };
        Self { positives, negatives, exponent: term.exponent }
    }

    /// The sum at the lower exponent, if it fits.
    #[inline]
    pub(super) fn plus(&self, other: &Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let add = |ours: Magnitude, theirs: Magnitude| {
            let ours = padded(ours, self.exponent - exponent)?;
            if_top_limb_is_free(ours.add(&padded(theirs, other.exponent - exponent)?))
        };
        let (positives, negatives) =
            (add(self.positives, other.positives)?, add(self.negatives, other.negatives)?);
        Some(Self { positives, negatives, exponent })
    }

    #[inline]
    pub(super) fn negated(self) -> Self {
        Self { positives: self.negatives, negatives: self.positives, ..self }
    }

    #[inline]
    pub(super) fn sum(&self) -> Number<Magnitude> {
        let Self { positives, negatives, exponent } = *self;
        Number::finite(
            positives < negatives,
            positives.max(negatives).sub(&positives.min(negatives)),
            exponent,
        )
    }

    #[inline]
    pub(super) fn heap_sum(&self) -> Number<UBig> {
        self.sum().convert(Magnitude::to_heap)
    }
}

#[inline]
fn if_top_limb_is_free(magnitude: Magnitude) -> Option<Magnitude> {
    (magnitude.0.last() == Some(&0)).then_some(magnitude)
}

#[inline]
fn padded(mut magnitude: Magnitude, mut zeros: i64) -> Option<Magnitude> {
    while zeros > 0 && !magnitude.is_zero() {
        let step = zeros.min(19);
        magnitude = if_top_limb_is_free(magnitude.mul_add_word(powers::U64[step as usize], 0))?;
        zeros -= step;
    }
    Some(magnitude)
}
