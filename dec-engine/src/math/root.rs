//! The square root of a word, from a floating-point seed and integer corrections.

use super::binary::pow2;
use crate::int::loss::Loss;
use crate::int::powers;
use crate::int::word::{Double, Word};
use crate::round::finite::Finite;

/// A truncated root. Its last `padding` digits lie beyond the ideal exponent.
pub(crate) struct Root<W> {
    pub(crate) kept: Finite<W>,
    pub(crate) loss: Loss,
    pub(crate) padding: u32,
}

/// The root to `precision` digits of a positive number that has no more. The word has at most 128 bits, since
/// a float seed and two Newton steps give no more than that.
#[inline(always)]
pub(crate) fn root<W: Word>(square: Finite<W>, precision: u32) -> Option<Root<W>> {
    let Finite { negative, coefficient, exponent } = square;
    let digits = coefficient.non_zero_digits().filter(|_| !negative)?;
    // Pad to twice the precision, or one digit less, whichever makes the exponent even.
    let widening = precision - digits;
    let more = precision - ((exponent as u32 ^ widening ^ precision) & 1);
    let widened = coefficient * W::pow10(widening);
    let square = widened.mul_wide(W::pow10(more));

    let bits = W::BITS - W::pow10(precision).leading_zeros();
    let approximation = approximate(widened, bits) * powers::approximate(more.into())?;
    let root = approximate_root(square, approximation, bits);
    // Correctness rests on this check alone: root² ≤ square < (root + 1)².
    let rest = square.wrapping_sub(root.mul_wide(root));
    if rest.high != W::ZERO || rest.low > root << 1 {
        return None;
    }

    let padding = (widening + more) / 2;
    let kept = Finite { negative, coefficient: root, exponent: (exponent >> 1) - padding as i32 };
    // (root + ½)² = root² + root + ¼, so there is no tie.
    let loss = if rest.low == W::ZERO { Loss::Nothing } else { Loss::untied(rest.low > root) };
    Some(Root { kept, loss, padding })
}

/// A value below 2^bits as a float, from its leading 63 bits.
#[inline(always)]
fn approximate<W: Word>(value: W, bits: u32) -> f64 {
    let shift = bits.saturating_sub(63);
    Double::new(value).window(shift) as i64 as f64 * pow2(shift as i32)
}

/// Nearly always ⌊√square⌋, for a root below 2^bits. `approximation` is `square` to about 52 bits.
#[inline(always)]
fn approximate_root<W: Word>(square: Double<W>, approximation: f64, bits: u32) -> W {
    let seed = float_root(approximation);
    let slope = 0.5 / seed;
    let shift = bits.saturating_sub(62);
    let mut root = W::from((seed * pow2(-(shift as i32))) as i64 as u64) << shift;

    // A Newton step for a root that is off by less than 2^error, scaled down by 2^scale.
    let step = |root: W, error: u32, scale: u32| {
        let from = (bits + error).saturating_sub(61);
        let residual = square.wrapping_sub(root.mul_wide(root)).window(from) as i64;
        residual as f64 * (slope * pow2(from as i32 - scale as i32))
    };
    let moved = |root: W, by: i128| W::truncate(root.low_u128().wrapping_add_signed(by));

    let mut error = bits.saturating_sub(51).max(1);
    if error > 32 {
        let scale = error.saturating_sub(62);
        root = moved(root, i128::from(step(root, error, scale) as i64) << scale);
        error = error.saturating_sub(48).max(1);
    }
    // The cast truncates toward zero, so an offset keeps its argument positive and makes it a floor. The
    // extra 2^-18 keeps an exact root from coming out one too small.
    let offset = 1i64 << error;
    let last = (step(root, error, 0) + (offset as f64 + pow2(-18))) as i64;
    moved(root, i128::from(last) - i128::from(offset))
}

#[cfg(feature = "std")]
#[inline(always)]
fn float_root(x: f64) -> f64 {
    x.sqrt()
}

/// Halving the exponent is within 7%, and each Newton step squares the error.
#[cfg(not(feature = "std"))]
fn float_root(x: f64) -> f64 {
    let start = f64::from_bits((x.to_bits() >> 1) + (1023 << 51));
    (0..4).fold(start, |root, _| 0.5 * (root + x / root))
}
