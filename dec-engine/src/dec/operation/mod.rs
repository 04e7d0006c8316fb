//! Each operation as a type, which tries its short path, then its full one, then the general rule.

mod compound;
pub(super) mod order;
mod paths;
mod rounding;
mod table;

pub use compound::*;
pub use paths::{Binary, Operation, Unary};
pub use rounding::*;
pub use table::*;
