//! What the edges ask of a number type, so that each format is written once for all three.
//!
//! [`DecimalNumber`] and [`Rounds`] are public API. The rest is glue for `dec-types`.

use crate::decimal::Decimal;
use crate::error::{Failure, INVALID, OVERFLOW, TypeName};
use crate::fixed::Units;
use crate::formula::{Expression, Over, Times, ToPlaces, sign, tiers};
use crate::int::{Coefficient, Uint};
use crate::parts::{MAX_PRECISION, Parts};
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::text::{Notation, ParseError, print};
use core::fmt::{self, Debug, Display, Formatter};
use core::str::FromStr;

/// Any of the three number types: a `Fixed`, a `Dec` or a [`Decimal`].
///
/// Name it in the bounds of generic code. It is not meant to be implemented.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal number",
    label = "help: use a `Fixed`, a `Dec` or a `Decimal`",
    note = "money is no bare number: read a `Fixed` and pass it to `Money::new`"
)]
pub trait DecimalNumber:
    Clone + Debug + Default + Display + FromStr<Err = ParseError> + PartialOrd + Send + Sync + Edge
{
}

/// The ways in and out of a number type.
// No method takes `self`, so that none can clash with a user's own in generic code.
pub trait Edge: Sized + 'static {
    /// The most significant digits.
    const PRECISION: u32;
    /// The places of every value, if the type fixes them.
    const SCALE: Option<u32>;
    /// How the type rounds when asked to.
    const ROUNDING: RoundingMode;
    /// Whether the type lacks NaNs and infinities.
    const FINITE_ONLY: bool;

    /// The type's name, for an error.
    fn type_name() -> TypeName;

    /// The same value.
    ///
    /// # Errors
    /// If the type does not have it.
    fn exactly(parts: &Parts) -> Result<Self, Failure>;

    /// The same value.
    ///
    /// # Errors
    /// If the type does not have it.
    fn exactly_decimal(decimal: &Decimal) -> Result<Self, Failure>;

    /// The value taken apart; `None` only for a `Decimal` of over 76 digits.
    fn parts_of(value: &Self) -> Option<Parts>;

    /// The value on the heap.
    fn decimal_of(value: &Self) -> Decimal;

    /// The same value, if the type has a quick way to it.
    #[inline(always)]
    fn from_word(_: i64) -> Option<Self> {
        None
    }

    /// So many units of the type's [`SCALE`](Self::SCALE), if it has one and they fit.
    #[inline(always)]
    fn from_own_units(_: impl Units) -> Option<Self> {
        None
    }

    /// The inverse of [`from_own_units`](Self::from_own_units).
    #[inline(always)]
    fn own_units_of<U: Units>(_: &Self) -> Option<U> {
        None
    }
}

/// A type with a rounding of its own: a `Fixed` or a `Dec`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no precision or scale to round to",
    label = "help: use a `Fixed` or a `Dec`",
    note = "for money, round a `Fixed` and pass it to `Money::new`, or use `Money::parse_rounded`"
)]
pub trait Rounds: DecimalNumber {
    /// The exact `value`, rounded once, with every condition raised. The result must go through
    /// [`accepted`](Self::accepted), since it may be one that the type refuses.
    ///
    /// # Errors
    /// If there is no result.
    #[doc(hidden)]
    fn rounded<E: Expression>(value: E, mode: RoundingMode) -> Result<Outcome<Self>, Failure>;

    /// The value of an `outcome`. The `excused` conditions are never an error.
    ///
    /// # Errors
    /// If the type's policy refuses it.
    #[doc(hidden)]
    #[inline(always)]
    fn accepted(outcome: Outcome<Self>, _excused: Flags) -> Result<Self, Failure> {
        Ok(outcome.value)
    }

    /// The text's value, rounded once by the type's mode.
    ///
    /// # Errors
    /// If the text is not a number, or the type refuses it.
    #[doc(hidden)]
    fn rounded_text(text: &str) -> Result<Self, ParseError>;
}

/// The exact `value`, rounded once on request, so that lost digits are no error under any policy.
///
/// # Errors
/// If it has no result, or the type refuses it as too large or not finite.
#[inline(always)]
pub fn round<T: Rounds, E: Expression>(value: E, mode: RoundingMode) -> Result<T, Failure> {
    T::accepted(T::rounded(value, mode)?, Flags::INEXACT.union(Flags::ROUNDED))
}

/// The multiple of `step` that the exact `value` rounds to, with the places of `step`.
///
/// # Errors
/// As [`round`], if `step` is not positive, and if the multiple has more digits than the type.
#[inline]
pub fn round_to_multiple<T: Rounds + Expression, E: Expression>(
    value: E,
    step: T,
    mode: RoundingMode,
) -> Result<T, Failure> {
    if !sign(step)?.is_gt() {
        return Err(INVALID);
    }
    let count = tiers::ask(Over(value, step), ToPlaces { scale: 0, mode })?.value;
    if count.coefficient >= Uint::pow10(MAX_PRECISION.into()) {
        return Err(OVERFLOW);
    }
    let multiple = T::rounded(Times(count, step), mode)?;
    let is_shortened = multiple.flags.intersects(Flags::INEXACT.union(Flags::ROUNDED));
    T::accepted(multiple, Flags::empty())
        .and_then(|it| (!is_shortened).then_some(it).ok_or(INVALID))
}

/// Writes `value × 10^shift`, honouring the formatter's flags. Up to 76 digits it
/// does not allocate.
///
/// # Errors
/// If the formatter does.
pub fn write<T: Edge>(
    f: &mut Formatter<'_>,
    value: &T,
    notation: Notation,
    shift: i64,
) -> fmt::Result {
    match T::parts_of(value) {
        Some(parts) if T::SCALE.is_some() && parts.is_zero() => {
            print(f, &parts.shifted(shift), notation.for_zero(), T::ROUNDING)
        }
        Some(parts) => print(f, &parts.shifted(shift), notation, T::ROUNDING),
        None => print(f, &T::decimal_of(value).0.shifted(shift), notation, T::ROUNDING),
    }
}

/// The nearest `f64`.
pub fn to_f64<T: Edge>(value: &T) -> f64 {
    T::parts_of(value).map_or_else(|| T::decimal_of(value).to_f64(), |parts| parts.to_f64())
}

impl DecimalNumber for Decimal {}

impl Edge for Decimal {
    const PRECISION: u32 = Context::MAX_DIGITS;
    const SCALE: Option<u32> = None;
    const ROUNDING: RoundingMode = RoundingMode::HalfEven;
    const FINITE_ONLY: bool = false;

    #[inline]
    fn type_name() -> TypeName {
        TypeName::Decimal
    }

    #[inline]
    fn exactly(parts: &Parts) -> Result<Self, Failure> {
        Ok(parts.to_decimal())
    }

    #[inline]
    fn exactly_decimal(decimal: &Decimal) -> Result<Self, Failure> {
        Ok(decimal.clone())
    }

    #[inline]
    fn parts_of(value: &Self) -> Option<Parts> {
        Parts::of(value)
    }

    #[inline]
    fn decimal_of(value: &Self) -> Decimal {
        value.clone()
    }
}
