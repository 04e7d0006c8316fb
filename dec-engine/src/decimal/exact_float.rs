//! The exact value of a binary float.

use super::Decimal;
use crate::int::UBig;
use crate::spec::number::Number;

/// The exact values of binary floats. These cannot fail, since a `Decimal` holds every one.
impl Decimal {
    /// The binary value of an `f64`, with the fewest places that hold it.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// let tenth = "0.1000000000000000055511151231257827021181583404541015625";
    /// assert_eq!(Decimal::from_f64_exact(0.1).to_string(), tenth);
    /// ```
    #[inline]
    pub fn from_f64_exact(value: f64) -> Self {
        const STORED_BITS: u32 = f64::MANTISSA_DIGITS - 1;
        const SUBNORMAL_POWER: i64 = f64::MIN_EXP as i64 - f64::MANTISSA_DIGITS as i64;

        if !value.is_finite() || value == 0.0 {
            return Self::from_f64(value);
        }
        // The magnitude is `significand × 2^power`.
        let bits = value.abs().to_bits();
        let (significand, power) = match (bits >> STORED_BITS) as i64 {
            0 => (bits, SUBNORMAL_POWER),
            biased => {
                (bits % (1 << STORED_BITS) + (1 << STORED_BITS), SUBNORMAL_POWER + biased - 1)
            }
        };
        let zeros = significand.trailing_zeros();
        let (odd, power) = (UBig::from(significand >> zeros), power + i64::from(zeros));
        // 2^-n is 5^n × 10^-n.
        let coefficient = match power.unsigned_abs() as usize {
            count if power < 0 => odd * UBig::from(5u8).pow(count),
            count => odd << count,
        };
        Self(Number::finite(value < 0.0, coefficient, power.min(0)))
    }

    /// The binary value of an `f32`, with the fewest places that hold it.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from_f32_exact(0.1).to_string(), "0.100000001490116119384765625");
    /// ```
    #[inline]
    pub fn from_f32_exact(value: f32) -> Self {
        Self::from_f64_exact(value.into())
    }
}
