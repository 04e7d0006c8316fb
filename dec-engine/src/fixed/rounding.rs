//! Into a shape: rounded once from the exact value, or not at all.

use super::units::Units;
use super::value::{Scaled, Shape};
use crate::error::{Failure, INEXACT, INVALID, OVERFLOW};
use crate::formula::inline::SignedWord;
use crate::formula::spec::{Container, ExactRatio};
use crate::formula::tiers::{self, Query, Reply};
use crate::formula::word::WordRatio;
use crate::formula::{Expression, Over, ToPlaces};
use crate::int::word::Word;
use crate::int::{Coefficient, Uint};
use crate::parts::Parts;
use crate::settings::{Flags, Outcome, RoundingMode};
use core::marker::PhantomData;

/// Asks how many units of some place a value rounds to, in the integer of the shape `S`.
pub(super) struct ToCount<S>(pub(super) ToPlaces, pub(super) PhantomData<S>);

impl<S> Clone for ToCount<S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for ToCount<S> {}

impl<S: Shape> Query for ToCount<S> {
    type Answer = Outcome<Scaled<S>>;
    const DIGITS: u32 = S::PRECISION;

    #[inline(always)]
    fn inline(self, value: SignedWord) -> Option<Reply<Self>> {
        let Outcome { value, flags } = value.round(self.0.scale, self.0.mode)?;
        Some(Scaled::from_units(value).map(|value| Outcome { value, flags }).ok_or(OVERFLOW))
    }

    #[inline(always)]
    fn word<W: Word>(self, value: WordRatio<W>) -> Option<Reply<Self>> {
        Some(Scaled::fit(value.round(self.0.scale, self.0.mode)?))
    }

    fn spec<C: Container>(self, value: ExactRatio<C>) -> Reply<Self> {
        Scaled::fit(self.0.spec(value)?)
    }
}

impl<S: Shape> Scaled<S> {
    /// The value of `expression`, rounded once, and whether that was inexact.
    ///
    /// # Errors
    /// If it is too large, divides by zero, or has an operand that is not finite.
    #[inline(always)]
    pub fn rounded<E: Expression>(
        expression: E,
        mode: RoundingMode,
    ) -> Result<Outcome<Self>, Failure> {
        Self::counted(expression, S::SCALE, mode)
    }

    /// The value of `expression`, rounded once.
    ///
    /// # Errors
    /// As [`rounded`](Self::rounded).
    #[inline(always)]
    pub fn round<E: Expression>(expression: E, mode: RoundingMode) -> Result<Self, Failure> {
        Self::rounded(expression, mode).map(|outcome| outcome.value)
    }

    /// The value of `expression`.
    ///
    /// # Errors
    /// As [`rounded`](Self::rounded), and if it has more places than the shape.
    #[inline(always)]
    pub fn exactly<E: Expression>(expression: E) -> Result<Self, Failure> {
        let Outcome { value, flags } = Self::rounded(expression, RoundingMode::Down)?;
        if flags.contains(Flags::INEXACT) { Err(INEXACT) } else { Ok(value) }
    }

    /// The value of `expression`, rounded once to `places` places, which leaves zeros after them.
    ///
    /// # Errors
    /// As [`rounded`](Self::rounded), and if both `places` and the value go beyond the shape's.
    #[inline(always)]
    pub fn round_to_places<E: Expression>(
        expression: E,
        places: u32,
        mode: RoundingMode,
    ) -> Result<Self, Failure> {
        let Some(zeros) = S::SCALE.checked_sub(places) else { return Self::exactly(expression) };
        let kept = Self::counted(expression, places, mode)?.value;
        // Where every digit is dropped, the step is 10^PRECISION, which the integer still holds.
        kept.times_units(S::Units::signed(false, Uint::pow10(zeros.into())))
    }

    /// Rounds away all but `places` places, which leaves zeros there.
    ///
    /// # Errors
    /// If that carries past the largest value.
    #[inline(always)]
    pub fn round_dp(self, places: u32, mode: RoundingMode) -> Result<Self, Failure> {
        if places >= S::SCALE {
            return Ok(self);
        }
        Self::round_to_places(self, places, mode)
    }

    /// Rounds to a multiple of `increment`.
    ///
    /// # Errors
    /// If `increment` is not positive, or the multiple is too large.
    #[inline]
    pub fn round_to_increment(self, increment: Self, mode: RoundingMode) -> Result<Self, Failure> {
        if increment.0 <= S::Units::ZERO {
            return Err(INVALID);
        }
        Self::counted(Over(self, increment), 0, mode)?.value.times_units(increment.0)
    }

    /// The integer `n` for which `self - n × divisor` is from zero up to the divisor's magnitude.
    ///
    /// # Errors
    /// If `divisor` is zero, or `n` is too large.
    pub fn div_euclid(self, divisor: Self) -> Result<Self, Failure> {
        let mode =
            if divisor.0.is_negative() { RoundingMode::Ceiling } else { RoundingMode::Floor };
        let quotient = Self::counted(Over(self, divisor), 0, mode)?.value;
        quotient.times_units(S::Units::signed(false, Uint::pow10(S::SCALE.into())))
    }

    /// How many units of 10^-scale the value of `expression` rounds to, in this shape's integer.
    ///
    /// # Errors
    /// As [`round`](Self::round).
    #[inline(always)]
    pub fn counted<E: Expression>(
        expression: E,
        scale: u32,
        mode: RoundingMode,
    ) -> Result<Outcome<Self>, Failure> {
        tiers::ask(expression, ToCount(ToPlaces { scale, mode }, PhantomData))
    }

    /// The coefficient of a rounded number as a count.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn fit(Outcome { value, flags }: Outcome<Parts>) -> Result<Outcome<Self>, Failure> {
        let value = Self::from_magnitude(value.negative, value.coefficient).ok_or(OVERFLOW)?;
        Ok(Outcome { value, flags })
    }

    #[inline(always)]
    fn times_units(self, factor: S::Units) -> Result<Self, Failure> {
        self.0.checked_mul(factor).and_then(Self::new).ok_or(OVERFLOW)
    }
}
