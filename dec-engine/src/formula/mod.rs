//! Exact values that wait to be rounded or compared.
//!
//! This is the glue that `Unrounded` builds on. It is not public API.
//!
//! An `Expression` is a tree of operands, built from `nodes` and `operands`. It folds into a `Ratio`,
//! of which each tier has one: `inline`, `word` and `spec`. `tiers` tries them in turn, and
//! `queries` are the questions that can be asked of the result.

mod expression;
pub(crate) mod inline;
mod nodes;
mod operands;
mod queries;
pub(crate) mod spec;
pub(crate) mod tiers;
#[cfg(test)]
pub(crate) mod twins;
pub(crate) mod word;

pub use expression::{Expression, Ratio, Size, described};
pub use nodes::{Abs, Minus, Over, Plus, Times};
#[cfg(test)]
pub(crate) use queries::Sign;
pub(crate) use queries::ToPlaces;
pub use queries::{sign, to_fraction, to_packed};
