//! Rounding in machine words, and the one decision that every path takes.

pub(crate) mod decision;
pub(crate) mod finite;
mod signed;
