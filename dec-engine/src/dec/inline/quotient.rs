//! Integer quotients and remainders.

use super::tagged;
use crate::dec::layout::storage::TaggedWord;
use crate::dec::layout::{Attempt, Format, Packed, Storage};
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::settings::Outcome;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn div_integer<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = tagged::pair(a, b)?;
    let (quotient, _) = integer_division(a, b)?;
    Packed::exact(Finite::new(a.value ^ b.value < 0, quotient, 0)).map(Outcome::exact)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rem<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    match rem_of_tagged(a, b) {
        None => rem_at_one_exponent(a, b),
        remainder => remainder,
    }
}

/// The remainder of two numbers of up to 128 bits and one exponent, whose quotient always fits the precision.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rem_at_one_exponent<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    if a.0.code() != b.0.code() || b.0.is_zero() {
        return None;
    }
    let (a, b) = (a.in_128_bits()?, b.in_128_bits()?);
    Packed::exact(a.with(a.coefficient.div_rem(b.coefficient).1)).map(Outcome::exact)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rem_of_tagged<F: Format>(a: Packed<F>, b: Packed<F>) -> Attempt<F> {
    let (a, b) = tagged::pair(a, b)?;
    let (quotient, remainder) = integer_division(a, b)?;
    // The specification defines a remainder only if the quotient fits the precision.
    Packed::<F>::exact(Finite::new(false, quotient, 0))?;
    Packed::exact(Finite::new(a.value < 0, remainder, a.exponent().min(b.exponent())))
        .map(Outcome::exact)
}

/// The magnitudes of the integer quotient and the remainder.
#[cfg_attr(not(debug_assertions), inline(always))]
fn integer_division(a: TaggedWord, b: TaggedWord) -> Option<(u64, u64)> {
    let (a_factor, b_factor) = tagged::alignment(a, b)?;
    let (dividend, divisor) = (a.value.checked_mul(a_factor)?, b.value.checked_mul(b_factor)?);
    // A processor divides small unsigned numbers fastest.
    (divisor != 0).then(|| dividend.unsigned_abs().div_rem(divisor.unsigned_abs()))
}
