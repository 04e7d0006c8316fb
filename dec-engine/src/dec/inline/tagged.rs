//! Numbers of one word and an everyday exponent, which calculate as `i64`s do.

use crate::dec::layout::storage::{TAGS, TaggedWord};
use crate::dec::layout::{Attempt, Format, Packed, Storage};
use crate::int::powers;
use crate::settings::Outcome;

/// Both numbers as tagged words, if both are such.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pair<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<(TaggedWord, TaggedWord)> {
    let (a, b) = (a.0.to_tagged(), b.0.to_tagged());
    (a.tag | b.tag < TAGS).then_some((a, b))
}

/// The factors that bring both numbers to the lower exponent, if that is at most 18 below the other.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn alignment(a: TaggedWord, b: TaggedWord) -> Option<(i64, i64)> {
    const REACH: usize = 18;
    /// Entry `REACH + gap` of each row is the factor of one number, where `gap` is `a.tag - b.tag`.
    const FACTORS: &[[i64; 2 * REACH + 1]; 2] = &{
        let (mut table, mut gap) = ([[1; _]; 2], 1);
        while gap <= REACH {
            table[0][REACH + gap] = powers::U64[gap] as i64;
            table[1][REACH - gap] = powers::U64[gap] as i64;
            gap += 1;
        }
        table
    };
    let index = (a.tag as usize + REACH).wrapping_sub(b.tag as usize);
    Some((*FACTORS[0].get(index)?, FACTORS[1][index]))
}

/// Packs an exact result, if it fits the precision and its tag is valid.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn exact<F: Format>(value: i64, tag: u64) -> Attempt<F> {
    let digits = Packed::<F>::DIGITS as usize;
    // Moving the range up to start at zero leaves one comparison.
    let is_too_long = digits <= 18 && {
        let largest = powers::U64[digits.min(18)] - 1;
        (value as u64).wrapping_add(largest) > 2 * largest
    };
    if is_too_long { None } else { pack(value, tag).map(Outcome::exact) }
}

/// Packs a `value` that is known to fit the precision, if its tag is valid.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pack<F: Format>(value: i64, tag: u64) -> Option<Packed<F>> {
    let word = TaggedWord { value, tag };
    let is_valid =
        tag < TAGS && (Packed::<F>::EVERY_TAG || Packed::<F>::is_ordinary(word.exponent()));
    is_valid.then(|| Packed(F::Storage::from_tagged(word)))
}
