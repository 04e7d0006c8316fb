//! Diesel. `AsExpression` and `FromSqlRow` can only be derived, on each struct itself.

use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::rounded::Rounded;

/// `[] Decimal` expands to `impl ToSql<Numeric, Pg> for Decimal`, and `FromSql`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_diesel_postgres {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use ::diesel::pg::{Pg, PgValue};
            use ::diesel::serialize::{self, IsNull, Output, ToSql};
            use ::diesel::{deserialize, sql_types::Numeric};
            use ::std::io::Write;
            use $crate::integrations::postgres::numeric;

            impl<$($generics)*> ToSql<Numeric, Pg> for $type {
                fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, Pg>) -> serialize::Result {
                    out.write_all(&numeric::encode(self)?)?;
                    Ok(IsNull::No)
                }
            }

            impl<$($generics)*> deserialize::FromSql<Numeric, Pg> for $type {
                fn from_sql(value: PgValue<'_>) -> deserialize::Result<Self> {
                    Ok(numeric::decode(value.as_bytes())?)
                }
            }
        };
    };
}

impl_diesel_postgres!([] Decimal);
impl_diesel_postgres!([T: Rounds] Rounded<T>);
