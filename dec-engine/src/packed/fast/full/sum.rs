//! Sums and differences.

use crate::coefficient::word::{Double, Word};
use crate::ops::add::zero_is_negative;
use crate::packed::fast::result::{fit_signed, settle_floor, shorten};
use crate::packed::fast::{Attempt, direct};
use crate::packed::layout::storage::Finite;
use crate::packed::layout::{Format, Packed, WordOf};
use crate::rounding::Fraction;
use core::hint::{cold_path, select_unpredictable};

#[inline(always)]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    if let found @ Some(_) = direct::aligned_add(a, b, subtract) {
        return found;
    }
    if let found @ Some(_) = sum_in_one_word(a, b, subtract) {
        return found;
    }
    sum_in_two_words(a.detached(), b.detached(), subtract)
}

/// A sum that needs no digit cut off its lower term, or that keeps the leading place of its upper one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn sum_in_one_word<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    let ((x, x_exponent), (y, y_exponent)) = (a.ordinary()?, b.ordinary()?);
    let (y, is_first) = (y.negate_if(subtract), x_exponent > y_exponent);
    let (upper, lower) =
        (select_unpredictable(is_first, x, y), select_unpredictable(is_first, y, x));
    let (gap, exponent) = (x_exponent.abs_diff(y_exponent), x_exponent.min(y_exponent));
    let least = Word::pow10(Packed::<F>::DIGITS - 1);
    // A running total is mostly full, and need not wait for its digits to be counted.
    let (aligned, cut) = if upper.magnitude() >= least {
        (upper, gap)
    } else {
        let padding = gap.min(Packed::<F>::DIGITS - upper.magnitude().digits());
        (upper.wrapping_mul(Word::pow10(padding)), gap - padding)
    };
    if cut == 0 {
        let sum = aligned.carrying_add(lower, false).0;
        return if sum == Word::ZERO { None } else { fit_signed(sum, exponent) };
    }
    if cut > WordOf::<F>::DIGITS {
        return None;
    }
    let (whole, part) = lower.floor_pow10(cut);
    let floor = aligned.carrying_add(whole, false).0;
    // Rounding must not hide that the leading digit is gone.
    if floor.magnitude() <= least {
        return None;
    }
    settle_floor(floor, Fraction { part, unit: Word::pow10(cut) }, exponent + cut as i32)
}

#[inline(never)]
fn sum_in_two_words<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    any_sum(a.finite()?, b.finite()?, subtract)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn any_sum<W: Word, F: Format>(
    a: Finite<W>,
    b: Finite<W>,
    subtract: bool,
) -> Attempt<F> {
    let (mut upper, mut lower) = terms(a, b, subtract);
    if upper.exponent - lower.exponent > W::DIGITS as i32 {
        cold_path();
        (upper, lower) = within_reach(upper, lower, Packed::<F>::DIGITS);
    }
    aligned_sum(upper, lower.with(Double::new(lower.coefficient)))
}

/// The terms of a sum or difference, the one with the larger exponent first.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn terms<W: Word>(a: Finite<W>, b: Finite<W>, subtract: bool) -> (Finite<W>, Finite<W>) {
    let b = Finite { negative: b.negative != subtract, ..b };
    let pick = |a: Finite<W>, b: Finite<W>, first: bool| Finite {
        negative: select_unpredictable(first, a.negative, b.negative),
        coefficient: select_unpredictable(first, a.coefficient, b.coefficient),
        exponent: select_unpredictable(first, a.exponent, b.exponent),
    };
    (pick(a, b, a.exponent > b.exponent), pick(b, a, a.exponent > b.exponent))
}

/// Terms whose exponents differ by at most `W::DIGITS`, and whose sum rounds to `digits` as that of
/// two further apart does.
#[cfg_attr(not(debug_assertions), inline(always))]
fn within_reach<W: Word>(
    upper: Finite<W>,
    lower: Finite<W>,
    digits: u32,
) -> (Finite<W>, Finite<W>) {
    let gap = (upper.exponent - lower.exponent) as u32;
    let Some(length) = upper.coefficient.non_zero_digits() else {
        return (Finite { exponent: lower.exponent, ..upper }, lower);
    };
    let room = digits.saturating_sub(length);
    let padded = upper.with(upper.coefficient * W::pow10(room));
    // These digits lie far below the last one kept, so all that counts is whether any is not zero.
    let excess = (gap - room).saturating_sub(W::DIGITS);
    let (kept, part) = lower.coefficient.div_pow10(excess.min(W::DIGITS));
    let marked = lower.with(kept | (part != W::ZERO).into());
    (
        Finite { exponent: upper.exponent - room as i32, ..padded },
        Finite { exponent: lower.exponent + excess as i32, ..marked },
    )
}

/// The sum, where the exponent of `upper` is the larger by at most `W::DIGITS`.
#[inline(always)]
pub(super) fn aligned_sum<W: Word, F: Format>(
    upper: Finite<W>,
    lower: Finite<Double<W>>,
) -> Attempt<F> {
    let aligned = upper.coefficient.mul_wide(W::pow10((upper.exponent - lower.exponent) as u32));
    let sum = aligned.wrapping_add(lower.coefficient.negate_if(upper.negative != lower.negative));
    let flipped = sum.high.top_bit();
    let mut negative = upper.negative != flipped;
    if sum.is_zero() {
        cold_path();
        negative = zero_is_negative(F::CONTEXT.rounding(), upper.negative, lower.negative);
    }
    let sum = sum.negate_if(flipped);
    shorten(Finite { negative, ..lower.with(sum) }, || sum.bits())
}
