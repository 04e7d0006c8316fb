//! Products: exact, rounded to the precision, or rounded to places.

use super::approximation::Approximation;
use super::{exponent, sum, tagged};
use crate::dec::layout::storage::TAG_BIAS;
use crate::dec::layout::{Attempt, Format, Packed, Storage, WordOf};
use crate::int::word::{Double, Word};
use crate::int::{U256, powers, signed};
use crate::round::decision::conditions;
use crate::settings::{Outcome, RoundingMode};
use core::hint::cold_path;

#[inline(always)]
pub(crate) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if let found @ Some(_) = of_tagged(a, b) {
        return found;
    }
    // The rest is not rare. Marking it so keeps the caller's registers for the path above.
    cold_path();
    if const { WordOf::<F>::BITS == 64 } {
        return rounded(a, b);
    }
    match by_small_factor(a, b) {
        None if const { WordOf::<F>::BITS == 256 } => of_halves(a, b),
        product => product,
    }
}

/// An exact product leaves an ordinary sum, with its single rounding.
#[inline(always)]
pub(crate) fn mul_add<F: Format>(a: Packed<F>, b: Packed<F>, addend: Packed<F>) -> Attempt<F> {
    sum::of_tagged(of_tagged(a, b)?.value, addend, false)
}

#[inline(always)]
pub(crate) fn mul_dp<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    places: u32,
    mode: RoundingMode,
) -> Attempt<F> {
    let target = -i64::from(places);
    if let Some(product) = of_tagged(a, b)
        && let found @ Some(_) = exponent::round_tagged(product.value, target, mode, 61)
    {
        return found;
    }
    cold_path();
    if let found @ Some(_) = by_small_factor_to_exponent(a, b, target, mode) {
        return found;
    }
    Approximation::product(a, b)?.to_exponent(target, mode)
}

/// The exact product of two tagged words.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn of_tagged<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    // The overflow test comes first: long operands nearly always fail it, but only some fail the test of the tags.
    let product = a.0.to_tagged().value.checked_mul(b.0.to_tagged().value)?;
    let (a, b) = tagged::pair(a, b)?;
    // The product's sign is wrong only if it should be a negative zero.
    if a.value ^ b.value ^ product < 0 {
        return None;
    }
    tagged::exact(product, (a.tag + b.tag).wrapping_sub(TAG_BIAS as u64))
}

/// The product of two tagged words, if it must be rounded to a precision of up to 18 digits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rounded<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = tagged::pair(a, b)?;
    let product = i128::from(a.value) * i128::from(b.value);
    // Counting the digits of a float product need not wait for the exact one.
    let digits = powers::digits_by_float(a.value as f64 * b.value as f64).unwrap_or_else(|| {
        cold_path();
        product.unsigned_abs().digits()
    });
    let excess = Some(digits.wrapping_sub(Packed::<F>::DIGITS)).filter(|n| (1..=18).contains(n))?;
    let floor = signed::floor_in_word(product, excess as usize);
    let (rounded, inexact) = F::CONTEXT.rounding().round_signed(product < 0, floor)?;
    let value = Packed::in_range(rounded, a.exponent() + b.exponent() + excess as i32)?;
    Some(Outcome { value, flags: conditions(inexact, true) })
}

/// The exact product of a number of up to 128 bits and a small factor, such as a rate or a quantity.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn by_small_factor<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (product, exponent) = small_product(a, b, 32)?;
    Packed::in_range(product, exponent).map(Outcome::exact)
}

/// The exact product of two numbers of up to 128 bits, in a format of 256.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn of_halves<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let product = a.in_128_bits()?.times(b.in_128_bits()?);
    let Double { high, low } = product.coefficient;
    Packed::exact(product.with(high.resize::<U256>() << 128 | low.resize())).map(Outcome::exact)
}

/// Rounds up to 18 digits off a product by a small factor. Only the rounded product must fit the precision.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn by_small_factor_to_exponent<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    target: i64,
    mode: RoundingMode,
) -> Attempt<F> {
    let target = i32::try_from(target).ok().filter(|&target| Packed::<F>::is_ordinary(target))?;
    // Operands with many places are declined here, before they are multiplied.
    let count = Some(target - a.signed()?.1 - b.signed()?.1).filter(|&count| count <= 18)?;
    // 48 bits hold an exchange rate of 14 digits.
    let (product, _) = small_product(a, b, 48)?;
    // The last 2^63 integers below 2^127 have no signed limbs.
    (product as i128).checked_add(1 << 63)?;
    let Outcome { value, flags } =
        exponent::drop_digits(signed::limbs(product), count as u64, mode)?;
    Some(Outcome { value: Packed::fitting(value, target)?, flags })
}

/// The two's complement and exponent of a product, if one factor fits so many `bits` and the product 128. It
/// declines a zero, which could be a negative one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn small_product<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    bits: u32,
) -> Option<(u128, i32)> {
    let small = |x: Packed<F>| Some(x.0.to_tagged()).filter(|x| x.is_within(bits));
    let (long, factor) = small(b).map(|b| (a, b)).or_else(|| Some((b, small(a)?)))?;
    let (_, exponent) = long.signed()?;
    let product = signed::times(long.0.limbs()?, factor.value)?;
    (product != 0).then_some((product, exponent + factor.exponent()))
}
