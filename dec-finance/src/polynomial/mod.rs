//! Sparse polynomials with integer coefficients.
//!
//! A present value is one, in the discount factor of a period or of a day. So the question on which side
//! of a decimal a result lies comes down to the sign of a polynomial, which `value` finds exactly.

mod gcd;
mod point;
mod value;

pub(crate) use point::{Point, exact_root};

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::{Add, Mul, Neg};
use dashu_int::IBig;
use dashu_int::ops::BitTest;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Term {
    pub(crate) exponent: u64,
    pub(crate) coefficient: IBig,
}

/// The terms have rising exponents, and no coefficient is zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Polynomial {
    terms: Vec<Term>,
}

impl Polynomial {
    /// The sum of terms in any order, each an exponent and a coefficient.
    pub(crate) fn new(terms: impl IntoIterator<Item = (u64, IBig)>) -> Self {
        let terms = terms.into_iter().map(|(exponent, coefficient)| Term { exponent, coefficient });
        Self::from_terms(terms.collect())
    }

    fn from_terms(mut terms: Vec<Term>) -> Self {
        terms.sort_unstable_by_key(|term| term.exponent);
        terms.dedup_by(|term, kept| {
            let alike = term.exponent == kept.exponent;
            if alike {
                kept.coefficient += &term.coefficient;
            }
            alike
        });
        terms.retain(|term| !term.coefficient.is_zero());
        Self { terms }
    }

    pub(crate) fn constant(value: impl Into<IBig>) -> Self {
        Self::new([(0, value.into())])
    }

    /// x^exponent - 1.
    pub(crate) fn power_less_one(exponent: u64) -> Self {
        Self::new([(0, IBig::NEG_ONE), (exponent, IBig::ONE)])
    }

    pub(crate) fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub(crate) fn degree(&self) -> u64 {
        self.terms.last().map_or(0, |term| term.exponent)
    }

    /// Each term with its exponent's distance from the one before, or from 0.
    pub(crate) fn gaps(&self) -> impl Iterator<Item = (u64, &Term)> {
        self.terms.iter().scan(0, |before, term| {
            Some((term.exponent - core::mem::replace(before, term.exponent), term))
        })
    }

    /// The length of the longest coefficient.
    pub(crate) fn coefficient_bits(&self) -> usize {
        self.terms.iter().map(|term| term.coefficient.bit_len()).max().unwrap_or(0)
    }

    /// Divided by its lowest power of x, which leaves the same positive roots.
    pub(crate) fn lowered(mut self) -> Self {
        let lowest = self.terms.first().map_or(0, |term| term.exponent);
        self.terms.iter_mut().for_each(|term| term.exponent -= lowest);
        self
    }

    /// x^degree · p(1/x), whose positive roots are the reciprocals of this one's.
    pub(crate) fn reversed(&self) -> Self {
        let degree = self.degree();
        let mirror = |term: &Term| Term { exponent: degree - term.exponent, ..term.clone() };
        Self { terms: self.terms.iter().rev().map(mirror).collect() }
    }

    pub(crate) fn derivative(&self) -> Self {
        let terms = self.terms.iter().filter(|term| term.exponent > 0);
        Self::new(terms.map(|term| (term.exponent - 1, &term.coefficient * term.exponent)))
    }

    /// How many times 1 is a root, and the sign just below 1. The polynomial must not be zero.
    pub(crate) fn near_one(&self) -> (usize, Ordering) {
        let sum: IBig = self.terms.iter().map(|term| &term.coefficient).sum();
        if !sum.is_zero() {
            return (0, sum.cmp(&IBig::ZERO));
        }
        let (multiplicity, slope) = self.derivative().near_one();
        (multiplicity + 1, slope.reverse())
    }
}

impl Add for Polynomial {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.terms.extend(other.terms);
        Self::from_terms(self.terms)
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    /// Term by term, so one factor should be short.
    fn mul(self, other: Self) -> Polynomial {
        let product =
            |a: &Term, b: &Term| (a.exponent + b.exponent, &a.coefficient * &b.coefficient);
        Polynomial::new(
            self.terms.iter().flat_map(|a| other.terms.iter().map(move |b| product(a, b))),
        )
    }
}

impl Neg for Polynomial {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.terms.iter_mut().for_each(|term| term.coefficient *= IBig::NEG_ONE);
        self
    }
}
