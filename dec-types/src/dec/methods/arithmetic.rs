//! The checked forms of the operators, and the rest of basic arithmetic.

use super::{errors, panics};
use crate::dec::tracked::Tracked;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::{example, or_panic};
use core::borrow::Borrow;
use dec_engine::Error;
use dec_engine::dec::Packed;
use dec_engine::operation::{
    Abs, Add, Div, DivEuclid, DivInteger, Logb, Mul, MulAdd, Plus, Rem, RemEuclid, RemNear, Scaleb,
    Sub,
};

/// The operators, returning their errors.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// `self + rhs` without the panic.
    #[doc = errors!("On overflow, and under `Exact` if the sum needs rounding.", "dec!(9e6144).checked_add(dec!(9e6144))")]
    #[inline(always)]
    pub fn checked_add(self, rhs: Self) -> Result<Self, Error> {
        self.checked_binary(Add, rhs)
    }

    /// [`Sum`](core::iter::Sum) without the panic. Each addition rounds, as `+` does.
    #[doc = errors!("At the first addition that fails.", "<Dec>::checked_sum([Dec::MAX, Dec::MAX])")]
    #[inline]
    pub fn checked_sum(terms: impl IntoIterator<Item: Borrow<Self>>) -> Result<Self, Error> {
        terms.into_iter().try_fold(Self::ZERO, |total, term| total.checked_add(*term.borrow()))
    }

    /// `self - rhs` without the panic.
    #[doc = errors!("On overflow, and under `Exact` if the difference needs rounding.", "dec!(-9e6144).checked_sub(dec!(9e6144))")]
    #[inline(always)]
    pub fn checked_sub(self, rhs: Self) -> Result<Self, Error> {
        self.checked_binary(Sub, rhs)
    }

    /// `self * rhs` without the panic.
    #[doc = errors!("On overflow, and under `Exact` if the product needs rounding.", "dec!(1e4000).checked_mul(dec!(1e4000))")]
    #[inline(always)]
    pub fn checked_mul(self, rhs: Self) -> Result<Self, Error> {
        self.checked_binary(Mul, rhs)
    }

    /// `self / rhs` without the panic.
    #[doc = errors!("If `rhs` is zero, on overflow, and under `Exact` if the quotient needs rounding.", "dec!(1).checked_div(dec!(0))")]
    #[inline(always)]
    pub fn checked_div(self, rhs: Self) -> Result<Self, Error> {
        self.checked_binary(Div, rhs)
    }

    /// `self % rhs` without the panic.
    #[doc = errors!("If `rhs` is zero, or the integer quotient has more digits than the precision.", "dec!(1e40).checked_rem(dec!(7))")]
    #[inline(always)]
    pub fn checked_rem(self, rhs: Self) -> Result<Self, Error> {
        self.checked_binary(Rem, rhs)
    }

    /// `self × factor + addend` with a single rounding: fused-multiply-add.
    #[doc = example!("dec!(19.99).mul_add(dec!(3), dec!(4.90))" => "64.87")]
    /// # Panics
    /// On overflow, and under `Exact` if the result needs rounding.
    /// [`checked_mul_add`](Self::checked_mul_add) returns the error instead.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        or_panic(self.checked_mul_add(factor, addend))
    }

    /// [`mul_add`](Self::mul_add) without the panic.
    #[doc = errors!(
        "On overflow, and under `Exact` if the result needs rounding.",
        "dec!(1e4000).checked_mul_add(dec!(1e4000), dec!(1))"
    )]
    #[inline]
    pub fn checked_mul_add(self, factor: Self, addend: Self) -> Result<Self, Error> {
        Self::checked(MulAdd, [self.0, factor.0, addend.0])
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::mul_add`].
    pub fn mul_add(self, factor: impl Into<Self>, addend: impl Into<Self>) -> Self {
        let (factor, addend) = (factor.into(), addend.into());
        let outcome = Packed::run(MulAdd, [self.value.0, factor.value.0, addend.value.0]);
        Self::after([self.history, factor.history, addend.history], MulAdd, outcome)
    }
}

/// Arithmetic.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The absolute value.
    #[doc = example!("dec!(-1.50).abs()" => "1.50")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn abs(self) -> Self {
        self.unary(Abs)
    }

    /// `0 + self`, which turns `-0` into `0` unless rounding is `Floor`.
    #[doc = example!("dec!(-0.001).round_dp(2).plus()" => "0.00")]
    #[doc = panics!()]
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn plus(self) -> Self {
        self.unary(Plus)
    }

    /// The integer part of `self ÷ divisor`.
    #[doc = example!("dec!(-10).div_integer(dec!(3))" => "-3")]
    /// # Panics
    /// If `divisor` is zero, or the quotient has more digits than the precision.
    /// [`checked_div_integer`](Self::checked_div_integer) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn div_integer(self, divisor: Self) -> Self {
        self.binary(DivInteger, divisor)
    }

    /// [`div_integer`](Self::div_integer) without the panic.
    #[doc = errors!("If `divisor` is zero, or the quotient has more digits than the precision.", "dec!(1e40).checked_div_integer(dec!(3))")]
    #[inline(always)]
    pub fn checked_div_integer(self, divisor: Self) -> Result<Self, Error> {
        self.checked_binary(DivInteger, divisor)
    }

    /// `self - divisor × n`, where `n` is the integer nearest to the quotient, the even one in
    /// a tie. This is the IEEE 754 remainder.
    #[doc = example!("dec!(10).rem_near(dec!(6))" => "-2")]
    /// # Panics
    /// If `divisor` is zero, or `n` has more digits than the precision.
    /// [`checked_rem_near`](Self::checked_rem_near) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn rem_near(self, divisor: Self) -> Self {
        self.binary(RemNear, divisor)
    }

    /// [`rem_near`](Self::rem_near) without the panic.
    #[doc = errors!("If `divisor` is zero, or `n` has more digits than the precision.", "dec!(10).checked_rem_near(dec!(0))")]
    #[inline(always)]
    pub fn checked_rem_near(self, divisor: Self) -> Result<Self, Error> {
        self.checked_binary(RemNear, divisor)
    }

    /// The integer `n` for which `self - divisor × n` is at least zero and below the magnitude of
    /// `divisor`.
    #[doc = example!("dec!(-7.5).div_euclid(dec!(2))" => "-4")]
    /// # Panics
    /// If `divisor` is zero, or `n` has more digits than the precision.
    /// [`checked_div_euclid`](Self::checked_div_euclid) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn div_euclid(self, divisor: Self) -> Self {
        self.binary(DivEuclid, divisor)
    }

    /// [`div_euclid`](Self::div_euclid) without the panic.
    #[doc = errors!("If `divisor` is zero, or `n` has more digits than the precision.", "dec!(1).checked_div_euclid(dec!(0))")]
    #[inline(always)]
    pub fn checked_div_euclid(self, divisor: Self) -> Result<Self, Error> {
        self.checked_binary(DivEuclid, divisor)
    }

    /// The remainder of [`div_euclid`](Self::div_euclid), which is never negative. A negative
    /// `self` that is tiny beside `divisor` can round it up to the magnitude of `divisor`.
    #[doc = example!("dec!(-7.5).rem_euclid(dec!(2))" => "0.5")]
    /// # Panics
    /// If `divisor` is zero, if the integer quotient has more digits than the precision, and under
    /// `Exact` if the result needs rounding. [`checked_rem_euclid`](Self::checked_rem_euclid)
    /// returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        self.binary(RemEuclid, divisor)
    }

    /// [`rem_euclid`](Self::rem_euclid) without the panic.
    #[doc = errors!("If `divisor` is zero, if the integer quotient has more digits than the precision, and under `Exact` if the result needs rounding.", "dec!(1).checked_rem_euclid(dec!(0))")]
    #[inline(always)]
    pub fn checked_rem_euclid(self, divisor: Self) -> Result<Self, Error> {
        self.checked_binary(RemEuclid, divisor)
    }

    /// The exponent of the leading digit.
    #[doc = example!("dec!(250).logb()" => "2")]
    /// # Panics
    /// If `self` is zero. [`checked_logb`](Self::checked_logb) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn logb(self) -> Self {
        self.unary(Logb)
    }

    /// [`logb`](Self::logb) without the panic.
    #[doc = errors!("If `self` is zero.", "dec!(0).checked_logb()")]
    #[inline(always)]
    pub fn checked_logb(self) -> Result<Self, Error> {
        self.checked_unary(Logb)
    }

    /// `self × 10^power`, by moving the point.
    #[doc = example!("dec!(7.50).scaleb(dec!(-2))" => "0.0750")]
    /// # Panics
    /// If `power` is not an integer of scale 0 within twice the exponent range, and on overflow.
    /// [`checked_scaleb`](Self::checked_scaleb) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn scaleb(self, power: Self) -> Self {
        self.binary(Scaleb, power)
    }

    /// [`scaleb`](Self::scaleb) without the panic.
    #[doc = errors!("If `power` is not an integer of scale 0 within twice the exponent range, and on overflow.", "dec!(7.50).checked_scaleb(dec!(0.5))")]
    #[inline(always)]
    pub fn checked_scaleb(self, power: Self) -> Result<Self, Error> {
        self.checked_binary(Scaleb, power)
    }
}

/// Arithmetic.
impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::abs`].
    #[inline(always)]
    pub fn abs(self) -> Self {
        self.unary(Abs)
    }

    /// See [`Dec::plus`].
    #[inline(always)]
    pub fn plus(self) -> Self {
        self.unary(Plus)
    }

    /// See [`Dec::div_integer`].
    #[inline(always)]
    pub fn div_integer(self, divisor: impl Into<Self>) -> Self {
        self.binary(DivInteger, divisor.into())
    }

    /// See [`Dec::rem_near`].
    #[inline(always)]
    pub fn rem_near(self, divisor: impl Into<Self>) -> Self {
        self.binary(RemNear, divisor.into())
    }

    /// See [`Dec::div_euclid`].
    #[inline(always)]
    pub fn div_euclid(self, divisor: impl Into<Self>) -> Self {
        self.binary(DivEuclid, divisor.into())
    }

    /// See [`Dec::rem_euclid`].
    #[inline(always)]
    pub fn rem_euclid(self, divisor: impl Into<Self>) -> Self {
        self.binary(RemEuclid, divisor.into())
    }

    /// See [`Dec::logb`].
    #[inline(always)]
    pub fn logb(self) -> Self {
        self.unary(Logb)
    }

    /// See [`Dec::scaleb`].
    #[inline(always)]
    pub fn scaleb(self, power: impl Into<Self>) -> Self {
        self.binary(Scaleb, power.into())
    }
}
