//! Descriptions of the default serde form, for JSON Schema and OpenAPI. That of the amount is a number's.

use super::field::MoneyField;
use crate::money::AnyCurrency;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use dec_engine::edge::Edge;
use dec_engine::integrations::schema::pattern::PADDING;

/// The name of the schema. Two types share a name only if their schemas are the same.
fn name<M: MoneyField>() -> Cow<'static, str> {
    let Some(currency) = M::CURRENCY else { return "AnyMoney".into() };
    let code = format!("{currency}").replace('/', "_");
    format!("Money_{code}_{}_{}", M::Amount::PRECISION, M::scale_in(currency)).into()
}

/// Matches every string that reads as the `only` currency, or as any if there is none.
fn read_code(only: Option<AnyCurrency>) -> String {
    let code = only.map_or("[A-Za-z][A-Za-z0-9]*".into(), |currency| {
        let either_case = |c: char| format!("[{c}{}]", c.to_ascii_lowercase());
        currency.code().chars().map(either_case).collect::<String>()
    });
    format!("^{PADDING}{code}(/[0-9]+)?{PADDING}$")
}

#[cfg(feature = "schemars")]
mod with_schemars {
    use super::{Cow, name, read_code};
    use crate::integrations::money::field::{MoneyField, for_both_money_types};
    use crate::money::AnyCurrency;
    use alloc::string::ToString;
    use dec_engine::integrations::schema::schemars::schema;
    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

    fn code(only: Option<AnyCurrency>, generator: &SchemaGenerator) -> Schema {
        match (generator.contract().is_serialize(), only) {
            (true, Some(currency)) => {
                json_schema!({ "type": "string", "const": currency.to_string() })
            }
            (true, None) => {
                json_schema!({ "type": "string", "pattern": "^[A-Z][A-Z0-9]*(/[0-9]+)?$" })
            }
            (false, _) => json_schema!({ "type": "string", "pattern": read_code(only) }),
        }
    }

    fn record<M: MoneyField>(generator: &SchemaGenerator) -> Schema {
        let (amount, currency) = (schema::<M::Amount>(generator), code(M::CURRENCY, generator));
        json_schema!({
            "type": "object",
            "properties": { "amount": amount, "currency": currency },
            "required": ["amount", "currency"],
        })
    }

    /// `[] AnyMoney` expands to `impl JsonSchema for AnyMoney`.
    macro_rules! impl_json_schema {
        ([$($generics:tt)*] $type:ty) => {
            impl<$($generics)*> JsonSchema for $type {
                fn schema_name() -> Cow<'static, str> {
                    name::<Self>()
                }

                fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                    record::<Self>(generator)
                }
            }
        };
    }
    for_both_money_types!(impl_json_schema);

    impl JsonSchema for AnyCurrency {
        fn schema_name() -> Cow<'static, str> {
            "AnyCurrency".into()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            code(None, generator)
        }
    }
}

#[cfg(feature = "utoipa")]
mod with_utoipa {
    use super::{Cow, name, read_code};
    use crate::integrations::money::field::{MoneyField, for_both_money_types};
    use crate::money::AnyCurrency;
    use alloc::vec::Vec;
    use dec_engine::integrations::schema::utoipa::schema;
    use utoipa::openapi::{ObjectBuilder, RefOr, Schema, Type};
    use utoipa::{__dev::ComposeSchema, PartialSchema, ToSchema};

    fn code(only: Option<AnyCurrency>) -> RefOr<Schema> {
        ObjectBuilder::new().schema_type(Type::String).pattern(Some(read_code(only))).into()
    }

    fn record<M: MoneyField>() -> RefOr<Schema> {
        let amount =
            ObjectBuilder::new().property("amount", schema::<M::Amount>()).required("amount");
        amount.property("currency", code(M::CURRENCY)).required("currency").into()
    }

    /// `[] AnyMoney` expands to `impl ToSchema for AnyMoney`, and `ComposeSchema`.
    macro_rules! impl_to_schema {
        ([$($generics:tt)*] $type:ty) => {
            impl<$($generics)*> ComposeSchema for $type {
                fn compose(_: Vec<RefOr<Schema>>) -> RefOr<Schema> {
                    record::<Self>()
                }
            }

            impl<$($generics)*> ToSchema for $type {
                fn name() -> Cow<'static, str> {
                    name::<Self>()
                }
            }
        };
    }
    for_both_money_types!(impl_to_schema);

    impl PartialSchema for AnyCurrency {
        fn schema() -> RefOr<Schema> {
            code(None)
        }
    }

    impl ToSchema for AnyCurrency {}
}
