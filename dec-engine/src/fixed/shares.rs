//! Sharing an amount out so that the parts sum to the whole.

use super::operation::{RoundToPlaces, Unary};
use super::{Fixed, Format, Parts, Storage, Uint};
use crate::coefficient::{Coefficient, UBig};
use crate::number::Number;
use crate::{Flags, Outcome, RoundingMode};
use alloc::vec::Vec;

/// Why an amount cannot be shared out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShareError {
    /// The amount or a weight is a NaN or an infinity.
    NotFinite,
    /// The amount has non-zero digits beyond the places asked for.
    Fraction,
    /// The amount does not fit the precision with that many places.
    TooManyDigits,
    /// There is nobody to share among.
    NoShares,
    /// There is no memory for that many parts.
    TooManyShares,
    /// The weight at this index is below zero.
    NegativeWeight(usize),
    /// Every weight is zero.
    ZeroWeights,
}

impl<F: Format> Fixed<F> {
    /// Splits into `count` parts. The first ones take the units left over.
    ///
    /// # Errors
    /// See [`ShareError`].
    pub fn split(self, count: usize, places: u32) -> Result<Vec<Self>, ShareError> {
        let whole = self.in_units(places)?;
        if count == 0 {
            return Err(ShareError::NoShares);
        }
        let (each, left_over) = whole.coefficient.div_rem_word(count as u64);
        let mut parts = Vec::new();
        parts.try_reserve_exact(count).map_err(|_| ShareError::TooManyShares)?;
        parts.resize_with(left_over as usize, || Self::share(&whole, each.add(&Uint::ONE)));
        parts.resize(count, Self::share(&whole, each));
        Ok(parts)
    }

    /// Shares in proportion to `weights`. The largest remainders take the units left over, and
    /// the earlier share wins a tie.
    ///
    /// # Errors
    /// See [`ShareError`].
    pub fn allocate(self, weights: &[Parts], places: u32) -> Result<Vec<Self>, ShareError> {
        let whole = self.in_units(places)?;
        let weights = as_integers(weights)?;
        let total: UBig = weights.iter().sum();
        if total.is_zero() {
            return Err(ShareError::ZeroWeights);
        }
        let units = whole.coefficient.to_heap();
        let (mut shares, remainders): (Vec<UBig>, Vec<UBig>) =
            weights.iter().map(|weight| (&units * weight).div_rem(&total)).unzip();

        let left_over = (units - shares.iter().sum::<UBig>()).low_word() as usize;
        let mut by_remainder: Vec<usize> = (0..shares.len()).collect();
        by_remainder.sort_by(|&a, &b| remainders[b].cmp(&remainders[a]));
        for &index in &by_remainder[..left_over] {
            shares[index] += 1u8;
        }
        Ok(shares.iter().map(|share| Self::share(&whole, Uint::from_heap(share))).collect())
    }

    /// The amount with exactly `places` places.
    fn in_units(self, places: u32) -> Result<Parts, ShareError> {
        let Outcome { value, flags } = RoundToPlaces(places, RoundingMode::Down).long(self);
        if !self.is_finite() {
            Err(ShareError::NotFinite)
        } else if flags.contains(Flags::INVALID_OPERATION) {
            Err(ShareError::TooManyDigits)
        } else if flags.contains(Flags::INEXACT) {
            Err(ShareError::Fraction)
        } else {
            Ok(value.parts())
        }
    }

    /// A part of `whole`. An empty part of a negative amount is a plain zero.
    fn share(whole: &Parts, units: Uint<4>) -> Self {
        let negative = whole.negative && !units.is_zero();
        Self(F::Storage::from_parts(&Number::finite(negative, units, whole.exponent)))
    }
}

/// The weights at their common exponent.
fn as_integers(weights: &[Parts]) -> Result<Vec<UBig>, ShareError> {
    let lowest = weights.iter().map(|weight| weight.exponent).min().ok_or(ShareError::NoShares)?;
    let as_integer = |(index, weight): (usize, &Parts)| {
        if !weight.is_finite() {
            Err(ShareError::NotFinite)
        } else if weight.negative && !weight.is_zero() {
            Err(ShareError::NegativeWeight(index))
        } else {
            Ok(weight.coefficient.to_heap().mul_pow10(weight.exponent - lowest))
        }
    };
    weights.iter().enumerate().map(as_integer).collect()
}
