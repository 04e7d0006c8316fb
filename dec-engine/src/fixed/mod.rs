//! Fixed point: a bare signed integer that counts units of a scale known at compile time.
//!
//! This is the glue that `Fixed` and `fixed!` build on. It is not public API.
//!
//! From the bottom up: `wide` and `units` are the integers, and `value` counts with them. `rounding`
//! takes the value of a formula into a shape, and the rest builds on it.

mod arithmetic;
mod constant;
mod rounding;
mod significant;
mod text;
#[cfg(test)]
mod twins;
mod units;
mod value;
mod wide;
mod word_text;

pub use arithmetic::Operator;
pub use constant::{Extreme, InUnits};
pub use text::{read, write};
pub use units::Units;
pub use value::{Scaled, Shape};
pub use wide::I256;
