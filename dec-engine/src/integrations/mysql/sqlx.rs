//! SQLx.

use super::decimal;
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::{self, Fault, Field};
use crate::integrations::rounded::Rounded;
use alloc::vec::Vec;
use sqlx::encode::IsNull;
use sqlx::mysql::{MySqlTypeInfo, MySqlValueRef};
use sqlx::{Decode, Encode, MySql, Type, ValueRef};

/// The driver has no public name for the SQL type DECIMAL, so it is borrowed from this Rust type.
/// Bound as a string, a number would make MariaDB calculate `balance + ?` in doubles.
pub type BoundAsDecimal = rust_decimal::Decimal;

/// DECIMAL and the integers. A FLOAT or a DOUBLE is refused, because the server has already rounded it.
pub fn is_readable(column: &MySqlTypeInfo) -> bool {
    is::<BoundAsDecimal>(column) || is::<i64>(column) || is::<u64>(column)
}

fn is<T: Type<MySql>>(column: &MySqlTypeInfo) -> bool {
    T::compatible(column)
}

pub fn encode<T: Field>(field: &T, buffer: &mut Vec<u8>) -> Result<IsNull, Fault> {
    Encode::<MySql>::encode(decimal::encode(field)?, buffer)
}

pub fn decode<T: Field>(value: MySqlValueRef<'_>) -> Result<T, Fault> {
    // `try_get_unchecked` can bring a column of any type, which is read as text.
    let column = value.type_info().into_owned();
    Ok(if is::<BoundAsDecimal>(&column) || !is_readable(&column) {
        field::from_text(Decode::<MySql>::decode(value)?)
    } else if is::<i64>(&column) {
        field::from_signed(<i64 as Decode<MySql>>::decode(value)?.into())
    } else {
        field::from_unsigned(<u64 as Decode<MySql>>::decode(value)?.into())
    }?)
}

/// `[] Decimal` expands to `impl Type<MySql> for Decimal`, and `Encode` and `Decode`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_sqlx_mysql {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use ::sqlx::mysql::{MySqlTypeInfo, MySqlValueRef};
            use ::sqlx::{Decode, Encode, MySql, Type, encode::IsNull};
            use $crate::integrations::{field::Fault, mysql::sqlx as glue};

            impl<$($generics)*> Type<MySql> for $type {
                fn type_info() -> MySqlTypeInfo {
                    <glue::BoundAsDecimal as Type<MySql>>::type_info()
                }

                fn compatible(column: &MySqlTypeInfo) -> bool {
                    glue::is_readable(column)
                }
            }

            impl<$($generics)*> Encode<'_, MySql> for $type {
                fn encode_by_ref(&self, buffer: &mut ::alloc::vec::Vec<u8>) -> Result<IsNull, Fault> {
                    glue::encode(self, buffer)
                }
            }

            impl<$($generics)*> Decode<'_, MySql> for $type {
                fn decode(value: MySqlValueRef<'_>) -> Result<Self, Fault> {
                    glue::decode(value)
                }
            }
        };
    };
}

impl_sqlx_mysql!([] Decimal);
impl_sqlx_mysql!([T: Rounds] Rounded<T>);
