//! The rounding modes and the one decision they differ in.

use crate::Flags;
use crate::coefficient::word::Word;

/// How a result is shortened when it has more digits than fit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum RoundingMode {
    /// To nearest; a tie goes to the even digit. Also called banker's rounding.
    #[default]
    HalfEven,
    /// To nearest; a tie goes away from zero.
    HalfUp,
    /// To nearest; a tie goes toward zero.
    HalfDown,
    /// Away from zero.
    Up,
    /// Toward zero: truncation.
    Down,
    /// Toward positive infinity.
    Ceiling,
    /// Toward negative infinity.
    Floor,
    /// Toward zero, unless that leaves a last digit of 0 or 5; then away from zero.
    ZeroFiveUp,
}

impl RoundingMode {
    /// Whether a truncated coefficient must grow by one.
    #[inline(always)]
    pub(crate) fn increments(
        self,
        loss: Loss,
        negative: bool,
        odd: bool,
        ends_in_0_or_5: impl FnOnce() -> bool,
    ) -> bool {
        match self {
            Self::HalfEven => loss.over_half | (loss.half_or_more & odd),
            Self::HalfUp => loss.half_or_more,
            Self::HalfDown => loss.over_half,
            Self::Up => loss.any,
            Self::Down => false,
            Self::Ceiling => loss.any & !negative,
            Self::Floor => loss.any & negative,
            Self::ZeroFiveUp => loss.any && ends_in_0_or_5(),
        }
    }

    /// Applies [`increments`](Self::increments) to a machine word.
    #[inline(always)]
    pub(crate) fn round<W: Word>(self, kept: W, loss: Loss, negative: bool) -> W {
        let up = self.increments(loss, negative, kept.is_odd(), || kept % W::from(5) == W::ZERO);
        kept + W::from(up)
    }

    /// Whether an overflow gives infinity rather than the largest finite number.
    pub(crate) fn overflows_to_infinity(self, negative: bool) -> bool {
        // The largest coefficient is all nines, and the excess is always over half.
        self.increments(Loss::OVER_HALF, negative, true, || false)
    }
}

/// What truncation discarded, in units of the last digit kept: nothing, under half, half or over
/// half. Three thresholds rather than an enum, so that a constant mode computes only its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Loss {
    any: bool,
    half_or_more: bool,
    over_half: bool,
}

impl Loss {
    pub(crate) const NOTHING: Self = Self { any: false, half_or_more: false, over_half: false };
    pub(crate) const UNDER_HALF: Self = Self { any: true, half_or_more: false, over_half: false };
    pub(crate) const OVER_HALF: Self = Self { any: true, half_or_more: true, over_half: true };

    /// The loss of a division, from its `remainder` and the `rest` that would complete the divisor.
    #[inline(always)]
    pub(crate) fn of<T: Ord>(any: bool, remainder: &T, rest: &T) -> Self {
        Self { any, half_or_more: remainder >= rest, over_half: remainder > rest }
    }

    /// The loss of a division of machine words.
    #[inline(always)]
    pub(crate) fn of_division<W: Word>(remainder: W, divisor: W) -> Self {
        Self::of(remainder != W::ZERO, &remainder, &(divisor - remainder))
    }

    /// A loss known not to be exactly half, as that of a square root is.
    #[inline(always)]
    pub(crate) fn untied(any: bool, over_half: bool) -> Self {
        Self { any, half_or_more: over_half, over_half }
    }

    #[inline(always)]
    pub(crate) fn is_inexact(self) -> bool {
        self.any
    }

    /// Takes in an earlier loss from digits further to the right.
    pub(crate) fn followed_by(self, lower: Self) -> Self {
        let over_half = self.over_half | (self.half_or_more & lower.any);
        Self { any: self.any | lower.any, over_half, ..self }
    }

    /// One unit less this non-zero loss: what remains after a subtraction borrows.
    pub(crate) fn complement(self) -> Self {
        Self { any: true, half_or_more: !self.over_half, over_half: !self.half_or_more }
    }

    /// The conditions of a rounding that had this loss and may have `dropped` zeros.
    #[inline(always)]
    pub(crate) fn flags(self, dropped: bool) -> Flags {
        Flags::INEXACT.when(self.any).union(Flags::ROUNDED.when(self.any | dropped))
    }
}
