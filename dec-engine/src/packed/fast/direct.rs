//! Inline paths for numbers that need not be short: the commonest steps, which take no aligning.

use super::Attempt;
use super::full::settle;
use crate::coefficient::powers;
use crate::coefficient::word::Word;
use crate::packed::layout::storage::{Finite, TAG_BIAS};
use crate::packed::layout::{Format, Packed, Storage, WordOf};
use crate::rounding::Fraction;
use crate::settings::{Outcome, RoundingMode};
use core::cmp::Ordering;
use core::hint::{cold_path, select_unpredictable};

/// The sum or difference of two numbers of one exponent.
#[inline(always)]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    // In 64 bits, the short path has tried this already.
    if const { WordOf::<F>::BITS == 64 } || a.0.code() != b.0.code() {
        return None;
    }
    let ((a, exponent), b) = (a.ordinary()?, b.0.integer());
    let sum = if subtract { a.wrapping_sub(b) } else { a.carrying_add(b, false).0 };
    // Moving the range up to start at zero leaves one comparison.
    let largest = WordOf::<F>::pow10(Packed::<F>::DIGITS) - true.into();
    let fits = sum.carrying_add(largest, false).0 <= largest << 1;
    (fits && !may_be_negative_zero::<F>(sum))
        .then(|| Outcome::exact(Packed::from_signed(sum, exponent)))
}

/// Rounds up to 18 digits off a number of two words, which leaves a fraction of one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn to_exponent<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    if const { WordOf::<F>::BITS != 128 } {
        return None;
    }
    // Keeps a caller's registers for the short path.
    cold_path();
    let a = a.finite()?;
    let count = usize::try_from(exponent - i64::from(a.exponent)).ok()?;
    let unit = *powers::U64[1..=18].get(count.wrapping_sub(1))?;
    let (coefficient, part) = a.coefficient.div_rem(unit.into());
    let kept = Finite { coefficient, exponent: exponent as i32, ..a };
    settle(mode, kept, Fraction { part: part.resize(), unit }, a.coefficient != Word::ZERO)
}

/// plus, minus or abs: `flips` says whether a number of that sign changes it.
#[inline(always)]
pub(crate) fn signed<F: Format>(a: Packed<F>, flips: impl Fn(bool) -> bool) -> Attempt<F> {
    let (integer, exponent) = a.ordinary().filter(|a| !may_be_negative_zero::<F>(a.0))?;
    Some(Outcome::exact(Packed::from_signed(integer.negate_if(flips(integer.top_bit())), exponent)))
}

/// Toward the floor, a zero sum can be negative.
#[inline(always)]
fn may_be_negative_zero<F: Format>(sum: WordOf<F>) -> bool {
    F::CONTEXT.rounding() == RoundingMode::Floor && sum == Word::ZERO
}

/// Two integers that compare as two numbers of one exponent do.
#[inline(always)]
pub(crate) fn comparable<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(i128, i128)> {
    if a.0.code() != b.0.code() {
        return None;
    }
    let (a, b) = (a.signed()?.0, b.0.integer());
    Some(match WordOf::<F>::BITS {
        64 => ((a.low_u128() as i64).into(), (b.low_u128() as i64).into()),
        128 => (a.low_u128() as i128, b.low_u128() as i128),
        // The word has room for the difference.
        _ => (i128::from(a != b) - 2 * i128::from(a.wrapping_sub(b).top_bit()), 0),
    })
}

/// max or min: `a` if the `order` of the operands is the `wanted` one.
#[inline(always)]
pub(crate) fn choose<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    order: Ordering,
    wanted: Ordering,
) -> Attempt<F> {
    let chosen = select_unpredictable(order == wanted, a, b);
    // Equal numbers may still differ in their exponents.
    let is_decided = order.is_ne() | (a.0.code() == b.0.code());
    chosen.ordinary().filter(|_| is_decided).map(|_| Outcome::exact(chosen))
}

#[inline(always)]
pub(crate) fn scaleb<F: Format>(a: Packed<F>, by: Packed<F>) -> Attempt<F> {
    let ((integer, exponent), by) = (a.signed()?, by.0.short());
    if by.tag != TAG_BIAS as u64 || by.value.unsigned_abs() > 2 * F::CONTEXT.emax() as u64 {
        return None;
    }
    let exponent = exponent + by.value as i32;
    Packed::<F>::is_ordinary(exponent)
        .then(|| Outcome::exact(Packed::from_signed(integer, exponent)))
}
