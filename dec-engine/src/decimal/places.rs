//! Rounding a `Decimal` to a number of places.

use super::{Decimal, short};
use crate::coefficient::{U256, UBig};
use crate::number::{Answer, Number};
use crate::ops::quantize::to_exponent;
use crate::settings::{Context, Outcome};

impl Context {
    /// Rounds or pads `a` to exactly `places` decimal places, in this context's mode. Like
    /// [`quantize`](Self::quantize), it is invalid if that needs more digits than the precision.
    ///
    /// ```
    /// use dec_engine::{Context, RoundingMode};
    ///
    /// let context = Context::new(100, RoundingMode::HalfUp)?;
    /// assert_eq!(context.round_dp(&"2.665".parse()?, 2).value.to_string(), "2.67");
    /// assert!(context.round_dp(&"1E+99".parse()?, 2).value.is_nan());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn round_dp(&self, a: &Decimal, places: u32) -> Outcome<Decimal> {
        let exponent = -i64::from(places);
        if let Some(outcome) =
            short::of::<u64>(&a.0).and_then(|a| short::to_exponent(self, a, exponent))
        {
            return short::as_answer(outcome).map(Decimal);
        }
        longer_to_exponent(self, &a.0, exponent).map(Decimal::moved)
    }
}

#[inline]
fn longer_to_exponent(context: &Context, a: &Number<UBig>, exponent: i64) -> Answer<UBig> {
    if let Some(outcome) =
        short::of::<u128>(a).and_then(|a| short::to_exponent(context, a, exponent))
    {
        return short::as_answer(outcome);
    }
    longest_to_exponent::<U256>(context, a, exponent)
}

#[inline(never)]
fn longest_to_exponent<W: short::Width>(
    context: &Context,
    a: &Number<UBig>,
    exponent: i64,
) -> Answer<UBig> {
    let attempt = short::of::<W>(a).and_then(|a| short::to_exponent(context, a, exponent));
    attempt.map_or_else(|| to_exponent(context, a, exponent), short::as_answer)
}
