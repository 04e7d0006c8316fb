//! SQLx.

use super::units::{AsUnits, FixedScale};
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::{self, Fault, Field};
use crate::integrations::rounded::Rounded;
use sqlx::encode::IsNull;
use sqlx::error::UnexpectedNullError;
use sqlx::{Database, Decode, Encode, Type, TypeInfo, ValueRef};
use sqlx_sqlite::{Sqlite, SqliteTypeInfo, SqliteValueRef};

pub fn is_readable(column: &SqliteTypeInfo) -> bool {
    matches!(column.name(), "TEXT" | "INTEGER" | "REAL" | "NUMERIC")
}

pub fn decode<T: Field>(value: SqliteValueRef<'_>) -> Result<T, Fault> {
    // The driver would hand over a NULL as 0 or as empty text.
    if value.is_null() {
        return Err(UnexpectedNullError.into());
    }
    Ok(match value.type_info().into_owned().name() {
        "INTEGER" => field::from_signed(<i64 as Decode<Sqlite>>::decode(value)?.into()),
        "REAL" => field::from_f64(Decode::<Sqlite>::decode(value)?),
        _ => field::from_text(Decode::<Sqlite>::decode(value)?),
    }?)
}

impl<T: FixedScale> Type<Sqlite> for AsUnits<T> {
    fn type_info() -> SqliteTypeInfo {
        <i64 as Type<Sqlite>>::type_info()
    }

    /// `decode` refuses all but an INTEGER, with an error that says more than the driver's.
    fn compatible(column: &SqliteTypeInfo) -> bool {
        is_readable(column)
    }
}

impl<T: FixedScale> Encode<'_, Sqlite> for AsUnits<T> {
    fn encode_by_ref(
        &self,
        buffer: &mut <Sqlite as Database>::ArgumentBuffer,
    ) -> Result<IsNull, Fault> {
        Encode::<Sqlite>::encode(self.to_integer()?, buffer)
    }
}

impl<T: FixedScale> Decode<'_, Sqlite> for AsUnits<T> {
    fn decode(value: SqliteValueRef<'_>) -> Result<Self, Fault> {
        if value.is_null() {
            return Err(UnexpectedNullError.into());
        }
        Ok(match value.type_info().into_owned().name() {
            "INTEGER" => Self::from_integer(Decode::<Sqlite>::decode(value)?),
            class => Err(Self::not_an_integer(class)),
        }?)
    }
}

/// `[] Decimal` expands to `impl Type<Sqlite> for Decimal`, and `Encode` and `Decode`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_sqlx_sqlite {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use ::alloc::string::ToString;
            use ::sqlx::{Database, Decode, Encode, Type, encode::IsNull};
            use ::sqlx_sqlite::{Sqlite, SqliteTypeInfo, SqliteValueRef};
            use $crate::integrations::{field::Fault, sqlite::sqlx as glue, written::stored};

            impl<$($generics)*> Type<Sqlite> for $type {
                fn type_info() -> SqliteTypeInfo {
                    <str as Type<Sqlite>>::type_info()
                }

                fn compatible(column: &SqliteTypeInfo) -> bool {
                    glue::is_readable(column)
                }
            }

            impl<$($generics)*> Encode<'_, Sqlite> for $type {
                fn encode_by_ref(
                    &self,
                    buffer: &mut <Sqlite as Database>::ArgumentBuffer,
                ) -> Result<IsNull, Fault> {
                    Encode::<Sqlite>::encode(stored(self).to_string(), buffer)
                }
            }

            impl<$($generics)*> Decode<'_, Sqlite> for $type {
                fn decode(value: SqliteValueRef<'_>) -> Result<Self, Fault> {
                    glue::decode(value)
                }
            }
        };
    };
}

impl_sqlx_sqlite!([] Decimal);
impl_sqlx_sqlite!([T: Rounds] Rounded<T>);
