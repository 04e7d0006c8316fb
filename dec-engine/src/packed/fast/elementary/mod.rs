//! exp, ln and power in 128-bit binary arithmetic, for precisions up to 36.
//!
//! Every value carries an error bound. A result whose bound straddles a rounding boundary is left
//! to the general path, so these round as correctly as that does. "Qn" means n fraction bits.

mod binary_float;
mod exp;
mod ln;
mod scientific;
mod tables;
#[cfg(test)]
mod tests;

use super::Attempt;
use crate::coefficient::word::Word;
use crate::finite::Finite;
use crate::packed::layout::{Format, Packed};
use crate::settings::RoundingMode;
use binary_float::BinaryFloat;
use scientific::MAX_DIGITS;

#[inline(always)]
pub(crate) fn exp<F: Format>(x: Packed<F>) -> Attempt<F> {
    let x = non_zero(x)?;
    exp::exp(BinaryFloat::from_decimal(x.coefficient, x.exponent)?, x.negative)?.round(false, None)
}

#[inline(always)]
pub(crate) fn ln<F: Format>(x: Packed<F>) -> Attempt<F> {
    let (logarithm, negative) = logarithm(x)?;
    logarithm.to_scientific()?.round(negative, None)
}

#[inline(always)]
pub(crate) fn log10<F: Format>(x: Packed<F>) -> Attempt<F> {
    let (logarithm, negative) = logarithm(x)?;
    let result = logarithm.mul(tables::LOG10_E).to_scientific()?;
    result.round(negative, Some(RoundingMode::HalfEven))
}

#[inline(always)]
pub(crate) fn pow<F: Format>(x: Packed<F>, y: Packed<F>) -> Attempt<F> {
    let (logarithm, negative) = logarithm(x)?;
    let y = non_zero(y)?;
    let power = logarithm.mul(BinaryFloat::from_decimal(y.coefficient, y.exponent)?);
    exp::exp(power, negative != y.negative)?.round(false, Some(F::CONTEXT.rounding()))
}

/// A finite non-zero number of a precision that these paths serve.
#[inline(always)]
fn non_zero<F: Format>(x: Packed<F>) -> Option<Finite<u128>> {
    if const { Packed::<F>::DIGITS > MAX_DIGITS } {
        return None;
    }
    x.finite().map(|x| x.with(x.coefficient.low_u128())).filter(|x| x.coefficient != 0)
}

/// The magnitude of ln x, and whether it is negative.
#[inline(always)]
fn logarithm<F: Format>(x: Packed<F>) -> Option<(BinaryFloat, bool)> {
    let x = non_zero(x).filter(|x| !x.negative)?;
    ln::ln(x.coefficient, x.exponent, if Packed::<F>::DIGITS <= 18 { 96 } else { 127 })
}
