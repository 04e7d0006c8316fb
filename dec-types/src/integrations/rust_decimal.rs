//! Conversions with `rust_decimal`, for moving a program over a piece at a time.

use crate::{Dec, Error, Policy, Precision, Rounding};
use dec_engine::packed::Packed;
use dec_engine::parts::{Integer, Unfit};
use rust_decimal::Decimal;

/// Keeps the scale. It cannot fail from `P29` up, unless the policy's range is very narrow.
impl<P: Precision, R: Rounding, M: Policy> TryFrom<Decimal> for Dec<P, R, M> {
    type Error = Error;

    fn try_from(value: Decimal) -> Result<Self, Error> {
        let integer =
            Integer { negative: value.mantissa() < 0, magnitude: value.mantissa().unsigned_abs() };
        Self::unchanged(&value, Packed::from_parts(&integer.scaled(-i64::from(value.scale()))))
    }
}

/// Fails if the value would change. Trailing zeros are dropped if they do not fit.
impl<P: Precision, R: Rounding, M: Policy> TryFrom<Dec<P, R, M>> for Decimal {
    type Error = Error;

    fn try_from(value: Dec<P, R, M>) -> Result<Self, Error> {
        let unfit = |failure| Error::unfit(&value.scientific(), &"rust_decimal::Decimal", failure);
        for scale in (0..=value.scale().clamp(0, Self::MAX_SCALE as i32)).rev() {
            let mantissa = match value.0.to_integer(scale) {
                Ok(Integer { negative, magnitude }) if magnitude >> 96 == 0 => {
                    if negative {
                        -(magnitude as i128)
                    } else {
                        magnitude as i128
                    }
                }
                Ok(_) | Err(Unfit::TooLarge) => continue,
                Err(other) => return Err(unfit(other.into())),
            };
            return Ok(Self::from_i128_with_scale(mantissa, scale as u32));
        }
        Err(unfit(Unfit::TooLarge.into()))
    }
}
