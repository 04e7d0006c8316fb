//! Totals that never round, and columns whose precision and scale come at run time.
//!
//! This is the glue that `ExactSum` and the Arrow conversions build on. It is not public API.
//!
//! From the bottom up: a `term` goes to the first of three accumulators that takes it, `run` in two
//! words, `lane` on the stack or `spill` on the heap, and `special` keeps what is not finite.
//! `total` joins those four. `kernels` add whole blocks for `slices` and `column`, `rounding` ends a
//! total, and `stored` writes it down.

mod column;
mod kernels;
mod lane;
mod rounding;
mod run;
mod slices;
mod special;
mod spill;
mod stored;
mod term;
mod total;

pub use column::Column;
pub use rounding::Statistic;
pub use stored::Stored;
pub use term::Counted;
pub use total::Total;
