//! exp, ln and power in three or five limbs: the path of precisions above 36, and the second try
//! of those below.
//!
//! At least 65 bits guard the last digit, so coarse error bounds suffice. A result whose bound
//! straddles a rounding boundary, as every exact one does, is left to the general path.

mod float;
mod series;
#[cfg(test)]
mod tests;

use super::Attempt;
use super::result::settle;
use crate::coefficient::word::Word;
use crate::coefficient::{Coefficient, Uint};
use crate::finite::Finite;
use crate::loss::Loss;
use crate::packed::layout::{Format, Packed, WordOf};
use crate::settings::RoundingMode;
use float::Float;

type Operand = Finite<Uint<4>>;

/// A function and its operands.
#[derive(Clone, Copy)]
enum Call {
    Exp(Operand),
    Ln(Operand),
    Log10(Operand),
    /// Of the base's magnitude.
    Pow(Operand, Operand),
    /// Of the base's magnitude, to a power below 2^15.
    Powi(Operand, u32),
}

#[inline(always)]
pub(crate) fn exp<F: Format>(x: Packed<F>) -> Attempt<F> {
    rounded(Call::Exp(operand(x)?), false, RoundingMode::HalfEven)
}

#[inline(always)]
pub(crate) fn ln<F: Format>(x: Packed<F>) -> Attempt<F> {
    rounded(Call::Ln(operand(x).filter(|x| !x.negative)?), false, RoundingMode::HalfEven)
}

#[inline(always)]
pub(crate) fn log10<F: Format>(x: Packed<F>) -> Attempt<F> {
    rounded(Call::Log10(operand(x).filter(|x| !x.negative)?), false, RoundingMode::HalfEven)
}

#[inline(always)]
pub(crate) fn pow<F: Format>(x: Packed<F>, y: Packed<F>) -> Attempt<F> {
    let (base, power) = (operand(x)?, operand(y)?);
    // Only an integer power of a negative base exists, and only here is its parity plain.
    if base.negative && power.exponent != 0 {
        return None;
    }
    rounded(
        Call::Pow(base, power),
        base.negative && power.coefficient.is_odd(),
        F::CONTEXT.rounding(),
    )
}

/// A small positive integer power, by squaring.
#[inline(always)]
pub(crate) fn powi<F: Format>(x: Packed<F>, count: u32) -> Attempt<F> {
    let base = operand(x)?;
    rounded(Call::Powi(base, count), base.negative && count % 2 == 1, F::CONTEXT.rounding())
}

#[inline(always)]
fn operand<F: Format>(x: Packed<F>) -> Option<Operand> {
    x.finite().map(|x| x.with(x.coefficient.to_uint()))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn rounded<F: Format>(call: Call, negated: bool, mode: RoundingMode) -> Attempt<F> {
    let (kept, loss) = if const { WordOf::<F>::BITS <= 128 } {
        truncated::<3>(&call, Packed::<F>::DIGITS)?
    } else {
        truncated::<5>(&call, Packed::<F>::DIGITS)?
    };
    let coefficient = WordOf::<F>::from_uint(kept.coefficient);
    settle(
        mode,
        Finite { negative: kept.negative != negated, ..kept.with(coefficient) },
        loss.fraction(),
        true,
    )
}

/// The magnitude of the result with its error bound, and whether it is negative.
#[inline(always)]
fn estimate<const L: usize>(call: &Call) -> Option<(Float<L>, bool)> {
    let float =
        |x: &Operand| Some(Float::<L>::from_fixed(x.coefficient.resize(), 0)?.scale(x.exponent));
    let product = |a: Float<L>, b: Float<L>| Float { doubt: a.doubt.max(b.doubt) + 2, ..a.mul(b) };
    Some(match call {
        Call::Exp(x) => (series::exp(float(x)?, x.negative)?, false),
        Call::Ln(x) => series::ln(float(x)?)?,
        Call::Log10(x) => {
            let (logarithm, negative) = series::ln(float(x)?)?;
            let factor = Float::from_fixed(series::first(&series::LOG10_E), Float::<L>::BITS)?;
            (product(logarithm, Float { doubt: 2, ..factor }), negative)
        }
        Call::Pow(x, y) => {
            let (logarithm, negative) = series::ln(float(x)?)?;
            (series::exp(product(logarithm, float(y)?), negative != y.negative)?, false)
        }
        Call::Powi(x, count) => (float(x)?.powi(*count), false),
    })
}

/// The first `digits` digits of the result, and what is lost after them.
#[inline(never)]
fn truncated<const L: usize>(call: &Call, digits: u32) -> Option<(Finite<Uint<4>>, Loss)> {
    const HALF: u64 = 1 << 63;
    let (value, negative) =
        estimate::<L>(call).filter(|(value, _)| value.exponent.abs() < 21_000)?;
    // ⌊log10 2^(exponent − 1)⌋ is the adjusted exponent, or one less.
    let adjusted = ((i64::from(value.exponent - 1) * 1_292_913_986) >> 32) as i32;
    let exponent = adjusted + 1 - digits as i32;
    let scaled = value.scale(-exponent);
    let fraction_bits = Float::<L>::BITS - scaled.exponent;
    let shifted = scaled.mantissa.shift_right(u32::try_from(fraction_bits - 64).ok()?);
    let (fraction, kept) = (shifted.0[0], shifted.shift_right(64).resize::<4>());

    // The error in the same units as `fraction`, 2^-64 of the last digit.
    let doubt = 2u64.checked_pow((scaled.doubt + 64 - fraction_bits).max(0) as u32 + 1)?;
    if (fraction % HALF).min(HALF - fraction % HALF) <= doubt
        || kept < Uint::pow10((digits - 1).into())
    {
        return None;
    }
    let (kept, loss) =
        (Finite { negative, coefficient: kept, exponent }, Loss::untied(fraction > HALF));
    if kept.coefficient < Uint::pow10(digits.into()) {
        return Some((kept, loss));
    }
    let (coefficient, last) = kept.coefficient.div_rem_word(10);
    Some((Finite { coefficient, exponent: exponent + 1, ..kept }, Loss::untied(last >= 5)))
}
