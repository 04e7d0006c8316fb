//! Operands, work and timing for the benchmarks, independent of any decimal library.

pub mod matrix;
pub mod rows;
pub mod table;
pub mod timer;
