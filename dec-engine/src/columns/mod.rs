//! Totals that never round, and the conversions of columns whose precision and scale come at run time.
//!
//! This is the glue that `ExactSum` and the Arrow conversions build on. It is not public API.
//!
//! | Module | Job |
//! |---|---|
//! | `term` | one term, in the smallest of three sizes that holds it |
//! | `register_sum`, `stack_sum`, `heap_sums` | the accumulators; a term goes to the first that can take it |
//! | `special`, `signs` | the terms that are not finite; the count, and what decides the sign of a zero |
//! | `total` | all of those together |
//! | `as_word`, `blocks`, `nulls` | loops that add many terms of one exponent at once |
//! | `slices`, `column_type` | those loops applied to slices, and to the columns of SQL |
//! | `rounding`, `stored` | a total rounded once, or written down |

mod as_word;
pub(crate) mod blocks;
mod column_type;
mod heap_sums;
pub(crate) mod nulls;
mod register_sum;
mod rounding;
mod signs;
mod slices;
mod special;
mod stack_sum;
mod stored;
mod term;
mod total;

pub use as_word::AsWord;
pub use column_type::ColumnType;
pub(crate) use column_type::Widest;
pub use rounding::Statistic;
pub use stored::Stored;
pub use term::Subtracted;
pub use total::Total;
