//! Databases. A `Money` is the column of its `Fixed`, and an `AnyCurrency` is text.

use crate::fixed::Fixed;
use crate::markers::{Precision, Rounding};
use crate::money::{Currency, Money};
use crate::traits::Within;
use dec_engine::ParseError;
use dec_engine::error::Failure;
use dec_engine::integrations::field::Field;
use dec_engine::parts::Parts;

/// It is no `NumberField`, since a serde helper for numbers would leave its currency out.
#[doc(hidden)]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Field for Money<C, R, S, P> {
    type Number = Fixed<P, S, R>;
    const ROUNDS: bool = false;
    const ROUNDED_HELP: &str =
        "to round it, read a `Rounded<Fixed<..>>` and pass that to `Money::new`";

    fn number_of(field: &Self) -> &Self::Number {
        &field.0
    }

    fn read_text(text: &str) -> Result<Self, ParseError> {
        Fixed::read_text(text).map(Self::new)
    }

    fn read_parts(parts: &Parts) -> Result<Self, Failure> {
        Fixed::read_parts(parts).map(Self::new)
    }
}

#[cfg(any(feature = "sqlx-sqlite", feature = "rusqlite"))]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision>
    dec_engine::integrations::sqlite::units::FixedScale for Money<C, R, S, P>
{
}

#[cfg(feature = "postgres")]
mod with_postgres {
    use crate::money::AnyCurrency;
    use alloc::boxed::Box;
    use alloc::string::ToString;
    use dec_engine::integrations::field::Fault;
    use postgres_types::{FromSql, IsNull, Kind, ToSql, Type, to_sql_checked};

    /// Whether `column` is text, or a domain over it at any depth.
    fn is_text(column: &Type) -> bool {
        match column.kind() {
            Kind::Domain(base) => is_text(base),
            _ => <&str as ToSql>::accepts(column),
        }
    }

    impl ToSql for AnyCurrency {
        fn to_sql(&self, column: &Type, out: &mut bytes::BytesMut) -> Result<IsNull, Fault> {
            self.to_string().to_sql(column, out)
        }

        fn accepts(column: &Type) -> bool {
            is_text(column)
        }

        to_sql_checked!();
    }

    impl FromSql<'_> for AnyCurrency {
        fn from_sql(column: &Type, raw: &[u8]) -> Result<Self, Fault> {
            Ok(<&str>::from_sql(column, raw)?.parse()?)
        }

        fn accepts(column: &Type) -> bool {
            is_text(column)
        }
    }
}

#[cfg(any(feature = "sqlx", feature = "sqlx-mysql", feature = "sqlx-sqlite"))]
mod with_sqlx {
    use crate::money::AnyCurrency;
    use alloc::string::{String, ToString};
    use dec_engine::integrations::field::Fault;
    use sqlx::{Database, Decode, Encode, Type, encode::IsNull};

    impl<DB: Database> Type<DB> for AnyCurrency
    where
        str: Type<DB>,
    {
        fn type_info() -> DB::TypeInfo {
            str::type_info()
        }

        fn compatible(column: &DB::TypeInfo) -> bool {
            str::compatible(column)
        }
    }

    impl<'q, DB: Database> Encode<'q, DB> for AnyCurrency
    where
        String: Encode<'q, DB>,
    {
        fn encode_by_ref(&self, buffer: &mut DB::ArgumentBuffer) -> Result<IsNull, Fault> {
            self.to_string().encode(buffer)
        }
    }

    impl<'r, DB: Database> Decode<'r, DB> for AnyCurrency
    where
        &'r str: Decode<'r, DB>,
    {
        fn decode(value: DB::ValueRef<'r>) -> Result<Self, Fault> {
            Ok(<&str>::decode(value)?.parse()?)
        }
    }

    #[cfg(feature = "sqlx")]
    impl sqlx::postgres::PgHasArrayType for AnyCurrency {
        fn array_type_info() -> sqlx::postgres::PgTypeInfo {
            String::array_type_info()
        }

        fn array_compatible(column: &sqlx::postgres::PgTypeInfo) -> bool {
            String::array_compatible(column)
        }
    }
}

#[cfg(feature = "diesel-core")]
mod with_diesel {
    use crate::money::AnyCurrency;
    use alloc::string::String;
    use diesel::backend::Backend;
    use diesel::query_builder::bind_collector::RawBytesBindCollector;
    use diesel::serialize::{self, IsNull, Output, ToSql};
    use diesel::{deserialize, sql_types::Text};
    use std::io::Write;

    impl<DB> ToSql<Text, DB> for AnyCurrency
    where
        DB: for<'a> Backend<BindCollector<'a> = RawBytesBindCollector<DB>>,
    {
        fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, DB>) -> serialize::Result {
            write!(out, "{self}")?;
            Ok(IsNull::No)
        }
    }

    impl<DB: Backend> deserialize::FromSql<Text, DB> for AnyCurrency
    where
        String: deserialize::FromSql<Text, DB>,
    {
        fn from_sql(value: DB::RawValue<'_>) -> deserialize::Result<Self> {
            Ok(String::from_sql(value)?.parse()?)
        }
    }
}

#[cfg(feature = "rusqlite")]
mod with_rusqlite {
    use crate::money::AnyCurrency;
    use alloc::boxed::Box;
    use alloc::string::ToString;
    use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ToSql, ToSqlOutput, ValueRef};

    impl ToSql for AnyCurrency {
        fn to_sql(&self) -> rusqlite::Result<ToSqlOutput<'_>> {
            Ok(self.to_string().into())
        }
    }

    impl FromSql for AnyCurrency {
        fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
            value.as_str()?.parse().map_err(|error| FromSqlError::Other(Box::new(error)))
        }
    }
}
