//! Conversions to and from binary floats.
//!
//! This is glue for `dec-types`. It is not public API.

mod binary;
pub(crate) mod convert;
pub(crate) mod shortest;

pub use binary::Float;
