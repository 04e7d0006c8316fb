//! Sharing an amount out.

use crate::dec::operand::Operand;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use alloc::vec::Vec;
use dec_engine::Error;
use dec_engine::dec::Packed;
use dec_engine::parts::Parts;
use dec_engine::shares::{ShareError, Whole};

/// Sharing out. The parts sum to the whole, and have exactly `places` places, or those of `step`.
/// Each is less than one unit of the last place, or one step, from its exact share. A negative
/// amount is shared like its magnitude, so a refund mirrors its invoice.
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
        let parts = self.with_places(places).and_then(|whole| whole.split(count, Self::share));
        parts.map_err(|error| self.unshared("split", error))
    }

    /// Like [`split`](Self::split), but every part is a multiple of `step`, such as 0.05 for cash.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(1.15).split_in_steps(3, dec!(0.05))?, [dec!(0.40), dec!(0.40), dec!(0.35)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Where `split` fails, if `step` is not positive, or if the amount is not a multiple of it.
    pub fn split_in_steps(self, count: usize, step: Self) -> Result<Vec<Self>, Error> {
        let parts = self.in_steps(step).and_then(|whole| whole.split(count, Self::share));
        parts.map_err(|error| self.unshared("split_in_steps", error))
    }

    /// Shares in proportion to `weights`, which are decimals or integers of one sign. The largest
    /// remainders take the units left over, the earlier part winning a tie. A weight of zero gets
    /// nothing.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(0.05).allocate([3, 7], 2)?, [dec!(0.02), dec!(0.03)]);
    /// assert_eq!(dec!(-10).allocate(&[dec!(12.5%), dec!(87.5%)], 0)?, [dec!(-1), dec!(-9)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Under every policy:
    /// - If the amount cannot be written exactly with `places` places within the precision.
    /// - If there are no weights, two differ in sign, or one is not finite.
    /// - If every weight is zero and the amount is not.
    /// - If the exponents of the non-zero weights spread over more than 200, and that spread times
    ///   their count is over 100,000,000.
    pub fn allocate(
        self,
        weights: impl IntoIterator<Item: Operand<Self>>,
        places: u32,
    ) -> Result<Vec<Self>, Error> {
        let weights = weights.into_iter().map(Self::weight);
        let parts = self.with_places(places).and_then(|whole| whole.allocate(weights, Self::share));
        parts.map_err(|error| self.unshared("allocate", error))
    }

    /// Like [`allocate`](Self::allocate), but every part is a multiple of `step`.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(10).allocate_in_steps([1, 2], dec!(0.50))?, [dec!(3.50), dec!(6.50)]);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Where `allocate` fails, if `step` is not positive, or if the amount is not a multiple of it.
    pub fn allocate_in_steps(
        self,
        weights: impl IntoIterator<Item: Operand<Self>>,
        step: Self,
    ) -> Result<Vec<Self>, Error> {
        let weights = weights.into_iter().map(Self::weight);
        let parts = self.in_steps(step).and_then(|whole| whole.allocate(weights, Self::share));
        parts.map_err(|error| self.unshared("allocate_in_steps", error))
    }

    fn with_places(self, places: u32) -> Result<Whole, ShareError> {
        Whole::with_places(&Self::CONTEXT, &self.0.parts(), places)
    }

    fn in_steps(self, step: Self) -> Result<Whole, ShareError> {
        Whole::in_any_steps(&Self::CONTEXT, &self.0.parts(), &step.0.parts())
    }

    fn weight(weight: impl Operand<Self>) -> Parts {
        Self::operand_parts(weight.to_operand())
    }

    fn share(parts: &Parts) -> Self {
        Self(Packed::from_parts(parts).value)
    }

    #[cold]
    fn unshared(self, name: &str, error: ShareError) -> Error {
        error.explain(&format_args!("{name}({self:?})"), Self::type_name())
    }
}
