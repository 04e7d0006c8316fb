//! Constant expressions that name other constants, folded by the compiler's const evaluator.
//!
//! A macro cannot see the value behind a name, and a `const fn` can neither allocate nor call the
//! trait methods that the specification's rules are written in. So this module repeats, for exact
//! results only, what `dec-macros` does with a `Decimal`. A seeded test holds the two together.
//!
//! This is glue for `dec!` and `fixed!`. It is not public API. Every function is `#[inline]`, so
//! that none is compiled to machine code.

mod count;
mod folded;
mod long;
mod natural;
mod quotient;

pub use count::UnitCount;
pub use folded::{Folded, precision_needed};
pub use quotient::{Fault, Quotient};

/// Folding keeps this many digits in every step, so that only the result has to fit a type.
pub const WORKING_DIGITS: u32 = 1000;
