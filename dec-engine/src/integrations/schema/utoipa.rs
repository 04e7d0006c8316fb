//! utoipa.
//!
//! Its derive asks for `ComposeSchema` wherever a field's type is written with `<...>`, and gives
//! `PartialSchema` to whatever has that.

use super::pattern;
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::Field;
use crate::integrations::rounded::Rounded;
use crate::settings::RoundingMode;
use utoipa::openapi::{ObjectBuilder, RefOr, Schema, SchemaFormat, Type};
use utoipa::{PartialSchema, ToSchema};

/// One schema serves requests and responses, so it is a string, and takes any that `T` reads.
pub fn schema<T: Field>() -> RefOr<Schema> {
    let format = SchemaFormat::Custom("decimal".into());
    let string = ObjectBuilder::new().schema_type(Type::String);
    string.format(Some(format)).pattern(Some(pattern::read::<T>())).into()
}

impl PartialSchema for RoundingMode {
    fn schema() -> RefOr<Schema> {
        ObjectBuilder::new().schema_type(Type::String).enum_values(Some(Self::NAMES)).into()
    }
}

impl ToSchema for RoundingMode {}

/// `[] Decimal` expands to `impl ToSchema for Decimal`, and `ComposeSchema`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_utoipa {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use ::utoipa::openapi::{RefOr, Schema};
            use $crate::integrations::schema::{pattern, utoipa as glue};

            impl<$($generics)*> ::utoipa::__dev::ComposeSchema for $type {
                fn compose(_: ::alloc::vec::Vec<RefOr<Schema>>) -> RefOr<Schema> {
                    glue::schema::<Self>()
                }
            }

            impl<$($generics)*> ::utoipa::ToSchema for $type {
                fn name() -> ::alloc::borrow::Cow<'static, str> {
                    pattern::name::<Self>()
                }
            }
        };
    };
}

impl_utoipa!([] Decimal);
impl_utoipa!([T: Rounds] Rounded<T>);
