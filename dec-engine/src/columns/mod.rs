//! Totals that never round, and columns whose precision and scale come at run time.
//!
//! This is the glue that `ExactSum` and the Arrow conversions build on. It is not public API.
//!
//! From the bottom up: a `term` goes to the first of three accumulators that takes it, `run` in two
//! words, `lane` on the stack or `spill` on the heap, and `special` keeps what is not finite.
//! `total` joins those four. `blocks` adds whole blocks for `slices` and `column`, `rounding` ends a
//! total, and `stored` writes it down.

pub(crate) mod blocks;
mod column;
mod lane;
pub(crate) mod nulls;
mod rounding;
mod run;
mod slices;
mod special;
mod spill;
mod stored;
mod term;
mod total;

pub use column::Column;
pub(crate) use column::Widest;
pub use rounding::Statistic;
pub use stored::Stored;
pub use term::{Counted, Subtracted};
pub use total::Total;
