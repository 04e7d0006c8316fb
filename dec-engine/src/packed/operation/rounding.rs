//! The rounding operations that carry a number of places or digits, or a mode of their own.

use super::paths::{Binary, Operation, Unary};
use crate::coefficient::Coefficient;
use crate::number::{Answer, Number};
use crate::ops::{places, quantize};
use crate::packed::fast::{Attempt, direct, full, short};
use crate::packed::layout::{Format, Packed};
use crate::settings::{Context, Outcome, RoundingMode};

/// `round_dp`, in the given mode.
#[derive(Clone, Copy)]
pub struct RoundToPlaces(pub u32, pub RoundingMode);

/// `floor`, `ceil`, `trunc` and `round`, under the given name. None raises Inexact.
#[derive(Clone, Copy)]
pub struct RoundToInteger(pub &'static str, pub RoundingMode);

/// `round_sf`, in the given mode.
#[derive(Clone, Copy)]
pub struct RoundToDigits(pub u32, pub RoundingMode);

/// `mul_dp`, in the given mode.
#[derive(Clone, Copy)]
pub struct MulToPlaces(pub u32, pub RoundingMode);

/// `div_dp`, in the given mode.
#[derive(Clone, Copy)]
pub struct DivToPlaces(pub u32, pub RoundingMode);

/// `round_to_increment`, in the given mode.
#[derive(Clone, Copy)]
pub struct RoundToIncrement(pub RoundingMode);

/// Operations whose first field is a count that an error message shows.
///
/// ```text
/// RoundToDigits: "round_sf"
/// // expands to
/// impl Operation for RoundToDigits { /* name: "round_sf", parameter: self.0 */ }
/// ```
macro_rules! counted {
    ($($type:ty: $name:literal),*) => {$(
        impl Operation for $type {
            const ROUNDS_ON_REQUEST: bool = true;
            fn name(self) -> &'static str {
                $name
            }
            fn parameter(self) -> Option<i64> {
                Some(self.0.into())
            }
        }
    )*};
}
counted!(
    RoundToPlaces: "round_dp", RoundToDigits: "round_sf", MulToPlaces: "mul_dp", DivToPlaces: "div_dp"
);

impl Operation for RoundToInteger {
    fn name(self) -> &'static str {
        self.0
    }
}

impl Operation for RoundToIncrement {
    const ROUNDS_ON_REQUEST: bool = true;
    fn name(self) -> &'static str {
        "round_to_increment"
    }
}

#[inline(always)]
fn exponent_for(places: u32) -> i64 {
    -i64::from(places)
}

#[inline(always)]
fn inline_rounding<F: Format>(a: Packed<F>, exponent: i64, mode: RoundingMode) -> Attempt<F> {
    match short::to_exponent(a, exponent, mode) {
        None => direct::to_exponent(a, exponent, mode),
        rounded => rounded,
    }
}

impl Unary for RoundToPlaces {
    #[inline(always)]
    fn short<F: Format>(self, a: Packed<F>) -> Attempt<F> {
        inline_rounding(a, exponent_for(self.0), self.1)
    }

    #[inline(always)]
    fn full<F: Format>(self, a: Packed<F>) -> Attempt<F> {
        full::to_exponent(a, exponent_for(self.0), self.1)
    }

    fn general<C: Coefficient>(self, context: &Context, a: &Number<C>) -> Answer<C> {
        quantize::to_exponent(&context.with_rounding(self.1), a, exponent_for(self.0))
    }
}

impl Unary for RoundToInteger {
    #[inline(always)]
    fn short<F: Format>(self, a: Packed<F>) -> Attempt<F> {
        inline_rounding(a, 0, self.1).map(|rounded| Outcome::exact(rounded.value))
    }

    #[inline(always)]
    fn full<F: Format>(self, a: Packed<F>) -> Attempt<F> {
        full::to_integer(a, self.1).map(|rounded| Outcome::exact(rounded.value))
    }

    fn general<C: Coefficient>(self, context: &Context, a: &Number<C>) -> Answer<C> {
        quantize::round_to_integral_value(&context.with_rounding(self.1), a)
    }
}

impl Unary for RoundToDigits {
    #[inline(always)]
    fn full<F: Format>(self, a: Packed<F>) -> Attempt<F> {
        full::to_digits(a, self.0, self.1)
    }

    fn general<C: Coefficient>(self, context: &Context, a: &Number<C>) -> Answer<C> {
        places::round_to_digits(&context.with_rounding(self.1), a, self.0.into())
    }
}

impl Binary for MulToPlaces {
    #[inline(always)]
    fn short<F: Format>(self, a: Packed<F>, b: Packed<F>) -> Attempt<F> {
        short::to_exponent(short::mul(a, b)?.value, exponent_for(self.0), self.1)
    }

    #[inline(always)]
    fn full<F: Format>(self, a: Packed<F>, b: Packed<F>) -> Attempt<F> {
        full::mul_to_exponent(a, b, exponent_for(self.0), self.1)
    }

    fn general<C: Coefficient>(self, context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
        places::mul_to_exponent(&context.with_rounding(self.1), a, b, exponent_for(self.0))
    }
}

impl Binary for DivToPlaces {
    #[inline(always)]
    fn full<F: Format>(self, a: Packed<F>, b: Packed<F>) -> Attempt<F> {
        full::div_to_exponent(a, b, exponent_for(self.0), self.1)
    }

    fn general<C: Coefficient>(self, context: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
        places::div_to_exponent(&context.with_rounding(self.1), a, b, exponent_for(self.0))
    }
}

impl Binary for RoundToIncrement {
    #[inline(always)]
    fn full<F: Format>(self, a: Packed<F>, step: Packed<F>) -> Attempt<F> {
        full::to_increment(a, step, self.0)
    }

    fn general<C: Coefficient>(
        self,
        context: &Context,
        a: &Number<C>,
        step: &Number<C>,
    ) -> Answer<C> {
        places::round_to_increment(&context.with_rounding(self.0), a, step)
    }
}
