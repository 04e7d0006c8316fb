//! What can be sent as a DECIMAL.

use crate::edge::Edge;
use crate::error::Error;
use crate::integrations::field::Field;
use crate::integrations::written::{Digits, unfit, within_places};
use crate::parts::Unfit;
use crate::text::{Notation, to_text};
use alloc::string::String;

const MAX_DIGITS: i64 = 65;
/// MariaDB's limit. MySQL's is 30, but a client cannot tell which server a value is bound for, and
/// MySQL takes a longer value and rounds it, as it does for a column of any scale.
const MAX_PLACES: i64 = 38;

/// The text to send. Past DECIMAL's limits the server would change the value as it reads it.
pub(super) fn encode<T: Field>(field: &T) -> Result<String, Error> {
    let value = T::number_of(field);
    let refuse = |cause| {
        unfit(value, "MySQL's DECIMAL", cause).with_help(format_args!(
            "it holds {MAX_DIGITS} digits, up to {MAX_PLACES} of them after the point"
        ))
    };
    let number = T::Number::decimal_of(value).0;
    if !number.is_finite() {
        return Err(refuse(Unfit::NotFinite));
    }
    let room = MAX_DIGITS - Digits::of(&number).whole;
    if room < 0 {
        return Err(refuse(Unfit::TooLarge));
    }
    let number =
        within_places(number, room.min(MAX_PLACES)).ok_or_else(|| refuse(Unfit::Fraction))?;
    let negative = number.negative && !number.is_zero();
    Ok(to_text(&number.with_sign(negative), Notation::Plain))
}
