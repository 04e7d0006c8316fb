//! Comparing and hashing.

use crate::coefficient::Coefficient;
use crate::number::Number;
use crate::ops::compare;
use crate::packed::fast::{full, short};
use crate::packed::layout::{Format, Packed, Storage};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::hint::cold_path;

impl<F: Format> Packed<F> {
    /// The specification's same-quantum.
    pub fn same_quantum(self, other: Self) -> bool {
        compare::same_quantum(&self.parts(), &other.parts())
    }

    /// Applies `test` to two integers that compare as the numbers do; `None` if either is a NaN.
    #[inline(always)]
    pub fn compare<T>(self, other: Self, test: impl Fn(&i128, &i128) -> T) -> Option<T> {
        if let Some((a, b)) = short::comparable(self, other) {
            return Some(test(&a, &b));
        }
        cold_path();
        self.detached().long_order(other.detached()).map(|order| test(&(order as i128), &0))
    }

    #[inline(never)]
    fn long_order(self, other: Self) -> Option<Ordering> {
        full::order(self, other).or_else(|| general_order(self.0, other.0))
    }

    /// The specification's total order.
    pub fn total_order(self, other: Self) -> Ordering {
        compare::total_order(&self.0.unpack(), &other.0.unpack())
    }

    /// Hashes a finite number so that equal values hash alike.
    pub fn hash_value(self, state: &mut impl Hasher) {
        let Number { negative, coefficient, exponent, .. } = self.0.unpack().reduced();
        (negative && !coefficient.is_zero(), exponent as i16).hash(state);
        coefficient.hash(state);
    }
}

#[inline(never)]
pub(crate) fn general_order<S: Storage>(a: S, b: S) -> Option<Ordering> {
    compare::partial_order(&a.unpack(), &b.unpack())
}
