//! From a binary estimate with an error bound to a correctly rounded decimal.

use super::bits_for;
use crate::int::loss::Loss;
use crate::int::{Coefficient, UBig};
use crate::settings::Context;
use crate::spec::finish::finish;
use crate::spec::number::{Answer, Number, too_long};
use core::f64::consts::LOG10_2;
use dashu_int::ops::BitTest;

/// A magnitude strictly between `(value ± error) / 2^bits × 10^exponent`.
pub(super) struct Estimate {
    pub(super) value: UBig,
    pub(super) error: u64,
    pub(super) bits: usize,
    pub(super) exponent: i64,
}

impl Estimate {
    /// The adjusted exponent of `value / 2^bits`, or one less.
    #[cfg_attr(debug_assertions, inline)]
    fn scale(&self) -> i64 {
        let log2 = (&self.value - self.error).bit_len() as i64 - 1 - self.bits as i64;
        let log10 = log2 as f64 * LOG10_2;
        log10 as i64 - i64::from(log10 < 0.0)
    }

    /// Both ends of the interval, truncated to `digits + 1` digits or more.
    #[cfg_attr(debug_assertions, inline)]
    fn bounds(self, negative: bool, digits: i64) -> [Number<UBig>; 2] {
        let places = (digits - self.scale()).max(0);
        let power = UBig::pow10(places);
        let (centre, radius) = (self.value * &power, power * self.error);
        [&centre - &radius, centre + radius]
            .map(|end| Number::finite(negative, end >> self.bits, self.exponent - places))
    }
}

/// An exact result with up to this many digits beyond the precision would make
/// [`correctly_rounded`] retry forever, so callers must find those first.
pub(super) const BOUNDARY_DIGITS: i64 = 3;

/// Rounds the inexact value that `estimate(bits)` gives to about `bits` significant bits.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn correctly_rounded(
    context: &Context,
    negative: bool,
    estimate: impl Fn(usize) -> Estimate,
) -> Answer<UBig> {
    let mut digits = context.digits();
    if digits > 1000 {
        // At this precision a first estimate of 64 bits costs little, and shows whether the result overflows
        // or is subnormal, which needs few digits.
        let [lower, upper] = estimate(64).bounds(negative, 15);
        digits = context.digits_needed(lower.adjusted(), upper.adjusted());
        if digits > Context::MAX_MATH_DIGITS.into() {
            return too_long();
        }
    }
    let mut bits = bits_for(digits) + 40;
    // Only an operand of enormous length can come so close to a boundary that this runs out.
    while bits <= bits_for(2 * i64::from(Context::MAX_MATH_DIGITS)) {
        // Rounding is monotonic, so where both ends round alike, all between them do.
        let [lower, upper] = estimate(bits).bounds(negative, digits);
        let same_digits = lower == upper;
        let rounded = finish(context, lower, Loss::UnderHalf);
        if same_digits || rounded == finish(context, upper, Loss::UnderHalf) {
            return rounded;
        }
        bits += bits / 2;
    }
    too_long()
}

/// Rounds a value within 10^-(precision + 1) of 1, on the side that `below` names.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn next_to_one(context: &Context, negative: bool, below: bool) -> Answer<UBig> {
    if context.precision() > Context::MAX_MATH_DIGITS {
        return too_long();
    }
    let places = context.digits() + 1;
    let truncated = UBig::pow10(places) - u8::from(below);
    finish(context, Number::finite(negative, truncated, -places), Loss::UnderHalf)
}

/// Rounds a value beyond every context's range, `tiny` or huge.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn out_of_range(context: &Context, negative: bool, tiny: bool) -> Answer<UBig> {
    let exponent = if tiny { context.etiny() - 2 } else { context.highest_adjusted() + 1 };
    finish(context, Number::finite(negative, UBig::ONE, exponent), Loss::UnderHalf)
}
