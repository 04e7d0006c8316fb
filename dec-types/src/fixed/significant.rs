//! Significant digits.

use super::value::Fixed;
use crate::markers::{Precision, Rounding};
use crate::support::{example, or_panic};
use crate::traits::Within;
use dec_engine::{Error, RoundingMode};

/// Significant digits: those from the first that is not zero to the last place of the type.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// The number of significant digits; 1 for zero.
    #[doc = example!("fixed!(0.012 as Fixed<P9, S4>).digits()" => "3")]
    #[inline]
    #[must_use]
    pub fn digits(self) -> u32 {
        self.0.digits()
    }

    /// Rounds to at most `digits` significant figures by `R`. The type keeps its scale, so zeros
    /// follow them.
    #[doc = example!("fixed!(1234.56).round_sf(3)" => "1230.00")]
    /// # Panics
    /// If `digits` is 0, or rounding carries past `MAX` or `MIN`.
    /// [`checked_round_sf`](Self::checked_round_sf) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_sf(self, digits: u32) -> Self {
        or_panic(self.checked_round_sf(digits))
    }

    /// [`round_sf`](Self::round_sf) without the panic.
    #[doc = example!("fixed!(99.9).checked_round_sf(2).is_err()" => "true")]
    /// # Errors
    /// If `digits` is 0, or rounding carries past `MAX` or `MIN`.
    #[inline]
    pub fn checked_round_sf(self, digits: u32) -> Result<Self, Error> {
        self.checked_round_sf_with(digits, R::MODE)
    }

    /// Like [`round_sf`](Self::round_sf), but in the given mode.
    #[doc = example!("fixed!(0.012345).round_sf_with(3, RoundingMode::Up)" => "0.012400")]
    /// # Panics
    /// If `digits` is 0, or rounding carries past `MAX` or `MIN`.
    /// [`checked_round_sf_with`](Self::checked_round_sf_with) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_sf_with(self, digits: u32, mode: RoundingMode) -> Self {
        or_panic(self.checked_round_sf_with(digits, mode))
    }

    /// [`round_sf_with`](Self::round_sf_with) without the panic.
    ///
    /// # Errors
    /// If `digits` is 0, or rounding carries past `MAX` or `MIN`.
    #[inline]
    pub fn checked_round_sf_with(self, digits: u32, mode: RoundingMode) -> Result<Self, Error> {
        self.judge("round_sf", Some(digits), self.0.round_sf(digits, mode))
    }
}
