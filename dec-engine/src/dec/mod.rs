//! Decimal floating point in a few machine words, under a context that is constant at compile time.
//!
//! This is the glue that `Dec` and `dec!` build on. It is not public API.
//!
//! From the bottom up: `layout` is the words, `constant` fills them at compile time, `fast` has the
//! paths that may decline, `operation` joins those to the specification's rules, and `convert`
//! leads in and out.

mod constant;
mod convert;
mod fast;
mod layout;
pub mod operation;
#[cfg(test)]
mod twins;

pub(crate) use constant::literal::all_literal_arguments;
pub use constant::literal::{Literal, ToRound, Written, literal_arguments};
pub use constant::{E, Largest, Pi, Small};
pub use fast::full::FullTotal;
pub use layout::{Constant, Format, MAX_EMAX, MIN_EMIN, Packed, Source, Storage, Words};
