//! Sharing an amount out.

use super::value::{AnyMoney, TYPE_NAME};
use crate::fixed::Weight;
use alloc::vec::Vec;
use dec_engine::Error;
use dec_engine::shares::{ShareError, Whole};

/// Sharing out, by the rules of [`Fixed::split`](crate::Fixed::split) and its kin. The parts sum to
/// the whole, and a refund is shared as the charge was.
///
/// ```
/// use dec_types::money::AnyMoney;
///
/// let bill: AnyMoney = "100 JPY".parse()?;
/// assert_eq!(format!("{:?}", bill.split(3)?), "[34 JPY, 33 JPY, 33 JPY]");
/// assert_eq!(format!("{:?}", bill.allocate([1, 2])?), "[33 JPY, 67 JPY]");
/// assert_eq!(format!("{:?}", bill.split_in_steps(3, "10 JPY".parse()?)?), "[40 JPY, 30 JPY, 30 JPY]");
/// # Ok::<(), dec_types::Error>(())
/// ```
impl AnyMoney {
    /// Splits into `count` parts as equal as can be.
    ///
    /// # Errors
    /// As [`Fixed::split`](crate::Fixed::split).
    #[inline]
    pub fn split(self, count: usize) -> Result<Vec<Self>, Error> {
        self.split_whole("split", Ok(Whole::new(&self.parts())), count)
    }

    /// Splits into `count` parts that are multiples of `step`.
    ///
    /// # Errors
    /// As [`Fixed::split_in_steps`](crate::Fixed::split_in_steps), and if `step` is in another currency.
    #[inline]
    pub fn split_in_steps(self, count: usize, step: Self) -> Result<Vec<Self>, Error> {
        self.currency.require(step.currency)?;
        self.split_whole("split_in_steps", Whole::in_steps(&self.parts(), &step.parts()), count)
    }

    /// Shares in proportion to `weights`, which are decimals or integers.
    ///
    /// # Errors
    /// As [`Fixed::allocate`](crate::Fixed::allocate).
    pub fn allocate(self, weights: impl IntoIterator<Item: Weight>) -> Result<Vec<Self>, Error> {
        self.allocate_whole("allocate", Ok(Whole::new(&self.parts())), weights)
    }

    /// Shares in proportion to `weights`, in multiples of `step`.
    ///
    /// # Errors
    /// As [`Fixed::allocate_in_steps`](crate::Fixed::allocate_in_steps), and if `step` is in another
    /// currency.
    pub fn allocate_in_steps(
        self,
        weights: impl IntoIterator<Item: Weight>,
        step: Self,
    ) -> Result<Vec<Self>, Error> {
        self.currency.require(step.currency)?;
        let whole = Whole::in_steps(&self.parts(), &step.parts());
        self.allocate_whole("allocate_in_steps", whole, weights)
    }

    #[inline]
    fn split_whole(
        self,
        name: &str,
        whole: Result<Whole, ShareError>,
        count: usize,
    ) -> Result<Vec<Self>, Error> {
        whole
            .and_then(|whole| whole.split(count, |part| Self::from_own_parts(part, self.currency)))
            .map_err(|error| self.unshared(name, error))
    }

    fn allocate_whole(
        self,
        name: &str,
        whole: Result<Whole, ShareError>,
        weights: impl IntoIterator<Item: Weight>,
    ) -> Result<Vec<Self>, Error> {
        let weights = weights.into_iter().map(Weight::to_weight);
        whole
            .and_then(|whole| {
                whole.allocate(weights, |part| Self::from_own_parts(part, self.currency))
            })
            .map_err(|error| self.unshared(name, error))
    }

    #[cold]
    #[inline]
    fn unshared(self, name: &str, error: ShareError) -> Error {
        error.explain(&format_args!("{name}({self})"), TYPE_NAME)
    }
}
