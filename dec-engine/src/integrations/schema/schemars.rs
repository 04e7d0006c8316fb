//! schemars.

use super::pattern;
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::Field;
use crate::integrations::rounded::Rounded;
use crate::settings::RoundingMode;
use alloc::borrow::Cow;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

/// A string when writing, and a string or a number when reading.
pub fn schema<T: Field>(generator: &SchemaGenerator) -> Schema {
    if generator.contract().is_serialize() {
        json_schema!({ "type": "string", "pattern": pattern::written::<T>() })
    } else {
        json_schema!({ "type": ["string", "number"], "pattern": pattern::read::<T>() })
    }
}

impl JsonSchema for RoundingMode {
    fn schema_name() -> Cow<'static, str> {
        "RoundingMode".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "enum": Self::NAMES })
    }
}

/// `[] Decimal` expands to `impl JsonSchema for Decimal`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_schemars {
    ([$($generics:tt)*] $type:ty) => {
        /// A string when writing, and a string or a number when reading.
        impl<$($generics)*> ::schemars::JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> ::alloc::borrow::Cow<'static, str> {
                $crate::integrations::schema::pattern::name::<Self>()
            }

            fn json_schema(generator: &mut ::schemars::SchemaGenerator) -> ::schemars::Schema {
                $crate::integrations::schema::schemars::schema::<Self>(generator)
            }
        }
    };
}

impl_schemars!([] Decimal);
impl_schemars!([T: Rounds] Rounded<T>);
