//! Inline paths for numbers that need not be short: the commonest steps, mostly in two's complement.

use super::result::exactly;
use super::{Attempt, short};
use crate::dec::layout::storage::{Short, TAG_BIAS};
use crate::dec::layout::{Format, Packed, Storage, WordOf};
use crate::int::signed::{self, Limbs};
use crate::int::word::{Double, Word};
use crate::int::{U256, powers};
use crate::round::decision::conditions;
use crate::settings::{Outcome, RoundingMode};
use core::cmp::Ordering;
use core::hint::cold_path;

/// The sum or difference of two numbers of one exponent.
#[inline(always)]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    // In 64 bits, the short path has tried this already.
    if const { WordOf::<F>::BITS == 64 } || a.0.code() != b.0.code() {
        return None;
    }
    let ((a, exponent), b) = (a.ordinary()?, b.0.integer());
    let sum = if subtract { a.wrapping_sub(b) } else { a.carrying_add(b, false).0 };
    Packed::fitting(sum, exponent).filter(|_| !may_be_negative_zero::<F>(sum)).map(Outcome::exact)
}

/// The exact sum or difference of two numbers of two words, which leave room for aligning.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn aligned_add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    let with_room = |x: Packed<F>| x.0.limbs().filter(|limbs| i32::try_from(limbs.0).is_ok());
    let (a_exponent, b_exponent) = (a.signed()?.1, b.signed()?.1);
    let (a, b, exponent) = (with_room(a)?, with_room(b)?, a_exponent.min(b_exponent));
    let aligned = |x: Limbs, own: i32| signed::times(x, powers::in_word((own - exponent).into())?);
    let (a, b) = (aligned(a, a_exponent)? as i128, aligned(b, b_exponent)? as i128);
    let sum = if subtract { a.checked_sub(b) } else { a.checked_add(b) }?;
    if sum == 0 {
        return None;
    }
    Packed::in_range(sum as u128, exponent).map(Outcome::exact)
}

/// The exact product of a number of two words and a small factor, such as a rate or a quantity.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if const { WordOf::<F>::BITS == 64 } {
        return None;
    }
    // Keeps a caller's registers for the short path.
    cold_path();
    let (product, exponent) = small_product(a, b, 32)?;
    Packed::in_range(product, exponent).map(Outcome::exact)
}

/// The exact product of two numbers of two words, in a format of four.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mul_halves<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if const { WordOf::<F>::BITS != 256 } {
        return None;
    }
    let product = a.in_two_words()?.times(b.in_two_words()?);
    let Double { high, low } = product.coefficient;
    exactly(product.with(high.resize::<U256>() << 128 | low.resize()))
}

/// The product by a factor within so many `bits`, in two's complement, and its exponent. Not a zero, which
/// can be negative.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn small_product<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    bits: u32,
) -> Option<(u128, i32)> {
    let (long, factor) = with_small_factor(a, b, bits)?;
    let (_, exponent) = long.signed()?;
    let product = signed::times(long.0.limbs()?, factor.value)?;
    (product != 0).then_some((product, exponent + factor.exponent()))
}

/// The factors of a product, the second of them within so many `bits`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn with_small_factor<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    bits: u32,
) -> Option<(Packed<F>, Short)> {
    let small = |x: Packed<F>| Some(x.0.short()).filter(|x| x.is_within(bits));
    small(b).map(|b| (a, b)).or_else(|| Some((b, small(a)?)))
}

/// Rounds up to 18 digits off a number of two words.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn to_exponent<F: Format>(
    a: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    let target = short::tag_of(exponent).filter(|_| Packed::<F>::is_ordinary(exponent as i32))?;
    let (limbs, count) = (a.0.limbs()?, target.wrapping_sub(a.0.tag()));
    drop_from_limbs(limbs, count, Target { exponent: exponent as i32, surely_fits: true }, mode)
}

/// Rounds up to 18 digits off a product by a small factor, which until then need not fit the precision.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn mul_to_exponent<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    exponent: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    let exponent = i32::try_from(exponent).ok().filter(|&to| Packed::<F>::is_ordinary(to))?;
    // Long fractions fail this before they are multiplied.
    let count = Some(exponent - a.signed()?.1 - b.signed()?.1).filter(|&count| count <= 18)?;
    // With the whole word for the product, there is room for an exchange rate of 14 digits.
    let (product, _) = small_product(a, b, 48)?;
    // The last 2^63 integers have no signed limbs.
    (product as i128).checked_add(1 << 63)?;
    // A tenth of 2^127 has 38 digits.
    let target = Target { exponent, surely_fits: Packed::<F>::DIGITS >= u128::DIGITS };
    drop_from_limbs(signed::limbs(product), count as u64, target, mode)
}

/// The ordinary exponent of a rounded result, and whether its length needs no test.
#[derive(Clone, Copy)]
struct Target {
    exponent: i32,
    surely_fits: bool,
}

/// Rounds `count` digits off, if that is from 1 to 18.
#[cfg_attr(not(debug_assertions), inline(always))]
fn drop_from_limbs<F: Format>(
    limbs: Limbs,
    count: u64,
    target: Target,
    mode: RoundingMode,
) -> Attempt<F> {
    let count = Some(count).filter(|count| (1..=18).contains(count))? as usize;
    if !(-signed::SMALL_HIGH..signed::SMALL_HIGH).contains(&limbs.0) {
        cold_path();
        let rounded = mode.round_estimate(limbs.0 < 0, signed::estimate(limbs, count));
        return shortened(limbs, limbs.0, rounded, target);
    }
    if count <= 9 {
        let (sign, divide) =
            (signed::above(limbs, 61), |bias: u64| signed::floor_by_folding(limbs, bias, count));
        let rounded = mode.round_quotient(sign < 0, signed::unit(count), divide);
        return shortened(limbs, sign, rounded, target);
    }
    let sign = signed::above(limbs, 30);
    let rounded = mode.round_estimate(sign < 0, signed::estimate_by_leading(limbs, count));
    shortened(limbs, sign, rounded, target)
}

/// Packs what the `limbs`, which have that `sign`, were `rounded` to.
#[cfg_attr(not(debug_assertions), inline(always))]
fn shortened<W: Word, F: Format>(
    limbs: Limbs,
    sign: i64,
    (rounded, inexact): (W, bool),
    Target { exponent, surely_fits }: Target,
) -> Attempt<F> {
    // The signs disagree only if the result is a negative zero.
    if rounded.top_limb() as i64 ^ sign < 0 {
        cold_path();
        return None;
    }
    let value = if surely_fits {
        Packed::from_signed(rounded, exponent)
    } else {
        Packed::fitting(rounded, exponent)?
    };
    Some(Outcome { value, flags: conditions(inexact, limbs != (0, 0)) })
}

/// Pads to an `exponent` at or below the operand's own.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn pad<F: Format>(a: Packed<F>, exponent: i64) -> Attempt<F> {
    if const { WordOf::<F>::BITS == 64 } {
        return short::pad(a, exponent);
    }
    let (_, own) = a.ordinary()?;
    let padded = signed::times(a.0.limbs()?, powers::in_word(i64::from(own) - exponent)?)?;
    Packed::in_range(padded, exponent as i32).map(Outcome::exact)
}

/// The remainder of two numbers of two words and one exponent, whose quotient always fits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rem<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if a.0.code() != b.0.code() || b.0.is_zero() {
        return None;
    }
    let (a, b) = (a.in_two_words()?, b.in_two_words()?);
    exactly(a.with(a.coefficient.div_rem(b.coefficient).1))
}

/// reduce, for a number that ends in no zero.
#[inline(always)]
pub(crate) fn reduce<F: Format>(a: Packed<F>) -> Attempt<F> {
    (!a.ordinary()?.0.ends_in_zero()).then_some(Outcome::exact(a))
}

/// The exponent of the leading digit.
#[inline(always)]
pub(crate) fn logb<F: Format>(a: Packed<F>) -> Attempt<F> {
    let a = a.finite()?;
    let adjusted = i64::from(a.exponent + a.coefficient.non_zero_digits()? as i32 - 1);
    Packed::fitting(adjusted as u64, 0).map(Outcome::exact)
}

/// plus, minus or abs: `flips` says whether a number of that sign changes it.
#[inline(always)]
pub(crate) fn signed<F: Format>(a: Packed<F>, flips: impl Fn(bool) -> bool) -> Attempt<F> {
    a.ordinary().filter(|a| !may_be_negative_zero::<F>(a.0))?;
    Some(Outcome::exact(Packed(a.0.negated_if(flips(a.0.is_negative()))?)))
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
    let (x, y) = (a.signed()?.0, b.0.integer());
    Some(match WordOf::<F>::BITS {
        64 => (a.0.short().value.into(), b.0.short().value.into()),
        128 => (signed::raised(a.0.limbs()?), signed::raised(b.0.limbs()?)),
        // The word has room for the difference.
        _ => (i128::from(x != y) - 2 * i128::from(x.wrapping_sub(y).top_bit()), 0),
    })
}

/// max or min: `a` if the `order` of the operands is the `wanted` one. Equal ones have one sign.
#[inline(always)]
pub(crate) fn choose<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    order: Ordering,
    wanted: Ordering,
) -> Attempt<F> {
    let mut takes_a = order == wanted;
    // Of equal numbers, the one of the larger exponent counts as further from zero.
    if order.is_eq() & (a.0.code() != b.0.code()) {
        cold_path();
        takes_a = (a.0.code().cmp(&b.0.code()) == wanted) != a.0.is_negative();
    }
    let chosen = Packed::<F>(b.0.unless(takes_a, a.0));
    chosen.ordinary().map(|_| Outcome::exact(chosen))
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
