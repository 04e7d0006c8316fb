//! SQLx.

use super::decimal;
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::integrations::field::{self, Fault, NumberField};
use crate::integrations::rounded::Rounded;
use alloc::vec::Vec;
use sqlx::encode::IsNull;
use sqlx::mysql::MySqlValueRef;
use sqlx::{Decode, Encode, MySql};

/// A type that the driver binds as DECIMAL, for it has no other way to name that. Bound as a
/// string, a number would make `balance + ?` a sum of doubles.
pub type BoundAsDecimal = rust_decimal::Decimal;

pub fn encode<T: NumberField>(field: &T, buffer: &mut Vec<u8>) -> Result<IsNull, Fault> {
    Encode::<MySql>::encode(decimal::encode(field)?, buffer)
}

pub fn decode<T: NumberField>(value: MySqlValueRef<'_>) -> Result<T, Fault> {
    Ok(field::from_text(Decode::<MySql>::decode(value)?)?)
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
                    <glue::BoundAsDecimal as Type<MySql>>::compatible(column)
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
