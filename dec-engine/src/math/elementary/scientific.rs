//! Between binary floats and decimal digits.

use super::binary_float::BinaryFloat;
use super::tables;
use crate::int::loss::Loss;
use crate::int::powers;
use crate::int::word::Word;
use crate::math::call::Leading;
use crate::round::finite::Finite;

impl BinaryFloat {
    /// A non-zero `coefficient × 10^exponent`; `None` beyond the table of powers.
    #[inline(always)]
    pub(super) fn from_decimal(coefficient: u128, exponent: i32) -> Option<Self> {
        Some(Self::from_fixed(coefficient, 0, 0).mul(tables::pow10(exponent)?))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn to_scientific(self) -> Option<Scientific> {
        // ⌊exponent × log10 2⌋ is the decimal exponent or one too many.
        let upper = (self.exponent * 1233) >> 12;
        let power = tables::pow10(upper)?;
        let below = (self.exponent < power.exponent)
            | ((self.exponent == power.exponent) & (self.mantissa < power.mantissa));
        let exponent = upper - i32::from(below);
        let scaled = self.mul(tables::pow10(-exponent)?);
        let significand = scaled.mantissa >> (4 - scaled.exponent);
        // A relative 2^-127 of a value below 2^exponent is 2^(exponent − 3) units of Q124.
        let error = ((scaled.error << scaled.exponent) >> 3) + 2;
        Some(Scientific { significand, error, exponent })
    }
}

/// `significand × 10^exponent`, where the significand is about 1 to 10 in Q124.
pub(super) struct Scientific {
    pub(super) significand: u128,
    /// The bound on the significand's error, in units of its last bit.
    pub(super) error: u64,
    pub(super) exponent: i32,
}

impl Scientific {
    /// The first `digits`. Unless it `may_be_exact`, the value is irrational and rounds half-even.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leading(
        self,
        digits: u32,
        negative: bool,
        may_be_exact: bool,
    ) -> Option<Leading<u128>> {
        const HALF: u64 = 1 << 63;
        let places = digits - 1;
        let unit = powers::U128[places as usize];
        let scaled = self.significand.mul_wide(unit);
        let (kept, fraction) = (scaled.high << 4 | scaled.low >> 124, scaled.window(60));

        // The error in the same units as `fraction`, 2^-64 of the last digit.
        let error = ((unit >> 32) + 1).checked_mul(self.error.into())? >> 28;
        let error = u64::try_from(error + 2).ok()?;
        let near_half = fraction.abs_diff(HALF) <= error;
        let near_whole = (fraction as i64).unsigned_abs() <= error;
        // Next to a power of ten, the true value could have one digit fewer before the point.
        if near_half || (near_whole && (may_be_exact || kept == unit)) || kept < unit {
            return None;
        }
        let kept = Finite { negative, coefficient: kept, exponent: self.exponent - places as i32 };
        Some((kept, Loss::untied(fraction > HALF)))
    }
}
