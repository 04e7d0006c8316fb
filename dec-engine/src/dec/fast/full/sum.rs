//! Sums and differences.

use crate::dec::fast::result::shorten;
use crate::dec::fast::{Attempt, direct};
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::signed::Estimate;
use crate::int::word::{Double, Word};
use crate::round::decision::{Fraction, conditions};
use crate::round::finite::Finite;
use crate::settings::Outcome;
use crate::spec::add::zero_is_negative;
use core::hint::{cold_path, select_unpredictable};

#[inline(always)]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    if let found @ Some(_) = direct::aligned_add(a, b, subtract) {
        return found;
    }
    if let found @ Some(_) = sum_in_one_word(a, b, subtract) {
        return found;
    }
    // Returned as it is, this would take the other results through its memory.
    Some(sum_in_two_words(a.detached(), b.detached(), subtract)?.map(Packed::detached))
}

/// A sum that needs no digit cut off its lower term, or that keeps the leading place of its upper one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn sum_in_one_word<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    let ((x, x_exponent), (y, y_exponent)) = (a.ordinary()?, b.ordinary()?);
    let (y, is_first) = (y.negate_if(subtract), x_exponent > y_exponent);
    let (upper, lower) =
        (select_unpredictable(is_first, x, y), select_unpredictable(is_first, y, x));
    let (gap, exponent) = (x_exponent.abs_diff(y_exponent), x_exponent.min(y_exponent));
    let (magnitude, digits) = (upper.magnitude(), Packed::<F>::DIGITS);
    let padded = |count: u32| upper.wrapping_mul(Word::pow10(count));
    // Mostly, `upper` is full or has room for the whole gap. Neither waits for its digits to be counted.
    let (aligned, cut) = if magnitude >= Word::pow10(digits - 1) {
        (upper, gap)
    } else if gap <= digits && magnitude < Word::pow10(digits - gap) {
        (padded(gap), 0)
    } else {
        let padding = digits - magnitude.non_zero_digits()?;
        (padded(padding), gap - padding)
    };
    if cut == 0 {
        return uncut_sum(aligned.carrying_add(lower, false).0, exponent);
    }
    let rounded = if cut <= u64::DIGITS {
        cut_sum::<F>(aligned, lower, cut)
    } else {
        let (whole, part) = lower.floor_pow10(Some(cut).filter(|&cut| cut <= WordOf::<F>::DIGITS)?);
        let (floor, above) =
            (aligned.carrying_add(whole, false).0, Fraction { part, unit: Word::pow10(cut) });
        (F::CONTEXT.rounding().round_floor(floor, above), part != Word::ZERO)
    };
    is_surely_full::<F>(rounded.0).then(|| shortened(rounded, exponent + cut as i32))
}

/// Packs the `sum` of two aligned coefficients, which a carry makes one digit too long.
#[cfg_attr(not(debug_assertions), inline(always))]
fn uncut_sum<F: Format>(sum: WordOf<F>, exponent: i32) -> Attempt<F> {
    // Only a sum of the word's most digits can wrap, and it then lies beyond 3/8 of 2^BITS.
    let may_wrap =
        Packed::<F>::DIGITS == WordOf::<F>::DIGITS && sum.flipped().top_limb() >= 3 << 61;
    if sum == Word::ZERO || may_wrap {
        return None;
    }
    if let Some(exact) = Packed::fitting(sum, exponent) {
        return Some(Outcome::exact(exact));
    }
    Packed::<F>::is_ordinary(exponent + 1)
        .then(|| shortened(cut_sum::<F>(Word::ZERO, sum, 1), exponent + 1))
}

/// Rounds `upper` plus `lower` over 10^cut, for a `cut` from 1 to 18, and says whether that is inexact.
/// All are two's complements. A sum next to zero may be wrong.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn cut_sum<F: Format>(
    upper: WordOf<F>,
    lower: WordOf<F>,
    cut: u32,
) -> (WordOf<F>, bool) {
    let whole = lower.estimate_pow10(cut as usize);
    let floor = upper.carrying_add(whole.floor, false).0;
    F::CONTEXT.rounding().round_estimate(floor.top_bit(), Estimate { floor, ..whole })
}

/// Whether a sum has every digit of the precision, and had its leading one before it was `rounded`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn is_surely_full<F: Format>(rounded: WordOf<F>) -> bool {
    let least = WordOf::<F>::pow10(Packed::<F>::DIGITS - 1) + true.into();
    let nines = WordOf::<F>::pow10(Packed::<F>::DIGITS) - true.into();
    rounded.flipped().wrapping_sub(least).is_below(nines - least)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn shortened<F: Format>(
    (rounded, inexact): (WordOf<F>, bool),
    exponent: i32,
) -> Outcome<Packed<F>> {
    Outcome { value: Packed::from_signed(rounded, exponent), flags: conditions(inexact, true) }
}

#[inline(never)]
pub(super) fn sum_in_two_words<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    subtract: bool,
) -> Attempt<F> {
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
#[cfg_attr(not(debug_assertions), inline(always))]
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
