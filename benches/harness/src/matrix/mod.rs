//! The matrix: every operation, on every shape of operand.

mod calls;
mod library;
mod operands;
mod operations;
pub mod traits;

pub use calls::{BATCH, Calls, Job};
pub use library::Library;
pub use operands::{COUNT, Operand, Sample, Shape};
pub use operations::{Op, Tolerance};
