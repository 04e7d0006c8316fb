//! Diesel, which has one backend for MySQL and one for MariaDB.

use super::decimal;
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::{self, Field};
use crate::integrations::rounded::Rounded;
use diesel::deserialize::{self, FromSql};
use diesel::mysql_like::{MysqlLikeBackend, MysqlType, MysqlValue};
use diesel::serialize::{self, IsNull};
use diesel::sql_types::{BigInt, Double, Float, Unsigned};
use std::io::Write;

pub fn encode<T: Field>(field: &T, out: &mut impl Write) -> serialize::Result {
    out.write_all(decimal::encode(field)?.as_bytes())?;
    Ok(IsNull::No)
}

/// Diesel does not check that an expression declared `Numeric` is one, so any number can come.
pub fn decode<T: Field, DB: MysqlLikeBackend>(value: MysqlValue<'_>) -> deserialize::Result<T> {
    Ok(match value.value_type() {
        MysqlType::Numeric | MysqlType::String => {
            field::from_text(str::from_utf8(value.as_bytes())?)
        }
        MysqlType::Float => field::from_f32(FromSql::<Float, DB>::from_sql(value)?),
        MysqlType::Double => field::from_f64(FromSql::<Double, DB>::from_sql(value)?),
        MysqlType::UnsignedLongLong => {
            field::from_unsigned(<u64 as FromSql<Unsigned<BigInt>, DB>>::from_sql(value)?.into())
        }
        _ => field::from_signed(<i64 as FromSql<BigInt, DB>>::from_sql(value)?.into()),
    }?)
}

/// `[] Decimal` expands to `impl ToSql<Numeric, Mysql> for Decimal`, and `FromSql`, and the same
/// for `Mariadb`, as far as their features are on.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_diesel_mysql {
    ([$($generics:tt)*] $type:ty) => {
        #[cfg(feature = "diesel-mysql")]
        $crate::impl_diesel_mysql!([$($generics)*] $type, ::diesel::mysql::Mysql);
        #[cfg(feature = "diesel-mariadb")]
        $crate::impl_diesel_mysql!([$($generics)*] $type, ::diesel::mariadb::Mariadb);
    };
    ([$($generics:tt)*] $type:ty, $backend:ty) => {
        const _: () = {
            use ::diesel::serialize::{self, Output, ToSql};
            use ::diesel::{deserialize, mysql_like::MysqlValue, sql_types::Numeric};
            use $crate::integrations::mysql::diesel as glue;

            impl<$($generics)*> ToSql<Numeric, $backend> for $type {
                fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, $backend>) -> serialize::Result {
                    glue::encode(self, out)
                }
            }

            impl<$($generics)*> deserialize::FromSql<Numeric, $backend> for $type {
                fn from_sql(value: MysqlValue<'_>) -> deserialize::Result<Self> {
                    glue::decode::<Self, $backend>(value)
                }
            }
        };
    };
}

impl_diesel_mysql!([] Decimal);
impl_diesel_mysql!([T: Rounds] Rounded<T>);
