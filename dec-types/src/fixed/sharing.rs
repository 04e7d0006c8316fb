//! Sharing an amount out.

use super::operand::Weight;
use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::traits::Within;
use alloc::vec::Vec;
use dec_engine::Error;
use dec_engine::parts::Parts;
use dec_engine::shares::{self, ShareError};

/// Sharing out. The parts sum to the whole, and each is less than one unit of the last place from
/// its exact share. A negative amount is shared like its magnitude.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// Splits into `count` parts as equal as can be. The first ones take the units left over.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// let bill: Fixed<P9, S2> = fixed!(100);
    /// assert_eq!(bill.split(3)?, [fixed!(33.34), fixed!(33.33), fixed!(33.33)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `count` is 0, or there is no memory for that many.
    pub fn split(self, count: usize) -> Result<Vec<Self>, Error> {
        shares::split(&self.0.parts(), count, Self::share)
            .map_err(|error| self.unshared("split", error))
    }

    /// Shares in proportion to `weights`, which are decimals or integers. The largest remainders
    /// take the units left over, the earlier part winning a tie. A weight of zero gets nothing.
    ///
    /// ```
    /// # use dec_types::fixed;
    /// assert_eq!(fixed!(0.05).allocate([3, 7])?, [fixed!(0.02), fixed!(0.03)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the weights are empty or all zero, or one is negative or not finite.
    pub fn allocate(self, weights: impl IntoIterator<Item: Weight>) -> Result<Vec<Self>, Error> {
        let weights: Vec<Parts> = weights.into_iter().map(Weight::to_weight).collect();
        let parts = shares::allocate(&self.0.parts(), &weights);
        let parts = parts.map_err(|error| self.unshared("allocate", error))?;
        Ok(parts.iter().map(Self::share).collect())
    }

    fn share(parts: &Parts) -> Self {
        Self::certain(Raw::exactly(*parts))
    }

    #[cold]
    fn unshared(self, name: &str, error: ShareError) -> Error {
        error.explain(&format_args!("{name}({self})"), Self::type_name(), S::PLACES)
    }
}
