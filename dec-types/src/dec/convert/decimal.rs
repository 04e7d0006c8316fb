//! To and from the engine's `Decimal`.

use super::CHANGED;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use dec_engine::dec::Packed;
use dec_engine::{Decimal, Error};

impl<P: Precision, R: Rounding, M: Policy> From<Dec<P, R, M>> for Decimal {
    #[inline]
    fn from(value: Dec<P, R, M>) -> Self {
        value.0.parts().to_decimal()
    }
}

/// Fails if the value would change. Trailing zeros are dropped if they do not fit.
impl<P: Precision, R: Rounding, M: Policy> TryFrom<&Decimal> for Dec<P, R, M> {
    type Error = Error;

    #[inline]
    fn try_from(value: &Decimal) -> Result<Self, Error> {
        Self::converted(|| value.clone(), Packed::from_decimal(value), CHANGED)
    }
}

/// Fails if the value would change. Trailing zeros are dropped if they do not fit.
impl<P: Precision, R: Rounding, M: Policy> TryFrom<Decimal> for Dec<P, R, M> {
    type Error = Error;

    fn try_from(value: Decimal) -> Result<Self, Error> {
        Self::try_from(&value)
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// Rounds a [`Decimal`] of any length by `R`. `TryFrom` is the exact form.
    ///
    /// ```
    /// # use dec_types::{Dec, Decimal, P3};
    /// assert_eq!(Dec::<P3>::from_decimal_rounded(&Decimal::from(12345))?.to_string(), "12300");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the policy refuses the value: under `Strict`, an overflow, a NaN or an infinity.
    pub fn from_decimal_rounded(value: &Decimal) -> Result<Self, Error> {
        Self::converted(|| value.clone(), Packed::from_decimal(value), Self::ROUNDING_TRAPS)
    }
}
