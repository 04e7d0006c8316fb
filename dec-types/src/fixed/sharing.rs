//! Sharing an amount out.

use super::operand::Weight;
use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::traits::Within;
use alloc::vec::Vec;
use dec_engine::Error;
use dec_engine::parts::Parts;
use dec_engine::shares::{ShareError, Whole};

/// Sharing out. The parts sum to the whole, and each is less than one unit of the last place, or
/// one step, from its exact share. A negative amount is shared like its magnitude, so a refund
/// mirrors its invoice.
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
        let parts = Whole::new(&self.0.parts()).split(count, Self::share);
        parts.map_err(|error| self.unshared("split", error))
    }

    /// Like [`split`](Self::split), but every part is a multiple of `step`, such as 0.05 for cash.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// let bill: Fixed<P9, S2> = fixed!(1.15);
    /// assert_eq!(bill.split_in_steps(3, fixed!(0.05))?, [fixed!(0.40), fixed!(0.40), fixed!(0.35)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Where `split` fails, if `step` is not positive, or if the amount is not a multiple of it.
    pub fn split_in_steps(self, count: usize, step: Self) -> Result<Vec<Self>, Error> {
        let whole = Whole::in_steps(&self.0.parts(), &step.0.parts());
        let parts = whole.and_then(|whole| whole.split(count, Self::share));
        parts.map_err(|error| self.unshared("split_in_steps", error))
    }

    /// Shares in proportion to `weights`, which are decimals or integers of one sign. The largest
    /// remainders take the units left over, the earlier part winning a tie. A weight of zero gets
    /// nothing.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// assert_eq!(fixed!(0.05).allocate([3, 7])?, [fixed!(0.02), fixed!(0.03)]);
    ///
    /// let credit: Fixed<P9, S2> = fixed!(-10);
    /// assert_eq!(credit.allocate([-30, -70])?, [fixed!(-3.00), fixed!(-7.00)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// - If there are no weights, two differ in sign, or one is not finite.
    /// - If every weight is zero and the amount is not.
    /// - If the exponents of the non-zero weights spread over more than 200, and that spread times
    ///   their count is over 100,000,000.
    pub fn allocate(self, weights: impl IntoIterator<Item: Weight>) -> Result<Vec<Self>, Error> {
        let weights = weights.into_iter().map(Weight::to_weight);
        let parts = Whole::new(&self.0.parts()).allocate(weights, Self::share);
        parts.map_err(|error| self.unshared("allocate", error))
    }

    /// Like [`allocate`](Self::allocate), but every part is a multiple of `step`.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// let tips: Fixed<P9, S2> = fixed!(10);
    /// assert_eq!(tips.allocate_in_steps([1, 2], fixed!(0.50))?, [fixed!(3.50), fixed!(6.50)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Where `allocate` fails, if `step` is not positive, or if the amount is not a multiple of it.
    pub fn allocate_in_steps(
        self,
        weights: impl IntoIterator<Item: Weight>,
        step: Self,
    ) -> Result<Vec<Self>, Error> {
        let weights = weights.into_iter().map(Weight::to_weight);
        let whole = Whole::in_steps(&self.0.parts(), &step.0.parts());
        let parts = whole.and_then(|whole| whole.allocate(weights, Self::share));
        parts.map_err(|error| self.unshared("allocate_in_steps", error))
    }

    fn share(parts: &Parts) -> Self {
        Self::certain(Raw::exactly(*parts))
    }

    #[cold]
    fn unshared(self, name: &str, error: ShareError) -> Error {
        error.explain(&format_args!("{name}({self})"), Self::type_name())
    }
}
