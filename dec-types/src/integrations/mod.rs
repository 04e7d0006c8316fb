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
pub mod serde;
