//! SQLx.

use super::numeric;
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::{self, Fault, Field};
use crate::integrations::rounded::Rounded;
use sqlx::TypeInfo;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{PgTypeInfo, PgTypeKind, PgValueFormat, PgValueRef};

// Fixed in PostgreSQL's catalog. Naming the types instead would cost a look-up per connection.
pub const NUMERIC: PgTypeInfo = PgTypeInfo::with_oid(Oid(1700));
pub const NUMERIC_ARRAY: PgTypeInfo = PgTypeInfo::with_oid(Oid(1231));

/// Whether `column` is NUMERIC, or a domain over it at any depth.
pub fn is_numeric(column: &PgTypeInfo) -> bool {
    *column == NUMERIC || matches!(kind(column), Some(PgTypeKind::Domain(base)) if is_numeric(base))
}

pub fn is_numeric_array(column: &PgTypeInfo) -> bool {
    *column == NUMERIC_ARRAY
        || matches!(kind(column), Some(PgTypeKind::Array(element)) if is_numeric(element))
}

/// `PgTypeInfo::kind` panics on a type that has only a name or only an OID.
fn kind(column: &PgTypeInfo) -> Option<&PgTypeKind> {
    (column.oid().is_some() && column.name() != "?").then(|| column.kind())
}

pub fn decode<T: Field>(value: PgValueRef<'_>) -> Result<T, Fault> {
    Ok(match value.format() {
        PgValueFormat::Binary => numeric::decode(value.as_bytes()?)?,
        PgValueFormat::Text => field::from_text(value.as_str()?)?,
    })
}

/// `[] Decimal` expands to `impl Type<Postgres> for Decimal`, and `PgHasArrayType`, `Encode` and
/// `Decode`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_sqlx_postgres {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use ::sqlx::postgres::{PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgValueRef};
            use ::sqlx::{Decode, Encode, Postgres, Type, encode::IsNull};
            use $crate::integrations::field::Fault;
            use $crate::integrations::postgres::{numeric, sqlx as glue};

            impl<$($generics)*> Type<Postgres> for $type {
                fn type_info() -> PgTypeInfo {
                    glue::NUMERIC
                }

                fn compatible(column: &PgTypeInfo) -> bool {
                    glue::is_numeric(column)
                }
            }

            impl<$($generics)*> PgHasArrayType for $type {
                fn array_type_info() -> PgTypeInfo {
                    glue::NUMERIC_ARRAY
                }

                fn array_compatible(column: &PgTypeInfo) -> bool {
                    glue::is_numeric_array(column)
                }
            }

            impl<$($generics)*> Encode<'_, Postgres> for $type {
                fn encode_by_ref(&self, buffer: &mut PgArgumentBuffer) -> Result<IsNull, Fault> {
                    buffer.extend_from_slice(&numeric::encode(self)?);
                    Ok(IsNull::No)
                }
            }

            impl<$($generics)*> Decode<'_, Postgres> for $type {
                fn decode(value: PgValueRef<'_>) -> Result<Self, Fault> {
                    glue::decode(value)
                }
            }
        };
    };
}

impl_sqlx_postgres!([] Decimal);
impl_sqlx_postgres!([T: Rounds] Rounded<T>);
