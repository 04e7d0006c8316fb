//! Conversions with `fixed_decimal`, the number that ICU4X formats.

use super::written::{Digits, unfit, within_places};
use crate::decimal::Decimal;
use crate::edge::Edge;
use crate::error::Error;
use crate::parts::Unfit;
use crate::text::{Notation, to_text};
use alloc::format;
use fixed_decimal::Decimal as Theirs;

/// The most digits on either side of the point. The crate counts positions in an `i16`.
const MAX_DIGITS: i64 = i16::MAX as i64;

pub fn import<T: Edge>(theirs: &Theirs) -> Result<T, Error> {
    let decimal: Decimal = format!("{theirs}").parse()?;
    T::exactly_decimal(&decimal).map_err(|failure| Error::unfit(decimal, T::type_name(), failure))
}

pub fn export<T: Edge>(value: &T) -> Result<Theirs, Error> {
    let refuse = |cause| unfit(value, "fixed_decimal::Decimal", cause);
    let number = T::decimal_of(value).0;
    if !number.is_finite() {
        return Err(refuse(Unfit::NotFinite));
    }
    if Digits::of(&number).whole > MAX_DIGITS {
        return Err(refuse(Unfit::TooLarge));
    }
    let number = within_places(number, MAX_DIGITS).ok_or_else(|| refuse(Unfit::Fraction))?;
    to_text(&number, Notation::Plain).parse().map_err(|_| refuse(Unfit::TooLarge))
}

crate::impl_conversions!([] Decimal, fixed_decimal::Decimal);
