//! Paths for finite operands of any length, in the word that holds the precision.

mod exponent;
mod order;
mod quotient;
mod sum;

pub(crate) use exponent::*;
pub(crate) use order::*;
pub(crate) use quotient::*;
pub(crate) use sum::*;
