//! Comparisons that give a number, and a number's neighbours.

use super::{errors, panics};
use crate::dec::tracked::Tracked;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::{example, or_panic};
use dec_engine::Error;
use dec_engine::operation::{
    Clamp, Compare, CompareSignal, CompareTotal, CompareTotalMagnitude, Max, MaxMagnitude, Min,
    MinMagnitude, NextMinus, NextPlus, NextToward,
};

/// Comparing and stepping.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// -1, 0 or 1 as this is below, equal to or above `other`; a NaN if either is one.
    #[doc = example!("dec!(2.1).compare(dec!(3))" => "-1")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn compare(self, other: Self) -> Self {
        self.binary(Compare, other)
    }

    /// Like [`compare`](Self::compare), but a quiet NaN raises Invalid operation too.
    #[doc = example!("dec!(2.1).compare_signal(dec!(2.10))" => "0")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn compare_signal(self, other: Self) -> Self {
        self.binary(CompareSignal, other)
    }

    /// -1, 0 or 1 by [`total_cmp`](Dec::total_cmp).
    #[doc = example!("dec!(2.1).compare_total(dec!(2.10))" => "1")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn compare_total(self, other: Self) -> Self {
        self.binary(CompareTotal, other)
    }

    /// [`compare_total`](Self::compare_total) with the signs ignored.
    #[doc = example!("dec!(-3).compare_total_magnitude(dec!(2))" => "1")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn compare_total_magnitude(self, other: Self) -> Self {
        self.binary(CompareTotalMagnitude, other)
    }

    /// The larger number. A number wins over a quiet NaN.
    #[doc = example!("dec!(-10).max(dec!(3.0))" => "3.0")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn max(self, other: Self) -> Self {
        self.binary(Max, other)
    }

    /// The smaller number. A number wins over a quiet NaN.
    #[doc = example!("dec!(-10).min(dec!(3.0))" => "-10")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn min(self, other: Self) -> Self {
        self.binary(Min, other)
    }

    /// The number further from zero.
    #[doc = example!("dec!(-10).max_magnitude(dec!(3))" => "-10")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn max_magnitude(self, other: Self) -> Self {
        self.binary(MaxMagnitude, other)
    }

    /// The number closer to zero.
    #[doc = example!("dec!(-10).min_magnitude(dec!(3))" => "3")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn min_magnitude(self, other: Self) -> Self {
        self.binary(MinMagnitude, other)
    }

    /// The largest number of this type below this one.
    #[doc = example!("dec!(1 as Dec<P5>).next_minus()" => "0.99999")]
    /// # Panics
    /// If `self` is [`MIN`](Self::MIN). [`checked_next_minus`](Self::checked_next_minus) returns
    /// the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn next_minus(self) -> Self {
        self.unary(NextMinus)
    }

    /// [`next_minus`](Self::next_minus) without the panic.
    #[doc = errors!("If `self` is [`MIN`](Self::MIN).", "Dec::<P5>::MIN.checked_next_minus()")]
    #[inline(always)]
    pub fn checked_next_minus(self) -> Result<Self, Error> {
        self.checked_unary(NextMinus)
    }

    /// The smallest number of this type above this one.
    #[doc = example!("dec!(1 as Dec<P5>).next_plus()" => "1.0001")]
    /// # Panics
    /// If `self` is [`MAX`](Self::MAX). [`checked_next_plus`](Self::checked_next_plus) returns the
    /// error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn next_plus(self) -> Self {
        self.unary(NextPlus)
    }

    /// [`next_plus`](Self::next_plus) without the panic.
    #[doc = errors!("If `self` is [`MAX`](Self::MAX).", "Dec::<P5>::MAX.checked_next_plus()")]
    #[inline(always)]
    pub fn checked_next_plus(self) -> Result<Self, Error> {
        self.checked_unary(NextPlus)
    }

    /// The neighbour in the direction of `target`, or this value if the two are equal.
    #[doc = example!("dec!(1 as Dec<P5>).next_toward(dec!(0))" => "0.99999")]
    /// # Panics
    /// Under `Exact` if the neighbour is subnormal, which the specification calls inexact.
    /// [`checked_next_toward`](Self::checked_next_toward) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn next_toward(self, target: Self) -> Self {
        self.binary(NextToward, target)
    }

    /// [`next_toward`](Self::next_toward) without the panic.
    #[doc = errors!("Under `Exact` if the neighbour is subnormal, which the specification calls inexact.", "dec!(0 as Dec<P5, HalfEven, Exact>).checked_next_toward(dec!(1))")]
    #[inline(always)]
    pub fn checked_next_toward(self, target: Self) -> Result<Self, Error> {
        self.checked_binary(NextToward, target)
    }
}

/// Comparing and stepping.
impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::compare`].
    #[inline(always)]
    pub fn compare(self, other: impl Into<Self>) -> Self {
        self.binary(Compare, other.into())
    }

    /// See [`Dec::compare_signal`].
    #[inline(always)]
    pub fn compare_signal(self, other: impl Into<Self>) -> Self {
        self.binary(CompareSignal, other.into())
    }

    /// See [`Dec::compare_total`].
    #[inline(always)]
    pub fn compare_total(self, other: impl Into<Self>) -> Self {
        self.binary(CompareTotal, other.into())
    }

    /// See [`Dec::compare_total_magnitude`].
    #[inline(always)]
    pub fn compare_total_magnitude(self, other: impl Into<Self>) -> Self {
        self.binary(CompareTotalMagnitude, other.into())
    }

    /// See [`Dec::max`].
    #[inline(always)]
    pub fn max(self, other: impl Into<Self>) -> Self {
        self.binary(Max, other.into())
    }

    /// See [`Dec::min`].
    #[inline(always)]
    pub fn min(self, other: impl Into<Self>) -> Self {
        self.binary(Min, other.into())
    }

    /// See [`Dec::max_magnitude`].
    #[inline(always)]
    pub fn max_magnitude(self, other: impl Into<Self>) -> Self {
        self.binary(MaxMagnitude, other.into())
    }

    /// See [`Dec::min_magnitude`].
    #[inline(always)]
    pub fn min_magnitude(self, other: impl Into<Self>) -> Self {
        self.binary(MinMagnitude, other.into())
    }

    /// See [`Dec::next_minus`].
    #[inline(always)]
    pub fn next_minus(self) -> Self {
        self.unary(NextMinus)
    }

    /// See [`Dec::next_plus`].
    #[inline(always)]
    pub fn next_plus(self) -> Self {
        self.unary(NextPlus)
    }

    /// See [`Dec::next_toward`].
    #[inline(always)]
    pub fn next_toward(self, target: impl Into<Self>) -> Self {
        self.binary(NextToward, target.into())
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// `min` if this is below it, `max` if this is above it, and otherwise this value.
    #[doc = example!("dec!(120).clamp(dec!(0), dec!(99.99))" => "99.99")]
    /// # Panics
    /// If `min` is above `max`. [`checked_clamp`](Self::checked_clamp) returns the error instead.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        or_panic(self.checked_clamp(min, max))
    }

    /// [`clamp`](Self::clamp) without the panic.
    #[doc = errors!("If `min` is above `max`.", "dec!(1).checked_clamp(dec!(9), dec!(0))")]
    #[inline]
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
