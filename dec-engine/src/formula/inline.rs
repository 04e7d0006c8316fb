//! The inline tier: sums and products of fixed-point operands, in one signed word.
//!
//! It never separates the sign, and it rounds by an addition before the division. With constant
//! scales and mode, a rounded product takes a dozen instructions.

use super::expression::Ratio;
use crate::int::powers;
use crate::parts::Parts;
use crate::settings::{Flags, Outcome, RoundingMode};
use core::cmp::Ordering;
use core::hint::select_unpredictable;

/// With more places than this, some everyday values fit the word and some do not, and the
/// processor would mispredict which.
const MOST_PLACES: i64 = 10;

/// Adding this makes a value positive, so that an unsigned division gives its floor. It is an even
/// multiple of every unit, so it changes neither the remainder nor the parity.
const OFFSET: u64 = 4 * powers::U64[18];

/// `value × 10^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct SignedWord {
    value: i64,
    exponent: i64,
}

impl Ratio for SignedWord {
    #[inline(always)]
    fn of(_: &Parts) -> Option<Self> {
        None
    }

    #[inline(always)]
    fn of_fixed(parts: &Parts, word: Option<i64>) -> Option<Self> {
        Self::new(word?, parts.exponent)
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        Self::new(self.in_units(exponent)?.checked_add(other.in_units(exponent)?)?, exponent)
    }

    #[inline(always)]
    fn times(self, other: Self) -> Option<Self> {
        Self::new(self.value.checked_mul(other.value)?, self.exponent + other.exponent)
    }

    #[inline(always)]
    fn over(self, _: Self) -> Option<Self> {
        None
    }

    #[inline(always)]
    fn negated(self) -> Option<Self> {
        Some(Self { value: self.value.checked_neg()?, ..self })
    }

    #[inline(always)]
    fn abs(self) -> Option<Self> {
        Some(Self { value: self.value.checked_abs()?, ..self })
    }
}

impl SignedWord {
    #[inline(always)]
    fn new(value: i64, exponent: i64) -> Option<Self> {
        (-exponent <= MOST_PLACES).then_some(Self { value, exponent })
    }

    /// The value as a count of 10^exponent, which is no larger than its own unit.
    #[inline(always)]
    fn in_units(self, exponent: i64) -> Option<i64> {
        self.value.checked_mul(powers::U64[(self.exponent - exponent) as usize] as i64)
    }

    /// How the value compares with zero.
    #[inline(always)]
    pub(crate) fn sign(self) -> Ordering {
        self.value.cmp(&0)
    }

    /// The count of units of 10^-scale, if that drops places.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn round(self, scale: u32, mode: RoundingMode) -> Option<Outcome<i64>> {
        let count = -self.exponent - i64::from(scale);
        if count <= 0 || mode == RoundingMode::ZeroFiveUp {
            return None;
        }
        let unit = powers::U64[count as usize];
        // The division gives the floor, which below zero is one past the truncated magnitude.
        let bias = |odd: bool| {
            let below_zero = unit - 1 - mode.bias(unit, true, !odd);
            select_unpredictable(self.value < 0, below_zero, mode.bias(unit, false, odd))
        };
        let raised = u64::try_from(self.value.wrapping_add_unsigned(OFFSET + bias(false))).ok()?;
        let (quotient, rest) = (raised / unit, raised % unit);
        // The bias was that of an even floor. Under half-even, an odd floor's is larger by one.
        let rounded = quotient + u64::from(rest + (bias(quotient % 2 == 1) - bias(false)) >= unit);
        let flags = Flags::INEXACT.when(rest != bias(false));
        Some(Outcome { value: rounded as i64 - (OFFSET / unit) as i64, flags })
    }
}
