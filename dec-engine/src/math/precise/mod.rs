//! exp, ln and power in two, three or five limbs: the path of integer powers and of precisions above 36,
//! and the second try of those below.
//!
//! At least 65 bits guard the last digit, so coarse error bounds suffice. A result whose bound straddles a
//! rounding boundary, as every exact one does, is declined.

mod float;
mod series;
#[cfg(test)]
mod tests;

use crate::int::loss::Loss;
use crate::int::word::Word;
use crate::int::{Coefficient, Uint};
use crate::math::call::{Call, Leading};
use crate::round::finite::Finite;
use float::LimbFloat;

type Operand = Finite<Uint<4>>;

/// The first `digits` of the result. Neither they nor an operand's exceed the word's.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn leading<W: Word>(call: Call<W>, digits: u32) -> Option<Leading<W>> {
    let call = call.convert(Word::to_uint);
    // Two limbs would only repeat `elementary`, which has every function but `Powi`.
    let (kept, loss) = if const { W::BITS == 64 } && matches!(call, Call::Powi(..)) {
        truncated::<2>(&call, digits)?
    } else if const { W::BITS <= 128 } {
        truncated::<3>(&call, digits)?
    } else {
        truncated::<5>(&call, digits)?
    };
    Some((kept.with(W::from_uint(kept.coefficient)), loss))
}

/// The magnitude of the result with its error bound, and whether it is negative.
#[inline(always)]
fn estimate<const L: usize>(call: &Call<Uint<4>>) -> Option<(LimbFloat<L>, bool)> {
    let float = |x: &Operand| {
        Some(LimbFloat::<L>::from_fixed(x.coefficient.resize(), 0)?.scale(x.exponent))
    };
    let product = |a: LimbFloat<L>, b: LimbFloat<L>| LimbFloat {
        error_bits: a.error_bits.max(b.error_bits) + 2,
        ..a.mul(b)
    };
    Some(match call {
        Call::Ln(x) | Call::Log10(x) if x.negative => return None,
        // A negative base has only integer powers. If y has exponent 0, it is one, and its last digit gives
        // the sign.
        Call::Pow(x, y) if x.negative && y.exponent != 0 => return None,
        Call::Exp(x) => (series::exp(float(x)?, x.negative)?, false),
        Call::Ln(x) => series::ln(float(x)?)?,
        Call::Log10(x) => {
            let (logarithm, negative) = series::ln(float(x)?)?;
            let factor =
                LimbFloat::from_fixed(series::first(&series::LOG10_E), LimbFloat::<L>::BITS)?;
            (product(logarithm, LimbFloat { error_bits: 2, ..factor }), negative)
        }
        Call::Pow(x, y) => {
            let (logarithm, negative) = series::ln(float(x)?)?;
            let power = series::exp(product(logarithm, float(y)?), negative != y.negative)?;
            (power, x.negative && y.coefficient.is_odd())
        }
        Call::Powi(x, count) => {
            let power = float(x)?.powi(count.unsigned_abs());
            (if *count < 0 { power.inverse() } else { power }, x.negative && count % 2 != 0)
        }
    })
}

/// [`leading`] in so many limbs.
#[inline(never)]
fn truncated<const L: usize>(call: &Call<Uint<4>>, digits: u32) -> Option<Leading<Uint<4>>> {
    const HALF: u64 = 1 << 63;
    let (value, negative) =
        estimate::<L>(call).filter(|(value, _)| value.exponent.abs() < 21_000)?;
    // ⌊log10 2^(exponent − 1)⌋ is the adjusted exponent, or one less.
    let adjusted = ((i64::from(value.exponent - 1) * 1_292_913_986) >> 32) as i32;
    let exponent = adjusted + 1 - digits as i32;
    let scaled = value.scale(-exponent);
    let fraction_bits = LimbFloat::<L>::BITS - scaled.exponent;
    let shifted = scaled.mantissa.shift_right(u32::try_from(fraction_bits - 64).ok()?);
    let (fraction, kept) = (shifted.0[0], shifted.shift_right(64).resize::<4>());

    // The error in the same units as `fraction`, 2^-64 of the last digit.
    let error = 2u64.checked_pow((scaled.error_bits + 64 - fraction_bits).max(0) as u32 + 1)?;
    if (fraction % HALF).min(HALF - fraction % HALF) <= error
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
