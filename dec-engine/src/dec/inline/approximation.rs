//! Paths that need only the first dozen digits of a number, and find them in a float.
//!
//! Every float here is within a relative 2^-48 of the true value. A path declines wherever that error could
//! change its answer, which includes equal numbers, ties and exact results.

use crate::dec::layout::{Attempt, Format, Packed, Storage, WordOf};
use crate::int::powers;
use crate::int::word::Word;
use crate::round::decision::Fraction;
use crate::round::finite::Finite;
use crate::settings::RoundingMode;
use crate::word;
use core::cmp::Ordering;
use core::hint::cold_path;

/// `float × 10^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Approximation {
    float: f64,
    exponent: i32,
}

impl Approximation {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of<F: Format>(number: Packed<F>) -> Option<Self> {
        number.signed().map(|(_, exponent)| Self { float: number.0.approximate(), exponent })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn product<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Self> {
        let (a, b) = (Self::of(a)?, Self::of(b)?);
        Some(Self { float: a.float * b.float, exponent: a.exponent + b.exponent })
    }

    /// A zero divisor gives an infinite float or a NaN, which every path declines.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn quotient<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Self> {
        let (a, b) = (Self::of(a)?, Self::of(b)?);
        Some(Self { float: a.float / b.float, exponent: a.exponent - b.exponent })
    }

    /// The value in units of 10^exponent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_units(self, exponent: i64) -> Option<f64> {
        Some(self.float * powers::approximate(i64::from(self.exponent) - exponent)?)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn order(self, other: Self) -> Option<Ordering> {
        let difference = self.in_units(other.exponent.into())? - other.float;
        let order = if difference.is_sign_negative() { Ordering::Less } else { Ordering::Greater };
        (difference.abs() > other.float.abs() / (1u64 << 46) as f64).then_some(order)
    }

    /// An `f64` that rounds to the same `f32` as the true value does, if that is zero or normal.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn to_f32(self) -> Option<f64> {
        // An `f32` lacks the last 29 bits. If those are within 64 of their halfway point, the value could be a tie.
        const DROPPED: u64 = 1 << 29;
        let value = self.in_units(0)?;
        let is_no_tie = (value.to_bits() + DROPPED / 2 + 64) % DROPPED >= 128;
        // Subtracting 1 wraps a zero to the top, so one comparison accepts both zero and the normal range.
        let rank = |float: f64| float.abs().to_bits().wrapping_sub(1);
        (is_no_tie && rank(value) >= rank(f32::MIN_POSITIVE.into())).then_some(value)
    }

    /// Rounds to an `exponent`, if that leaves a coefficient below 2^36.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn to_exponent<F: Format>(self, exponent: i64, mode: RoundingMode) -> Attempt<F> {
        const UNIT: u64 = 1 << 12;
        // Adding this to a float leaves its value, counted in steps of 1 / UNIT, in the last bits.
        const BASE: f64 = ((1 << 52) / UNIT) as f64;
        let units = self.in_units(exponent)?;
        let mut steps = (units.abs() + BASE).to_bits().wrapping_sub(BASE.to_bits());
        // Below 2^48 the count is off by under 2, so one next to an integer or a half could be on the wrong side.
        if steps >> 48 != 0 || (steps + 1) % (UNIT / 2) <= 2 {
            cold_path();
            // The error is relative, so a tiny float that is not zero stands for a tiny value that is not either.
            (steps < 2 && units != 0.0).then_some(())?;
            steps = 1;
        }
        let kept = Finite::new(units.is_sign_negative(), steps / UNIT, exponent as i32);
        let dropped = Fraction { part: steps % UNIT, unit: UNIT };
        Some(
            word::settle(&F::CONTEXT.with_rounding(mode), kept, dropped, true)?
                .map(Packed::from_finite),
        )
    }
}

/// The order of two numbers that differ by more than their approximations could.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    Approximation::of(a)?.order(Approximation::of(b)?)
}

/// Like [`order`], of the magnitudes. In 64 bits, the word tier finds that faster.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn magnitude_order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    let magnitude = |x| Approximation::of(x).map(|x| Approximation { float: x.float.abs(), ..x });
    if const { WordOf::<F>::BITS == 64 } { None } else { magnitude(a)?.order(magnitude(b)?) }
}
