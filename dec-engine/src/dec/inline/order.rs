//! Comparing, and choosing the larger or the smaller number.

use super::tagged;
use crate::dec::layout::{Attempt, Format, Packed, Storage, WordOf};
use crate::int::signed;
use crate::int::word::Word;
use crate::settings::Outcome;
use core::cmp::Ordering;
use core::hint::cold_path;

/// Applies `test` to two integers that compare as the numbers do.
#[inline(always)]
pub(crate) fn compare<F: Format, T>(
    a: Packed<F>,
    b: Packed<F>,
    test: impl Fn(&i128, &i128) -> T,
) -> Option<T> {
    if let Some((a, b)) = at_one_exponent(a, b) {
        return Some(test(&a, &b));
    }
    of_tagged(a, b).map(|(a, b)| test(&a, &b))
}

/// Two integers that compare as two numbers of one exponent do.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn at_one_exponent<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(i128, i128)> {
    if a.0.code() != b.0.code() {
        return None;
    }
    let (x, y) = (a.signed()?.0, b.0.integer());
    Some(match WordOf::<F>::BITS {
        64 => (a.0.to_tagged().value.into(), b.0.to_tagged().value.into()),
        128 => (signed::comparable(a.0.limbs()?), signed::comparable(b.0.limbs()?)),
        // The word has room for the difference.
        _ => (i128::from(x != y) - 2 * i128::from(x.wrapping_sub(y).top_bit()), 0),
    })
}

/// Two integers that compare as two tagged words do.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn of_tagged<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(i128, i128)> {
    let (a, b) = tagged::pair(a, b)?;
    let (a_factor, b_factor) = tagged::alignment(a, b)?;
    Some((i128::from(a.value) * i128::from(a_factor), i128::from(b.value) * i128::from(b_factor)))
}

/// max or min: `a` if the `order` of the two is the `wanted` one. It declines two spellings of one value.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn choose<F: Format>(
    a: Packed<F>,
    b: Packed<F>,
    order: Ordering,
    wanted: Ordering,
) -> Attempt<F> {
    if order.is_eq() & (a.0.code() != b.0.code()) {
        cold_path();
        return None;
    }
    let chosen = Packed::<F>(b.0.unless(order == wanted, a.0));
    chosen.ordinary().map(|_| Outcome::exact(chosen))
}
