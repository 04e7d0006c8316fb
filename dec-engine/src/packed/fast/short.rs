//! Inline paths for short numbers, which calculate as signed integers do.

use super::Attempt;
use crate::coefficient::powers;
use crate::coefficient::word::Word;
use crate::packed::layout::storage::{Short, TAG_BIAS, TAGS};
use crate::packed::layout::{Format, Packed, Storage};
use crate::rounding::Fraction;
use crate::settings::{Outcome, RoundingMode};
use core::hint::select_unpredictable;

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

/// Entry `n − 1` of each row: 10^n, and a multiplier and a shift such that x / 10^n is
/// (x × multiplier) >> (64 + shift) for every x up to 2^63 (Granlund and Montgomery, Division by
/// invariant integers, theorem 4.2).
const DIVIDE: [[u64; REACH]; 3] = {
    let mut table = [[0; REACH]; 3];
    let mut n = 1;
    while n <= REACH {
        let shift = powers::U64[n].ilog2();
        table[0][n - 1] = powers::U64[n];
        table[1][n - 1] = (1u128 << (64 + shift)).div_ceil(powers::U128[n]) as u64;
        table[2][n - 1] = shift as u64;
        n += 1;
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
        // Only a policy with a very narrow range makes this more than a check on the tag.
        let every_tag = const { Self::is_ordinary(-TAG_BIAS) && Self::is_ordinary(TAG_BIAS - 1) };
        let allowed = tag < TAGS && (every_tag || Self::is_ordinary(short.exponent()));
        allowed.then(|| Self(F::Storage::from_short(short)))
    }
}

#[inline(always)]
fn pair<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(Short, Short)> {
    let (a, b) = (a.0.short(), b.0.short());
    (a.tag | b.tag < TAGS).then_some((a, b))
}

/// The factors that bring both operands to the lower exponent.
#[inline(always)]
fn alignment(a: Short, b: Short) -> Option<(i64, i64)> {
    let index = (a.tag as usize + REACH).wrapping_sub(b.tag as usize);
    Some((*ALIGN[0].get(index)?, ALIGN[1][index]))
}

/// A sum or a difference, by `combine`.
#[inline(always)]
pub(crate) fn add<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    combine: impl Fn(i64, i64) -> Option<i64>,
) -> Attempt<F> {
    let (a, b) = pair(a, b)?;
    // Scaling by 1 would give the same sum, but a running total would wait for the multiplication.
    let (sum, tag) = if a.tag == b.tag {
        (combine(a.value, b.value)?, a.tag)
    } else {
        let (a_factor, b_factor) = alignment(a, b)?;
        (combine(a.value.checked_mul(a_factor)?, b.value.checked_mul(b_factor)?)?, a.tag.min(b.tag))
    };
    // Toward the floor, a zero sum can be negative.
    if F::CONTEXT.rounding() == RoundingMode::Floor && sum == 0 {
        return None;
    }
    Packed::from_short(sum, tag % TAGS).map(Outcome::exact)
}

#[inline(always)]
pub(crate) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = pair(a, b)?;
    let product = a.value.checked_mul(b.value)?;
    // The signs fail to agree only if the product is a negative zero.
    if a.value ^ b.value ^ product < 0 {
        return None;
    }
    Packed::from_short(product, (a.tag + b.tag).wrapping_sub(TAG_BIAS as u64)).map(Outcome::exact)
}

/// The integer quotient and the remainder.
#[inline(always)]
fn integer_division(a: Short, b: Short) -> Option<(i64, i64)> {
    let (a_factor, b_factor) = alignment(a, b)?;
    let (dividend, divisor) = (a.value.checked_mul(a_factor)?, b.value.checked_mul(b_factor)?);
    Some((dividend.checked_div(divisor)?, dividend % divisor))
}

#[inline(always)]
pub(crate) fn div_integer<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = pair(a, b)?;
    let (quotient, _) = integer_division(a, b)?;
    Packed::exact(a.value ^ b.value < 0, quotient.unsigned_abs(), 0).map(Outcome::exact)
}

#[inline(always)]
pub(crate) fn rem<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = pair(a, b)?;
    let (quotient, remainder) = integer_division(a, b)?;
    // The remainder exists only if the quotient fits.
    Packed::<F>::from_short(quotient, TAG_BIAS as u64)?;
    let exponent = a.exponent().min(b.exponent());
    Packed::exact(a.value < 0, remainder.unsigned_abs(), exponent).map(Outcome::exact)
}

/// Two integers that compare as the operands do.
#[inline(always)]
pub(crate) fn comparable<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(i128, i128)> {
    let (a, b) = pair(a, b)?;
    let (a_factor, b_factor) = alignment(a, b)?;
    Some((i128::from(a.value) * i128::from(a_factor), i128::from(b.value) * i128::from(b_factor)))
}

#[inline(always)]
fn divide(magnitude: u64, index: usize) -> u64 {
    magnitude.mul_wide(DIVIDE[1][index]).high >> (DIVIDE[2][index] % 64)
}

/// Rounds to an `exponent` at or above the operand's own.
#[inline(always)]
pub(crate) fn to_exponent<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    let Short { value, tag } = a.short()?;
    let target = u64::try_from(exponent + i64::from(TAG_BIAS)).ok().filter(|&tag| tag < TAGS)?;
    if tag == target {
        return Packed::from_fitting(value, target).map(Outcome::exact);
    }
    let index = (target as usize).wrapping_sub(tag as usize + 1);
    if index >= REACH {
        return None;
    }
    let (unit, magnitude) = (DIVIDE[0][index], value.unsigned_abs());
    let kept = divide(magnitude, index);
    let dropped = Fraction { part: magnitude - kept * unit, unit };
    let rounded = mode.round(kept, dropped, value < 0) as i64;
    let signed = select_unpredictable(value < 0, -rounded, rounded);
    // The signs disagree only if the result is a negative zero.
    if signed ^ value < 0 {
        return None;
    }
    Some(Outcome { value: Packed::from_fitting(signed, target)?, flags: dropped.flags(value != 0) })
}
