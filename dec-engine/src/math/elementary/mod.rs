//! exp, ln and power in 128-bit binary arithmetic, for precisions up to 36.
//!
//! Every value carries an error bound. A result whose bound straddles a rounding boundary is declined, so
//! every answer is correctly rounded. "Qn" means fixed point with n fraction bits.

mod binary_float;
mod exp;
mod ln;
mod scientific;
mod tables;
#[cfg(test)]
mod tests;

use crate::math::call::{Call, Leading};
use crate::round::finite::Finite;
use binary_float::BinaryFloat;

/// Beyond this, 128 bits leave too few to guard the last digit.
pub(crate) const MAX_DIGITS: u32 = 36;

/// The first `digits` of the result. Neither they nor an operand's exceed [`MAX_DIGITS`].
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn leading(call: Call<u128>, digits: u32) -> Option<Leading<u128>> {
    match call {
        Call::Exp(x) => exp::exp(float(x)?, x.negative)?.leading(digits, false, false),
        Call::Ln(x) => {
            let (logarithm, negative) = logarithm(x, digits)?;
            logarithm.to_scientific()?.leading(digits, negative, false)
        }
        Call::Log10(x) => {
            let (logarithm, negative) = logarithm(x, digits)?;
            logarithm.mul(tables::LOG10_E).to_scientific()?.leading(digits, negative, true)
        }
        Call::Pow(x, y) => {
            let (logarithm, negative) = logarithm(x, digits)?;
            exp::exp(logarithm.mul(float(y)?), negative != y.negative)?.leading(digits, false, true)
        }
        Call::Powi(..) => None,
    }
}

/// The magnitude of a number that is not zero.
#[cfg_attr(not(debug_assertions), inline(always))]
fn float(x: Finite<u128>) -> Option<BinaryFloat> {
    (x.coefficient != 0).then_some(())?;
    BinaryFloat::from_decimal(x.coefficient, x.exponent)
}

/// The magnitude of ln x, and whether it is negative.
#[cfg_attr(not(debug_assertions), inline(always))]
fn logarithm(x: Finite<u128>, digits: u32) -> Option<(BinaryFloat, bool)> {
    (x.coefficient != 0 && !x.negative).then_some(())?;
    ln::ln(x.coefficient, x.exponent, if digits <= 18 { 96 } else { 127 })
}
