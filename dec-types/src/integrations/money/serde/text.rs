//! Fields that are strings.

use crate::integrations::money::field::MoneyField;
use crate::money::AnyCurrency;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use dec_engine::Error;
use serde::de::{self, Deserialize, Deserializer, Visitor};

/// Reads a string, and then `parse`s it.
pub(super) fn read_text<'de, T, D: Deserializer<'de>>(
    expected: &'static str,
    parse: fn(&str) -> Result<T, Error>,
    from: D,
) -> Result<T, D::Error> {
    from.deserialize_str(TextVisitor { expected, parse })
}

struct TextVisitor<T> {
    expected: &'static str,
    parse: fn(&str) -> Result<T, Error>,
}

impl<T> Visitor<'_> for TextVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.parse)(text).map_err(E::custom)
    }
}

/// The code of a currency that the money type `M` has.
pub(crate) struct Code<M> {
    pub(crate) currency: AnyCurrency,
    money: PhantomData<M>,
}

impl<'de, M: MoneyField> Deserialize<'de> for Code<M> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let currency = read_text("a currency code", M::currency_of, from)?;
        Ok(Self { currency, money: PhantomData })
    }
}
