//! Rounding on request.

use super::{errors, example, operations, panics};
use crate::{Dec, Error, Operand, Policy, Precision, Rounding, RoundingMode, Tracked};
use dec_engine::packed::operation::{
    DivToPlaces, Fract, MulToPlaces, Quantize, Reduce, Rescale, RoundToDigits, RoundToIncrement,
    RoundToInteger, RoundToIntegralExact, RoundToPlaces,
};

operations! {
    /// Rounding on request, by `R` unless the method says otherwise. `Exact` allows all of these.
    impl {
        /// Rounds or pads to exactly `places` decimal places.
        #[doc = example!("dec!(7).round_dp(2)" => "7.00")]
        fn round_dp(; places: u32) = unary(RoundToPlaces(places, R::MODE));
        example "dec!(2.675).round_dp(2)" => "2.68";
        fails checked_round_dp "If that many places need more digits than the precision.",
            "dec!(12345678 as Dec<P9>).checked_round_dp(2)";

        /// Like [`round_dp`](Self::round_dp), but in the given mode.
        fn round_dp_with(; places: u32, mode: RoundingMode) = unary(RoundToPlaces(places, mode));
        example "dec!(2.679).round_dp_with(2, RoundingMode::Down)" => "2.67";
        fails checked_round_dp_with "If that many places need more digits than the precision.",
            "dec!(1).checked_round_dp_with(34, RoundingMode::Up)";

        /// Rounds or pads to exactly `digits` significant figures. A zero stays as it is.
        fn round_sf(; digits: u32) = unary(RoundToDigits(digits));
        example "dec!(0.012345).round_sf(3)" => "0.0123";
        fails checked_round_sf "If `digits` is 0 or above the precision, or the result is outside the exponent range.",
            "dec!(1.5).checked_round_sf(0)";

        /// Rounds to a multiple of `increment`, such as 0.05 for cash, and takes on its scale. A
        /// tie under `HalfEven` goes to the even multiple.
        fn round_to_increment(increment) = binary(RoundToIncrement);
        example "dec!(7.283).round_to_increment(dec!(0.05))" => "7.30";
        fails checked_round_to_increment "If `increment` is not positive, or the result has more digits than the precision.",
            "dec!(7.28).checked_round_to_increment(dec!(0))";

        /// Rounds or pads to the scale of `pattern`.
        fn quantize(pattern) = binary(Quantize);
        example "dec!(2.17).quantize(dec!(0.001))" => "2.170";
        fails checked_quantize "If that scale needs more digits than the precision.",
            "dec!(2.17).checked_quantize(dec!(1e-40))";

        /// Rounds or pads so that the exponent is the value of `exponent`.
        fn rescale(exponent) = binary(Rescale);
        example "dec!(2.17).rescale(dec!(-1))" => "2.2";
        fails checked_rescale "If `exponent` is not an integer, or needs more digits than the precision.",
            "dec!(2.17).checked_rescale(dec!(0.5))";

        /// The same value without trailing zeros.
        fn reduce() = unary(Reduce);
        example "dec!(1.200).reduce()" => "1.2";

        /// Rounds to an integer by `R`, so a tie goes to the even one under `HalfEven`.
        fn round() = unary(RoundToInteger("round", R::MODE));
        example "dec!(2.5).round()" => "2";

        /// The largest integer that is not above this number.
        fn floor() = unary(RoundToInteger("floor", RoundingMode::Floor));
        example "dec!(-2.1).floor()" => "-3";

        /// The smallest integer that is not below this number.
        fn ceil() = unary(RoundToInteger("ceil", RoundingMode::Ceiling));
        example "dec!(2.1).ceil()" => "3";

        /// The integer part.
        fn trunc() = unary(RoundToInteger("trunc", RoundingMode::Down));
        example "dec!(-2.9).trunc()" => "-2";

        /// The part after the point: `self - self.trunc()`.
        fn fract() = unary(Fract);
        example "dec!(-2.90).fract()" => "-0.90";

        /// The specification's name for [`round`](Self::round).
        fn round_to_integral_value() = unary(RoundToInteger("round_to_integral_value", R::MODE));
        example "dec!(3.5).round_to_integral_value()" => "4";

        /// Like [`round`](Self::round), but raises Inexact and Rounded for `Tracked` to gather.
        fn round_to_integral_exact() = unary(RoundToIntegralExact);
        example "dec!(3.5).round_to_integral_exact()" => "4";
    }
}

/// Lists the operations that go straight to a number of places, and take integers as operators do.
macro_rules! to_places {
    ($(
        $(#[$doc:meta])*
        fn $name:ident($operand:ident) = $operation:ident;
        example $example:literal => $result:literal;
        fails $checked:ident $when:literal, $failing:literal;
    )*) => {
        impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {$(
            $(#[$doc])*
            #[doc = example!($example => $result)]
            #[doc = panics!($checked $when)]
            #[inline(always)]
            #[must_use]
            #[track_caller]
            pub fn $name(self, $operand: impl Operand<Self>, places: u32) -> Self {
                Self::operate($operation(places), Ok(self), $operand.to_operand())
            }

            #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), ") without the panic.")]
            #[doc = errors!($when, $failing)]
            #[inline(always)]
            pub fn $checked(self, $operand: impl Operand<Self>, places: u32) -> Result<Self, Error> {
                Self::try_operate($operation(places), Ok(self), $operand.to_operand())
            }
        )*}

        impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {$(
            #[doc = concat!("See [`Dec::", stringify!($name), "`].")]
            #[inline(always)]
            pub fn $name(self, $operand: impl Operand<Self>, places: u32) -> Self {
                Self::operate($operation(places), Ok(self), $operand.to_operand())
            }
        )*}
    };
}

to_places! {
    /// `self × factor` to exactly `places` places, rounded once by `R`. Multiplying and then calling
    /// `round_dp` can round twice. `factor` is a decimal or an integer.
    fn mul_dp(factor) = MulToPlaces;
    example "dec!(1299.99).mul_dp(dec!(19%), 2)" => "247.00";
    fails checked_mul_dp "If the result has more digits than the precision.",
        "dec!(1e20).checked_mul_dp(dec!(1e20), 2)";

    /// `self ÷ divisor` to exactly `places` places, rounded once by `R`. `divisor` is a decimal or
    /// an integer.
    fn div_dp(divisor) = DivToPlaces;
    example "dec!(100).div_dp(3, 2)" => "33.33";
    fails checked_div_dp "If `divisor` is zero, or the result has more digits than the precision.",
        "dec!(100).checked_div_dp(0, 2)";
}
