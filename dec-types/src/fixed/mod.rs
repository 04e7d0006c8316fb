//! `Fixed`, with the scale in its type.

mod arithmetic;
mod convert;
mod edge;
mod exact_float;
pub(crate) mod literal;
pub(crate) mod mistakes;
mod operand;
mod operators;
mod retype;
mod rounding;
mod sharing;
mod significant;
mod source;
mod text;
mod value;

pub use convert::Bytes;
pub use operand::{Multiplier, Term, Weight, WholeFactor};
pub use retype::Widens;
pub use value::Fixed;
pub(crate) use value::Raw;
