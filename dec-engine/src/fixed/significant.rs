//! The significant digits of a count.

use super::units::Units;
use super::value::{Scaled, Shape};
use crate::error::{Failure, INVALID};
use crate::int::{Coefficient, Uint};
use crate::settings::RoundingMode;

impl<S: Shape> Scaled<S> {
    /// The number of digits in the count; 1 for zero.
    #[inline]
    pub fn digits(self) -> u32 {
        self.0.magnitude().digits() as u32
    }

    /// Rounds away all but the leading `digits`, which leaves zeros after them.
    ///
    /// # Errors
    /// If `digits` is 0, or rounding carries past the largest value.
    #[inline]
    pub fn round_sf(self, digits: u32, mode: RoundingMode) -> Result<Self, Failure> {
        if digits == 0 {
            return Err(INVALID);
        }
        let dropped = self.digits().saturating_sub(digits);
        self.round_to_increment(Self(S::Units::signed(false, Uint::pow10(dropped.into()))), mode)
    }
}
