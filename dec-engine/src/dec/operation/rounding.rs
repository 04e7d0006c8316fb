//! The rounding operations that carry a number of places or digits, or a mode of their own.

use super::paths::{Binary, Operation, Unary};
use crate::dec::fast::rough::Rough;
use crate::dec::fast::{Attempt, direct, full, short};
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::Coefficient;
use crate::int::word::Word;
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::number::{Answer, Number};
use crate::spec::{places, quantize};
use core::hint::cold_path;

/// `round_dp`, in the given mode.
#[derive(Clone, Copy)]
pub struct RoundToPlaces(pub u32, pub RoundingMode);

/// `floor`, `ceil`, `trunc` and `round`, under the given name. None raises Inexact.
// A thin reference, so that the whole travels in registers.
#[derive(Clone, Copy)]
pub struct RoundToInteger(pub &'static &'static str, pub RoundingMode);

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
            #[inline]
            fn name(self) -> &'static str {
                $name
            }
            #[inline]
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
    #[inline]
    fn name(self) -> &'static str {
        self.0
    }
}

impl Operation for RoundToIncrement {
    const ROUNDS_ON_REQUEST: bool = true;
    #[inline]
    fn name(self) -> &'static str {
        "round_to_increment"
    }
}

#[inline(always)]
fn exponent_for(places: u32) -> i64 {
    -i64::from(places)
}

/// The inline paths that round to an `exponent` at or above the operand's own.
#[inline(always)]
pub(super) fn inline_rounding<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    // Numbers of some 19 digits are now short and now not. The direct path takes them all, predictably.
    if let found @ Some(_) = short::to_exponent(a, exponent, mode, 48) {
        return found;
    }
    match direct::to_exponent(a, exponent, mode) {
        None if const { WordOf::<F>::BITS > 64 } && exponent > a.signed()?.1.into() => {
            Rough::of(a)?.to_exponent(exponent, mode)
        }
        rounded => rounded,
    }
}

/// Like [`inline_rounding`], or pads.
#[inline(always)]
pub(super) fn inline_rescaling<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    match inline_rounding(a, exponent, mode) {
        None => direct::pad(a, exponent),
        rounded => rounded,
    }
}

impl Unary for RoundToPlaces {
    #[inline(always)]
    fn short<F: Format>(self, a: Packed<F>) -> Attempt<F> {
        inline_rescaling(a, exponent_for(self.0), self.1)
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
        match inline_rounding(a, 0, self.1) {
            Some(rounded) => Some(Outcome::exact(rounded.value)),
            None => (a.signed()?.1 > 0).then_some(Outcome::exact(a)),
        }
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
        let (exponent, mode) = (exponent_for(self.0), self.1);
        if let Some(product) = short::mul(a, b)
            && let found @ Some(_) = short::to_exponent(product.value, exponent, mode, 61)
        {
            return found;
        }
        cold_path();
        if let found @ Some(_) = direct::mul_to_exponent(a, b, exponent, mode) {
            return found;
        }
        Rough::product(a, b)?.to_exponent(exponent, mode)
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
    fn short<F: Format>(self, a: Packed<F>, b: Packed<F>) -> Attempt<F> {
        Rough::quotient(a, b)?.to_exponent(exponent_for(self.0), self.1)
    }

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
