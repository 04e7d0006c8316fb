//! How a number comes in from a file or a database: exactly, or with an error that names it.

use crate::decimal::Decimal;
use crate::edge::{DecimalNumber, Edge};
use crate::error::{Error, ErrorKind, Failure, abbreviated};
use crate::int::{Coefficient, UBig};
use crate::parts::{Integer, MAX_PRECISION, Parts};
use crate::settings::{Context, Flags};
use crate::spec::number::Number;
use crate::text::{ParseError, ParseErrorKind};
use alloc::boxed::Box;
use core::fmt::Display;
use dashu_int::ops::BitTest;

/// What a serde helper for numbers takes: a `Fixed`, a `Dec`, a `Decimal` or a `Rounded`.
///
/// It is not meant to be implemented.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal number",
    label = "help: use a `Fixed`, a `Dec`, a `Decimal` or a `Rounded`",
    note = "for an `Option`, use the serde helper in the module `option`, as in `string::option::Any`",
    note = "money would lose its currency here; it takes no helper, or `minor_units::Any` or `iso20022::Any`"
)]
pub trait NumberField: Field {}

#[diagnostic::do_not_recommend]
impl<T: DecimalNumber> NumberField for T {}

/// What is read and written as one number: a [`NumberField`], or in a database also a `Money`.
pub trait Field: Sized {
    /// The number inside.
    type Number: DecimalNumber;
    /// Whether reading rounds surplus digits away.
    const ROUNDS: bool;
    /// How to read a value with surplus digits.
    const ROUNDED_HELP: &str = "to round it, read a `Rounded<_>`";

    fn number_of(field: &Self) -> &Self::Number;
    fn read_text(text: &str) -> Result<Self, ParseError>;
    fn read_parts(parts: &Parts) -> Result<Self, Failure>;

    /// Tells a field that it came as a float of `kept` reliable digits. One that learns its scale
    /// only later has to call [`check_float`] then.
    #[inline(always)]
    fn came_as_float(field: Self, _kept: u32) -> Self {
        field
    }
}

#[diagnostic::do_not_recommend]
impl<T: DecimalNumber> Field for T {
    type Number = T;
    const ROUNDS: bool = false;

    fn number_of(field: &T) -> &T {
        field
    }

    #[inline(always)]
    fn read_text(text: &str) -> Result<T, ParseError> {
        text.parse()
    }

    #[inline]
    fn read_parts(parts: &Parts) -> Result<T, Failure> {
        T::exactly(parts)
    }
}

/// The error that every database client takes.
pub type Fault = Box<dyn core::error::Error + Send + Sync>;

/// Reads the specification's grammar, with any white space around it.
#[inline]
pub fn from_text<T: Field>(text: &str) -> Result<T, Error> {
    T::read_text(text).or_else(|_| from_padded_text(text))
}

#[cold]
pub(super) fn from_padded_text<T: Field>(text: &str) -> Result<T, Error> {
    let text = text.trim();
    T::read_text(text).map_err(|cause| {
        let error = Error::unreadable(text, T::Number::type_name(), cause);
        let surplus = matches!(
            cause.kind(),
            ParseErrorKind::TooManyDigits { .. } | ParseErrorKind::TooManyPlaces { .. }
        );
        // A `Decimal` has nothing to round to.
        let can_round = T::Number::PRECISION <= MAX_PRECISION;
        if surplus && can_round { error.with_help(T::ROUNDED_HELP) } else { error }
    })
}

/// Reads `parts`, which an error shows as `source`.
#[inline]
pub fn from_parts<T: Field>(source: &dyn Display, parts: &Parts) -> Result<T, Error> {
    T::read_parts(parts).map_err(|failure| {
        let error = Error::unfit(abbreviated(source), T::Number::type_name(), failure);
        let surplus = error.kind() == ErrorKind::Inexact && !T::ROUNDS;
        if surplus { error.with_help(T::ROUNDED_HELP) } else { error }
    })
}

pub fn from_signed<T: Field>(value: i128) -> Result<T, Error> {
    from_parts(&value, &Integer { negative: value < 0, magnitude: value.unsigned_abs() }.scaled(0))
}

pub fn from_unsigned<T: Field>(value: u128) -> Result<T, Error> {
    from_parts(&value, &Integer { negative: false, magnitude: value }.scaled(0))
}

/// Reads the shortest digits of `value`.
pub fn from_f64<T: Field>(value: f64) -> Result<T, Error> {
    let parts = Parts::from_float(value, spelled_out::<T::Number>());
    from_float(&format_args!("{value:?}"), &parts, f64::DIGITS)
}

/// Reads an `f32` that may once have been an `f64`: RON and CBOR narrow a float when they can.
pub fn from_f32<T: Field>(value: f32) -> Result<T, Error> {
    let digits = |parts: Parts| parts.reduced().coefficient.digits() as u32;
    let (narrow, wide) = (Parts::from_float(value, 0), Parts::from_float(f64::from(value), 0));
    // If the value as an `f64` has at most 15 digits, as 1048576.25 has, someone wrote those digits.
    // The same goes for a whole number such as 2^53, unless six digits spell the `f32`, as for 1e20.
    if digits(wide) <= f64::DIGITS || (wide.reduced().exponent >= 0 && digits(narrow) > f32::DIGITS)
    {
        return from_f64(value.into());
    }
    let parts = Parts::from_float(value, spelled_out::<T::Number>());
    from_float(&format_args!("{value:?}"), &parts, f32::DIGITS)
}

/// A whole float of up to this many digits gets exponent 0.
pub fn spelled_out<T: Edge>() -> u32 {
    T::PRECISION.min(MAX_PRECISION)
}

fn from_float<T: Field>(source: &dyn Display, parts: &Parts, kept: u32) -> Result<T, Error> {
    let value = from_parts(source, parts)?;
    check_float(source, parts, kept, T::Number::SCALE, &T::Number::type_name())?;
    Ok(T::came_as_float(value, kept))
}

/// Refuses a float that may have lost the last place of `target`, if that has a fixed `scale`.
#[inline]
pub fn check_float(
    source: &dyn Display,
    parts: &Parts,
    kept: u32,
    scale: Option<u32>,
    target: &dyn Display,
) -> Result<(), Error> {
    let Some(limit) = lost_unit_limit(parts, kept, scale) else { return Ok(()) };
    let message = format_args!(
        "{source} came as a float, and from 1e{limit} up that may have lost the last place of {target}; send a string"
    );
    Err(Error::new(ErrorKind::Inexact, Flags::INEXACT, message))
}

/// The power of ten from which a float of `kept` reliable digits no longer reaches the last place
/// of a fixed `scale`, if `parts` is that large.
#[inline]
pub(super) fn lost_unit_limit(parts: &Parts, kept: u32, scale: Option<u32>) -> Option<i64> {
    let limit = i64::from(kept) - i64::from(scale?);
    (!parts.is_zero() && parts.adjusted() >= limit).then_some(limit)
}

/// The error of stored bytes that are not in the layout of `format`.
#[cold]
pub fn malformed(format: &str, cause: impl Display) -> Error {
    Error::new(ErrorKind::Parse, Flags::empty(), format_args!("malformed {format}: {cause}"))
}

/// A number of any size from outside, if it is within the limits of a `Decimal`.
#[inline]
pub fn within_limits(number: Number<UBig>) -> Option<Decimal> {
    // Counting digits is slow on a huge integer, so the bits are tested first: a digit takes under four.
    let fits = number.coefficient.bit_len() <= 4 * Context::MAX_DIGITS as usize
        && number.coefficient.digits() <= Context::MAX_DIGITS.into()
        && number.exponent.unsigned_abs() <= Decimal::MAX_EXPONENT as u64;
    fits.then_some(Decimal(number))
}
