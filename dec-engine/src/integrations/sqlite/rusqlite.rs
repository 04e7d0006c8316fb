//! rusqlite.

use super::units::{AsUnits, FixedScale};
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::{self, Field};
use crate::integrations::rounded::Rounded;
use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ToSql, ToSqlOutput, ValueRef};

pub fn decode<T: Field>(value: ValueRef<'_>) -> FromSqlResult<T> {
    let read = match value {
        ValueRef::Integer(integer) => field::from_signed(integer.into()),
        ValueRef::Real(float) => field::from_f64(float),
        _ => field::from_text(value.as_str()?),
    };
    read.map_err(|error| FromSqlError::Other(error.into()))
}

impl<T: FixedScale> ToSql for AsUnits<T> {
    fn to_sql(&self) -> rusqlite::Result<ToSqlOutput<'_>> {
        let units = self.to_integer();
        Ok(units.map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))?.into())
    }
}

impl<T: FixedScale> FromSql for AsUnits<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        let read = match value {
            ValueRef::Real(_) => Err(Self::not_an_integer("REAL")),
            ValueRef::Text(_) => Err(Self::not_an_integer("TEXT")),
            _ => Self::from_integer(value.as_i64()?),
        };
        read.map_err(|error| FromSqlError::Other(error.into()))
    }
}

/// `[] Decimal` expands to `impl ToSql for Decimal`, and `FromSql`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_rusqlite {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use ::alloc::string::ToString;
            use ::rusqlite::types::{FromSql, FromSqlResult, ToSql, ToSqlOutput, ValueRef};
            use $crate::integrations::{sqlite::rusqlite as glue, written::stored};

            impl<$($generics)*> ToSql for $type {
                fn to_sql(&self) -> ::rusqlite::Result<ToSqlOutput<'_>> {
                    Ok(stored(self).to_string().into())
                }
            }

            impl<$($generics)*> FromSql for $type {
                fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
                    glue::decode(value)
                }
            }
        };
    };
}

impl_rusqlite!([] Decimal);
impl_rusqlite!([T: Rounds] Rounded<T>);
