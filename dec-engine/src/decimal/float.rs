//! To and from binary floats.

use super::Decimal;
use crate::error::Error;
use crate::parts::{MAX_PRECISION, Parts};

/// Binary floats. One comes in as the shortest digits that read back as it, so `0.1` gives 0.1.
/// None of these can fail, since a `Decimal` has NaNs and infinities.
impl Decimal {
    /// The shortest digits of an `f64`.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from_f64(0.1).to_string(), "0.1");
    /// assert!(Decimal::from_f64(f64::NAN).is_nan());
    /// ```
    #[inline]
    pub fn from_f64(value: f64) -> Self {
        Parts::from_float(value, MAX_PRECISION).to_decimal()
    }

    /// The shortest digits of an `f32`.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from_f32(19.99).to_string(), "19.99");
    /// ```
    #[inline]
    pub fn from_f32(value: f32) -> Self {
        Parts::from_float(value, MAX_PRECISION).to_decimal()
    }

    /// The nearest `f64`, exactly as parsing this number's text gives it: beyond the float's range,
    /// an infinity or zero.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("19.99".parse::<Decimal>()?.to_f64(), 19.99);
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match Parts::of(self) {
            Some(parts) => parts.to_f64(),
            None => self.to_sci_string().parse().unwrap_or(f64::NAN),
        }
    }

    /// The nearest `f32`, exactly as parsing this number's text gives it: beyond the float's range,
    /// an infinity or zero.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("1E+39".parse::<Decimal>()?.to_f32(), f32::INFINITY);
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    pub fn to_f32(&self) -> f32 {
        match Parts::of(self) {
            Some(parts) => parts.to_f32(),
            None => self.to_sci_string().parse().unwrap_or(f32::NAN),
        }
    }
}

/// The same as [`Decimal::from_f64`]. It is not `From`, which would make a float an operand of `+`.
impl TryFrom<f64> for Decimal {
    type Error = Error;

    #[inline]
    fn try_from(value: f64) -> Result<Self, Error> {
        Ok(Self::from_f64(value))
    }
}

/// The same as [`Decimal::from_f32`].
impl TryFrom<f32> for Decimal {
    type Error = Error;

    #[inline]
    fn try_from(value: f32) -> Result<Self, Error> {
        Ok(Self::from_f32(value))
    }
}
