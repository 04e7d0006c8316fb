//! `RoundingMode`, as an enum of its variants' names.

use crate::settings::RoundingMode;
use core::fmt::{self, Formatter};
use serde::de::{self, DeserializeSeed, EnumAccess, Unexpected, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The variant's name, or in a format such as postcard its position, from `HalfEven` at 0.
impl Serialize for RoundingMode {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_unit_variant("RoundingMode", *self as u32, Self::NAMES[*self as usize])
    }
}

/// Takes the names that `FromStr` takes.
impl<'de> Deserialize<'de> for RoundingMode {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_enum("RoundingMode", &Self::NAMES, ModeVisitor)
    }
}

struct ModeVisitor;

impl<'de> DeserializeSeed<'de> for ModeVisitor {
    type Value = RoundingMode;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<RoundingMode, D::Error> {
        from.deserialize_identifier(self)
    }
}

impl<'de> Visitor<'de> for ModeVisitor {
    type Value = RoundingMode;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a rounding mode")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, data: A) -> Result<RoundingMode, A::Error> {
        let (mode, variant) = data.variant_seed(self)?;
        variant.unit_variant().map(|()| mode)
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<RoundingMode, E> {
        name.parse().map_err(|_| E::unknown_variant(name, &RoundingMode::NAMES))
    }

    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<RoundingMode, E> {
        let invalid = |_| E::invalid_value(Unexpected::Bytes(name), &Self);
        self.visit_str(str::from_utf8(name).map_err(invalid)?)
    }

    fn visit_u64<E: de::Error>(self, position: u64) -> Result<RoundingMode, E> {
        let found = RoundingMode::ALL.into_iter().find(|&mode| mode as u64 == position);
        found.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(position), &self))
    }
}
