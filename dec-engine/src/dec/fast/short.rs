//! Inline paths for short numbers, which calculate as signed integers do.

use super::Attempt;
use crate::dec::layout::storage::{Short, TAG_BIAS, TAGS, code};
use crate::dec::layout::{Format, Packed, Storage, WordOf};
use crate::int::word::Word;
use crate::int::{powers, signed};
use crate::round::decision::conditions;
use crate::settings::{Outcome, RoundingMode};
use core::hint::{cold_path, select_unpredictable};

/// The widest gap between exponents that a word can bridge.
const REACH: usize = 18;

/// Entry `REACH + gap` holds the factors that align an operand with one `gap` exponents below it.
const ALIGN: [[i64; 2 * REACH + 1]; 2] = {
    let mut table = [[1; 2 * REACH + 1]; 2];
    let mut gap = 1;
    while gap <= REACH {
        table[0][REACH + gap] = powers::U64[gap] as i64;
        table[1][REACH - gap] = powers::U64[gap] as i64;
        gap += 1;
    }
    table
};

impl<F: Format> Packed<F> {
    /// The number, if it is a short one.
    #[inline(always)]
    pub(crate) fn short(self) -> Option<Short> {
        Some(self.0.short()).filter(|short| short.tag < TAGS)
    }

    /// Packs an exact result, if it fits the precision and has a tag.
    #[inline(always)]
    pub(crate) fn from_short(value: i64, tag: u64) -> Option<Self> {
        let largest =
            const { powers::U64[if Self::DIGITS < 19 { Self::DIGITS as usize } else { 0 }] - 1 };
        let fits = Self::DIGITS >= 19 || (value as u64).wrapping_add(largest) <= 2 * largest;
        if fits { Self::from_fitting(value, tag) } else { None }
    }

    /// Like [`from_short`](Self::from_short), for a value known to fit the precision.
    #[inline(always)]
    fn from_fitting(value: i64, tag: u64) -> Option<Self> {
        let short = Short { value, tag };
        let allowed = tag < TAGS && (Self::EVERY_TAG || Self::is_ordinary(short.exponent()));
        allowed.then(|| Self(F::Storage::from_short(short)))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn pair<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(Short, Short)> {
    let (a, b) = (a.0.short(), b.0.short());
    (a.tag | b.tag < TAGS).then_some((a, b))
}

/// The factors that bring both operands to the lower exponent.
#[cfg_attr(not(debug_assertions), inline(always))]
fn alignment(a: Short, b: Short) -> Option<(i64, i64)> {
    let index = (a.tag as usize + REACH).wrapping_sub(b.tag as usize);
    Some((*ALIGN[0].get(index)?, ALIGN[1][index]))
}

/// The sum or difference.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    let (a, b) = pair(a, b)?;
    // Scaling by 1 would give the same sum, but a running total would wait for the multiplication.
    let (sum, tag) = if a.tag == b.tag {
        (if subtract { a.value.checked_sub(b.value) } else { a.value.checked_add(b.value) }?, a.tag)
    } else {
        // If both terms were scaled, it would be hard to predict which overflows.
        let (x, y) = (a.value, if subtract { b.value.checked_neg()? } else { b.value });
        let (upper, lower) =
            (select_unpredictable(a.tag > b.tag, x, y), select_unpredictable(a.tag > b.tag, y, x));
        let factor = powers::in_word(a.tag.abs_diff(b.tag) as i64)?;
        (upper.checked_mul(factor)?.checked_add(lower)?, a.tag.min(b.tag))
    };
    // Toward the floor, a zero sum can be negative.
    if F::CONTEXT.rounding() == RoundingMode::Floor && sum == 0 {
        return None;
    }
    Packed::from_short(sum, tag % TAGS).map(Outcome::exact)
}

#[inline(always)]
pub(crate) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    // Long numbers fail this first test more predictably than that of their tags.
    let product = a.0.short().value.checked_mul(b.0.short().value)?;
    let (a, b) = pair(a, b)?;
    // The signs fail to agree only if the product is a negative zero.
    if a.value ^ b.value ^ product < 0 {
        return None;
    }
    Packed::from_short(product, (a.tag + b.tag).wrapping_sub(TAG_BIAS as u64)).map(Outcome::exact)
}

/// A product that is too long for a precision of one word, rounded with no work on its sign.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rounded_mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if const { WordOf::<F>::BITS != 64 } {
        return None;
    }
    // Keeps a caller's registers for the exact product.
    cold_path();
    let (a, b) = pair(a, b)?;
    let product = i128::from(a.value) * i128::from(b.value);
    // Floats tell the length sooner than the product does.
    let digits = powers::digits_by_float(a.value as f64 * b.value as f64).unwrap_or_else(|| {
        cold_path();
        product.unsigned_abs().digits()
    });
    let excess = Some(digits.wrapping_sub(Packed::<F>::DIGITS)).filter(|n| (1..=18).contains(n))?;
    let estimate = signed::estimate_in_word(product, excess as usize);
    let (rounded, inexact) = F::CONTEXT.rounding().round_estimate(product < 0, estimate);
    let value = Packed::in_range(rounded, a.exponent() + b.exponent() + excess as i32)?;
    Some(Outcome { value, flags: conditions(inexact, true) })
}

/// The magnitudes of the integer quotient and the remainder.
#[inline(always)]
fn integer_division(a: Short, b: Short) -> Option<(u64, u64)> {
    let (a_factor, b_factor) = alignment(a, b)?;
    let (dividend, divisor) = (a.value.checked_mul(a_factor)?, b.value.checked_mul(b_factor)?);
    // A processor divides small unsigned numbers fastest.
    (divisor != 0).then(|| dividend.unsigned_abs().div_rem(divisor.unsigned_abs()))
}

#[inline(always)]
pub(crate) fn div_integer<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = pair(a, b)?;
    let (quotient, _) = integer_division(a, b)?;
    Packed::exact(a.value ^ b.value < 0, quotient, 0).map(Outcome::exact)
}

#[inline(always)]
pub(crate) fn rem<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = pair(a, b)?;
    let (quotient, remainder) = integer_division(a, b)?;
    // The remainder exists only if the quotient fits.
    Packed::<F>::exact(false, quotient, 0)?;
    Packed::exact(a.value < 0, remainder, a.exponent().min(b.exponent())).map(Outcome::exact)
}

/// Two integers that compare as the operands do.
#[inline(always)]
pub(crate) fn comparable<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(i128, i128)> {
    let (a, b) = pair(a, b)?;
    let (a_factor, b_factor) = alignment(a, b)?;
    Some((i128::from(a.value) * i128::from(a_factor), i128::from(b.value) * i128::from(b_factor)))
}

#[inline(always)]
pub(super) fn tag_of(exponent: i64) -> Option<u64> {
    u64::try_from(exponent + i64::from(TAG_BIAS)).ok().filter(|&tag| tag < TAGS)
}

/// Pads to an `exponent` at or below the operand's own.
#[inline(always)]
pub(crate) fn pad<F: Format>(a: Packed<F>, exponent: i64) -> Attempt<F> {
    let (Short { value, tag }, target) = (a.short()?, tag_of(exponent)?);
    let padded = value.checked_mul(powers::in_word(tag as i64 - target as i64)?)?;
    Packed::from_short(padded, target).map(Outcome::exact)
}

/// Rounds to an `exponent` at or above the operand's own, if the integer is within ±2^bits, up to 2^61.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn to_exponent<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
    bits: u32,
) -> Attempt<F> {
    let (Short { value, tag }, target) = (a.0.short(), tag_of(exponent)?);
    if const { WordOf::<F>::BITS > 64 } && !(-1 << bits..1 << bits).contains(&value) {
        return None;
    }
    let count = target.wrapping_sub(tag);
    if !(1..=18).contains(&count) || target < 18 {
        cold_path();
        return Packed::from_fitting(value, target).filter(|_| tag == target).map(Outcome::exact);
    }
    let count = count as usize;
    let divide = |bias: u64| signed::floor_of_word(value + bias as i64, count);
    let (rounded, inexact) = mode.round_quotient(value < 0, signed::unit(count), divide);
    let flags = conditions(inexact, value != 0);
    // The signs disagree only if the result is a negative zero. That keeps its exponent as its integer, so
    // at exponent 0 only the code differs. Up to 18 digits, fractions of either sign come this way.
    let is_negative_zero = rounded as i64 ^ value < 0;
    if exponent == 0 && const { WordOf::<F>::BITS == 64 && Packed::<F>::EVERY_TAG } {
        let tag = select_unpredictable(is_negative_zero, code::NEGATIVE_ZERO as u64, target);
        return Some(Outcome {
            value: Packed(F::Storage::from_short(Short { value: rounded as i64, tag })),
            flags,
        });
    }
    if is_negative_zero {
        cold_path();
        return Some(Outcome { value: Packed::exact(true, 0u64, exponent as i32)?, flags });
    }
    Some(Outcome { value: Packed::from_fitting(rounded as i64, target)?, flags })
}
