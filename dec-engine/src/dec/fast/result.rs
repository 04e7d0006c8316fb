//! The last step of a path: packing a result, exact or rounded.
//!
//! A debug build calls these rather than copy them into every operation of every type.

use super::Attempt;
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::word::{Double, Word};
use crate::round::decision::{Fraction, conditions};
use crate::round::finite::Finite;
use crate::settings::{Outcome, RoundingMode};
use core::hint::cold_path;

/// Packs a result that needs no rounding, if it fits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn exactly<W: Word, F: Format>(exact: Finite<W>) -> Attempt<F> {
    Packed::exact(exact.negative, exact.coefficient, exact.exponent).map(Outcome::exact)
}

/// Rounds an exact result, from any word, to the precision. It has at most `W::DIGITS` digits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fit<W: Word, F: Format>(exact: Finite<W>) -> Attempt<F> {
    if Packed::<F>::DIGITS >= W::DIGITS || exact.coefficient < W::pow10(Packed::<F>::DIGITS) {
        return exactly(exact);
    }
    let excess = exact.coefficient.digits() - Packed::<F>::DIGITS;
    match drop_digits(F::CONTEXT.rounding(), exact, excess) {
        None => carried(exact.negative, exact.exponent + excess as i32),
        rounded => rounded,
    }
}

/// The result of a rounding to the precision that [`settle`] declined. At an ordinary `exponent`, that means
/// a carry out of all nines, as in `1 / 12 × 12`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn carried<F: Format>(negative: bool, exponent: i32) -> Attempt<F> {
    cold_path();
    Packed::<F>::is_ordinary(exponent).then_some(())?;
    let value = Packed::exact(negative, WordOf::<F>::pow10(Packed::<F>::DIGITS - 1), exponent + 1)?;
    Some(Outcome { value, flags: conditions(true, true) })
}

/// [`fit`] for a two's complement that is not zero.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn fit_signed<W: Word, F: Format>(integer: W, exponent: i32) -> Attempt<F> {
    let magnitude = integer.magnitude();
    if magnitude < W::pow10(Packed::<F>::DIGITS) {
        Packed::<F>::is_ordinary(exponent).then_some(())?;
        return Some(Outcome::exact(Packed::from_signed(integer, exponent)));
    }
    let excess = magnitude.digits() - Packed::<F>::DIGITS;
    if magnitude.top_limb() >= 3 << 61 || !(1..=u64::DIGITS).contains(&excess) {
        return None;
    }
    let (rounded, inexact) = F::CONTEXT
        .rounding()
        .round_estimate(integer.top_bit(), integer.estimate_pow10(excess as usize));
    let value = Packed::in_range(rounded, exponent + excess as i32)?;
    Some(Outcome { value, flags: conditions(inexact, true) })
}

/// Rounds an exact result that is at most `W::DIGITS` digits too long. It has so many `bits`, or
/// one fewer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn shorten<W: Word, F: Format>(
    exact: Finite<Double<W>>,
    bits: impl FnOnce() -> u32,
) -> Attempt<F> {
    if let Some(coefficient) = exact.coefficient.within(Packed::<F>::DIGITS) {
        return exactly(exact.with(coefficient));
    }
    let excess = exact.coefficient.digits(bits()) - Packed::<F>::DIGITS;
    if excess > W::DIGITS {
        return None;
    }
    match drop_from_double(F::CONTEXT.rounding(), exact, excess) {
        None => carried(exact.negative, exact.exponent + excess as i32),
        rounded => rounded,
    }
}

/// Rounds away the last `count` digits, from 1 to `W::DIGITS`, which must leave under half a word.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn drop_from_double<W: Word, F: Format>(
    mode: RoundingMode,
    exact: Finite<Double<W>>,
    count: u32,
) -> Attempt<F> {
    let kept = Finite { exponent: exact.exponent + count as i32, ..exact };
    if W::BITS > 64 && count <= u64::DIGITS {
        let (coefficient, part) = exact.coefficient.div_pow10(count);
        return settle(
            mode,
            kept.with(coefficient),
            Fraction { part, unit: u64::pow10(count) },
            true,
        );
    }
    let (coefficient, part) = exact.coefficient.div_pow10(count);
    settle(mode, kept.with(coefficient), Fraction { part, unit: W::pow10(count) }, true)
}

/// Rounds away the last `count` digits, from 1 to `W::DIGITS`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn drop_digits<W: Word, F: Format>(
    mode: RoundingMode,
    exact: Finite<W>,
    count: u32,
) -> Attempt<F> {
    let (coefficient, part) = exact.coefficient.div_pow10(count);
    let kept = Finite { coefficient, exponent: exact.exponent + count as i32, ..exact };
    settle(mode, kept, Fraction { part, unit: W::pow10(count) }, exact.coefficient != W::ZERO)
}

/// Packs an exact result, less the zeros among its last `padding` digits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn without_padding<W: Word, F: Format>(padded: Finite<W>, padding: u32) -> Attempt<F> {
    let (coefficient, zeros) = padded.coefficient.strip_zeros(padding);
    exactly(Finite { coefficient, exponent: padded.exponent + zeros as i32, ..padded })
}

/// Rounds a truncated result, unless its exponent is not ordinary or all nines carry past the precision.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn settle<W: Word, F: Format>(
    mode: RoundingMode,
    kept: Finite<W>,
    dropped: Fraction<impl Word>,
    shortened: bool,
) -> Attempt<F> {
    let rounded = mode.round(kept.coefficient, dropped, kept.negative);
    let value = Packed::exact(kept.negative, rounded, kept.exponent)?;
    Some(Outcome { value, flags: dropped.flags(shortened) })
}
