//! What the benchmarks share: a timer, a check of answers, and Markdown tables.

pub mod check;

pub use harness::{table, timer};
