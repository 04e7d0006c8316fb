//! To and from binary floats.

use super::CHANGED;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::debugged;
use dec_engine::dec::{Packed, outline};
use dec_engine::float::Float;
use dec_engine::parts::Parts;
use dec_engine::{Error, Flags};

/// Binary floats. One comes in as the shortest digits that read back as it, so `0.1`
/// gives 0.1.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The shortest digits of an `f64`.
    ///
    /// ```
    /// # use dec_types::{Dec, P5};
    /// assert_eq!(Dec::<P5>::from_f64(0.1)?.to_string(), "0.1");
    /// assert!(Dec::<P5>::from_f64(1.0 / 3.0).is_err());
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If those digits do not fit, or the float is a NaN or an infinity and the policy has none.
    #[inline]
    pub fn from_f64(value: f64) -> Result<Self, Error> {
        Self::from_float(value, CHANGED)
    }

    /// The shortest digits of an `f64`, rounded by `R`.
    ///
    /// ```
    /// # use dec_types::{Dec, P5};
    /// assert_eq!(Dec::<P5>::from_f64_rounded(1.0 / 3.0)?.to_string(), "0.33333");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the policy refuses the value: under `Strict`, a NaN or an infinity.
    #[inline]
    pub fn from_f64_rounded(value: f64) -> Result<Self, Error> {
        Self::from_float(value, Self::ROUNDING_TRAPS)
    }

    /// The nearest `f64`, exactly as parsing this number's text
    /// gives it: beyond the float's range, an infinity or zero. It cannot fail.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(19.99).to_f64(), 19.99);
    /// ```
    #[inline]
    pub fn to_f64(self) -> f64 {
        self.0.to_float()
    }

    /// The shortest digits of an `f32`.
    ///
    /// ```
    /// # use dec_types::{Dec, P5};
    /// assert_eq!(Dec::<P5>::from_f32(0.1)?.to_string(), "0.1");
    /// assert!(Dec::<P5>::from_f32(1.0 / 3.0).is_err());
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If those digits do not fit, or the float is a NaN or an infinity and the policy has none.
    #[inline]
    pub fn from_f32(value: f32) -> Result<Self, Error> {
        Self::from_float(value, CHANGED)
    }

    /// The shortest digits of an `f32`, rounded by `R`.
    ///
    /// ```
    /// # use dec_types::{Dec, P5};
    /// assert_eq!(Dec::<P5>::from_f32_rounded(1.0 / 3.0)?.to_string(), "0.33333");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the policy refuses the value: under `Strict`, a NaN or an infinity.
    #[inline]
    pub fn from_f32_rounded(value: f32) -> Result<Self, Error> {
        Self::from_float(value, Self::ROUNDING_TRAPS)
    }

    /// The nearest `f32`, exactly as parsing this number's text
    /// gives it: beyond the float's range, an infinity or zero. It cannot fail.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(19.99).to_f32(), 19.99);
    /// ```
    #[inline]
    pub fn to_f32(self) -> f32 {
        self.0.to_float()
    }

    #[inline(always)]
    fn from_float(value: impl Float, traps: Flags) -> Result<Self, Error> {
        match Packed::from_float(value) {
            Some(packed) => Ok(Self(packed)),
            None => outline::result([], move |[]| {
                let outcome = Packed::from_parts(&Parts::from_float(value, P::DIGITS));
                Ok(Self::converted(|| debugged(value), outcome, traps)?.0)
            })
            .map(Self),
        }
    }
}

/// The same as [`Dec::from_f64`].
impl<P: Precision, R: Rounding, M: Policy> TryFrom<f64> for Dec<P, R, M> {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self, Error> {
        Self::from_f64(value)
    }
}

/// The same as [`Dec::from_f32`].
impl<P: Precision, R: Rounding, M: Policy> TryFrom<f32> for Dec<P, R, M> {
    type Error = Error;

    fn try_from(value: f32) -> Result<Self, Error> {
        Self::from_f32(value)
    }
}
