//! JSON numbers, the one form that needs serde_json.

use alloc::string::ToString;
use dec_engine::edge::Edge;
use dec_engine::integrations::field::NumberField;
use dec_engine::integrations::serde::{Expect, read, write_string};
use dec_engine::integrations::written::{scientific, stored};
use serde::ser::Error as _;
use serde::{Serialize, Serializer};
use serde_json::{Deserializer, Number};

pub(super) fn write_number<T: NumberField, S: Serializer>(
    field: &T,
    to: S,
) -> Result<S::Ok, S::Error> {
    if !to.is_human_readable() {
        return write_string(field, to);
    }
    let value = T::number_of(field);
    // This crate cannot ask whether serde_json has `arbitrary_precision`, so it tries the number:
    // both the text that serde_json writes and what it reads from that text must equal the value.
    let is_exact = |number: &Number| {
        let written = number.to_string();
        let read_back = read(Expect::Anything, &mut Deserializer::from_str(&written));
        written.parse().as_ref() == Ok(value) && read_back.ok().as_ref() == Some(value)
    };
    let shown = scientific(value);
    match stored(field).to_string().parse().ok().filter(is_exact) {
        Some(number) => number.serialize(to),
        None if T::Number::decimal_of(value).is_finite() => Err(S::Error::custom(format_args!(
            "{shown} would lose digits as a JSON number; write a string, or turn on serde_json's `arbitrary_precision`"
        ))),
        None => Err(S::Error::custom(format_args!("JSON has no number for {shown}"))),
    }
}
