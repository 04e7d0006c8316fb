//! Rounding within one type.

use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::support::example;
use crate::support::or_panic;
use crate::traits::Within;
use core::fmt;
use dec_engine::error::{Failure, Wording};
use dec_engine::{Error, RoundingMode};

/// Rounding that keeps the type. [`round_to`](Self::round_to) changes it.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// Rounds to `places` places by `R`. The type keeps its scale, so zeros follow them.
    #[doc = example!("fixed!(2.675).round_dp(2)" => "2.680")]
    /// # Panics
    /// If that carries past `MAX` or `MIN`.
    /// [`checked_round_dp`](Self::checked_round_dp) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_dp(self, places: u32) -> Self {
        or_panic(self.checked_round_dp(places))
    }

    /// [`round_dp`](Self::round_dp) without the panic.
    ///
    /// # Errors
    /// If that carries past `MAX` or `MIN`.
    #[inline]
    pub fn checked_round_dp(self, places: u32) -> Result<Self, Error> {
        self.checked_round_dp_with(places, R::MODE)
    }

    /// Like [`round_dp`](Self::round_dp), but in the given mode.
    #[doc = example!("fixed!(2.679).round_dp_with(2, RoundingMode::Down)" => "2.670")]
    /// # Panics
    /// If that carries past `MAX` or `MIN`.
    /// [`checked_round_dp_with`](Self::checked_round_dp_with) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_dp_with(self, places: u32, mode: RoundingMode) -> Self {
        or_panic(self.checked_round_dp_with(places, mode))
    }

    /// [`round_dp_with`](Self::round_dp_with) without the panic.
    ///
    /// # Errors
    /// If that carries past `MAX` or `MIN`.
    #[inline]
    pub fn checked_round_dp_with(self, places: u32, mode: RoundingMode) -> Result<Self, Error> {
        self.judge("round_dp", Some(places), self.0.round_dp(places, mode))
    }

    /// Rounds by `R` to a multiple of `increment`, such as 0.05 for cash.
    #[doc = example!("fixed!(7.28 as Fixed<P9, S2>).round_to_increment(fixed!(0.05))" => "7.30")]
    /// # Panics
    /// If `increment` is not positive, and on overflow.
    /// [`checked_round_to_increment`](Self::checked_round_to_increment) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment(self, increment: Self) -> Self {
        or_panic(self.checked_round_to_increment(increment))
    }

    /// [`round_to_increment`](Self::round_to_increment) without the panic.
    ///
    /// # Errors
    /// If `increment` is not positive, and on overflow.
    #[inline]
    pub fn checked_round_to_increment(self, increment: Self) -> Result<Self, Error> {
        self.checked_round_to_increment_with(increment, R::MODE)
    }

    /// Like [`round_to_increment`](Self::round_to_increment), but in the given mode.
    #[doc = example!("fixed!(7.28 as Fixed<P9, S2>).round_to_increment_with(fixed!(0.05), RoundingMode::Floor)" => "7.25")]
    /// # Panics
    /// If `increment` is not positive, and on overflow.
    /// [`checked_round_to_increment_with`](Self::checked_round_to_increment_with) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment_with(self, increment: Self, mode: RoundingMode) -> Self {
        or_panic(self.checked_round_to_increment_with(increment, mode))
    }

    /// [`round_to_increment_with`](Self::round_to_increment_with) without the panic.
    ///
    /// # Errors
    /// If `increment` is not positive, and on overflow.
    #[inline]
    pub fn checked_round_to_increment_with(
        self,
        increment: Self,
        mode: RoundingMode,
    ) -> Result<Self, Error> {
        self.judge(
            "round_to_increment",
            Some(increment),
            self.0.round_to_increment(increment.0, mode),
        )
    }

    /// Rounds to an integer by `R`.
    #[doc = example!("fixed!(2.5).round()" => "2.0")]
    /// # Panics
    /// If that carries past `MAX` or `MIN`.
    /// [`checked_round`](Self::checked_round) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round(self) -> Self {
        or_panic(self.checked_round())
    }

    /// [`round`](Self::round) without the panic.
    ///
    /// # Errors
    /// If that carries past `MAX` or `MIN`.
    #[inline]
    pub fn checked_round(self) -> Result<Self, Error> {
        self.judge("round", None::<u32>, self.0.round_dp(0, R::MODE))
    }

    /// The largest integer that is not above this number.
    #[doc = example!("fixed!(-2.1).floor()" => "-3.0")]
    /// # Panics
    /// If that carries past `MAX` or `MIN`.
    /// [`checked_floor`](Self::checked_floor) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn floor(self) -> Self {
        or_panic(self.checked_floor())
    }

    /// [`floor`](Self::floor) without the panic.
    ///
    /// # Errors
    /// If that carries past `MAX` or `MIN`.
    #[inline]
    pub fn checked_floor(self) -> Result<Self, Error> {
        self.judge("floor", None::<u32>, self.0.round_dp(0, RoundingMode::Floor))
    }

    /// The smallest integer that is not below this number.
    #[doc = example!("fixed!(2.1).ceil()" => "3.0")]
    /// # Panics
    /// If that carries past `MAX` or `MIN`.
    /// [`checked_ceil`](Self::checked_ceil) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn ceil(self) -> Self {
        or_panic(self.checked_ceil())
    }

    /// [`ceil`](Self::ceil) without the panic.
    ///
    /// # Errors
    /// If that carries past `MAX` or `MIN`.
    #[inline]
    pub fn checked_ceil(self) -> Result<Self, Error> {
        self.judge("ceil", None::<u32>, self.0.round_dp(0, RoundingMode::Ceiling))
    }

    /// The integer part.
    #[doc = example!("fixed!(-2.9).trunc()" => "-2.0")]
    #[inline]
    #[must_use]
    pub fn trunc(self) -> Self {
        Self::certain(self.0.round_dp(0, RoundingMode::Down))
    }

    /// The part after the point: `self - self.trunc()`.
    #[doc = example!("fixed!(-2.90).fract()" => "-0.90")]
    #[inline]
    #[must_use]
    pub fn fract(self) -> Self {
        self - self.trunc()
    }

    /// The `result` of the method `name`, called on this value with any `argument`.
    #[inline(always)]
    pub(super) fn judge(
        self,
        name: &'static str,
        argument: Option<impl Wording>,
        result: Result<Raw<P, S>, Failure>,
    ) -> Result<Self, Error> {
        result.map(Self::wrap).map_err(move |failure| {
            let call = fmt::from_fn(move |f| match &argument {
                Some(argument) => write!(f, "{name}({self}, {argument})"),
                None => write!(f, "{name}({self})"),
            });
            Self::failed(call, failure)
        })
    }

    /// A `result` that the types prove cannot fail.
    #[inline(always)]
    pub(crate) fn certain(result: Result<Raw<P, S>, Failure>) -> Self {
        Self::wrap(result.unwrap_or_else(|_| unreachable!("the target holds every such value")))
    }
}
