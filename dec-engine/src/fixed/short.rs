//! Inline paths for everyday operands: coefficients of one word, and no branch on a sign.

use super::{Fixed, Format, Storage};
use crate::coefficient::powers;
use crate::coefficient::word::Word;
use crate::rounding::Loss;
use crate::{Outcome, RoundingMode};
use core::cmp::Ordering;

/// The widest gap between exponents that a word can bridge.
const REACH: usize = 18;

/// `ALIGN[REACH + gap]` is the factor for an operand whose exponent is `gap` above the other's.
const ALIGN: [i64; 2 * REACH + 1] = {
    let mut table = [1; 2 * REACH + 1];
    let mut gap = 1;
    while gap <= REACH {
        table[REACH + gap] = powers::U64[gap] as i64;
        gap += 1;
    }
    table
};

/// For each 10^n, a multiplier `m` and a shift `s` such that x / 10^n = (2x × m) >> (64 + s) for
/// every x below 2^63 (Granlund and Montgomery, Division by invariant integers, theorem 4.2).
const DIVIDE: [(u64, u32); REACH + 1] = {
    let mut table = [(0, 0); REACH + 1];
    let mut n = 0;
    while n <= REACH {
        let shift = powers::U64[n].next_power_of_two().ilog2();
        table[n] = ((1u128 << (63 + shift)).div_ceil(powers::U128[n]) as u64, shift);
        n += 1;
    }
    table
};

impl<F: Format> Fixed<F> {
    /// The coefficient, if the number is finite and that fits a word.
    #[inline(always)]
    pub(super) fn short(self) -> Option<u64> {
        (self.0.excess() == 0).then(|| self.coefficient())
    }

    /// Packs an exact result, if it fits the precision.
    #[inline(always)]
    pub(super) fn exact(negative: bool, coefficient: u128, exponent: i32) -> Option<Self> {
        let limit =
            const { powers::U128[if Self::DIGITS < 38 { Self::DIGITS as usize } else { 38 }] };
        if coefficient < limit { Self::ordinary(negative, coefficient, exponent) } else { None }
    }
}

/// Both coefficients with their signs, if they are small enough that their sum cannot overflow.
#[inline(always)]
fn signed_pair<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<(i64, i64)> {
    let (x, y): (u64, u64) = (a.coefficient(), b.coefficient());
    let oversize = if Fixed::<F>::DIGITS > 18 { (x | y) >> 62 } else { 0 };
    let signed = |magnitude: u64, number: Fixed<F>| {
        let mask = number.0.head() as i64 >> 63;
        (magnitude as i64 ^ mask).wrapping_sub(mask)
    };
    (a.0.excess() | b.0.excess() | oversize == 0).then(|| (signed(x, a), signed(y, b)))
}

/// The factors that bring both operands to the lower exponent.
#[inline(always)]
fn alignment<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<(i64, i64)> {
    let index = (a.code() as usize + REACH).wrapping_sub(b.code() as usize);
    Some((*ALIGN.get(index)?, ALIGN[2 * REACH - index]))
}

#[inline(always)]
pub(super) fn add<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<Outcome<Fixed<F>>> {
    let (x, y) = signed_pair(a, b)?;
    let (sum, exponent) = if a.code() == b.code() {
        (x + y, a.exponent())
    } else {
        let (a_factor, b_factor) = alignment(a, b)?;
        let sum = x.checked_mul(a_factor)?.checked_add(y.checked_mul(b_factor)?)?;
        (sum, a.exponent().min(b.exponent()))
    };
    // The sign bit alone gives the specification's rule for a zero sum as well.
    let (a_head, b_head) = (a.0.head() as i64, b.0.head() as i64);
    let sign = match F::CONTEXT.rounding() {
        RoundingMode::Floor => sum | (sum.wrapping_sub(1) & (a_head | b_head)),
        _ => sum | (a_head & b_head),
    };
    Fixed::exact(sign < 0, sum.unsigned_abs().into(), exponent).map(Outcome::exact)
}

#[inline(always)]
pub(super) fn mul<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<Outcome<Fixed<F>>> {
    if a.0.excess() | b.0.excess() != 0 {
        return None;
    }
    let product = u128::from(a.coefficient::<u64>()) * u128::from(b.coefficient::<u64>());
    let negative = ((a.0.head() ^ b.0.head()) as i64) < 0;
    Fixed::exact(negative, product, a.exponent() + b.exponent()).map(Outcome::exact)
}

#[inline(always)]
pub(super) fn order<F: Format>(a: Fixed<F>, b: Fixed<F>) -> Option<Ordering> {
    let (x, y) = signed_pair(a, b)?;
    let (a_factor, b_factor) = alignment(a, b)?;
    Some((i128::from(x) * i128::from(a_factor)).cmp(&(i128::from(y) * i128::from(b_factor))))
}

/// Rounds to an `exponent` at or above the operand's own.
#[inline(always)]
pub(super) fn to_exponent<F: Format>(
    a: Fixed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Option<Outcome<Fixed<F>>> {
    let coefficient = a.short().filter(|&value| Fixed::<F>::DIGITS <= 18 || value >> 63 == 0)?;
    let count = usize::try_from(exponent - i64::from(a.exponent())).ok()?;
    let (multiplier, shift) = *DIVIDE.get(count)?;
    let kept = (coefficient << 1).mul_wide(multiplier).high >> shift;
    let unit = powers::U64[count];
    let loss = Loss::of_division(coefficient - kept * unit, unit);
    // Only dropping a digit can round up, so the result always fits the precision.
    let rounded = mode.round(kept, loss, a.is_negative());
    let value = Fixed::ordinary(a.is_negative(), rounded.into(), exponent as i32)?;
    Some(Outcome { value, flags: loss.flags(count > 0 && coefficient > 0) })
}

/// plus, minus or abs of a number that is not zero, which only set the sign.
#[inline(always)]
pub(super) fn signed<F: Format>(a: Fixed<F>, negative: bool) -> Option<Outcome<Fixed<F>>> {
    let coefficient = a.short().filter(|&value| value != 0)?;
    Fixed::ordinary(negative, coefficient.into(), a.exponent()).map(Outcome::exact)
}

/// max or min of two unequal numbers: `a` if it compares to `b` as `wanted`.
#[inline(always)]
pub(super) fn choose<F: Format>(
    a: Fixed<F>,
    b: Fixed<F>,
    wanted: Ordering,
) -> Option<Outcome<Fixed<F>>> {
    let order = order(a, b).filter(|order| order.is_ne())?;
    let chosen = core::hint::select_unpredictable(order == wanted, a, b);
    Fixed::ordinary(chosen.is_negative(), chosen.coefficient(), chosen.exponent())
        .map(Outcome::exact)
}
