//! Fixed point: a bare signed integer that counts units of a scale known at compile time.
//!
//! This is the glue that `Fixed` and `fixed!` build on. It is not public API.
//!
//! From the bottom up: `wide` and `units` are the integers, and `value` counts with them. A product
//! or quotient is an `expression`, which `short` and `fast` round in machine words and `general` by
//! the specification's rule. `rounding` joins those, and the rest builds on it.

mod arithmetic;
mod constant;
mod expression;
mod fast;
mod fast_text;
mod general;
mod rounding;
mod short;
mod text;
#[cfg(test)]
mod twins;
mod units;
mod value;
mod wide;

pub use arithmetic::Operator;
pub use constant::{Extreme, InUnits};
pub use expression::{Expression, Over, Ratio, Size, Times, described};
pub use units::Units;
pub use value::{DIVISION_BY_ZERO, INVALID, OVERFLOW, Scaled, Shape};
pub use wide::I256;
