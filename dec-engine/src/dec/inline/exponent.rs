//! Rounding and padding to an exponent, and the other operations that set one.

use super::approximation::Approximation;
use super::tagged;
use crate::dec::layout::storage::{TAG_BIAS, TAGS, TaggedWord, code};
use crate::dec::layout::{Attempt, Format, Packed, Storage, WordOf};
use crate::int::powers;
use crate::int::signed::{self, Floor, Limbs};
use crate::int::word::Word;
use crate::round::decision::conditions;
use crate::settings::{Outcome, RoundingMode};
use core::hint::{cold_path, select_unpredictable};

/// Rounds or pads to the `target` exponent.
#[inline(always)]
pub(crate) fn to_exponent<F: Format>(a: Packed<F>, target: i64, mode: RoundingMode) -> Attempt<F> {
    match round(a, target, mode) {
        None => pad(a, target),
        rounded => rounded,
    }
}

/// Rounds to an integer, and raises nothing.
#[inline(always)]
pub(crate) fn to_integer<F: Format>(a: Packed<F>, mode: RoundingMode) -> Attempt<F> {
    Some(Outcome::exact(round(a, 0, mode)?.value))
}

/// Rounds to a `target` exponent at or above the operand's own.
#[inline(always)]
pub(crate) fn round<F: Format>(a: Packed<F>, target: i64, mode: RoundingMode) -> Attempt<F> {
    // Stopping at 48 bits sends both 18- and 19-digit operands to the next path, so a mix causes no branch misses.
    if let found @ Some(_) = round_tagged(a, target, mode, 48) {
        return found;
    }
    match round_limbs(a, target, mode) {
        None if const { WordOf::<F>::BITS > 64 } && target > a.signed()?.1.into() => {
            Approximation::of(a)?.to_exponent(target, mode)
        }
        rounded => rounded,
    }
}

/// Rounds up to 18 digits off a tagged word. In a format of over 18 digits, it must be within ±2^bits, and
/// `bits` is at most 61.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round_tagged<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
    bits: u32,
) -> Attempt<F> {
    let (TaggedWord { value, tag }, target) = (a.0.to_tagged(), tag_of(exponent)?);
    if const { WordOf::<F>::BITS > 64 } && !(-1 << bits..1 << bits).contains(&value) {
        return None;
    }
    // If the target is 18 or more, a count from 1 to 18 also proves that `tag` is valid.
    let count = target.wrapping_sub(tag);
    if !(1..=18).contains(&count) || target < 18 {
        cold_path();
        return tagged::pack(value, target).filter(|_| tag == target).map(Outcome::exact);
    }
    let (rounded, inexact) =
        mode.round_signed(value < 0, signed::floor(value as u64, count as usize))?;
    let (rounded, flags) = (rounded as i64, conditions(inexact, value != 0));
    // The sign changes only where the result should be a negative zero.
    let is_negative_zero = rounded ^ value < 0;
    if exponent == 0 && const { WordOf::<F>::BITS == 64 && Packed::<F>::EVERY_TAG } {
        // Fractions of either sign are common here, so this has no branch. A negative zero stores its exponent as
        // its integer, and both are 0.
        let tag = select_unpredictable(is_negative_zero, code::NEGATIVE_ZERO as u64, target);
        return Some(Outcome {
            value: Packed(F::Storage::from_tagged(TaggedWord { value: rounded, tag })),
            flags,
        });
    }
    if is_negative_zero {
        cold_path();
        return None;
    }
    Some(Outcome { value: tagged::pack(rounded, target)?, flags })
}

/// Rounds up to 18 digits off a number of up to 128 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round_limbs<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    let target = tag_of(exponent).filter(|_| Packed::<F>::is_ordinary(exponent as i32))?;
    let (limbs, count) = (a.0.limbs()?, target.wrapping_sub(a.0.tag()));
    if (10..=18).contains(&count) && signed::is_within_91_bits(limbs) {
        let rounded = round_floor(limbs, signed::floor_of_leading(limbs, count as usize), mode)?;
        return Some(rounded.map(|integer| Packed::from_signed(integer, exponent as i32)));
    }
    Some(
        drop_digits(limbs, count, mode)?
            .map(|integer| Packed::from_signed(integer, exponent as i32)),
    )
}

/// Rounds `count` digits off a two's complement, if that is from 1 to 18.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn drop_digits(limbs: Limbs, count: u64, mode: RoundingMode) -> Option<Outcome<u128>> {
    let count = Some(count).filter(|count| (1..=18).contains(count))?;
    round_floor(limbs, signed::floor_of_limbs(limbs, count as usize), mode)
}

/// Rounds the `floor` of a quotient of the `limbs`, unless that gives a negative zero.
#[cfg_attr(not(debug_assertions), inline(always))]
fn round_floor<W: Word>(limbs: Limbs, floor: Floor<W>, mode: RoundingMode) -> Option<Outcome<W>> {
    let negative = signed::is_negative(limbs);
    let (value, inexact) = mode.round_signed(negative, floor)?;
    if value.top_bit() != negative {
        cold_path();
        return None;
    }
    Some(Outcome { value, flags: conditions(inexact, limbs != (0, 0)) })
}

/// Pads a number of up to 128 bits to a `target` exponent up to 18 below its own.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn pad<F: Format>(a: Packed<F>, target: i64) -> Attempt<F> {
    let factor = powers::in_word(i64::from(a.ordinary()?.1) - target)?;
    let padded = if const { WordOf::<F>::BITS == 64 } {
        Packed::in_range(a.0.to_tagged().value.checked_mul(factor)? as u64, target as i32)
    } else {
        Packed::in_range(signed::times(a.0.limbs()?, factor)?, target as i32)
    };
    padded.map(Outcome::exact)
}

/// reduce, for a number that does not end in a zero.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn reduce<F: Format>(a: Packed<F>) -> Attempt<F> {
    (!a.ordinary()?.0.ends_in_zero()).then_some(Outcome::exact(a))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn logb<F: Format>(a: Packed<F>) -> Attempt<F> {
    let a = a.finite()?;
    let adjusted = i64::from(a.exponent + a.coefficient.non_zero_digits()? as i32 - 1);
    Packed::fitting(adjusted as u64, 0).map(Outcome::exact)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn scaleb<F: Format>(a: Packed<F>, by: Packed<F>) -> Attempt<F> {
    let ((integer, exponent), by) = (a.signed()?, by.0.to_tagged());
    if by.tag != TAG_BIAS as u64 || by.value.unsigned_abs() > 2 * F::CONTEXT.emax() as u64 {
        return None;
    }
    let exponent = exponent + by.value as i32;
    Packed::<F>::is_ordinary(exponent)
        .then(|| Outcome::exact(Packed::from_signed(integer, exponent)))
}

#[inline(always)]
fn tag_of(exponent: i64) -> Option<u64> {
    u64::try_from(exponent + i64::from(TAG_BIAS)).ok().filter(|&tag| tag < TAGS)
}
