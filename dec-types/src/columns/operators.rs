//! The operators and iterator traits of `ExactSum`.

use super::sum::ExactSum;
use super::summand::Summand;
use core::iter::{Sum, once};
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

impl<T: Summand> AddAssign<T> for ExactSum {
    #[inline(always)]
    fn add_assign(&mut self, term: T) {
        T::add_each(once(term), &mut self.0);
    }
}

impl<T: Summand> Add<T> for ExactSum {
    type Output = Self;

    #[inline]
    fn add(mut self, term: T) -> Self {
        self += term;
        self
    }
}

impl<T: Summand> Add<T> for &ExactSum {
    type Output = ExactSum;

    #[inline]
    fn add(self, term: T) -> ExactSum {
        self.clone() + term
    }
}

impl<T: Summand> SubAssign<T> for ExactSum {
    #[inline(always)]
    fn sub_assign(&mut self, term: T) {
        T::subtract(term, &mut self.0);
    }
}

impl<T: Summand> Sub<T> for ExactSum {
    type Output = Self;

    #[inline]
    fn sub(mut self, term: T) -> Self {
        self -= term;
        self
    }
}

impl<T: Summand> Sub<T> for &ExactSum {
    type Output = ExactSum;

    #[inline]
    fn sub(self, term: T) -> ExactSum {
        self.clone() - term
    }
}

/// The sum of the negated terms, which keeps their count.
impl Neg for ExactSum {
    type Output = Self;

    #[inline]
    fn neg(mut self) -> Self {
        self.0.negate();
        self
    }
}

impl Neg for &ExactSum {
    type Output = ExactSum;

    #[inline]
    fn neg(self) -> ExactSum {
        -self.clone()
    }
}

impl<T: Summand> Extend<T> for ExactSum {
    #[inline]
    fn extend<I: IntoIterator<Item = T>>(&mut self, terms: I) {
        T::add_each(terms.into_iter(), &mut self.0);
    }
}

impl<T: Summand> FromIterator<T> for ExactSum {
    #[inline]
    fn from_iter<I: IntoIterator<Item = T>>(terms: I) -> Self {
        let mut sum = Self::new();
        sum.extend(terms);
        sum
    }
}

impl<T: Summand> Sum<T> for ExactSum {
    #[inline]
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.collect()
    }
}
