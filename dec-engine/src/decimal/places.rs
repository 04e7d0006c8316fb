//! Rounding a `Decimal` to a number of places.

use super::Decimal;
use super::short::{self, Width};
use crate::int::{U256, UBig};
use crate::settings::{Context, Outcome};
use crate::spec::number::{Answer, Number};
use crate::spec::quantize::to_exponent;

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
        if let Some(answer) = in_word::<u64>(self, &a.0, exponent) {
            return answer.map(Decimal);
        }
        longer_to_exponent(self, &a.0, exponent).map(Decimal::moved)
    }
}

#[inline(always)]
fn in_word<W: Width>(context: &Context, a: &Number<UBig>, exponent: i64) -> Option<Answer<UBig>> {
    Some(short::as_answer(short::to_exponent(context, short::of::<W>(a)?, exponent)?))
}

#[inline]
fn longer_to_exponent(context: &Context, a: &Number<UBig>, exponent: i64) -> Answer<UBig> {
    in_word::<u128>(context, a, exponent)
        .unwrap_or_else(|| longest_to_exponent::<U256>(context, a, exponent))
}

#[inline(never)]
fn longest_to_exponent<W: Width>(
    context: &Context,
    a: &Number<UBig>,
    exponent: i64,
) -> Answer<UBig> {
    in_word::<W>(context, a, exponent).unwrap_or_else(|| to_exponent(context, a, exponent))
}
