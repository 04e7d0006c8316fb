//! One module for each optional feature.

#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(any(feature = "postgres", feature = "sqlx", feature = "diesel"))]
mod postgres;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
// Named `serde`, it would clash with that crate wherever a user writes `use dec_types::*`.
pub mod serde_helpers;
