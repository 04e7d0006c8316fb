//! Equality, order and hashing, all by value.

use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::traits::FinitePolicy;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

/// Numeric: `1.0 == 1.00` and `-0 == 0`. A NaN equals nothing.
impl<P: Precision, R: Rounding, M: Policy> PartialEq for Dec<P, R, M> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.0.compare(other.0, i128::eq) == Some(true)
    }
}

/// `lt` expands to `fn lt(&self, other: &Self) -> bool`, which applies `i128::lt` to two
/// integers that are in the same order as the numbers.
macro_rules! relations {
    ($($name:ident)*) => {$(
        #[inline(always)]
        fn $name(&self, other: &Self) -> bool {
            self.0.compare(other.0, i128::$name) == Some(true)
        }
    )*};
}

impl<P: Precision, R: Rounding, M: Policy> PartialOrd for Dec<P, R, M> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.compare(other.0, i128::cmp)
    }

    // Going through `Ordering` would slow each of these down.
    relations!(lt le gt ge);
}

impl<P: Precision, R: Rounding, M: FinitePolicy> Eq for Dec<P, R, M> {}

impl<P: Precision, R: Rounding, M: FinitePolicy> Ord for Dec<P, R, M> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        // Only a NaN is unordered, and this policy has none.
        self.0.compare(other.0, i128::cmp).unwrap_or(Ordering::Equal)
    }
}

/// Equal values hash alike, whatever their scales.
impl<P: Precision, R: Rounding, M: FinitePolicy> Hash for Dec<P, R, M> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash_value(state);
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The specification's total order, which tells `1.0` from `1.00` and gives NaNs a place. It
    /// cannot fail.
    ///
    /// ```
    /// # use dec_types::{Dec, Decimal64, dec};
    /// let mut values: [Decimal64; 3] = [dec!(NaN), dec!(1.0), dec!(1.00)];
    /// values.sort_by(Dec::total_cmp);
    /// assert_eq!(format!("{values:?}"), "[1.00, 1.0, NaN]");
    /// ```
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.0.total_order(other.0)
    }
}
