//! Each operation as a type that names its word tier and its spec tier, for `Dec` and `Decimal` alike.
//!
//! This is glue for `dec-types`. It is not public API.

mod rounding;
mod table;
mod tiers;
#[cfg(test)]
pub(crate) mod twins;

pub use rounding::*;
pub use table::*;
pub use tiers::{Operation, Tiers};
