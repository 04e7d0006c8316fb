//! Where a polynomial is evaluated.

use crate::float::{Estimate, Float, Wide, root};
use dashu_int::UBig;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

/// The positive number whose power `degree` is `radicand`: a ratio, or a day's share of a yearly factor.
pub(crate) struct Point {
    radicand: RBig,
    degree: u32,
    pub(super) rough: Estimate<Wide>,
}

impl Point {
    /// `degree` is 1 or 365.
    pub(crate) fn new(radicand: RBig, degree: u32) -> Self {
        let rough = root(&Estimate::from_ratio(&radicand, Wide::BITS), degree);
        Self { radicand, degree, rough }
    }

    pub(crate) fn from_ratio(value: RBig) -> Self {
        Self::new(value, 1)
    }

    pub(super) fn estimate<F: Float>(&self, bits: u32) -> Estimate<F> {
        root(&Estimate::from_ratio(&self.radicand, bits), self.degree)
    }

    /// The numerator and denominator of the radicand and the degree, with the least degree that serves.
    ///
    /// The powers of the point below that degree are independent over the rationals: x^m - s is
    /// irreducible if s is positive and no p-th power for any prime p that divides m.
    pub(super) fn simplest(&self) -> (UBig, UBig, u64) {
        let (numerator, denominator) = (self.radicand.numerator(), self.radicand.denominator());
        let numerator = numerator.unsigned_abs();
        let mut divisors = (1..=self.degree).rev().filter(|&d| self.degree.is_multiple_of(d));
        let simplest = divisors.find_map(|d| {
            let (a, b) =
                (exact_root(&numerator, d as usize)?, exact_root(denominator, d as usize)?);
            Some((a, b, u64::from(self.degree / d)))
        });
        simplest.expect("every integer is a first power")
    }
}

/// The integer whose power `degree` is the positive `value`, if there is one.
pub(crate) fn exact_root(value: &UBig, degree: usize) -> Option<UBig> {
    if value.is_one() || degree == 1 {
        return Some(value.clone());
    }
    // Even 2^degree has more bits than that.
    if value.bit_len() <= degree {
        return None;
    }
    Some(value.nth_root(degree)).filter(|root| root.pow(degree) == *value)
}
