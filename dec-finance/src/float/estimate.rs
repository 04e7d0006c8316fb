//! A float that knows how wrong it can be.

use super::Float;
use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Neg};
use dashu_ratio::RBig;

/// An estimate of a sum of terms, each of which has had at most `roundings` roundings.
///
/// With k roundings and k·u at most 1/8, each term is off by less than 8/7·k·u of itself, and so the
/// value by less than 4/3·k·u of the size. Here k stays below 2^40, and u is at most 2^-52.
#[derive(Clone, Debug)]
pub(crate) struct Estimate<F> {
    pub(crate) value: F,
    /// The same sum with every term made positive.
    pub(crate) size: F,
    pub(crate) roundings: u64,
}

impl<F: Float> Estimate<F> {
    /// A single term, or a sum of terms of one sign.
    #[inline]
    pub(crate) fn new(value: F, roundings: u64) -> Self {
        Self { size: value.clone().abs(), value, roundings }
    }

    #[inline]
    pub(crate) fn from_word(value: i128, bits: u32) -> Self {
        Self::new(F::from_word(value, bits), 1)
    }

    pub(crate) fn from_ratio(value: &RBig, bits: u32) -> Self {
        Self::new(F::from_ratio(value, bits), 3)
    }

    /// 2·(k + 4)·u of the size, which leaves room for the roundings of the bound and of its use.
    #[inline]
    pub(crate) fn error(&self) -> F {
        let roundings = self.size.word(i128::from(self.roundings) + 4);
        self.size.clone() * &roundings.scaled(1 - i64::from(self.size.bits()))
    }

    /// Whether the error is below 2^-bits of the value, which then is not zero.
    pub(crate) fn is_good_to(&self, bits: u32) -> bool {
        self.value.clone().abs().exceeds(&self.error().scaled(bits.into()))
    }

    /// The sign of the exact value, if it is beyond doubt.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        self.is_good_to(0).then(|| self.value.sign())
    }

    /// Integers `low` and `high` such that the exact value is above `low / 2` and below `(high + 1) / 2`.
    #[inline]
    pub(crate) fn halves(&self) -> Option<(i128, i128)> {
        // The 2^-200 covers what an `f64` loses to underflow, and keeps the bounds strict at zero.
        let error = self.error() + &self.size.word(1).scaled(-200);
        let (low, high) = (self.value.clone() - &error, self.value.clone() + &error);
        Some((low.scaled(1).floor()?, high.scaled(1).floor()?))
    }
}

impl<F: Float> Add for Estimate<F> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let roundings = self.roundings.max(other.roundings) + 1;
        Self { value: self.value + &other.value, size: self.size + &other.size, roundings }
    }
}

impl<F: Float> Mul for Estimate<F> {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let roundings = self.roundings + other.roundings + 1;
        Self { value: self.value * &other.value, size: self.size * &other.size, roundings }
    }
}

impl<F: Float> Div for Estimate<F> {
    type Output = Self;

    /// The divisor's terms must all be positive. Then it, and its reciprocal, are off by its roundings.
    #[inline]
    fn div(self, divisor: Self) -> Self {
        let reciprocal = divisor.value.word(1) / &divisor.value;
        self * Self::new(reciprocal, divisor.roundings + 1)
    }
}

impl<F: Float> Neg for Estimate<F> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { value: -self.value, ..self }
    }
}
