//! Turns whatever a format finds into a `Dec`, exactly or not at all.

use crate::{Dec, Error, Policy, Precision, Rounding};
use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, MapAccess, Unexpected, Visitor};

/// With `arbitrary_precision`, serde_json presents a number as a map from this key to its text.
const JSON_NUMBER_KEY: &str = "$serde_json::private::Number";

pub(super) struct DecVisitor<T> {
    takes_numbers: bool,
    target: PhantomData<T>,
}

impl<P: Precision, R: Rounding, M: Policy> DecVisitor<Dec<P, R, M>> {
    pub(super) fn any() -> Self {
        Self { takes_numbers: true, target: PhantomData }
    }

    /// Some formats hand over a number even when asked for a string.
    pub(super) fn string_only() -> Self {
        Self { takes_numbers: false, target: PhantomData }
    }

    fn number<E: de::Error>(
        self,
        converted: Result<Dec<P, R, M>, Error>,
    ) -> Result<Dec<P, R, M>, E> {
        if !self.takes_numbers {
            return Err(E::invalid_type(Unexpected::Other("number"), &self));
        }
        converted.map_err(E::custom)
    }
}

macro_rules! numbers {
    ($($visit:ident($type:ty) by $convert:ident;)*) => {$(
        fn $visit<E: de::Error>(self, value: $type) -> Result<Self::Value, E> {
            self.number(Dec::$convert(value))
        }
    )*};
}

impl<'de, P: Precision, R: Rounding, M: Policy> Visitor<'de> for DecVisitor<Dec<P, R, M>> {
    type Value = Dec<P, R, M>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.takes_numbers {
            "a decimal number"
        } else {
            "a decimal number in a string"
        })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        Dec::from_stored(text).map_err(E::custom)
    }

    numbers! {
        visit_i64(i64) by from_integer;
        visit_u64(u64) by from_integer;
        visit_i128(i128) by from_integer;
        visit_u128(u128) by from_integer;
        visit_f32(f32) by from_f32;
        visit_f64(f64) by from_f64;
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        if map.next_key::<String>()?.as_deref() != Some(JSON_NUMBER_KEY) {
            return Err(de::Error::invalid_type(Unexpected::Map, &self));
        }
        self.number(Dec::from_stored(&map.next_value::<String>()?))
    }
}
