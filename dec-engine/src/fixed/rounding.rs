//! Into a shape: rounded once from the exact value, or not at all.

use super::expression::{Expression, Over};
use super::fast::Quick;
use super::general::{self, Settled};
use super::short::Short;
use super::units::Units;
use super::value::{INEXACT, INVALID, OVERFLOW, Scaled, Shape};
use crate::decimal::Decimal;
use crate::error::Failure;
use crate::int::word::Word;
use crate::int::{Coefficient, U256, Uint};
use crate::parts::Parts;
use crate::settings::{Flags, Outcome, RoundingMode};
use core::hint::cold_path;

#[inline(always)]
pub(super) fn shortly<E: Expression>(
    expression: E,
    scale: u32,
    mode: RoundingMode,
) -> Option<Outcome<i64>> {
    E::ratio::<Short>(expression)?.round(scale, mode)
}

#[inline(always)]
pub(super) fn quickly<W: Word, E: Expression>(
    expression: E,
    scale: u32,
    mode: RoundingMode,
) -> Option<Outcome<Parts>> {
    E::ratio::<Quick<W>>(expression)?.round(scale, mode)
}

impl<S: Shape> Scaled<S> {
    /// The value of `expression`, rounded once.
    ///
    /// # Errors
    /// If it is too large, divides by zero, or has an operand that is not finite.
    #[inline(always)]
    pub fn round<E: Expression>(expression: E, mode: RoundingMode) -> Result<Self, Failure> {
        Self::counted(expression, S::SCALE, mode).map(|outcome| outcome.value)
    }

    /// The value of `expression`.
    ///
    /// # Errors
    /// As [`round`](Self::round), and if it has more places than the shape.
    #[inline(always)]
    pub fn exactly<E: Expression>(expression: E) -> Result<Self, Failure> {
        Self::unchanged(Self::counted(expression, S::SCALE, RoundingMode::Down)?)
    }

    /// A number of any length, rounded once.
    ///
    /// # Errors
    /// If it is too large or not finite.
    pub fn round_decimal(decimal: &Decimal, mode: RoundingMode) -> Result<Self, Failure> {
        Ok(Self::counted_decimal(decimal, mode)?.value)
    }

    /// A number of any length.
    ///
    /// # Errors
    /// If it is too large or not finite, or has more places than the shape.
    pub fn exactly_decimal(decimal: &Decimal) -> Result<Self, Failure> {
        Self::unchanged(Self::counted_decimal(decimal, RoundingMode::Down)?)
    }

    #[inline]
    fn counted_decimal(decimal: &Decimal, mode: RoundingMode) -> Result<Outcome<Self>, Failure> {
        match Parts::of(decimal) {
            Some(parts) => Self::counted(parts, S::SCALE, mode),
            None => Self::fit(general::round_number(decimal.0.clone(), S::SCALE, mode)),
        }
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
        let kept = Self::counted(self, places, mode)?.value;
        // Where every digit is dropped, the step is 10^PRECISION, which the integer still holds.
        kept.times_units(S::Units::signed(false, Uint::pow10((S::SCALE - places).into())))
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
    #[inline(always)]
    fn counted<E: Expression>(
        expression: E,
        scale: u32,
        mode: RoundingMode,
    ) -> Result<Outcome<Self>, Failure> {
        #[inline(never)]
        fn long<S: Shape, E: Expression>(
            expression: E,
            scale: u32,
            mode: RoundingMode,
        ) -> Result<Outcome<Scaled<S>>, Failure> {
            let mut quick = None;
            if const { Scaled::<S>::likely::<E>() <= u64::DIGITS } {
                quick = quickly::<u128, E>(expression, scale, mode);
            } else if const { Scaled::<S>::likely::<E>() <= u128::DIGITS } {
                quick = quickly::<U256, E>(expression, scale, mode);
            }
            Scaled::fit(quick.map_or_else(|| general::round(expression, scale, mode), Ok))
        }

        if let Some(Outcome { value, flags }) = shortly(expression, scale, mode) {
            return Ok(Outcome { value: Self::from_units(value).ok_or(OVERFLOW)?, flags });
        }
        cold_path();
        // The narrowest word that the types suggest is inlined, and the next is tried out of line.
        let quick = if const { Self::likely::<E>() <= u64::DIGITS } {
            quickly::<u64, E>(expression, scale, mode)
        } else if const { Self::likely::<E>() <= u128::DIGITS } {
            quickly::<u128, E>(expression, scale, mode)
        } else {
            quickly::<U256, E>(expression, scale, mode)
        };
        if let Some(outcome) = quick {
            return Self::fit(Ok(outcome));
        }
        cold_path();
        long(expression, scale, mode)
    }

    const fn likely<E: Expression>() -> u32 {
        if E::SIZE.likely > S::PRECISION { E::SIZE.likely } else { S::PRECISION }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn fit(settled: Settled) -> Result<Outcome<Self>, Failure> {
        let Outcome { value, flags } = settled?;
        let value = Self::from_magnitude(value.negative, value.coefficient).ok_or(OVERFLOW)?;
        Ok(Outcome { value, flags })
    }

    #[inline(always)]
    fn unchanged(Outcome { value, flags }: Outcome<Self>) -> Result<Self, Failure> {
        if flags.contains(Flags::INEXACT) { Err(INEXACT) } else { Ok(value) }
    }

    #[inline(always)]
    fn times_units(self, factor: S::Units) -> Result<Self, Failure> {
        self.0.checked_mul(factor).and_then(Self::new).ok_or(OVERFLOW)
    }
}
