//! The square root of a word, from a floating-point seed and integer corrections.

use super::Attempt;
use super::result::{exactly, settle, without_padding};
use crate::coefficient::powers;
use crate::coefficient::word::{Double, Word};
use crate::finite::Finite;
use crate::loss::Loss;
use crate::math::binary::pow2;
use crate::packed::layout::{Format, Packed, WordOf};
use crate::settings::RoundingMode;

#[inline(always)]
pub(crate) fn sqrt<F: Format>(a: Packed<F>) -> Attempt<F> {
    // The seed and two corrections reach 128 bits.
    if const { WordOf::<F>::BITS <= 128 } { root(a.finite()?) } else { None }
}

/// The root of a zero. A branch for it in `root` would stall the digit count there.
#[cold]
#[inline(never)]
pub(crate) fn of_zero<F: Format>(a: Packed<F>) -> Attempt<F> {
    let zero = a.finite().filter(|a| a.coefficient == Word::ZERO)?;
    exactly(Finite { exponent: zero.exponent >> 1, ..zero })
}

#[inline(always)]
fn root<W: Word, F: Format>(Finite { negative, coefficient, exponent }: Finite<W>) -> Attempt<F> {
    let digits = coefficient.non_zero_digits().filter(|_| !negative)?;
    // Pad to twice the precision, or one digit less, whichever makes the exponent even.
    let widening = Packed::<F>::DIGITS - digits;
    let more = Packed::<F>::DIGITS - ((exponent as u32 ^ widening ^ Packed::<F>::DIGITS) & 1);
    let widened = coefficient * W::pow10(widening);
    let square = widened.mul_wide(W::pow10(more));

    let bits = W::BITS - W::pow10(Packed::<F>::DIGITS).leading_zeros();
    let rough = approximate(widened, bits) * powers::approximate(more.into())?;
    let root = approximate_root(square, rough, bits);
    // Correctness rests on this check alone: root² ≤ square < (root + 1)².
    let rest = square.wrapping_sub(root.mul_wide(root));
    if rest.high != W::ZERO || rest.low > root << 1 {
        return None;
    }

    let padding = (widening + more) / 2;
    let kept = Finite { negative, coefficient: root, exponent: (exponent >> 1) - padding as i32 };
    if rest.low == W::ZERO {
        return without_padding(kept, padding);
    }
    settle(RoundingMode::HalfEven, kept, Loss::untied(rest.low > root).fraction(), true)
}

/// A value below 2^bits as a float, from its leading 63 bits.
#[inline(always)]
fn approximate<W: Word>(value: W, bits: u32) -> f64 {
    let shift = bits.saturating_sub(63);
    Double::new(value).window(shift) as i64 as f64 * pow2(shift as i32)
}

/// Nearly always ⌊√square⌋, for a root below 2^bits. `rough` is `square` to about 52 bits.
#[inline(always)]
fn approximate_root<W: Word>(square: Double<W>, rough: f64, bits: u32) -> W {
    let seed = float_root(rough);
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
    // The offset makes the cast round down, and the nudge keeps an exact root from falling short.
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
