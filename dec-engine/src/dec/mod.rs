//! Decimal floating point in a few machine words, under a context that is constant at compile time.
//!
//! This is the glue that `Dec` and `dec!` build on. It is not public API.
//!
//! From the bottom up: `layout` is the words, and `constant` fills them at compile time. `inline` is the inline
//! tier, and `shortcut` opens the word tier. `tiers` gives each operation its paths, and `outline` makes the calls
//! between them. `query`, `order` and `convert` are the rest of what a number does.

mod constant;
mod convert;
mod inline;
mod layout;
mod order;
pub mod outline;
mod query;
mod shortcut;
mod tiers;
#[cfg(test)]
mod twins;

pub(crate) use constant::literal::all_literal_arguments;
pub use constant::literal::{Literal, ToRound, Written, literal_arguments};
pub use constant::{E, Largest, OneDigit, Pi};
pub use layout::{Constant, Format, MAX_EMAX, MIN_EMIN, Packed, Source, Storage, Words};
pub use tiers::PackedTiers;
