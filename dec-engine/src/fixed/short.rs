//! Rounds a product in one signed word, or declines.
//!
//! Unlike [`Quick`](super::fast::Quick), it never takes a sign off, and the rounding is an addition
//! before the division. With constant scales and mode, a dozen instructions remain.

use super::expression::Ratio;
use super::units::Units;
use crate::int::powers;
use crate::parts::Parts;
use crate::settings::{Flags, Outcome, RoundingMode};
use core::hint::select_unpredictable;

/// With more places than this, everyday values would now fit the word and now not.
const MOST_PLACES: i64 = 10;

/// Adding this makes a value positive. It is an even multiple of every unit.
const OFFSET: u64 = 4 * powers::U64[18];

/// `value × 10^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Short {
    value: i64,
    exponent: i64,
}

impl Ratio for Short {
    #[inline(always)]
    fn of(_: &Parts) -> Option<Self> {
        None
    }

    #[inline(always)]
    fn of_units(units: impl Units, exponent: i64) -> Option<Self> {
        Some(Self { value: units.converted()?, exponent })
    }

    #[inline(always)]
    fn times(self, other: Self) -> Option<Self> {
        let exponent = self.exponent + other.exponent;
        Some(Self { value: self.value.checked_mul(other.value)?, exponent })
    }

    #[inline(always)]
    fn over(self, _: Self) -> Option<Self> {
        None
    }
}

impl Short {
    /// The count of units of 10^-scale, if that drops places.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn round(self, scale: u32, mode: RoundingMode) -> Option<Outcome<i64>> {
        let count = -self.exponent - i64::from(scale);
        if -self.exponent > MOST_PLACES || count <= 0 || mode == RoundingMode::ZeroFiveUp {
            return None;
        }
        let unit = powers::U64[count as usize];
        // Below zero, the floor is the truncated magnitude and one more.
        let bias = |odd: bool| {
            let below_zero = unit - 1 - mode.bias(unit, true, !odd);
            select_unpredictable(self.value < 0, below_zero, mode.bias(unit, false, odd))
        };
        let raised = u64::try_from(self.value.wrapping_add_unsigned(OFFSET + bias(false))).ok()?;
        let (quotient, rest) = (raised / unit, raised % unit);
        // An odd floor can have one more to its bias.
        let rounded = quotient + u64::from(rest + (bias(quotient % 2 == 1) - bias(false)) >= unit);
        let flags = Flags::INEXACT.when(rest != bias(false));
        Some(Outcome { value: rounded as i64 - (OFFSET / unit) as i64, flags })
    }
}
