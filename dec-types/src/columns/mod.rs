//! Exact totals, and Arrow's columns.

#[cfg(feature = "arrow")]
pub mod arrow_columns;
mod operators;
#[cfg(feature = "serde-core")]
mod serde;
mod source;
mod sum;
mod summand;
mod target;

pub use sum::ExactSum;
pub use summand::{Multiplicand, Summand};
pub use target::SumTarget;
