//! Turns whatever a format finds into a number.

use crate::error::Error;
use crate::integrations::field::{self, Field};
use crate::interchange::{Encoded, Encoding};
use alloc::string::String;
use core::any::type_name;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{self, Deserialize, Deserializer, IgnoredAny, MapAccess, Unexpected, Visitor};

/// What a field was written as.
#[derive(Clone, Copy, PartialEq)]
pub enum Expect {
    /// A string, though a format that describes itself may have a number.
    Anything,
    /// A string. Some formats hand over a number even when asked for one, and that is refused.
    String,
    /// A float, though a format that describes itself may have anything.
    Float,
}

/// Reads a `T` into a `V`, which is `T` or `Option<T>`.
pub(super) struct NumberVisitor<T, V> {
    expect: Expect,
    /// What blank text means, if anything.
    blank: Option<V>,
    target: PhantomData<T>,
}

impl<T: Field, V: From<T>> NumberVisitor<T, V> {
    pub(super) fn new(expect: Expect, blank: Option<V>) -> Self {
        Self { expect, blank, target: PhantomData }
    }

    pub(super) fn read<'de, D: Deserializer<'de>>(self, from: D) -> Result<V, D::Error> {
        // A binary format may not know what comes next.
        match (self.expect, from.is_human_readable()) {
            (Expect::String, true) => from.deserialize_str(self),
            (_, true) => from.deserialize_any(self),
            (Expect::Float, false) => from.deserialize_f64(self),
            // Asked for a `str`, ciborium refuses a string that is long or comes in pieces.
            (_, false) => from.deserialize_string(self),
        }
    }

    fn number<E: de::Error>(self, read: Result<T, Error>) -> Result<V, E> {
        if self.expect == Expect::String {
            return Err(E::invalid_type(Unexpected::Other("number"), &self));
        }
        read.map(V::from).map_err(E::custom)
    }

    #[cold]
    fn padded<E: de::Error>(self, text: &str) -> Result<V, E> {
        match self.blank {
            Some(blank) if text.trim().is_empty() => Ok(blank),
            _ => field::from_padded_text(text).map(V::from).map_err(E::custom),
        }
    }

    /// The value of a map's entry, if `key` is one under which some format wraps a number.
    fn entry<'de, A: MapAccess<'de>>(self, key: &str, map: &mut A) -> Result<V, A::Error> {
        match key {
            // An XML element's text, and MongoDB's Extended JSON.
            "$text" | "$numberDecimal" => self.visit_str(&map.next_value::<String>()?),
            "$numberDecimalBytes" => self.visit_str(&map.next_value::<BsonDecimal128>()?.0),
            // serde_json with `arbitrary_precision` hands over a number's own text.
            "$serde_json::private::Number" | "$numberInt" | "$numberLong" => {
                self.number(field::from_text(&map.next_value::<String>()?))
            }
            "$numberDouble" => {
                let text = map.next_value::<String>()?;
                let invalid = |_| de::Error::invalid_value(Unexpected::Str(&text), &"a float");
                self.visit_f64(text.parse().map_err(invalid)?)
            }
            _ => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}

impl<'de, T: Field, V: From<T>> Visitor<'de> for NumberVisitor<T, V> {
    type Value = V;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self.expect {
            Expect::String => "a decimal number in a string",
            Expect::Anything | Expect::Float => "a decimal number",
        })
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<V, E> {
        match T::read_text(text) {
            Ok(number) => Ok(number.into()),
            Err(_) => self.padded(text),
        }
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<V, E> {
        self.visit_i128(value.into())
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<V, E> {
        self.visit_u128(value.into())
    }

    fn visit_i128<E: de::Error>(self, value: i128) -> Result<V, E> {
        self.number(field::from_signed(value))
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<V, E> {
        self.number(field::from_unsigned(value))
    }

    fn visit_f32<E: de::Error>(self, value: f32) -> Result<V, E> {
        self.number(field::from_f32(value))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<V, E> {
        self.number(field::from_f64(value))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<V, A::Error> {
        let Some(key) = next_content_key(&mut map)? else {
            return match is_xml::<A::Error>() {
                true => self.visit_str(""),
                false => Err(de::Error::invalid_type(Unexpected::Map, &self)),
            };
        };
        let value = self.entry(&key, &mut map)?;
        match next_content_key(&mut map)? {
            None => Ok(value),
            Some(other) => {
                Err(de::Error::custom(format_args!("expected a decimal number, without {other:?}")))
            }
        }
    }
}

/// The next key, past any attributes of an XML element, as a `String` field would pass them.
fn next_content_key<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Option<String>, A::Error> {
    loop {
        match map.next_key::<String>()? {
            Some(key) if key.starts_with('@') && is_xml::<A::Error>() => {
                map.next_value::<IgnoredAny>()?;
            }
            key => return Ok(key),
        }
    }
}

/// Whether `E` is the error of an XML crate. Nothing else tells `<fee/>`, which is blank, from
/// JSON's `{}`, which is a mistake. A wrong `false` only refuses the element.
fn is_xml<E>() -> bool {
    type_name::<E>().contains("xml")
}

pub(super) struct OptionVisitor<T>(pub(super) NumberVisitor<T, Option<T>>);

impl<'de, T: Field> Visitor<'de> for OptionVisitor<T> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("an optional decimal number")
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, from: D) -> Result<Option<T>, D::Error> {
        self.0.read(from)
    }
}

/// The text of BSON's Decimal128, which is IEEE's BID, least significant byte first.
struct BsonDecimal128(String);

impl<'de> Deserialize<'de> for BsonDecimal128 {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_bytes(Self(String::new()))
    }
}

impl Visitor<'_> for BsonDecimal128 {
    type Value = Self;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("the 16 bytes of a Decimal128")
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self, E> {
        let bytes = bytes.try_into().map_err(|_| E::invalid_length(bytes.len(), &self))?;
        let encoded = Encoded::from_bits128(u128::from_le_bytes(bytes), Encoding::Bid);
        Ok(Self(encoded.to_decimal().to_sci_string()))
    }
}
