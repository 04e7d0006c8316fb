//! Sharing an amount out so that the parts sum to the whole.
//!
//! This is glue for `dec-types`. It is not public API.

use crate::error::{Error, ErrorKind, TypeName};
use crate::int::{Coefficient, UBig, Uint};
use crate::parts::Parts;
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::number::Number;
use crate::spec::quantize::to_exponent;
use alloc::vec::Vec;
use core::fmt;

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

impl ShareError {
    /// The error of `call`, which was to share an amount of the type `target` in so many `places`.
    #[cold]
    #[inline]
    pub fn explain(self, call: &dyn fmt::Display, target: TypeName, places: u32) -> Error {
        let kind = match self {
            Self::NotFinite => ErrorKind::NotFinite,
            Self::Fraction => ErrorKind::Inexact,
            Self::TooManyDigits => ErrorKind::InvalidOperation,
            _ => ErrorKind::InvalidShares,
        };
        let cause = fmt::from_fn(|f| match self {
            Self::NotFinite => f.write_str("the amount or a weight is not a finite number"),
            Self::Fraction => {
                write!(f, "the amount has more than {places} places; round it first")
            }
            Self::TooManyDigits => write!(f, "{places} places do not fit the precision"),
            Self::NoShares => f.write_str("there are no shares"),
            Self::TooManyShares => f.write_str("there is no memory for that many shares"),
            Self::NegativeWeight(index) => {
                write!(f, "the weight at index {index} is negative")
            }
            Self::ZeroWeights => f.write_str("every weight is zero"),
        });
        Error::new(kind, Flags::empty(), format_args!("{call} failed in {target}: {cause}"))
    }
}

/// The `amount` with exactly `places` places.
///
/// # Errors
/// If it is not finite, or the context cannot hold it so without changing its value.
#[inline]
pub fn in_units(context: &Context, amount: &Parts, places: u32) -> Result<Parts, ShareError> {
    let truncating = context.with_rounding(RoundingMode::Down);
    let Outcome { value, flags } = to_exponent(&truncating, amount, -i64::from(places));
    if !amount.is_finite() {
        Err(ShareError::NotFinite)
    } else if flags.contains(Flags::INVALID_OPERATION) {
        Err(ShareError::TooManyDigits)
    } else if flags.contains(Flags::INEXACT) {
        Err(ShareError::Fraction)
    } else {
        Ok(value)
    }
}

/// Splits `whole` into `count` parts of its exponent. The first ones take the units left over.
///
/// # Errors
/// See [`ShareError`].
pub fn split<T: Clone>(
    whole: &Parts,
    count: usize,
    build: impl Fn(&Parts) -> T,
) -> Result<Vec<T>, ShareError> {
    if count == 0 {
        return Err(ShareError::NoShares);
    }
    let (each, left_over) = whole.coefficient.div_rem_word(count as u64);
    let mut parts = Vec::new();
    parts.try_reserve_exact(count).map_err(|_| ShareError::TooManyShares)?;
    parts.resize_with(left_over as usize, || build(&share(whole, each.add(&Uint::ONE))));
    parts.resize(count, build(&share(whole, each)));
    Ok(parts)
}

/// Shares `whole` in proportion to `weights`. The largest remainders take the units left over, and
/// the earlier share wins a tie.
///
/// # Errors
/// See [`ShareError`].
#[inline]
pub fn allocate(whole: &Parts, weights: &[Parts]) -> Result<Vec<Parts>, ShareError> {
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
    Ok(shares.iter().map(|units| share(whole, Uint::from_heap(units))).collect())
}

/// A part of `whole`. An empty part of a negative amount is a plain zero.
#[inline]
fn share(whole: &Parts, units: Uint<4>) -> Parts {
    Number::finite(whole.negative && !units.is_zero(), units, whole.exponent)
}

/// The weights at their common exponent.
#[inline]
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
