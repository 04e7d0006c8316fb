//! The optional features for money. An amount goes through the same code as any number does, so
//! these add only the currency.

#[cfg(feature = "borsh")]
mod borsh;
mod databases;
#[cfg(any(feature = "serde-core", feature = "borsh", feature = "schemars", feature = "utoipa"))]
#[cfg_attr(not(feature = "serde-core"), allow(dead_code, reason = "only serde uses all of it"))]
pub(super) mod field;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(any(feature = "schemars", feature = "utoipa"))]
mod schema;
#[cfg(feature = "serde-core")]
pub(super) mod serde;
