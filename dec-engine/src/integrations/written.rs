//! The texts in which a number leaves.

use super::field::Field;
use crate::edge::{self, DecimalNumber, Edge};
use crate::error::{Error, abbreviated};
use crate::int::UBig;
use crate::parts::{MAX_PRECISION, Unfit};
use crate::settings::{Context, Flags, RoundingMode};
use crate::spec::finish::round_at;
use crate::spec::number::Number;
use crate::text::Notation;
use core::fmt::{self, Display};

/// The stored text: plain wherever that keeps the scale and a sensible length.
pub fn stored<T: Field>(field: &T) -> impl Display {
    let value = T::number_of(field);
    fmt::from_fn(move |f| {
        match T::Number::SCALE.is_some() || (-100..=0).contains(&exponent(value)) {
            true => write!(f, "{}", unchecked_plain(value)),
            false => write!(f, "{}", scientific(value)),
        }
    })
}

/// The value without an exponent, unless that would be longer than a `Decimal` can read.
pub fn plain<T: DecimalNumber>(value: &T) -> Result<impl Display, Error> {
    if T::PRECISION > MAX_PRECISION {
        let Digits { whole, places } = Digits::of(&T::decimal_of(value).0);
        if whole + places > Context::MAX_DIGITS.into() {
            let limit = format_args!("it would take over {} digits", Context::MAX_DIGITS);
            return Err(unfit(value, "plain notation", Unfit::TooLarge).with_help(limit));
        }
    }
    Ok(unchecked_plain(value))
}

/// The value for an error message, where plain notation could run to thousands of zeros.
pub fn scientific<T: Edge>(value: &T) -> impl Display {
    let notation = if T::SCALE.is_some() { Notation::Plain } else { Notation::Scientific };
    fmt::from_fn(move |f| edge::write(f, value, notation, 0))
}

fn unchecked_plain<T: DecimalNumber>(value: &T) -> impl Display {
    // The `Display` of `Fixed` and `Dec` is already plain, and faster than the spec tier's printer.
    fmt::from_fn(move |f| match T::PRECISION <= MAX_PRECISION {
        true => Display::fmt(value, f),
        false => edge::write(f, value, Notation::Plain, 0),
    })
}

fn exponent<T: Edge>(value: &T) -> i64 {
    T::parts_of(value).map_or_else(|| T::decimal_of(value).exponent(), |parts| parts.exponent)
}

/// How many digits plain notation has on each side of the point, less a lone leading zero.
pub struct Digits {
    pub whole: i64,
    pub places: i64,
}

impl Digits {
    #[inline]
    pub fn of(number: &Number<UBig>) -> Self {
        let whole = if number.is_zero() { 0 } else { number.adjusted() + 1 };
        Self { whole: whole.max(0), places: (-number.exponent).max(0) }
    }
}

/// The same finite value with at most `places` places, if only zeros lie beyond them.
#[inline]
pub fn within_places(number: Number<UBig>, places: i64) -> Option<Number<UBig>> {
    if number.exponent >= -places {
        return Some(number);
    }
    let cut = round_at(&number, -places, RoundingMode::Down);
    (!cut.flags.contains(Flags::INEXACT)).then_some(cut.value)
}

/// The error of a value that another crate's type or a database has no room for.
#[cold]
pub fn unfit<T: Edge>(value: &T, target: &'static str, unfit: Unfit) -> Error {
    Error::unfit(abbreviated(&scientific(value)), target, unfit.into())
}
