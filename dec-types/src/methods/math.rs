//! Roots, exponentials, logarithms and powers.

use super::{errors, example, operations, panics};
use crate::evaluate::or_panic;
use crate::{Dec, Error, Operand, Policy, Precision, Rounding, Tracked};
use dec_engine::packed::operation::{Exp, Ln, Log10, Pow, Sqrt};

operations! {
    /// Functions, all correctly rounded. `pow` and `powi` round by `R`, and as the specification
    /// says, the others round half-even. Under `Exact`, an inexact result is an error.
    impl {
        /// The square root.
        fn sqrt() = unary(Sqrt);
        example "dec!(2 as Dec<P9>).sqrt()" => "1.41421356";
        fails checked_sqrt "If `self` is negative.", "dec!(-1).checked_sqrt()";

        /// e to this power.
        fn exp() = unary(Exp);
        example "dec!(1 as Dec<P9>).exp()" => "2.71828183";
        fails checked_exp "On overflow.", "dec!(20000).checked_exp()";

        /// The natural logarithm.
        fn ln() = unary(Ln);
        example "dec!(10 as Dec<P9>).ln()" => "2.30258509";
        fails checked_ln "If `self` is zero or negative.", "dec!(0).checked_ln()";

        /// The base-10 logarithm.
        fn log10() = unary(Log10);
        example "dec!(0.001).log10()" => "-3";
        fails checked_log10 "If `self` is zero or negative.", "dec!(-1).checked_log10()";

        /// This number to the power `exponent`.
        fn pow(exponent) = binary(Pow);
        example "dec!(1.05 as Dec<P9>).pow(dec!(2.5))" => "1.12972632";
        fails checked_pow "For zero to a power that is not positive, for a negative number to a fractional power, and on overflow.",
            "dec!(-8).checked_pow(dec!(0.5))";
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// This number to an integer power, rounded once. `exponent` may exceed the precision.
    #[doc = example!("dec!(1.05).powi(3)" => "1.157625")]
    #[doc = panics!(checked_powi "For zero to a power that is not positive, and on overflow.")]
    #[must_use]
    #[track_caller]
    pub fn powi(self, exponent: i64) -> Self {
        or_panic(self.checked_powi(exponent))
    }

    /// [`powi`](Self::powi) without the panic.
    #[doc = errors!("For zero to a power that is not positive, and on overflow.", "dec!(0).checked_powi(-1)")]
    pub fn checked_powi(self, exponent: i64) -> Result<Self, Error> {
        Self::try_operate(Pow, Ok(self), exponent.to_operand())
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::powi`].
    pub fn powi(self, exponent: i64) -> Self {
        Self::operate(Pow, Ok(self), exponent.to_operand())
    }
}
