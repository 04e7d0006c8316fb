//! Rounding on request.

use super::{errors, panics};
use crate::dec::tracked::Tracked;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::example;
use dec_engine::operation::{
    Fract, Quantize, Reduce, Rescale, RoundToDigits, RoundToIncrement, RoundToInteger,
    RoundToIntegralExact, RoundToPlaces,
};
use dec_engine::{Error, RoundingMode};

/// Rounding on request, by `R` unless the method says otherwise. `Exact` allows all of these.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// Rounds or pads to exactly `places` decimal places.
    #[doc = example!("dec!(7).round_dp(2)" => "7.00")]
    #[doc = example!("dec!(2.675).round_dp(2)" => "2.68")]
    /// # Panics
    /// If that many places need more digits than the precision.
    /// [`checked_round_dp`](Self::checked_round_dp) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_dp(self, places: u32) -> Self {
        self.unary(RoundToPlaces(places, R::MODE))
    }

    /// [`round_dp`](Self::round_dp) without the panic.
    #[doc = errors!("If that many places need more digits than the precision.", "dec!(12345678 as Dec<P9>).checked_round_dp(2)")]
    #[inline(always)]
    pub fn checked_round_dp(self, places: u32) -> Result<Self, Error> {
        self.checked_unary(RoundToPlaces(places, R::MODE))
    }

    /// Like [`round_dp`](Self::round_dp), but in the given mode.
    #[doc = example!("dec!(2.679).round_dp_with(2, RoundingMode::Down)" => "2.67")]
    /// # Panics
    /// If that many places need more digits than the precision.
    /// [`checked_round_dp_with`](Self::checked_round_dp_with) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_dp_with(self, places: u32, mode: RoundingMode) -> Self {
        self.unary(RoundToPlaces(places, mode))
    }

    /// [`round_dp_with`](Self::round_dp_with) without the panic.
    #[doc = errors!("If that many places need more digits than the precision.", "dec!(1).checked_round_dp_with(34, RoundingMode::Up)")]
    #[inline(always)]
    pub fn checked_round_dp_with(self, places: u32, mode: RoundingMode) -> Result<Self, Error> {
        self.checked_unary(RoundToPlaces(places, mode))
    }

    /// Rounds or pads to exactly `digits` significant figures. A zero stays as it is.
    #[doc = example!("dec!(0.012345).round_sf(3)" => "0.0123")]
    /// # Panics
    /// If `digits` is 0 or above the precision, or the result is outside the exponent range.
    /// [`checked_round_sf`](Self::checked_round_sf) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_sf(self, digits: u32) -> Self {
        self.unary(RoundToDigits(digits, R::MODE))
    }

    /// [`round_sf`](Self::round_sf) without the panic.
    #[doc = errors!("If `digits` is 0 or above the precision, or the result is outside the exponent range.", "dec!(1.5).checked_round_sf(0)")]
    #[inline(always)]
    pub fn checked_round_sf(self, digits: u32) -> Result<Self, Error> {
        self.checked_unary(RoundToDigits(digits, R::MODE))
    }

    /// Like [`round_sf`](Self::round_sf), but in the given mode.
    #[doc = example!("dec!(0.012345).round_sf_with(3, RoundingMode::Up)" => "0.0124")]
    /// # Panics
    /// If `digits` is 0 or above the precision, or the result is outside the exponent range.
    /// [`checked_round_sf_with`](Self::checked_round_sf_with) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_sf_with(self, digits: u32, mode: RoundingMode) -> Self {
        self.unary(RoundToDigits(digits, mode))
    }

    /// [`round_sf_with`](Self::round_sf_with) without the panic.
    #[doc = errors!("If `digits` is 0 or above the precision, or the result is outside the exponent range.", "dec!(1.5).checked_round_sf_with(0, RoundingMode::Up)")]
    #[inline(always)]
    pub fn checked_round_sf_with(self, digits: u32, mode: RoundingMode) -> Result<Self, Error> {
        self.checked_unary(RoundToDigits(digits, mode))
    }

    /// Rounds to a multiple of `increment`, such as 0.05 for cash, and takes on its scale. A
    /// tie under `HalfEven` goes to the even multiple.
    #[doc = example!("dec!(7.283).round_to_increment(dec!(0.05))" => "7.30")]
    /// # Panics
    /// If `increment` is not positive, or the result has more digits than the precision.
    /// [`checked_round_to_increment`](Self::checked_round_to_increment) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment(self, increment: Self) -> Self {
        self.binary(RoundToIncrement(R::MODE), increment)
    }

    /// [`round_to_increment`](Self::round_to_increment) without the panic.
    #[doc = errors!("If `increment` is not positive, or the result has more digits than the precision.", "dec!(7.28).checked_round_to_increment(dec!(0))")]
    #[inline(always)]
    pub fn checked_round_to_increment(self, increment: Self) -> Result<Self, Error> {
        self.checked_binary(RoundToIncrement(R::MODE), increment)
    }

    /// Like [`round_to_increment`](Self::round_to_increment), but in the given mode. An exchange
    /// rounds a bid down to its tick, and an ask up.
    #[doc = example!("dec!(7.283).round_to_increment_with(dec!(0.05), RoundingMode::Floor)" => "7.25")]
    /// # Panics
    /// If `increment` is not positive, or the result has more digits than the precision.
    /// [`checked_round_to_increment_with`](Self::checked_round_to_increment_with) returns the error
    /// instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment_with(self, increment: Self, mode: RoundingMode) -> Self {
        self.binary(RoundToIncrement(mode), increment)
    }

    /// [`round_to_increment_with`](Self::round_to_increment_with) without the panic.
    #[doc = errors!("If `increment` is not positive, or the result has more digits than the precision.", "dec!(7.28).checked_round_to_increment_with(dec!(0), RoundingMode::Up)")]
    #[inline(always)]
    pub fn checked_round_to_increment_with(
        self,
        increment: Self,
        mode: RoundingMode,
    ) -> Result<Self, Error> {
        self.checked_binary(RoundToIncrement(mode), increment)
    }

    /// Rounds or pads to the scale of `pattern`.
    #[doc = example!("dec!(2.17).quantize(dec!(0.001))" => "2.170")]
    /// # Panics
    /// If that scale needs more digits than the precision.
    /// [`checked_quantize`](Self::checked_quantize) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn quantize(self, pattern: Self) -> Self {
        self.binary(Quantize, pattern)
    }

    /// [`quantize`](Self::quantize) without the panic.
    #[doc = errors!("If that scale needs more digits than the precision.", "dec!(2.17).checked_quantize(dec!(1e-40))")]
    #[inline(always)]
    pub fn checked_quantize(self, pattern: Self) -> Result<Self, Error> {
        self.checked_binary(Quantize, pattern)
    }

    /// Rounds or pads so that the exponent is the value of `exponent`.
    #[doc = example!("dec!(2.17).rescale(dec!(-1))" => "2.2")]
    /// # Panics
    /// If `exponent` is not an integer, or needs more digits than the precision.
    /// [`checked_rescale`](Self::checked_rescale) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn rescale(self, exponent: Self) -> Self {
        self.binary(Rescale, exponent)
    }

    /// [`rescale`](Self::rescale) without the panic.
    #[doc = errors!("If `exponent` is not an integer, or needs more digits than the precision.", "dec!(2.17).checked_rescale(dec!(0.5))")]
    #[inline(always)]
    pub fn checked_rescale(self, exponent: Self) -> Result<Self, Error> {
        self.checked_binary(Rescale, exponent)
    }

    /// The same value without trailing zeros.
    #[doc = example!("dec!(1.200).reduce()" => "1.2")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn reduce(self) -> Self {
        self.unary(Reduce)
    }

    /// Rounds to an integer by `R`, so a tie goes to the even one under `HalfEven`.
    #[doc = example!("dec!(2.5).round()" => "2")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round(self) -> Self {
        self.unary(RoundToInteger(&"round", R::MODE))
    }

    /// The largest integer that is not above this number.
    #[doc = example!("dec!(-2.1).floor()" => "-3")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn floor(self) -> Self {
        self.unary(RoundToInteger(&"floor", RoundingMode::Floor))
    }

    /// The smallest integer that is not below this number.
    #[doc = example!("dec!(2.1).ceil()" => "3")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn ceil(self) -> Self {
        self.unary(RoundToInteger(&"ceil", RoundingMode::Ceiling))
    }

    /// The integer part.
    #[doc = example!("dec!(-2.9).trunc()" => "-2")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn trunc(self) -> Self {
        self.unary(RoundToInteger(&"trunc", RoundingMode::Down))
    }

    /// The part after the point: `self - self.trunc()`, except that a zero is positive even under
    /// `Floor`, where that difference is `-0`.
    #[doc = example!("dec!(-2.90).fract()" => "-0.90")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn fract(self) -> Self {
        self.unary(Fract)
    }

    /// The specification's name for [`round`](Self::round).
    #[doc = example!("dec!(3.5).round_to_integral_value()" => "4")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to_integral_value(self) -> Self {
        self.unary(RoundToInteger(&"round_to_integral_value", R::MODE))
    }

    /// Like [`round`](Self::round), but raises Inexact and Rounded for `Tracked` to gather.
    #[doc = example!("dec!(3.5).round_to_integral_exact()" => "4")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to_integral_exact(self) -> Self {
        self.unary(RoundToIntegralExact)
    }
}

/// Rounding on request, by `R` unless the method says otherwise. `Exact` allows all of these.
impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::round_dp`].
    #[inline(always)]
    pub fn round_dp(self, places: u32) -> Self {
        self.unary(RoundToPlaces(places, R::MODE))
    }

    /// See [`Dec::round_dp_with`].
    #[inline(always)]
    pub fn round_dp_with(self, places: u32, mode: RoundingMode) -> Self {
        self.unary(RoundToPlaces(places, mode))
    }

    /// See [`Dec::round_sf`].
    #[inline(always)]
    pub fn round_sf(self, digits: u32) -> Self {
        self.unary(RoundToDigits(digits, R::MODE))
    }

    /// See [`Dec::round_sf_with`].
    #[inline(always)]
    pub fn round_sf_with(self, digits: u32, mode: RoundingMode) -> Self {
        self.unary(RoundToDigits(digits, mode))
    }

    /// See [`Dec::round_to_increment`].
    #[inline(always)]
    pub fn round_to_increment(self, increment: impl Into<Self>) -> Self {
        self.binary(RoundToIncrement(R::MODE), increment.into())
    }

    /// See [`Dec::round_to_increment_with`].
    #[inline(always)]
    pub fn round_to_increment_with(self, increment: impl Into<Self>, mode: RoundingMode) -> Self {
        self.binary(RoundToIncrement(mode), increment.into())
    }

    /// See [`Dec::quantize`].
    #[inline(always)]
    pub fn quantize(self, pattern: impl Into<Self>) -> Self {
        self.binary(Quantize, pattern.into())
    }

    /// See [`Dec::rescale`].
    #[inline(always)]
    pub fn rescale(self, exponent: impl Into<Self>) -> Self {
        self.binary(Rescale, exponent.into())
    }

    /// See [`Dec::reduce`].
    #[inline(always)]
    pub fn reduce(self) -> Self {
        self.unary(Reduce)
    }

    /// See [`Dec::round`].
    #[inline(always)]
    pub fn round(self) -> Self {
        self.unary(RoundToInteger(&"round", R::MODE))
    }

    /// See [`Dec::floor`].
    #[inline(always)]
    pub fn floor(self) -> Self {
        self.unary(RoundToInteger(&"floor", RoundingMode::Floor))
    }

    /// See [`Dec::ceil`].
    #[inline(always)]
    pub fn ceil(self) -> Self {
        self.unary(RoundToInteger(&"ceil", RoundingMode::Ceiling))
    }

    /// See [`Dec::trunc`].
    #[inline(always)]
    pub fn trunc(self) -> Self {
        self.unary(RoundToInteger(&"trunc", RoundingMode::Down))
    }

    /// See [`Dec::fract`].
    #[inline(always)]
    pub fn fract(self) -> Self {
        self.unary(Fract)
    }

    /// See [`Dec::round_to_integral_value`].
    #[inline(always)]
    pub fn round_to_integral_value(self) -> Self {
        self.unary(RoundToInteger(&"round_to_integral_value", R::MODE))
    }

    /// See [`Dec::round_to_integral_exact`].
    #[inline(always)]
    pub fn round_to_integral_exact(self) -> Self {
        self.unary(RoundToIntegralExact)
    }
}
