//! Sums, and the operations on the sign, which are sums with zero.

use super::tagged;
use crate::dec::layout::storage::TAGS;
use crate::dec::layout::{Attempt, Format, Packed, Storage, WordOf};
use crate::int::powers;
use crate::int::word::Word;
use crate::settings::Outcome;
use crate::spec::add::zero_is_negative;
use core::hint::select_unpredictable;

/// The sum or difference.
#[inline(always)]
pub(crate) fn add<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    match of_tagged(a, b, subtract) {
        None => at_one_exponent(a, b, subtract),
        sum => sum,
    }
}

/// The exact sum of two tagged words.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn of_tagged<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    let (a, b) = tagged::pair(a, b)?;
    // Equal exponents have their own branch, so that a running total does not wait for a multiplication by 1.
    let (sum, tag) = if a.tag == b.tag {
        (if subtract { a.value.checked_sub(b.value) } else { a.value.checked_add(b.value) }?, a.tag)
    } else {
        // Scaling only the upper term leaves one overflow test, which is easier to predict than two.
        let (x, y) = (a.value, if subtract { b.value.checked_neg()? } else { b.value });
        let (upper, lower) =
            (select_unpredictable(a.tag > b.tag, x, y), select_unpredictable(a.tag > b.tag, y, x));
        let factor = powers::in_word(a.tag.abs_diff(b.tag) as i64)?;
        (upper.checked_mul(factor)?.checked_add(lower)?, a.tag.min(b.tag))
    };
    if may_be_negative_zero::<F>(sum == 0) { None } else { tagged::exact(sum, tag % TAGS) }
}

/// The exact sum of two numbers of any length and one exponent.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn at_one_exponent<F: Format>(a: Packed<F>, b: Packed<F>, subtract: bool) -> Attempt<F> {
    // In 64 bits, `of_tagged` has tried this already.
    if const { WordOf::<F>::BITS == 64 } || a.0.code() != b.0.code() {
        return None;
    }
    let ((a, exponent), b) = (a.ordinary()?, b.0.integer());
    let sum = if subtract { a.wrapping_sub(b) } else { a.wrapping_add(b) };
    let packed = Packed::fitting(sum, exponent)?;
    (!may_be_negative_zero::<F>(sum == Word::ZERO)).then_some(Outcome::exact(packed))
}

/// plus, minus or abs. Given whether the number is negative, `flips` says whether to change its sign.
#[inline(always)]
pub(crate) fn signed<F: Format>(a: Packed<F>, flips: impl Fn(bool) -> bool) -> Attempt<F> {
    a.ordinary().filter(|(integer, _)| !may_be_negative_zero::<F>(*integer == Word::ZERO))?;
    Some(Outcome::exact(Packed(a.0.negated_if(flips(a.0.is_negative()))?)))
}

/// Whether a sum of opposite terms that `is_zero` is a negative zero, which a two's complement cannot hold.
#[inline(always)]
fn may_be_negative_zero<F: Format>(is_zero: bool) -> bool {
    zero_is_negative(F::CONTEXT.rounding(), true, false) && is_zero
}
