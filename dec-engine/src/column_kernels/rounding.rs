//! From an exact product or quotient to the integer of a result, rounded once.

use crate::columns::Widest;
use crate::decimal::Decimal;
use crate::error::{Error, ErrorKind};
use crate::fixed::{I256, Scaled, Shape, Units};
use crate::formula::{Over, Times};
use crate::int::word::Word;
use crate::int::{Coefficient, Uint, powers};
use crate::parts::{MAX_PRECISION, Parts, Unfit};
use crate::round::decision::Fraction;
use crate::settings::{Context, Flags, RoundingMode};
use crate::spec::number::Number;
use crate::spec::places::{div_to_exponent, mul_to_exponent};
use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt::Display;
use core::hint::select_unpredictable;

/// The integers of a kernel's results, at the scale that was asked for.
///
/// Where the result is null, the integer is in range but means nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Results {
    /// Up to 38 digits, as in `Decimal128(38, _)`.
    I128(Vec<i128>),
    /// Up to 76 digits, as in `Decimal256(76, _)`, with the lower 128 bits first. Results are this
    /// wide if an operand is.
    I256(Vec<[i128; 2]>),
}

/// An element of [`Results`].
pub(super) trait ResultInteger: Copy + Default {
    type Units: Units;

    fn of(units: Self::Units) -> Self;

    /// The same value, which has at most 38 digits.
    #[inline(always)]
    fn of_i128(integer: i128) -> Self {
        Self::of(Units::truncated(integer.widened()))
    }
}

impl ResultInteger for i128 {
    type Units = Self;

    #[inline(always)]
    fn of(units: Self) -> Self {
        units
    }
}

impl ResultInteger for [i128; 2] {
    type Units = I256;

    #[inline(always)]
    fn of(I256 { high, low }: I256) -> Self {
        [low as i128, high]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowOperator {
    Multiply,
    Divide,
}

/// How to round the results of one call, whose exact values all have the same scale.
#[derive(Clone, Copy)]
pub(super) struct ResultRounding {
    scale: i8,
    pub(super) mode: RoundingMode,
    /// The scale of the results, less that of the exact values.
    added_places: i32,
    /// 10 to the magnitude of that, if it is below 2^63.
    power: Option<u64>,
}

impl ResultRounding {
    #[inline]
    pub(super) fn new(exact_scale: i32, scale: i8, mode: RoundingMode) -> Self {
        let added_places = i32::from(scale) - exact_scale;
        let power = powers::U64[..19].get(added_places.unsigned_abs() as usize).copied();
        Self { scale, mode, added_places, power }
    }

    #[inline(always)]
    pub(super) fn with_mode(self, mode: RoundingMode) -> Self {
        Self { mode, ..self }
    }

    /// Whether the exact values already have the scale of the results.
    #[inline]
    pub(super) fn keeps_scale(self) -> bool {
        self.added_places == 0
    }

    /// The result for an exact value with this `integer`, if every step fits a word.
    #[inline(always)]
    pub(super) fn inline_value(self, integer: i64) -> Option<i64> {
        let unit = self.power?;
        if self.added_places >= 0 {
            return integer.checked_mul(unit as i64);
        }
        // `checked_abs` would branch on the sign, which cannot be predicted.
        let magnitude = (integer != i64::MIN).then_some(integer.unsigned_abs())?;
        let (kept, part) = magnitude.div_pow10(self.added_places.unsigned_abs());
        self.signed_result(kept, Fraction { part, unit }, integer < 0)
    }

    /// The result for the quotient of two integers, if every step fits a word and the divisor is not zero.
    #[inline(always)]
    pub(super) fn inline_quotient(self, dividend: i64, divisor: i64) -> Option<i64> {
        let power = self.power? as i64;
        let (dividend, divisor) = match self.added_places {
            0.. => (dividend.checked_mul(power)?, divisor),
            _ => (dividend, divisor.checked_mul(power)?),
        };
        let (magnitude, unit) = (dividend.unsigned_abs(), divisor.unsigned_abs());
        let (kept, part) = (magnitude.checked_div(unit)?, magnitude % unit);
        self.signed_result(kept, Fraction { part, unit }, (dividend ^ divisor) < 0)
    }

    #[inline(always)]
    fn signed_result(self, kept: u64, dropped: Fraction<u64>, negative: bool) -> Option<i64> {
        let magnitude = i64::try_from(self.mode.round(kept, dropped, negative)).ok()?;
        Some(select_unpredictable(negative, -magnitude, magnitude))
    }

    /// The rounded product or quotient of any operands. An error starts with the `subject`.
    pub(super) fn any<T: ResultInteger, const N: usize>(
        self,
        (left, operator, right): (Number<Uint<N>>, RowOperator, Parts),
        subject: impl Display,
    ) -> Result<T, Error> {
        if operator == RowOperator::Divide && right.is_zero() {
            let (kind, flags) = match left.is_zero() {
                true => (ErrorKind::InvalidOperation, Flags::INVALID_OPERATION),
                false => (ErrorKind::DivisionByZero, Flags::DIVISION_BY_ZERO),
            };
            return Err(Error::new(kind, flags, format_args!("{subject}: division by zero")));
        }
        // With the point moved by the scale, the result is an integer.
        let left = left.shifted(self.scale.into());
        let rounded = if fits_parts(&left) && fits_parts(&right) {
            let left = left.convert(Uint::resize);
            match operator {
                RowOperator::Multiply => Scaled::round(Times(left, right), self.mode),
                RowOperator::Divide => Scaled::round(Over(left, right), self.mode),
            }
        } else {
            let context = Context::new(MAX_PRECISION, self.mode).expect("76 is a precision");
            let (left, right) = (on_heap(&left).0, on_heap(&right).0);
            let rounded = match operator {
                RowOperator::Multiply => mul_to_exponent(&context, &left, &right, 0),
                RowOperator::Divide => div_to_exponent(&context, &left, &right, 0),
            };
            // A result of over 76 digits is a NaN, which this refuses too.
            Scaled::<Widest<T::Units>>::exactly(&Decimal(rounded.value))
        };
        rounded.map(|rounded| T::of(rounded.units())).map_err(|_| {
            let target = format!("DECIMAL({}, {})", Widest::<T::Units>::PRECISION, self.scale);
            Error::unfit(subject.to_string(), target, Unfit::TooLarge.into())
        })
    }
}

#[inline]
fn fits_parts<const N: usize>(number: &Number<Uint<N>>) -> bool {
    number.coefficient < Uint::pow10(MAX_PRECISION.into())
}

#[inline]
pub(super) fn on_heap<const N: usize>(number: &Number<Uint<N>>) -> Decimal {
    Decimal(number.convert(Uint::to_heap))
}
