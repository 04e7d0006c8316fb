//! The exact sum of a list.

use super::Decimal;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Reverse;
use core::iter::Sum;
use core::ops::Add;

/// A term whose exponent is within this of the total's is cheap to align with it.
const NEAR: u64 = 200;

/// The exact total, or zero if there are no terms. It panics where `+` does.
impl Sum for Decimal {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        sum(terms)
    }
}

impl<'a> Sum<&'a Self> for Decimal {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        sum(terms)
    }
}

/// Terms far from the total are summed by exponent and added at the end. Otherwise one
/// `1E-999999` would have every later term written out to a million digits.
fn sum(mut terms: impl Iterator<Item: Borrow<Decimal>>) -> Decimal {
    // Starting from zero would spell out the zeros of `1E+9`.
    let Some(first) = terms.next() else { return Decimal::ZERO };
    let (mut total, mut far) = (first.borrow().clone(), BTreeMap::<i64, Decimal>::new());
    for term in terms {
        let term: &Decimal = term.borrow();
        if total.exponent().abs_diff(term.exponent()) <= NEAR || !term.is_finite() {
            total += term;
        } else {
            far.entry(term.exponent())
                .and_modify(|sum| *sum += term)
                .or_insert_with(|| term.clone());
        }
    }
    if far.is_empty() {
        return total;
    }
    // From the highest exponent down, each addition appends only the zeros up to the next one.
    let mut sums: Vec<Decimal> = far.into_values().chain([total]).collect();
    sums.sort_by_key(|sum| Reverse(sum.exponent()));
    sums.into_iter().reduce(Add::add).unwrap_or(Decimal::ZERO)
}
