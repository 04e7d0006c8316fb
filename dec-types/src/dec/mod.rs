//! `Dec`, the floating type, and `Tracked`, which checks a whole calculation of it once.

mod compare;
mod convert;
mod edge;
mod evaluate;
mod exact_float;
pub(crate) mod literal;
mod methods;
mod operand;
mod operators;
mod running_total;
mod source;
mod text;
mod tracked;
mod value;

pub use convert::{Decimal32, Decimal64, Decimal128};
pub(crate) use exact_float::exact_float;
pub use operand::Operand;
pub use tracked::Tracked;
pub use value::Dec;
