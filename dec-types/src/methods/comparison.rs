//! Comparisons that give a number, and a number's neighbours.

use super::{errors, example, operations, panics};
use crate::evaluate::or_panic;
use crate::{Dec, Error, Policy, Precision, Rounding, Tracked};
use dec_engine::packed::operation::{
    Clamp, Compare, CompareSignal, CompareTotal, CompareTotalMagnitude, Max, MaxMagnitude, Min,
    MinMagnitude, NextMinus, NextPlus, NextToward,
};

operations! {
    /// Comparing and stepping.
    impl {
        /// -1, 0 or 1 as this is below, equal to or above `other`; a NaN if either is one.
        fn compare(other) = binary(Compare);
        example "dec!(2.1).compare(dec!(3))" => "-1";

        /// Like [`compare`](Self::compare), but a quiet NaN raises Invalid operation too.
        fn compare_signal(other) = binary(CompareSignal);
        example "dec!(2.1).compare_signal(dec!(2.10))" => "0";

        /// -1, 0 or 1 by [`total_cmp`](Dec::total_cmp).
        fn compare_total(other) = binary(CompareTotal);
        example "dec!(2.1).compare_total(dec!(2.10))" => "1";

        /// [`compare_total`](Self::compare_total) with the signs ignored.
        fn compare_total_magnitude(other) = binary(CompareTotalMagnitude);
        example "dec!(-3).compare_total_magnitude(dec!(2))" => "1";

        /// The larger number. A number wins over a quiet NaN.
        fn max(other) = binary(Max);
        example "dec!(-10).max(dec!(3.0))" => "3.0";

        /// The smaller number. A number wins over a quiet NaN.
        fn min(other) = binary(Min);
        example "dec!(-10).min(dec!(3.0))" => "-10";

        /// The number further from zero.
        fn max_magnitude(other) = binary(MaxMagnitude);
        example "dec!(-10).max_magnitude(dec!(3))" => "-10";

        /// The number closer to zero.
        fn min_magnitude(other) = binary(MinMagnitude);
        example "dec!(-10).min_magnitude(dec!(3))" => "3";

        /// The largest number of this type below this one.
        fn next_minus() = unary(NextMinus);
        example "dec!(1 as Dec<P5>).next_minus()" => "0.99999";
        fails checked_next_minus "If `self` is [`MIN`](Self::MIN).", "Dec::<P5>::MIN.checked_next_minus()";

        /// The smallest number of this type above this one.
        fn next_plus() = unary(NextPlus);
        example "dec!(1 as Dec<P5>).next_plus()" => "1.0001";
        fails checked_next_plus "If `self` is [`MAX`](Self::MAX).", "Dec::<P5>::MAX.checked_next_plus()";

        /// The neighbour in the direction of `target`, or this value if the two are equal.
        fn next_toward(target) = binary(NextToward);
        example "dec!(1 as Dec<P5>).next_toward(dec!(0))" => "0.99999";
        fails checked_next_toward "Under `Exact` if the neighbour is subnormal, which the specification calls inexact.",
            "dec!(0 as Dec<P5, HalfEven, Exact>).checked_next_toward(dec!(1))";
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// `min` if this is below it, `max` if this is above it, and otherwise this value.
    #[doc = example!("dec!(120).clamp(dec!(0), dec!(99.99))" => "99.99")]
    #[doc = panics!(checked_clamp "If `min` is above `max`.")]
    #[must_use]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        or_panic(self.checked_clamp(min, max))
    }

    /// [`clamp`](Self::clamp) without the panic.
    #[doc = errors!("If `min` is above `max`.", "dec!(1).checked_clamp(dec!(9), dec!(0))")]
    pub fn checked_clamp(self, min: Self, max: Self) -> Result<Self, Error> {
        Self::judge(Clamp, self.0.clamp(min.0, max.0), || {
            [self, min, max].map(|operand| operand.0.parts())
        })
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::clamp`].
    pub fn clamp(self, min: impl Into<Self>, max: impl Into<Self>) -> Self {
        let (min, max) = (min.into(), max.into());
        let outcome = self.value.0.clamp(min.value.0, max.value.0);
        Self::after([self.history, min.history, max.history], Clamp, outcome)
    }
}
