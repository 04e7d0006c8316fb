//! Currencies, as types and as values.

pub(crate) mod any;
mod iso;
pub(super) mod marker;

pub use any::AnyCurrency;
pub use iso::markers::*;
pub use marker::Currency;
