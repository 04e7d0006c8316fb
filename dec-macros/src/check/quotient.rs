//! Exact values that need not be decimals, so that a constant such as `1 / 3 + 1 / 6` rounds once.

use super::WORKING;
use dec_engine::parts::MAX_PRECISION;
use dec_engine::{Context, Decimal, Flags, RoundingMode};

/// One digit more than any type keeps. In this mode an inexact result never ends in 0 or 5, so the
/// type's own rounding cannot mistake it for an exact value or a tie.
const GUARDED: Context = match Context::new(MAX_PRECISION + 1, RoundingMode::ZeroFiveUp) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

pub(super) struct Quotient {
    pub(super) dividend: Decimal,
    /// Present only if the division does not end.
    divisor: Option<Decimal>,
}

impl Quotient {
    pub(super) fn whole(dividend: Decimal) -> Self {
        Self { dividend, divisor: None }
    }

    pub(super) fn is_decimal(&self) -> bool {
        self.divisor.is_none()
    }

    /// Applies a `step` that is a multiplication by a constant.
    pub(super) fn map(self, step: impl FnOnce(&Decimal) -> Decimal) -> Self {
        Self { dividend: step(&self.dividend), ..self }
    }

    /// The exact result, unless this adds to `flags`.
    pub(super) fn apply(&self, operator: char, other: &Self, flags: &mut Flags) -> Self {
        let mut times = |a: &Decimal, b: &Option<Decimal>| match b {
            Some(b) => WORKING.mul(a, b).record(flags),
            None => a.clone(),
        };
        let left = times(&self.dividend, &other.divisor);
        let right = times(&other.dividend, &self.divisor);
        let common =
            self.divisor.as_ref().map(|own| times(own, &other.divisor)).or(other.divisor.clone());
        let (dividend, divisor) = match operator {
            '+' => (WORKING.add(&left, &right).record(flags), common),
            '-' => (WORKING.sub(&left, &right).record(flags), common),
            '*' => (WORKING.mul(&self.dividend, &other.dividend).record(flags), common),
            _ => (left, Some(right)),
        };
        match divisor.as_ref().map(|divisor| WORKING.div(&dividend, divisor)) {
            Some(quotient) if quotient.flags != Flags::INEXACT | Flags::ROUNDED => {
                Self::whole(quotient.record(flags))
            }
            _ => Self { dividend, divisor },
        }
    }

    /// A decimal that every type rounds as it would this value.
    pub(super) fn to_round(&self) -> Decimal {
        match &self.divisor {
            Some(divisor) => GUARDED.div(&self.dividend, divisor).value,
            None => GUARDED.round(&self.dividend).value,
        }
    }
}
