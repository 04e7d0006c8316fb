//! Comparisons that give a number, and a number's neighbours.

use super::{errors, example, operations, panics};
use crate::{Dec, Policy, Precision, Rounding, Tracked};
use dec_engine::fixed::operation::{
    Compare, CompareSignal, CompareTotal, CompareTotalMagnitude, Max, MaxMagnitude, Min,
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
