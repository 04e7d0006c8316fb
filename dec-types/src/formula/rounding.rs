//! The one rounding of a formula.

use super::unit::{Step, Unit};
use super::unrounded::Unrounded;
use crate::fixed::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::support::or_panic;
use crate::traits::{Factor, Roundable, Within};
use core::fmt;
use dec_engine::edge::{Edge, round_to_multiple};
use dec_engine::error::{Failure, TypeName};
use dec_engine::formula::{Expression, described};
use dec_engine::{Error, RoundingMode};

/// Rounding to an amount: a [`Fixed`], or money of the formula's currency. The target comes from
/// context, as for `into`; [`Fixed::round_from`] names it.
impl<E: Factor, U: Unit> Unrounded<E, U> {
    /// The value rounded once, by the target's mode.
    ///
    /// ```
    /// # use dec_types::{Fixed, HalfUp, P9, S2, fixed};
    /// let third: Fixed<P9, S2, HalfUp> = (fixed!(200) / 3).round_to();
    /// assert_eq!(third.to_string(), "66.67");
    /// ```
    ///
    /// # Panics
    /// If the result overflows the target, a divisor is zero, or a `Dec` is not finite.
    /// [`checked_round_to`](Self::checked_round_to) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to<P: Precision, S: Within<P>, R: Rounding>(self) -> U::Amount<P, S, R> {
        or_panic(self.checked_round_to::<P, S, R>())
    }

    /// [`round_to`](Self::round_to) without the panic.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// let share: Result<Fixed<P9, S2>, _> = (fixed!(200) / 0).checked_round_to();
    /// assert!(share.is_err());
    /// ```
    ///
    /// # Errors
    /// If the result overflows the target, a divisor is zero, or a `Dec` is not finite.
    #[inline(always)]
    pub fn checked_round_to<P: Precision, S: Within<P>, R: Rounding>(
        self,
    ) -> Result<U::Amount<P, S, R>, Error> {
        self.checked_round_to_with::<P, S, R>(R::MODE)
    }

    /// Like [`round_to`](Self::round_to), but in the given mode.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, RoundingMode, S2, fixed};
    /// let bid: Fixed<P9, S2> = (fixed!(200) / 3).round_to_with(RoundingMode::Floor);
    /// assert_eq!(bid.to_string(), "66.66");
    /// ```
    ///
    /// # Panics
    /// As `round_to` does. [`checked_round_to_with`](Self::checked_round_to_with) does not.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to_with<P: Precision, S: Within<P>, R: Rounding>(
        self,
        mode: RoundingMode,
    ) -> U::Amount<P, S, R> {
        or_panic(self.checked_round_to_with::<P, S, R>(mode))
    }

    /// [`round_to_with`](Self::round_to_with) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_to`](Self::checked_round_to).
    #[inline(always)]
    pub fn checked_round_to_with<P: Precision, S: Within<P>, R: Rounding>(
        self,
        mode: RoundingMode,
    ) -> Result<U::Amount<P, S, R>, Error> {
        E::round_into(self.0, mode).map(U::amount::<P, S, R>).map_err(U::labelled)
    }
}

/// Rounding to places that are known only at run time.
impl<E: Factor, U: Unit> Unrounded<E, U> {
    /// The value rounded once to `places` places, by the target's mode. Zeros fill the rest of its scale.
    ///
    /// ```
    /// # use dec_types::{Fixed, HalfUp, P9, S3, dec, fixed};
    /// let line: Fixed<P9, S3, HalfUp> = (fixed!(3) * dec!(0.3349)).round_dp(2);
    /// assert_eq!(line.to_string(), "1.000");
    /// ```
    ///
    /// # Panics
    /// As [`round_to`](Self::round_to) does, and if the target has fewer than `places` places and the
    /// exact value needs more than it has. [`checked_round_dp`](Self::checked_round_dp) does not.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_dp<P: Precision, S: Within<P>, R: Rounding>(
        self,
        places: u32,
    ) -> U::Amount<P, S, R> {
        or_panic(self.checked_round_dp::<P, S, R>(places))
    }

    /// [`round_dp`](Self::round_dp) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_to`](Self::checked_round_to), and if the target has fewer than `places`
    /// places and the exact value needs more than it has.
    #[inline]
    pub fn checked_round_dp<P: Precision, S: Within<P>, R: Rounding>(
        self,
        places: u32,
    ) -> Result<U::Amount<P, S, R>, Error> {
        self.checked_round_dp_with::<P, S, R>(places, R::MODE)
    }

    /// Like [`round_dp`](Self::round_dp), but in the given mode.
    ///
    /// # Panics
    /// As `round_dp` does. [`checked_round_dp_with`](Self::checked_round_dp_with) does not.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_dp_with<P: Precision, S: Within<P>, R: Rounding>(
        self,
        places: u32,
        mode: RoundingMode,
    ) -> U::Amount<P, S, R> {
        or_panic(self.checked_round_dp_with::<P, S, R>(places, mode))
    }

    /// [`round_dp_with`](Self::round_dp_with) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_dp`](Self::checked_round_dp).
    #[inline]
    pub fn checked_round_dp_with<P: Precision, S: Within<P>, R: Rounding>(
        self,
        places: u32,
        mode: RoundingMode,
    ) -> Result<U::Amount<P, S, R>, Error> {
        let target = Fixed::<P, S, R>::type_name;
        Raw::round_to_places(self.0, places, mode)
            .map(|raw| U::amount::<P, S, R>(Fixed::wrap(raw)))
            .map_err(|failure| U::labelled(failed("round_dp", self.0, places, target(), failure)))
    }
}

/// Rounding to a multiple of a step, such as a tick size. The result has the step's type.
impl<E: Factor, U> Unrounded<E, U> {
    /// The multiple of `step` that the value rounds to, by the mode of the step's type.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, dec, fixed};
    /// let cash: Fixed<P9, S2> = (fixed!(6.10) * dec!(1.081)).round_to_increment(fixed!(0.05));
    /// assert_eq!(cash.to_string(), "6.60");
    /// ```
    ///
    /// # Panics
    /// As [`round_to`](Self::round_to) does, and if `step` is not positive.
    /// [`checked_round_to_increment`](Self::checked_round_to_increment) does not.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment<T: Step<U>>(self, step: T) -> T {
        or_panic(self.checked_round_to_increment(step))
    }

    /// [`round_to_increment`](Self::round_to_increment) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_to`](Self::checked_round_to), and if `step` is not positive.
    #[inline]
    pub fn checked_round_to_increment<T: Step<U>>(self, step: T) -> Result<T, Error> {
        self.checked_round_to_increment_with(step, T::Size::ROUNDING)
    }

    /// Like [`round_to_increment`](Self::round_to_increment), but in the given mode.
    ///
    /// ```
    /// # use dec_types::{RoundingMode, dec};
    /// let mid = (dec!(100.249999).unrounded() + dec!(100.25)) / 2;
    /// assert_eq!(mid.round_to_increment_with(dec!(0.25), RoundingMode::Floor), dec!(100));
    /// ```
    ///
    /// # Panics
    /// As `round_to_increment` does.
    /// [`checked_round_to_increment_with`](Self::checked_round_to_increment_with) does not.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_increment_with<T: Step<U>>(self, step: T, mode: RoundingMode) -> T {
        or_panic(self.checked_round_to_increment_with(step, mode))
    }

    /// [`round_to_increment_with`](Self::round_to_increment_with) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_to_increment`](Self::checked_round_to_increment).
    #[inline]
    pub fn checked_round_to_increment_with<T: Step<U>>(
        self,
        step: T,
        mode: RoundingMode,
    ) -> Result<T, Error> {
        let (step, target) = (T::size_of(step), T::Size::type_name);
        round_to_multiple(self.0, step, mode)
            .map(T::from_size)
            .map_err(|failure| failed("round_to_increment", self.0, step, target(), failure))
    }
}

/// The error of the method `name`, called on `formula` with an `argument`.
#[cold]
fn failed(
    name: &'static str,
    formula: impl Expression,
    argument: impl Expression,
    target: TypeName,
    failure: Failure,
) -> Error {
    let (formula, argument) = (described(formula), described(argument));
    Error::operation(
        fmt::from_fn(move |f| write!(f, "{name}({formula}, {argument})")),
        target,
        failure,
    )
}
