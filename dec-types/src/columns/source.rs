//! An `ExactSum` as a term of another, and as an operand of a formula.

use super::sum::ExactSum;
use super::summand::{Multiplicand, Summand};
use crate::formula::Borrowed;
use dec_engine::columns::{AsWord, Total};
use dec_engine::error::Wording;
use dec_engine::formula::{Expression, Ratio, Size};

#[diagnostic::do_not_recommend]
impl Summand for ExactSum {
    fn add_each(terms: impl Iterator<Item = Self>, total: &mut Total) {
        terms.for_each(|sum| total.merge(&sum.0));
    }

    #[inline]
    fn add_all(terms: &[Self], total: &mut Total) {
        Summand::add_each(terms.iter(), total);
    }

    #[inline]
    fn subtract(term: Self, total: &mut Total) {
        total.merge(&(-term).0);
    }
}

#[diagnostic::do_not_recommend]
impl Summand for &ExactSum {
    fn add_each(terms: impl Iterator<Item = Self>, total: &mut Total) {
        terms.for_each(|sum| total.merge(&sum.0));
    }

    #[inline]
    fn add_all(terms: &[Self], total: &mut Total) {
        Self::add_each(terms.iter().copied(), total);
    }

    #[inline]
    fn subtract(term: Self, total: &mut Total) {
        total.merge(&(-term).0);
    }
}

#[doc(hidden)]
impl Expression for Borrowed<'_, ExactSum> {
    const SIZE: Size = Size::UNLIMITED;

    #[inline]
    fn ratio<R: Ratio>(sum: Self) -> Option<R> {
        Expression::ratio(&sum.0.0)
    }

    fn described(sum: Self) -> impl Wording {
        Expression::described(&sum.0.0)
    }
}

#[doc(hidden)]
impl AsWord for Borrowed<'_, ExactSum> {}

#[diagnostic::do_not_recommend]
impl Multiplicand for Borrowed<'_, ExactSum> {}
