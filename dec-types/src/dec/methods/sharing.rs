//! Sharing an amount out.

use crate::dec::operand::Operand;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use alloc::vec::Vec;
use dec_engine::Error;
use dec_engine::dec::Packed;
use dec_engine::parts::Parts;
use dec_engine::shares::{self, ShareError};

/// Sharing out. The parts have exactly `places` places and sum to the whole, and each is less than
/// one unit of the last place from its exact share. A negative amount is shared like its
/// magnitude.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// Splits into `count` parts as equal as can be. The first ones take the units left over.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(100).split(3, 2)?, [dec!(33.34), dec!(33.33), dec!(33.33)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Under every policy: if `count` is 0, or the amount cannot be written exactly with `places`
    /// places within the precision.
    pub fn split(self, count: usize, places: u32) -> Result<Vec<Self>, Error> {
        let parts =
            self.in_units(places).and_then(|whole| shares::split(&whole, count, Self::share));
        parts.map_err(|error| self.unshared("split", places, error))
    }

    /// Shares in proportion to `weights`, which are decimals or integers. The largest remainders
    /// take the units left over, the earlier part winning a tie. A weight of zero gets nothing.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(0.05).allocate([3, 7], 2)?, [dec!(0.02), dec!(0.03)]);
    /// assert_eq!(dec!(-10).allocate(&[dec!(12.5%), dec!(87.5%)], 0)?, [dec!(-1), dec!(-9)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Under every policy: if the weights are empty or all zero, if one is negative or not
    /// finite, or if the amount cannot be written exactly with `places` places within the precision.
    pub fn allocate(
        self,
        weights: impl IntoIterator<Item: Operand<Self>>,
        places: u32,
    ) -> Result<Vec<Self>, Error> {
        let weights: Vec<_> =
            weights.into_iter().map(|weight| Self::operand_parts(weight.to_operand())).collect();
        let parts = self.in_units(places).and_then(|whole| shares::allocate(&whole, &weights));
        let parts = parts.map_err(|error| self.unshared("allocate", places, error))?;
        Ok(parts.iter().map(Self::share).collect())
    }

    fn in_units(self, places: u32) -> Result<Parts, ShareError> {
        shares::in_units(&Self::CONTEXT, &self.0.parts(), places)
    }

    fn share(parts: &Parts) -> Self {
        Self(Packed::from_parts(parts).value)
    }

    #[cold]
    fn unshared(self, name: &str, places: u32, error: ShareError) -> Error {
        error.explain(&format_args!("{name}({self:?})"), Self::type_name(), places)
    }
}
