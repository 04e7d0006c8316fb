//! Roots, exponentials, logarithms and powers.

use super::errors;
use crate::dec::tracked::Tracked;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::example;
use dec_engine::Error;
use dec_engine::operation::{Exp, Ln, Log10, Pow, Sqrt};

/// Functions, all correctly rounded. `pow` and `powi` round by `R`, and as the specification
/// says, the others round half-even. Under `Exact`, an inexact result is an error.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The square root.
    #[doc = example!("dec!(2 as Dec<P9>).sqrt()" => "1.41421356")]
    /// # Panics
    /// If `self` is negative. [`checked_sqrt`](Self::checked_sqrt) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn sqrt(self) -> Self {
        self.unary(Sqrt)
    }

    /// [`sqrt`](Self::sqrt) without the panic.
    #[doc = errors!("If `self` is negative.", "dec!(-1).checked_sqrt()")]
    #[inline(always)]
    pub fn checked_sqrt(self) -> Result<Self, Error> {
        self.checked_unary(Sqrt)
    }

    /// e to this power.
    #[doc = example!("dec!(1 as Dec<P9>).exp()" => "2.71828183")]
    /// # Panics
    /// On overflow. [`checked_exp`](Self::checked_exp) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn exp(self) -> Self {
        self.unary(Exp)
    }

    /// [`exp`](Self::exp) without the panic.
    #[doc = errors!("On overflow.", "dec!(20000).checked_exp()")]
    #[inline(always)]
    pub fn checked_exp(self) -> Result<Self, Error> {
        self.checked_unary(Exp)
    }

    /// The natural logarithm.
    #[doc = example!("dec!(10 as Dec<P9>).ln()" => "2.30258509")]
    /// # Panics
    /// If `self` is zero or negative. [`checked_ln`](Self::checked_ln) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn ln(self) -> Self {
        self.unary(Ln)
    }

    /// [`ln`](Self::ln) without the panic.
    #[doc = errors!("If `self` is zero or negative.", "dec!(0).checked_ln()")]
    #[inline(always)]
    pub fn checked_ln(self) -> Result<Self, Error> {
        self.checked_unary(Ln)
    }

    /// The base-10 logarithm.
    #[doc = example!("dec!(0.001).log10()" => "-3")]
    /// # Panics
    /// If `self` is zero or negative. [`checked_log10`](Self::checked_log10) returns the error
    /// instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn log10(self) -> Self {
        self.unary(Log10)
    }

    /// [`log10`](Self::log10) without the panic.
    #[doc = errors!("If `self` is zero or negative.", "dec!(-1).checked_log10()")]
    #[inline(always)]
    pub fn checked_log10(self) -> Result<Self, Error> {
        self.checked_unary(Log10)
    }

    /// This number to the power `exponent`.
    #[doc = example!("dec!(1.05 as Dec<P9>).pow(dec!(2.5))" => "1.12972632")]
    /// # Panics
    /// For zero to a power that is not positive, for a negative number to a fractional power, and
    /// on overflow. [`checked_pow`](Self::checked_pow) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn pow(self, exponent: Self) -> Self {
        self.binary(Pow, exponent)
    }

    /// [`pow`](Self::pow) without the panic.
    #[doc = errors!("For zero to a power that is not positive, for a negative number to a fractional power, and on overflow.", "dec!(-8).checked_pow(dec!(0.5))")]
    #[inline(always)]
    pub fn checked_pow(self, exponent: Self) -> Result<Self, Error> {
        self.checked_binary(Pow, exponent)
    }
}

/// Functions, all correctly rounded. `pow` and `powi` round by `R`, and as the specification
/// says, the others round half-even. Under `Exact`, an inexact result is an error.
impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::sqrt`].
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        self.unary(Sqrt)
    }

    /// See [`Dec::exp`].
    #[inline(always)]
    pub fn exp(self) -> Self {
        self.unary(Exp)
    }

    /// See [`Dec::ln`].
    #[inline(always)]
    pub fn ln(self) -> Self {
        self.unary(Ln)
    }

    /// See [`Dec::log10`].
    #[inline(always)]
    pub fn log10(self) -> Self {
        self.unary(Log10)
    }

    /// See [`Dec::pow`].
    #[inline(always)]
    pub fn pow(self, exponent: impl Into<Self>) -> Self {
        self.binary(Pow, exponent.into())
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// This number to an integer power, rounded once. `exponent` may exceed the precision.
    #[doc = example!("dec!(1.05).powi(3)" => "1.157625")]
    /// # Panics
    /// For zero to a power that is not positive, and on overflow.
    /// [`checked_powi`](Self::checked_powi) returns the error instead.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn powi(self, exponent: i64) -> Self {
        Self::operate(Pow, self, exponent)
    }

    /// [`powi`](Self::powi) without the panic.
    #[doc = errors!("For zero to a power that is not positive, and on overflow.", "dec!(0).checked_powi(-1)")]
    #[inline]
    pub fn checked_powi(self, exponent: i64) -> Result<Self, Error> {
        Self::try_operate(Pow, self, exponent)
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::powi`].
    pub fn powi(self, exponent: i64) -> Self {
        Self::operate(Pow, self, exponent)
    }
}
