//! The checked forms of the operators, and the rest of basic arithmetic.

use super::{errors, example, operations, panics};
use crate::evaluate::{binary, or_panic};
use crate::{Dec, Error, Policy, Precision, Rounding, Tracked};
use dec_engine::packed::operation::{
    Abs, Add, Div, DivInteger, Logb, Mul, MulAdd, Plus, Rem, RemNear, Scaleb, Sub,
};

macro_rules! checked_operators {
    ($($name:ident $symbol:literal $operation:ident $when:literal, $failing:literal;)*) => {$(
        #[doc = concat!("`self ", $symbol, " rhs` without the panic.")]
        #[doc = errors!($when, $failing)]
        #[inline(always)]
        pub fn $name(self, rhs: Self) -> Result<Self, Error> {
            binary::checked($operation, self, rhs)
        }
    )*};
}

/// The operators, returning their errors.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    checked_operators! {
        checked_add "+" Add "On overflow, and under `Exact` if the sum needs rounding.",
            "dec!(9e6144).checked_add(dec!(9e6144))";
        checked_sub "-" Sub "On overflow, and under `Exact` if the difference needs rounding.",
            "dec!(-9e6144).checked_sub(dec!(9e6144))";
        checked_mul "*" Mul "On overflow, and under `Exact` if the product needs rounding.",
            "dec!(1e4000).checked_mul(dec!(1e4000))";
        checked_div "/" Div "If `rhs` is zero, on overflow, and under `Exact` if the quotient needs rounding.",
            "dec!(1).checked_div(dec!(0))";
        checked_rem "%" Rem "If `rhs` is zero, or the integer quotient has more digits than the precision.",
            "dec!(1e40).checked_rem(dec!(7))";
    }

    /// `self × factor + addend` with a single rounding: fused-multiply-add.
    #[doc = example!("dec!(19.99).mul_add(dec!(3), dec!(4.90))" => "64.87")]
    #[doc = panics!(checked_mul_add "On overflow, and under `Exact` if the result needs rounding.")]
    #[must_use]
    #[track_caller]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        or_panic(self.checked_mul_add(factor, addend))
    }

    /// [`mul_add`](Self::mul_add) without the panic.
    #[doc = errors!(
        "On overflow, and under `Exact` if the result needs rounding.",
        "dec!(1e4000).checked_mul_add(dec!(1e4000), dec!(1))"
    )]
    pub fn checked_mul_add(self, factor: Self, addend: Self) -> Result<Self, Error> {
        let outcome = self.0.mul_add(factor.0, addend.0);
        Self::judge(MulAdd, outcome, || [self, factor, addend].map(|operand| operand.0.parts()))
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::mul_add`].
    pub fn mul_add(self, factor: impl Into<Self>, addend: impl Into<Self>) -> Self {
        let (factor, addend) = (factor.into(), addend.into());
        let outcome = self.value.0.mul_add(factor.value.0, addend.value.0);
        Self::after([self.history, factor.history, addend.history], MulAdd, outcome)
    }
}

operations! {
    /// Arithmetic.
    impl {
        /// The absolute value.
        fn abs() = unary(Abs);
        example "dec!(-1.50).abs()" => "1.50";

        /// `0 + self`, which turns `-0` into `0` unless rounding is `Floor`.
        fn plus() = unary(Plus);
        example "dec!(-0.001).round_dp(2).plus()" => "0.00";

        /// The integer part of `self ÷ divisor`.
        fn div_integer(divisor) = binary(DivInteger);
        example "dec!(-10).div_integer(dec!(3))" => "-3";
        fails checked_div_integer "If `divisor` is zero, or the quotient has more digits than the precision.",
            "dec!(1e40).checked_div_integer(dec!(3))";

        /// `self - divisor × n`, where `n` is the integer nearest to the quotient, the even one in
        /// a tie. This is the IEEE 754 remainder.
        fn rem_near(divisor) = binary(RemNear);
        example "dec!(10).rem_near(dec!(6))" => "-2";
        fails checked_rem_near "If `divisor` is zero, or `n` has more digits than the precision.",
            "dec!(10).checked_rem_near(dec!(0))";

        /// The exponent of the leading digit.
        fn logb() = unary(Logb);
        example "dec!(250).logb()" => "2";
        fails checked_logb "If `self` is zero.", "dec!(0).checked_logb()";

        /// `self × 10^power`, by moving the point.
        fn scaleb(power) = binary(Scaleb);
        example "dec!(7.50).scaleb(dec!(-2))" => "0.0750";
        fails checked_scaleb "If `power` is not an integer of scale 0 within twice the exponent range, and on overflow.",
            "dec!(7.50).checked_scaleb(dec!(0.5))";
    }
}
