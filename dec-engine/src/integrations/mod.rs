//! The logic of each optional feature, written once for all three number types.
//!
//! The orphan rule puts `Decimal`'s impls in this crate and the others' in `dec-types`. So each
//! integration has a macro that lists the impls of one type, and they only call its functions.
//!
//! `Rounded`, `AsUnits` and their bounds are public API. The rest is glue for `dec-types`.

mod conversions;
pub mod field;
pub mod rounded;
pub mod written;

#[cfg(feature = "bigdecimal")]
pub mod bigdecimal;
#[cfg(feature = "borsh")]
pub mod borsh;
#[cfg(feature = "fixed_decimal")]
pub mod fixed_decimal;
#[cfg(any(feature = "sqlx-mysql", feature = "diesel-mysql", feature = "diesel-mariadb"))]
pub mod mysql;
#[cfg(feature = "num-traits")]
pub mod num_traits;
#[cfg(any(feature = "postgres", feature = "sqlx", feature = "diesel"))]
pub mod postgres;
#[cfg(feature = "proptest")]
pub mod proptest;
#[cfg(feature = "rust_decimal")]
pub mod rust_decimal;
#[cfg(any(feature = "schemars", feature = "utoipa"))]
pub mod schema;
#[cfg(feature = "serde-core")]
pub mod serde;
#[cfg(any(feature = "sqlx-sqlite", feature = "rusqlite"))]
pub mod sqlite;
