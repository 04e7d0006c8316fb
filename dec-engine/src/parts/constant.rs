//! Counting and rounding in a `const fn`, which cannot call the methods of `Coefficient`.

use super::Parts;
use crate::int::Uint;
use crate::settings::RoundingMode;

/// The number of digits; 0 for zero.
#[inline]
pub(crate) const fn count_digits(mut coefficient: Uint<4>) -> i64 {
    let mut digits = 0;
    while coefficient.len() > 0 {
        coefficient = coefficient.div_rem_word(10).0;
        digits += 1;
    }
    digits
}

/// Rounds a finite number to `exponent`, unless it is already there or above.
#[inline]
pub(crate) const fn shortened(mut parts: Parts, exponent: i64, mode: RoundingMode) -> Parts {
    let (mut first_dropped, mut any_later) = (0, false);
    while parts.exponent < exponent {
        any_later |= first_dropped != 0;
        (parts.coefficient, first_dropped) = parts.coefficient.div_rem_word(10);
        // Once nothing is left, further steps would drop only zeros.
        let is_spent = first_dropped == 0 && parts.coefficient.len() == 0;
        parts.exponent = if is_spent { exponent } else { parts.exponent + 1 };
    }
    // The fraction dropped, in hundredths: its first digit, plus 1 if any later digit is not zero.
    let dropped = (10 * first_dropped + any_later as u64) as u128;
    let last = parts.coefficient.div_rem_word(10).1;
    let up = mode.decides(2 * dropped, 100, parts.negative, last % 2 == 1, last.is_multiple_of(5));
    parts.coefficient = parts.coefficient.mul_add_word(1, up as u64);
    parts
}
