//! The part of a total that lives on the stack.

use super::term::Long;
use crate::int::{Coefficient, UBig, Uint, powers};
use crate::spec::number::Number;

/// Eight words for a term, one for 2^64 of them, and one that stays zero so that no step overflows.
type Side = Uint<10>;

/// Two sums at one exponent, whose difference is the value. Adding to one never borrows.
#[derive(Clone, Copy)]
pub(super) struct Lane {
    gains: Side,
    losses: Side,
    exponent: i64,
}

impl Lane {
    #[inline]
    pub(super) fn of(Long(term): Long) -> Self {
        let side = term.coefficient.resize();
        let (gains, losses) = if term.negative { (Side::ZERO, side) } else { (side, Side::ZERO) };
        Self { gains, losses, exponent: term.exponent }
    }

    /// The sum at the lower exponent, if it fits.
    #[inline]
    pub(super) fn plus(&self, other: &Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let add = |ours: Side, theirs: Side| {
            let ours = padded(ours, self.exponent - exponent)?;
            with_room(ours.add(&padded(theirs, other.exponent - exponent)?))
        };
        let (gains, losses) = (add(self.gains, other.gains)?, add(self.losses, other.losses)?);
        Some(Self { gains, losses, exponent })
    }

    #[inline]
    pub(super) fn negated(self) -> Self {
        Self { gains: self.losses, losses: self.gains, ..self }
    }

    #[inline]
    pub(super) fn sum(&self) -> Number<Side> {
        let Self { gains, losses, exponent } = *self;
        Number::finite(gains < losses, gains.max(losses).sub(&gains.min(losses)), exponent)
    }

    #[inline]
    pub(super) fn heap_sum(&self) -> Number<UBig> {
        self.sum().convert(Side::to_heap)
    }
}

#[inline]
fn with_room(side: Side) -> Option<Side> {
    (side.0.last() == Some(&0)).then_some(side)
}

#[inline]
fn padded(mut side: Side, mut zeros: i64) -> Option<Side> {
    while zeros > 0 && !side.is_zero() {
        let step = zeros.min(19);
        side = with_room(side.mul_add_word(powers::U64[step as usize], 0))?;
        zeros -= step;
    }
    Some(side)
}
