//! The other libraries' side of the benchmarks. Nothing here is generic, so all of it is compiled
//! once, and not again when dec-types changes.

pub mod matrix;
pub mod rows;
