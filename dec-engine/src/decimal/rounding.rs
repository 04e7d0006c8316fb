//! Rounding on request, for a `Decimal` without a `Context`.

use super::Decimal;
use super::operators::or_panic;
use crate::error::{Error, ErrorKind};
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::places::{round_to_digits, round_to_increment};
use core::fmt::Display;

/// The context in which only the digit limit bounds a result.
#[inline]
fn unbounded(mode: RoundingMode) -> Context {
    Context::new(Context::MAX_DIGITS, mode).expect("the digit limit is a precision")
}

/// Rounding to an integer, which cannot fail. An infinity or a NaN stays one.
impl Decimal {
    /// The nearest integer, and the even one in a tie.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("2.5".parse::<Decimal>()?.round().to_string(), "2");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn round(&self) -> Self {
        unbounded(RoundingMode::HalfEven).round_to_integral_value(self).value
    }

    /// The largest integer that is not above this number.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("-2.1".parse::<Decimal>()?.floor().to_string(), "-3");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn floor(&self) -> Self {
        unbounded(RoundingMode::Floor).round_to_integral_value(self).value
    }

    /// The smallest integer that is not below this number.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("2.1".parse::<Decimal>()?.ceil().to_string(), "3");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn ceil(&self) -> Self {
        unbounded(RoundingMode::Ceiling).round_to_integral_value(self).value
    }

    /// The integer part.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("-2.9".parse::<Decimal>()?.trunc().to_string(), "-2");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn trunc(&self) -> Self {
        unbounded(RoundingMode::Down).round_to_integral_value(self).value
    }

    /// The part after the point: `self - self.trunc()`, which for an infinity is a NaN.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("-2.90".parse::<Decimal>()?.fract().to_string(), "-0.90");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn fract(&self) -> Self {
        self - self.trunc()
    }
}

/// Rounding to places, digits or a step: half-even, unless the method takes a mode. A NaN stays one.
impl Decimal {
    /// Rounds or pads to exactly `places` decimal places.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("2.675".parse::<Decimal>()?.round_dp(2).to_string(), "2.68");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Panics
    /// Where [`checked_round_dp`](Self::checked_round_dp) returns an error.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_dp(&self, places: u32) -> Self {
        or_panic(self.checked_round_dp(places))
    }

    /// [`round_dp`](Self::round_dp) without the panic.
    ///
    /// # Errors
    /// If this is an infinity, or the result has more than [`Context::MAX_DIGITS`] digits.
    #[inline]
    pub fn checked_round_dp(&self, places: u32) -> Result<Self, Error> {
        self.checked_round_dp_with(places, RoundingMode::HalfEven)
    }

    /// Like [`round_dp`](Self::round_dp), but in the given mode.
    ///
    /// ```
    /// # use dec_engine::{Decimal, RoundingMode};
    /// assert_eq!("2.675".parse::<Decimal>()?.round_dp_with(2, RoundingMode::Down).to_string(), "2.67");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Panics
    /// Where [`checked_round_dp`](Self::checked_round_dp) returns an error.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_dp_with(&self, places: u32, mode: RoundingMode) -> Self {
        or_panic(self.checked_round_dp_with(places, mode))
    }

    /// [`round_dp_with`](Self::round_dp_with) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_dp`](Self::checked_round_dp).
    #[inline]
    pub fn checked_round_dp_with(&self, places: u32, mode: RoundingMode) -> Result<Self, Error> {
        self.judged("round_dp", places, unbounded(mode).round_dp(self, places))
    }

    /// Rounds or pads to exactly `digits` significant figures. A zero stays as it is.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("0.012355".parse::<Decimal>()?.round_sf(3).to_string(), "0.0124");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Panics
    /// Where [`checked_round_sf`](Self::checked_round_sf) returns an error.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_sf(&self, digits: u32) -> Self {
        or_panic(self.checked_round_sf(digits))
    }

    /// [`round_sf`](Self::round_sf) without the panic.
    ///
    /// # Errors
    /// If `digits` is 0 or above [`Context::MAX_DIGITS`], or this is an infinity or beyond the
    /// exponents of every [`Context`].
    #[inline]
    pub fn checked_round_sf(&self, digits: u32) -> Result<Self, Error> {
        self.checked_round_sf_with(digits, RoundingMode::HalfEven)
    }

    /// Like [`round_sf`](Self::round_sf), but in the given mode.
    ///
    /// ```
    /// # use dec_engine::{Decimal, RoundingMode};
    /// assert_eq!("0.012355".parse::<Decimal>()?.round_sf_with(3, RoundingMode::Down).to_string(), "0.0123");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Panics
    /// Where [`checked_round_sf`](Self::checked_round_sf) returns an error.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_sf_with(&self, digits: u32, mode: RoundingMode) -> Self {
        or_panic(self.checked_round_sf_with(digits, mode))
    }

    /// [`round_sf_with`](Self::round_sf_with) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_sf`](Self::checked_round_sf).
    #[inline]
    pub fn checked_round_sf_with(&self, digits: u32, mode: RoundingMode) -> Result<Self, Error> {
        let rounded = round_to_digits(&unbounded(mode), &self.0, digits.into());
        self.judged("round_sf", digits, rounded.map(Self))
    }

    /// Rounds to a multiple of `increment`, and takes on its scale.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("7.283".parse::<Decimal>()?.round_to_increment(&"0.05".parse()?).to_string(), "7.30");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Panics
    /// Where [`checked_round_to_increment`](Self::checked_round_to_increment) returns an error.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment(&self, increment: &Self) -> Self {
        or_panic(self.checked_round_to_increment(increment))
    }

    /// [`round_to_increment`](Self::round_to_increment) without the panic.
    ///
    /// # Errors
    /// If `increment` is not positive, either number is an infinity, or the result has more than
    /// [`Context::MAX_DIGITS`] digits.
    #[inline]
    pub fn checked_round_to_increment(&self, increment: &Self) -> Result<Self, Error> {
        self.checked_round_to_increment_with(increment, RoundingMode::HalfEven)
    }

    /// Like [`round_to_increment`](Self::round_to_increment), but in the given mode.
    ///
    /// ```
    /// # use dec_engine::{Decimal, RoundingMode};
    /// assert_eq!("7.283".parse::<Decimal>()?.round_to_increment_with(&"0.05".parse()?, RoundingMode::Down).to_string(), "7.25");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Panics
    /// Where [`checked_round_to_increment`](Self::checked_round_to_increment) returns an error.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment_with(&self, increment: &Self, mode: RoundingMode) -> Self {
        or_panic(self.checked_round_to_increment_with(increment, mode))
    }

    /// [`round_to_increment_with`](Self::round_to_increment_with) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_to_increment`](Self::checked_round_to_increment).
    #[inline]
    pub fn checked_round_to_increment_with(
        &self,
        increment: &Self,
        mode: RoundingMode,
    ) -> Result<Self, Error> {
        let rounded = round_to_increment(&unbounded(mode), &self.0, &increment.0);
        self.judged("round_to_increment", increment.brief(), rounded.map(Self))
    }

    #[inline]
    fn judged(
        &self,
        name: &str,
        argument: impl Display,
        outcome: Outcome<Self>,
    ) -> Result<Self, Error> {
        if self.is_nan() || !outcome.flags.contains(Flags::INVALID_OPERATION) {
            return Ok(outcome.value);
        }
        let (value, most) = (self.brief(), Context::MAX_DIGITS);
        let message = format_args!(
            "{name}({value}, {argument}) failed in Decimal: it has no result of 1 to {most} digits"
        );
        Err(Error::new(ErrorKind::InvalidOperation, outcome.flags, message))
    }
}
