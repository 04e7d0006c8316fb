//! `Fixed`, with the scale in its type, and `Unrounded`, which a product or quotient gives.

mod arithmetic;
pub(crate) mod bounds;
mod convert;
mod edge;
pub(crate) mod literal;
mod mistakes;
pub(crate) mod operand;
mod operators;
mod retype;
mod rounding;
mod sharing;
mod text;
mod unrounded;
mod value;

pub use convert::Bytes;
pub use unrounded::Unrounded;
pub use value::Fixed;
