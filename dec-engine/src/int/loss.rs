//! What truncation discards.

use core::cmp::Ordering;

/// All that rounding needs to know of what truncation discarded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    Nothing,
    UnderHalf,
    Half,
    OverHalf,
}

impl Loss {
    /// The loss of a division, from how twice its remainder compares with the divisor.
    #[inline]
    pub(crate) fn new(exact: bool, against_half: Ordering) -> Self {
        // Adding up the three tests compiles without a branch, which would be hard to predict.
        match u8::from(!exact) + u8::from(against_half.is_ge()) + u8::from(against_half.is_gt()) {
            0 => Self::Nothing,
            1 => Self::UnderHalf,
            2 => Self::Half,
            _ => Self::OverHalf,
        }
    }

    /// The loss of a value that is neither exact nor a tie.
    #[inline(always)]
    pub(crate) fn untied(over_half: bool) -> Self {
        if over_half { Self::OverHalf } else { Self::UnderHalf }
    }

    #[inline]
    pub(crate) fn is_inexact(self) -> bool {
        self != Self::Nothing
    }

    /// The loss of these digits together with the `lower` ones after them, which were dropped earlier.
    #[inline]
    pub(crate) fn followed_by(self, lower: Self) -> Self {
        match self {
            Self::Nothing if lower.is_inexact() => Self::UnderHalf,
            Self::Half if lower.is_inexact() => Self::OverHalf,
            _ => self,
        }
    }

    /// One unit less this loss: what remains after a subtraction borrows.
    #[inline]
    pub(crate) fn complement(self) -> Self {
        match self {
            Self::UnderHalf => Self::OverHalf,
            Self::OverHalf => Self::UnderHalf,
            Self::Nothing | Self::Half => self,
        }
    }
}
