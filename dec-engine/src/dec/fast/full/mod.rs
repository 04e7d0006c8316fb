//! Paths for finite operands of any length, in the word that holds the precision.

mod exponent;
mod order;
mod product;
mod quotient;
mod sum;
mod total;

pub(crate) use exponent::*;
pub(crate) use order::*;
pub(crate) use product::*;
pub(crate) use quotient::*;
pub(crate) use sum::*;
pub use total::FullTotal;
