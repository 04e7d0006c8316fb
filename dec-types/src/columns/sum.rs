//! `ExactSum`, and the ways to finish it.

use super::summand::{Multiplicand, Summand};
use super::target::SumTarget;
use crate::formula::{Borrowed, Unrounded};
use core::fmt::{self, Formatter};
use dec_engine::columns::{Stored, Total};
use dec_engine::formula::Times;
use dec_engine::{Decimal, Error, ErrorKind, Flags, RoundingMode};

/// A total that never rounds or overflows on the way, so it is the same in any order and on any
/// number of threads.
///
/// ```
/// use dec_types::{Dec, ExactSum, P9, dec};
///
/// let big: Dec<P9> = dec!(9000000.01);
/// assert_eq!([big, big, -big].iter().sum::<Dec<P9>>(), dec!(8999999.99));
/// assert_eq!([big, big, -big].iter().sum::<ExactSum>().finish::<Dec<P9>>()?, big);
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// It takes any [`Summand`], in any mixture, by `Sum`, `Extend`, `+=`, `+`, `-=` and `-`. None of
/// these can fail. Terms of like exponent do not allocate, unless one is a product of over 150 digits.
///
/// ```
/// use dec_types::{ExactSum, Fixed, P9, S2, dec, fixed};
///
/// let net: Fixed<P9, S2> = fixed!(0.05);
/// let mut left = ExactSum::new();
/// left += net * dec!(19%); // not rounded
/// left.extend([net, net]);
/// let whole = left + ExactSum::of(&[dec!(1e3)]); // partial sums merge
/// assert_eq!(whole.to_decimal().to_string(), "1000.1095");
/// ```
///
/// Infinities, NaNs and the sign of a zero follow the specification's addition. Of several NaNs, a
/// signaling one wins, and then the largest payload. Subtracting `x` adds the term `-x`, which is never a
/// negative zero.
#[derive(Clone)]
pub struct ExactSum(pub(super) Total);

impl ExactSum {
    /// The sum of no terms.
    ///
    /// ```
    /// assert_eq!(dec_types::ExactSum::new().to_decimal().to_string(), "0");
    /// ```
    #[must_use]
    #[inline]
    pub const fn new() -> Self {
        Self(Total::EMPTY)
    }

    /// The sum of a slice. For a `Fixed` it runs on vector instructions, and so is several times
    /// faster than summing an iterator.
    ///
    /// ```
    /// # use dec_types::{ExactSum, Fixed, P18, P38, S2};
    /// let amounts = vec![Fixed::<P18, S2>::MAX; 100];
    /// let total: Fixed<P38, S2> = ExactSum::of(&amounts).finish()?;
    /// assert_eq!(total.to_string(), "999999999999999999.00");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    #[must_use]
    pub fn of<T: Summand>(terms: &[T]) -> Self {
        let mut sum = Self::new();
        T::add_all(terms, &mut sum.0);
        sum
    }

    /// The sum of the exact products of two slices, row by row. Each product is one term.
    ///
    /// ```
    /// # use dec_types::{ExactSum, Fixed, P9, S2, fixed};
    /// let prices = [fixed!(1.125), fixed!(1.005)];
    /// let value: Fixed<P9, S2> = ExactSum::dot(&prices, &[3, 1])?.finish()?;
    /// assert_eq!(value.to_string(), "4.38");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the lengths differ.
    pub fn dot<A: Multiplicand, B: Multiplicand>(left: &[A], right: &[B]) -> Result<Self, Error> {
        if left.len() != right.len() {
            let (left, right) = (left.len(), right.len());
            let message = format_args!("dot failed: the lengths {left} and {right} differ");
            return Err(Error::new(ErrorKind::InvalidOperation, Flags::empty(), message));
        }
        let mut sum = Self::new();
        sum.0.add_products(left, right);
        Ok(sum)
    }

    /// Adds the exact product as one term. Two `Dec`s need this, since their `*` rounds.
    ///
    /// ```
    /// # use dec_types::{Dec, ExactSum, P3, dec};
    /// let rate: Dec<P3> = dec!(1.05);
    /// let mut sum = ExactSum::new();
    /// sum.add_product(rate, rate);
    /// assert_eq!(sum.to_decimal().to_string(), "1.1025");
    /// ```
    #[inline]
    pub fn add_product(&mut self, left: impl Multiplicand, right: impl Multiplicand) {
        *self += Times(left, right);
    }

    /// The number of terms, with those of every sum that was merged in. It stops at `u64::MAX`.
    ///
    /// ```
    /// # use dec_types::{ExactSum, dec};
    /// assert_eq!((ExactSum::of(&[dec!(1), dec!(2)]) + dec!(0)).count(), 3);
    /// ```
    #[must_use]
    #[inline]
    pub fn count(&self) -> u64 {
        self.0.count()
    }

    /// The total, rounded once by the target's mode.
    ///
    /// ```
    /// # use dec_types::{ExactSum, Fixed, P3, S2, dec};
    /// let sum = ExactSum::of(&[dec!(0.004), dec!(0.004)]);
    /// assert_eq!(sum.finish::<Fixed<P3, S2>>()?.to_string(), "0.01");
    /// assert!((sum + 10).finish::<Fixed<P3, S2>>().is_err());
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a `Fixed` is too small for it or it is not finite. A `Dec` applies its policy as it does to
    /// `+`: [`Strict`](crate::Strict) refuses the same, and [`Exact`](crate::Exact) any rounding too.
    pub fn finish<T: SumTarget>(&self) -> Result<T, Error> {
        self.finish_with(T::ROUNDING)
    }

    /// Like [`finish`](Self::finish), but in the given mode.
    ///
    /// ```
    /// # use dec_types::{ExactSum, Fixed, P3, RoundingMode, S2, dec};
    /// let sum = ExactSum::of(&[dec!(0.004), dec!(0.004)]);
    /// assert_eq!(sum.finish_with::<Fixed<P3, S2>>(RoundingMode::Floor)?.to_string(), "0.00");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`finish`](Self::finish).
    pub fn finish_with<T: SumTarget>(&self, mode: RoundingMode) -> Result<T, Error> {
        self.0.sum().round(mode)
    }

    /// The exact total divided by the [`count`](Self::count), rounded once by the target's mode.
    ///
    /// ```
    /// # use dec_types::{Dec, ExactSum, P5, dec};
    /// let mean: Dec<P5> = ExactSum::of(&[dec!(1), dec!(1), dec!(0)]).mean()?;
    /// assert_eq!(mean.to_string(), "0.66667");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are no terms or the count has overflowed, and as [`finish`](Self::finish).
    pub fn mean<T: SumTarget>(&self) -> Result<T, Error> {
        self.mean_with(T::ROUNDING)
    }

    /// Like [`mean`](Self::mean), but in the given mode.
    ///
    /// # Errors
    /// As [`mean`](Self::mean).
    pub fn mean_with<T: SumTarget>(&self, mode: RoundingMode) -> Result<T, Error> {
        self.0.mean()?.round(mode)
    }

    /// Starts a formula from the exact total, which it borrows.
    ///
    /// ```
    /// # use dec_types::{ExactSum, Fixed, P9, S4, fixed};
    /// let notional = ExactSum::dot(&[fixed!(100.25), fixed!(100.50)], &[1, 2])?;
    /// let average: Fixed<P9, S4> = (notional.unrounded() / 3).round_to();
    /// assert_eq!(average, fixed!(100.4167));
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    #[inline]
    pub const fn unrounded(&self) -> Unrounded<Borrowed<'_, Self>> {
        Unrounded::wrap(Borrowed(self))
    }

    /// The exact total, with the places of the term that has most.
    ///
    /// ```
    /// # use dec_types::{ExactSum, dec};
    /// let sum = ExactSum::of(&[dec!(1e6000), dec!(0.10), dec!(-1e6000)]);
    /// assert_eq!(sum.to_decimal().to_string(), "0.10");
    /// ```
    #[must_use]
    #[inline]
    pub fn to_decimal(&self) -> Decimal {
        self.0.to_decimal()
    }
}

/// [`ExactSum::new`].
impl Default for ExactSum {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

/// Whether no method can tell the two apart. So the count and the places matter, and a NaN equals
/// itself. To compare values, compare [`to_decimal`](ExactSum::to_decimal).
impl PartialEq for ExactSum {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.describe() == other.0.describe()
    }
}

impl Eq for ExactSum {}

/// The total and the count: `ExactSum { total: 3.75, count: 2 }`.
impl fmt::Debug for ExactSum {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Stored { sum, count, .. } = self.0.describe();
        let total = format_args!("{sum}");
        f.debug_struct("ExactSum").field("total", &total).field("count", &count).finish()
    }
}
