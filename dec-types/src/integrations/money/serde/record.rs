//! A struct of two fields, read and written as serde's derive would. That derive would bring a
//! procedural macro into every build.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Both money types go by one name, so that a format which records it reads either as the other.
const NAME: &str = "Money";

/// The names of the two fields.
#[derive(Clone, Copy)]
pub(crate) struct Record(pub(crate) &'static [&'static str; 2]);

impl Record {
    pub(crate) fn write<S: Serializer>(
        self,
        first: &impl Serialize,
        second: &impl Serialize,
        to: S,
    ) -> Result<S::Ok, S::Error> {
        let mut fields = to.serialize_struct(NAME, 2)?;
        fields.serialize_field(self.0[0], first)?;
        fields.serialize_field(self.0[1], second)?;
        fields.end()
    }

    /// Takes the fields in either order, and passes over any others.
    pub(crate) fn read<'de, A: Deserialize<'de>, B: Deserialize<'de>, D: Deserializer<'de>>(
        self,
        from: D,
    ) -> Result<(A, B), D::Error> {
        from.deserialize_struct(NAME, self.0, RecordVisitor(self, PhantomData))
    }
}

struct RecordVisitor<A, B>(Record, PhantomData<(A, B)>);

impl<'de, A: Deserialize<'de>, B: Deserialize<'de>> Visitor<'de> for RecordVisitor<A, B> {
    type Value = (A, B);

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Record([first, second]) = self.0;
        write!(f, "money, with the fields `{first}` and `{second}`")
    }

    fn visit_seq<Seq: SeqAccess<'de>>(self, mut fields: Seq) -> Result<(A, B), Seq::Error> {
        let first = fields.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let second = fields.next_element()?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        Ok((first, second))
    }

    fn visit_map<Map: MapAccess<'de>>(self, mut fields: Map) -> Result<(A, B), Map::Error> {
        let (Record(names), mut first, mut second) = (self.0, None, None);
        while let Some(position) = fields.next_key_seed(Key(names))? {
            match position {
                Some(0) if first.is_none() => first = Some(fields.next_value()?),
                Some(1) if second.is_none() => second = Some(fields.next_value()?),
                Some(repeated) => return Err(de::Error::duplicate_field(names[repeated])),
                None => _ = fields.next_value::<IgnoredAny>()?,
            }
        }
        let missing = |position: usize| de::Error::missing_field(names[position]);
        Ok((first.ok_or_else(|| missing(0))?, second.ok_or_else(|| missing(1))?))
    }
}

/// Reads a key as its position among these names.
struct Key(&'static [&'static str; 2]);

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Option<usize>;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<Self::Value, D::Error> {
        from.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Key {
    type Value = Option<usize>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a field")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<Self::Value, E> {
        self.visit_bytes(key.as_bytes())
    }

    fn visit_bytes<E: de::Error>(self, key: &[u8]) -> Result<Self::Value, E> {
        Ok(self.0.iter().position(|name| name.as_bytes() == key))
    }

    fn visit_u64<E: de::Error>(self, position: u64) -> Result<Self::Value, E> {
        Ok((position < 2).then_some(position as usize))
    }
}
