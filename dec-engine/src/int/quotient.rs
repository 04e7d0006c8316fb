//! The quotient of two words to a number of digits.

use super::powers;
use super::word::Word;

/// `dividend × 10^padding = coefficient × divisor + remainder`.
pub(crate) struct PaddedQuotient<W> {
    pub(crate) coefficient: W,
    pub(crate) remainder: W,
    pub(crate) padding: u32,
}

impl<W: Word> PaddedQuotient<W> {
    /// The quotient to exactly `digits` digits, or an exact one that has fewer. Neither operand is zero or
    /// longer than `digits`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(dividend: W, divisor: W, digits: u32) -> Self {
        if let Some(exact) = Self::by_reciprocal(dividend, divisor, digits) {
            return exact;
        }
        // The dividend needs one more zero if its leading digits are less than the divisor's. Padding both to
        // `digits` lets them be compared.
        let (widening, divisor_digits) = (digits - dividend.digits(), divisor.digits());
        let widened = dividend * W::pow10(widening);
        let smaller = widened < divisor * W::pow10(digits - divisor_digits);
        let more = divisor_digits - 1 + u32::from(smaller);
        let (coefficient, remainder) = W::div_wide(widened.mul_wide(W::pow10(more)), divisor);
        Self { coefficient, remainder, padding: widening + more }
    }

    /// The exact quotient, if it has at most so many `digits` and the divisor's reciprocal terminates.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn by_reciprocal(dividend: W, divisor: W, digits: u32) -> Option<Self> {
        // Nearly every divisor fails this test of its low limb, so it comes before the less predictable test
        // of its length.
        let (factor, padding) = terminating_reciprocal(divisor.resize::<u64>().max(1))?;
        divisor.narrow::<u64>()?;
        let coefficient = dividend.mul_wide(factor.into()).within(digits)?;
        Some(Self { coefficient, remainder: W::ZERO, padding })
    }
}

/// `(10^n / divisor, n)`, if a non-zero `divisor` has no prime factors but 2 and 5.
#[cfg_attr(not(debug_assertions), inline(always))]
fn terminating_reciprocal(divisor: u64) -> Option<(u64, u32)> {
    let five_to = |count: u32| Some(powers::U64.get(count as usize)? >> count);
    let twos = divisor.trailing_zeros();
    // The odd part could only be the power of five that has as many bits. 441 / 1024 approximates 1 /
    // log2(5).
    let fives = ((u64::BITS - divisor.leading_zeros() - twos) * 441) >> 10;
    if five_to(fives)? != divisor >> twos {
        return None;
    }
    let count = twos.max(fives);
    Some((five_to(count - fives)? << (count - twos), count))
}
