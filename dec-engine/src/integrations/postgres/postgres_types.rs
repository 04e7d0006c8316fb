//! The `postgres` and `tokio-postgres` clients.

use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::rounded::Rounded;
use postgres_types::{Kind, Type};

/// Whether `column` is NUMERIC, or a domain over it at any depth.
pub fn is_numeric(column: &Type) -> bool {
    match column.kind() {
        Kind::Domain(base) => is_numeric(base),
        _ => *column == Type::NUMERIC,
    }
}

/// `[] Decimal` expands to `impl ToSql for Decimal`, and `FromSql`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_postgres {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use ::alloc::boxed::Box;
            use ::postgres_types::{FromSql, IsNull, ToSql, Type, to_sql_checked};
            use $crate::integrations::field::Fault;
            use $crate::integrations::postgres::{numeric, postgres_types::is_numeric};

            impl<$($generics)*> ToSql for $type {
                fn to_sql(&self, _: &Type, out: &mut ::bytes::BytesMut) -> Result<IsNull, Fault> {
                    out.extend_from_slice(&numeric::encode(self)?);
                    Ok(IsNull::No)
                }

                fn accepts(column: &Type) -> bool {
                    is_numeric(column)
                }

                to_sql_checked!();
            }

            impl<$($generics)*> FromSql<'_> for $type {
                fn from_sql(_: &Type, raw: &[u8]) -> Result<Self, Fault> {
                    Ok(numeric::decode(raw)?)
                }

                fn accepts(column: &Type) -> bool {
                    is_numeric(column)
                }
            }
        };
    };
}

impl_postgres!([] Decimal);
impl_postgres!([T: Rounds] Rounded<T>);
