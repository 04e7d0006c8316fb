//! Paths that need only the first dozen digits of a number, and find them in a float.
//!
//! Every float here is within a relative 2^-48 of what it stands for. A path declines where that
//! leaves a doubt, as it does for equal numbers, ties and exact results.

use super::Attempt;
use super::result::settle;
use crate::dec::layout::{Format, Packed, Storage};
use crate::int::powers;
use crate::round::decision::Fraction;
use crate::round::finite::Finite;
use crate::settings::RoundingMode;
use core::cmp::Ordering;
use core::hint::cold_path;

/// `float × 10^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Rough {
    float: f64,
    exponent: i32,
}

impl Rough {
    #[inline(always)]
    pub(crate) fn of<F: Format>(number: Packed<F>) -> Option<Self> {
        number.signed().map(|(_, exponent)| Self { float: number.0.approximate(), exponent })
    }

    #[inline(always)]
    pub(crate) fn product<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Self> {
        let (a, b) = (Self::of(a)?, Self::of(b)?);
        Some(Self { float: a.float * b.float, exponent: a.exponent + b.exponent })
    }

    /// A zero divisor gives no finite float, which every path declines.
    #[inline(always)]
    pub(crate) fn quotient<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Self> {
        let (a, b) = (Self::of(a)?, Self::of(b)?);
        Some(Self { float: a.float / b.float, exponent: a.exponent - b.exponent })
    }

    /// The value in units of 10^exponent.
    #[inline(always)]
    fn in_units(self, exponent: i64) -> Option<f64> {
        Some(self.float * powers::approximate(i64::from(self.exponent) - exponent)?)
    }

    /// A float that rounds to the same `f32` as the value does, if that is zero or normal.
    #[inline(always)]
    pub(crate) fn to_f32(self) -> Option<f64> {
        // The bits that an `f32` lacks. Within 64 of their half, it could be a tie.
        const DROPPED: u64 = 1 << 29;
        let value = self.in_units(0)?;
        let is_clear = (value.to_bits() + DROPPED / 2 + 64) % DROPPED >= 128;
        // Taking 1 off puts a zero above the rest, so that it needs no branch.
        let below = |float: f64| float.abs().to_bits().wrapping_sub(1);
        (is_clear && below(value) >= below(f32::MIN_POSITIVE.into())).then_some(value)
    }

    /// Rounds to an `exponent`, if that leaves under 2^36 units.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn to_exponent<F: Format>(self, exponent: i64, mode: RoundingMode) -> Attempt<F> {
        const UNIT: u64 = 1 << 12;
        // The last bit of a float of this size stands for 1 / UNIT.
        const BASE: f64 = ((1 << 52) / UNIT) as f64;
        let units = self.in_units(exponent)?;
        let mut fixed = (units.abs() + BASE).to_bits().wrapping_sub(BASE.to_bits());
        // Below 2^48, that is wrong by under 2.
        if fixed >> 48 != 0 || (fixed + 1) % (UNIT / 2) <= 2 {
            cold_path();
            // A relative error cannot make a value of a zero, so dust is in no doubt.
            (fixed < 2 && units != 0.0).then_some(())?;
            fixed = 1;
        }
        let (negative, coefficient) = (units.is_sign_negative(), fixed / UNIT);
        let kept = Finite { negative, coefficient, exponent: exponent as i32 };
        settle(mode, kept, Fraction { part: fixed % UNIT, unit: UNIT }, true)
    }
}

#[inline(always)]
pub(crate) fn order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    let (a, b) = (Rough::of(a)?, Rough::of(b)?);
    let difference = a.in_units(b.exponent.into())? - b.float;
    let order = if difference.is_sign_negative() { Ordering::Less } else { Ordering::Greater };
    (difference.abs() > b.float.abs() / (1u64 << 46) as f64).then_some(order)
}
