//! Products and quotients that go straight to a number of places.

use super::errors;
use crate::dec::operand::Operand;
use crate::dec::tracked::Tracked;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::example;
use dec_engine::operation::{DivToPlaces, MulToPlaces};
use dec_engine::{Error, RoundingMode};

/// One rounding, to a number of places. These take integers, as operators do.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// `self × factor` to exactly `places` places, rounded once by `R`. Multiplying and then calling
    /// `round_dp` can round twice. `factor` is a decimal or an integer.
    #[doc = example!("dec!(1299.99).mul_dp(dec!(19%), 2)" => "247.00")]
    /// # Panics
    /// If the result has more digits than the precision. [`checked_mul_dp`](Self::checked_mul_dp)
    /// returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn mul_dp(self, factor: impl Operand<Self>, places: u32) -> Self {
        Self::operate(MulToPlaces(places, R::MODE), self, factor)
    }

    /// [`mul_dp`](Self::mul_dp) without the panic.
    #[doc = errors!("If the result has more digits than the precision.", "dec!(1e20).checked_mul_dp(dec!(1e20), 2)")]
    #[inline(always)]
    pub fn checked_mul_dp(self, factor: impl Operand<Self>, places: u32) -> Result<Self, Error> {
        Self::try_operate(MulToPlaces(places, R::MODE), self, factor)
    }

    /// Like [`mul_dp`](Self::mul_dp), but in the given mode.
    #[doc = example!("dec!(19.99).mul_dp_with(dec!(0.15), 2, RoundingMode::Floor)" => "2.99")]
    /// # Panics
    /// If the result has more digits than the precision.
    /// [`checked_mul_dp_with`](Self::checked_mul_dp_with) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn mul_dp_with(self, factor: impl Operand<Self>, places: u32, mode: RoundingMode) -> Self {
        Self::operate(MulToPlaces(places, mode), self, factor)
    }

    /// [`mul_dp_with`](Self::mul_dp_with) without the panic.
    #[doc = errors!("If the result has more digits than the precision.", "dec!(1e20).checked_mul_dp_with(dec!(1e20), 2, RoundingMode::Up)")]
    #[inline(always)]
    pub fn checked_mul_dp_with(
        self,
        factor: impl Operand<Self>,
        places: u32,
        mode: RoundingMode,
    ) -> Result<Self, Error> {
        Self::try_operate(MulToPlaces(places, mode), self, factor)
    }

    /// `self ÷ divisor` to exactly `places` places, rounded once by `R`. `divisor` is a decimal or
    /// an integer.
    #[doc = example!("dec!(100).div_dp(3, 2)" => "33.33")]
    /// # Panics
    /// If `divisor` is zero, or the result has more digits than the precision.
    /// [`checked_div_dp`](Self::checked_div_dp) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn div_dp(self, divisor: impl Operand<Self>, places: u32) -> Self {
        Self::operate(DivToPlaces(places, R::MODE), self, divisor)
    }

    /// [`div_dp`](Self::div_dp) without the panic.
    #[doc = errors!("If `divisor` is zero, or the result has more digits than the precision.", "dec!(100).checked_div_dp(0, 2)")]
    #[inline(always)]
    pub fn checked_div_dp(self, divisor: impl Operand<Self>, places: u32) -> Result<Self, Error> {
        Self::try_operate(DivToPlaces(places, R::MODE), self, divisor)
    }

    /// Like [`div_dp`](Self::div_dp), but in the given mode.
    #[doc = example!("dec!(100).div_dp_with(3, 2, RoundingMode::Ceiling)" => "33.34")]
    /// # Panics
    /// If `divisor` is zero, or the result has more digits than the precision.
    /// [`checked_div_dp_with`](Self::checked_div_dp_with) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn div_dp_with(self, divisor: impl Operand<Self>, places: u32, mode: RoundingMode) -> Self {
        Self::operate(DivToPlaces(places, mode), self, divisor)
    }

    /// [`div_dp_with`](Self::div_dp_with) without the panic.
    #[doc = errors!("If `divisor` is zero, or the result has more digits than the precision.", "dec!(100).checked_div_dp_with(0, 2, RoundingMode::Up)")]
    #[inline(always)]
    pub fn checked_div_dp_with(
        self,
        divisor: impl Operand<Self>,
        places: u32,
        mode: RoundingMode,
    ) -> Result<Self, Error> {
        Self::try_operate(DivToPlaces(places, mode), self, divisor)
    }
}

/// One rounding, to a number of places. These take integers, as operators do.
impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::mul_dp`].
    #[inline(always)]
    pub fn mul_dp(self, factor: impl Operand<Self>, places: u32) -> Self {
        Self::operate(MulToPlaces(places, R::MODE), self, factor)
    }

    /// See [`Dec::mul_dp_with`].
    #[inline(always)]
    pub fn mul_dp_with(self, factor: impl Operand<Self>, places: u32, mode: RoundingMode) -> Self {
        Self::operate(MulToPlaces(places, mode), self, factor)
    }

    /// See [`Dec::div_dp`].
    #[inline(always)]
    pub fn div_dp(self, divisor: impl Operand<Self>, places: u32) -> Self {
        Self::operate(DivToPlaces(places, R::MODE), self, divisor)
    }

    /// See [`Dec::div_dp_with`].
    #[inline(always)]
    pub fn div_dp_with(self, divisor: impl Operand<Self>, places: u32, mode: RoundingMode) -> Self {
        Self::operate(DivToPlaces(places, mode), self, divisor)
    }
}
