//! The rounding operations, which carry a mode of their own and often a number of places or digits.

use super::tiers::{Operation, Tiers};
use crate::int::Coefficient;
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::settings::{Context, RoundingMode};
use crate::spec::number::{Answer, Number};
use crate::spec::{places, quantize};
use crate::word::{self, Attempt};

/// `round_dp`, in the given mode.
#[derive(Clone, Copy)]
pub struct RoundToPlaces(pub u32, pub RoundingMode);

/// `floor`, `ceil`, `trunc` and `round`, under the given name. None raises Inexact.
// The double reference is one word, so that the whole operation is passed in two registers.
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
macro_rules! named_with_count {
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
named_with_count!(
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

/// The function of each in the word tier and in the spec tier. Both get a context with the operation's mode.
///
/// ```text
/// RoundToDigits(digits, mode) in mode, 1 (a; digits.into()): word::round_to_digits, places::round_to_digits;
/// // expands to
/// impl Tiers<1> for RoundToDigits {
///     /* word: word::round_to_digits(&context.with_rounding(mode), a, digits.into()), and spec likewise */
/// }
/// ```
macro_rules! rounding_tiers {
    ($($type:ident $fields:tt in $mode:ident, $count:literal ($($operand:ident),+ $(; $argument:expr)?): $word:path, $spec:path;)*) => {$(
        impl Tiers<$count> for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn word<W: Word>(self, context: &Context, [$($operand),+]: [Finite<W>; $count]) -> Attempt<W> {
                let Self $fields = self;
                $word(&context.with_rounding($mode), $($operand),+ $(, $argument)?)
            }
            #[inline]
            fn spec<C: Coefficient>(self, context: &Context, [$($operand),+]: [&Number<C>; $count]) -> Answer<C> {
                let Self $fields = self;
                $spec(&context.with_rounding($mode), $($operand),+ $(, $argument)?)
            }
        }
    )*};
}

rounding_tiers! {
    RoundToPlaces(places, mode) in mode, 1 (a; -i64::from(places)): word::to_exponent, quantize::to_exponent;
    RoundToInteger(_, mode) in mode, 1 (a): word::round_to_integral_value, quantize::round_to_integral_value;
    RoundToDigits(digits, mode) in mode, 1 (a; digits.into()): word::round_to_digits, places::round_to_digits;
    MulToPlaces(places, mode) in mode, 2 (a, b; -i64::from(places)): word::mul_to_exponent, places::mul_to_exponent;
    DivToPlaces(places, mode) in mode, 2 (a, b; -i64::from(places)): word::div_to_exponent, places::div_to_exponent;
    RoundToIncrement(mode) in mode, 2 (a, step): word::round_to_increment, places::round_to_increment;
}
