//! The word tier: finite operands in machine words, written once for `Dec` and `Decimal`.
//!
//! Each function mirrors a rule in `spec`, and gives the same result and conditions or else `None`. It
//! declines a result that is near an end of the exponent range, or too long for the word `W`.
//!
//! An operand has at most `W::DIGITS` digits and an exponent within ±[`MAX_EXPONENT`]. It may be longer
//! than the precision, and the precision may be longer than the word.
//!
//! Release builds inline all of this, so the constant context of a `Dec` costs nothing. Debug builds
//! compile each function once for each word.

mod exponent;
mod function;
mod order;
mod power;
mod quotient;
mod result;
mod sum;

pub(crate) use crate::math::call::MAX_EXPONENT;
pub(crate) use exponent::*;
pub(crate) use function::*;
pub(crate) use order::*;
pub(crate) use power::*;
pub(crate) use quotient::*;
pub(crate) use result::*;
pub(crate) use sum::*;
