//! The exact sum of a list.

use super::Decimal;
use super::operators::or_panic;
use crate::error::Error;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Reverse;
use core::iter::Sum;

/// A term whose exponent is within this of the total's is cheap to align with it.
const NEAR: u64 = 200;

/// The exact total, or zero if there are no terms. It panics where `+` does.
impl Sum for Decimal {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        or_panic(Self::checked_sum(terms))
    }
}

impl<'a> Sum<&'a Self> for Decimal {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        or_panic(Self::checked_sum(terms))
    }
}

impl Decimal {
    /// [`Sum`] without the panic.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// let terms: [Decimal; 2] = ["1E+999999999".parse()?, Decimal::ONE];
    /// assert!(Decimal::checked_sum(&terms).is_err());
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the total has more than [`Context::MAX_DIGITS`](crate::Context::MAX_DIGITS) digits.
    pub fn checked_sum(terms: impl IntoIterator<Item: Borrow<Self>>) -> Result<Self, Error> {
        let mut terms = terms.into_iter();
        // Starting from zero would spell out the zeros of `1E+9`.
        let Some(first) = terms.next() else { return Ok(Self::ZERO) };
        // Terms far from the total are summed by exponent and added at the end. Otherwise one
        // `1E-999999` would have every later term written out to a million digits.
        let (mut total, mut far) = (first.borrow().clone(), BTreeMap::<i64, Self>::new());
        for term in terms {
            let term: &Self = term.borrow();
            if total.exponent().abs_diff(term.exponent()) <= NEAR || !term.is_finite() {
                total = total.checked_add(term)?;
            } else if let Some(sum) = far.get_mut(&term.exponent()) {
                *sum = sum.checked_add(term)?;
            } else {
                far.insert(term.exponent(), term.clone());
            }
        }
        if far.is_empty() {
            return Ok(total);
        }
        // From the highest exponent down, each addition appends only the zeros up to the next one.
        let mut sums: Vec<Self> = far.into_values().chain([total]).collect();
        sums.sort_by_key(|sum| Reverse(sum.exponent()));
        sums[1..].iter().try_fold(sums[0].clone(), |total, sum| total.checked_add(sum))
    }
}
