//! Rounding a `Decimal` to a number of places.

use super::Decimal;
use super::tiers::inline_first;
use crate::operation::RoundToPlaces;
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
        inline_first::<u64, _>(RoundToPlaces(places, self.rounding()), self, [a])
    }
}
