//! Paths that open the word tier of a `Dec`, and work on its two's complement.
//!
//! The shared word tier splits off the sign and works in two words. These need neither, and take half its time.

use super::inline::approximation::Approximation;
use super::inline::product::{self, small_product};
use super::layout::{Attempt, Format, Packed, Storage, WordOf};
use crate::int::powers;
use crate::int::signed::{self, Floor, Limbs};
use crate::int::word::Word;
use crate::round::decision::conditions;
use crate::settings::{Outcome, RoundingMode};
use core::hint::select_unpredictable;

/// The sum or difference.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    match exact_sum(a, b, subtract) {
        None => rounded_sum(a, b, subtract),
        sum => sum,
    }
}

/// The exact sum of two numbers of up to 96 bits, such as an amount and a number of 18 places.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn exact_sum<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    let with_room = |x: Packed<F>| x.0.limbs().filter(|limbs| i32::try_from(limbs.0).is_ok());
    let (a_exponent, b_exponent) = (a.signed()?.1, b.signed()?.1);
    let (a, b, exponent) = (with_room(a)?, with_room(b)?, a_exponent.min(b_exponent));
    let aligned = |x: Limbs, own: i32| signed::times(x, powers::in_word((own - exponent).into())?);
    let (a, b) = (aligned(a, a_exponent)? as i128, aligned(b, b_exponent)? as i128);
    let sum = if subtract { a.checked_sub(b) } else { a.checked_add(b) }.filter(|&sum| sum != 0)?;
    Packed::in_range(sum as u128, exponent).map(Outcome::exact)
}

/// A sum that needs no digit cut off its lower term, or that has the same leading place as its upper one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn rounded_sum<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    let ((x, x_exponent), (y, y_exponent)) = (a.ordinary()?, b.ordinary()?);
    let (y, x_is_upper) = (y.negate_if(subtract), x_exponent > y_exponent);
    let (upper, lower) =
        (select_unpredictable(x_is_upper, x, y), select_unpredictable(x_is_upper, y, x));
    let (gap, exponent) = (x_exponent.abs_diff(y_exponent), x_exponent.min(y_exponent));
    let (magnitude, digits) = (upper.magnitude(), Packed::<F>::DIGITS);
    let padded = |count: u32| upper.wrapping_mul(Word::pow10(count));
    // Pad `upper` as far as the precision allows, and cut the rest of the gap off `lower`. The first two cases
    // are the common ones, and need no count of digits.
    let (aligned, cut) = if magnitude >= Word::pow10(digits - 1) {
        (upper, gap)
    } else if gap <= digits && magnitude < Word::pow10(digits - gap) {
        (padded(gap), 0)
    } else {
        let padding = digits - magnitude.non_zero_digits()?;
        (padded(padding), gap - padding)
    };
    if cut == 0 {
        return uncut_sum(aligned.wrapping_add(lower), exponent);
    }
    let (sum, inexact) = cut_sum::<F>(aligned, lower, cut)?;
    Some(Outcome {
        value: Packed::from_signed(sum, exponent + cut as i32),
        flags: conditions(inexact, true),
    })
}

/// Packs the `sum` of two aligned coefficients, which a carry can make one digit too long.
#[cfg_attr(not(debug_assertions), inline(always))]
fn uncut_sum<F: Format>(sum: WordOf<F>, exponent: i32) -> Attempt<F> {
    // A sum can wrap around only if the precision fills the word. It then looks larger than `has_room` allows.
    let may_have_wrapped =
        Packed::<F>::DIGITS == WordOf::<F>::DIGITS && !signed::has_room(sum.flipped());
    if sum == Word::ZERO || may_have_wrapped {
        return None;
    }
    match Packed::fitting(sum, exponent) {
        Some(exact) => Some(Outcome::exact(exact)),
        None => drop_digits(sum, exponent, 1),
    }
}

/// Rounds `upper + lower / 10^cut` to an integer, and says whether that is inexact. All are two's complements.
/// It declines unless `cut` is from 1 to 18 and the sum [`fills_precision`].
#[cfg_attr(not(debug_assertions), inline(always))]
fn cut_sum<F: Format>(upper: WordOf<F>, lower: WordOf<F>, cut: u32) -> Option<(WordOf<F>, bool)> {
    (1..=u64::DIGITS).contains(&cut).then_some(())?;
    let floor = signed::floor(lower, cut as usize);
    let quotient = upper.wrapping_add(floor.quotient);
    let rounded =
        F::CONTEXT.rounding().round_signed(quotient.top_bit(), Floor { quotient, ..floor })?;
    fills_precision::<F>(rounded.0).then_some(rounded)
}

/// Whether a `rounded` sum has every digit of the precision, and is too far above the least such number to have
/// had fewer before it was rounded.
#[cfg_attr(not(debug_assertions), inline(always))]
fn fills_precision<F: Format>(rounded: WordOf<F>) -> bool {
    let least = WordOf::<F>::pow10(Packed::<F>::DIGITS - 1) + true.into();
    let nines = WordOf::<F>::pow10(Packed::<F>::DIGITS) - true.into();
    rounded.flipped().wrapping_sub(least).is_below(nines - least)
}

impl<F: Format> Packed<F> {
    /// Adds `terms` for as long as each sum is rounded to this total's exponent, which raises nothing but Inexact
    /// and Rounded. It gives the total and the first term that it did not add.
    // Packing each sum would make the next step wait to read its exponent back.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn add_while_rounding(
        self,
        terms: &mut impl Iterator<Item = Self>,
    ) -> (Self, Option<Self>) {
        let Some((mut total, exponent)) = self.ordinary() else { return (self, terms.next()) };
        for term in terms {
            match term
                .ordinary()
                .and_then(|(lower, own)| cut_sum::<F>(total, lower, (exponent - own) as u32))
            {
                Some((sum, _)) => total = sum,
                None => return (Self::from_signed(total, exponent), Some(term)),
            }
        }
        (Self::from_signed(total, exponent), None)
    }
}

/// Rounds over 18 digits off a number, to leave so many significant `digits`. It declines a carry into one more.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn round_to_digits<F: Format>(
    a: Packed<F>,
    digits: u32,
    mode: RoundingMode,
) -> Attempt<F> {
    // In 256 bits, the word tier divides a number that fits 128 faster than this.
    if WordOf::<F>::BITS == 256 && a.0.limbs().is_some() {
        return None;
    }
    let (integer, exponent) =
        a.signed().filter(|_| WordOf::<F>::BITS > 64 && (1..=18).contains(&digits))?;
    let magnitude =
        Some(integer.magnitude()).filter(|&magnitude| magnitude >= Word::pow10(digits + 18))?;
    let excess = magnitude.digits() - digits;
    let rounded =
        Approximation::of(a)?.to_exponent::<F>(i64::from(exponent) + i64::from(excess), mode)?;
    (rounded.value.0.to_tagged().value.unsigned_abs() < u64::pow10(digits)).then_some(rounded)
}

/// A number to the power 2, as the inline tier's product.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn square<F: Format>(a: Packed<F>, power: Packed<F>) -> Attempt<F> {
    let is_square = power.tagged().is_some_and(|power| power.value == 2 && power.exponent() == 0);
    // A power of zero has exponent 0, which a product need not.
    if is_square && !a.0.is_zero() { product::mul(a, a) } else { None }
}

/// A product by a small factor that is too long for the precision, but fits 128 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn mul<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if const { WordOf::<F>::BITS != 128 || Packed::<F>::DIGITS == u128::DIGITS } {
        return None;
    }
    let (product, exponent) = small_product(a, b, 32)?;
    let excess = product.magnitude().digits().wrapping_sub(Packed::<F>::DIGITS);
    (signed::has_room(product.magnitude()) && (1..=u64::DIGITS).contains(&excess)).then_some(())?;
    drop_digits(product, exponent, excess)
}

/// Rounds from 1 to 18 digits off a two's complement.
#[cfg_attr(not(debug_assertions), inline(always))]
fn drop_digits<W: Word, F: Format>(integer: W, exponent: i32, count: u32) -> Attempt<F> {
    let floor = signed::floor(integer, count as usize);
    let (rounded, inexact) = F::CONTEXT.rounding().round_signed(integer.top_bit(), floor)?;
    Some(Outcome {
        value: Packed::in_range(rounded, exponent + count as i32)?,
        flags: conditions(inexact, true),
    })
}
