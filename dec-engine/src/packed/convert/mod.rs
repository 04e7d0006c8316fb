//! Conversions between packed formats, integers, `Decimal` and the interchange formats.

mod text;

use super::layout::{Format, Packed, Storage};
use crate::coefficient::{Coefficient, Uint};
use crate::decimal::Decimal;
use crate::finish::fit;
use crate::interchange::{Encoded, Encoding, Width};
use crate::parts::{Integer, Parts, Unfit};
use crate::settings::Outcome;

impl<F: Format> Packed<F> {
    /// The integer, if it fits with exponent 0.
    #[inline(always)]
    pub fn from_integer(integer: Integer) -> Option<Self> {
        Self::exact(integer.negative, integer.magnitude, 0)
    }

    /// Rounds a number of any packed format to this one.
    #[inline]
    pub fn from_parts(parts: &Parts) -> Outcome<Self> {
        if parts.is_finite()
            && let Some(magnitude) = parts.small_coefficient()
            && let Ok(exponent) = i16::try_from(parts.exponent)
            && let Some(value) = Self::exact(parts.negative, magnitude, exponent.into())
        {
            return Outcome::exact(value);
        }
        fit(&F::CONTEXT, *parts).map(|fitted| Self(F::Storage::from_parts(&fitted)))
    }

    /// Rounds a number of any length to this format.
    pub fn from_decimal(decimal: &Decimal) -> Outcome<Self> {
        fit(&F::CONTEXT, decimal.0.clone())
            .map(|fitted| Self(F::Storage::from_parts(&fitted.convert(Uint::from_heap))))
    }

    /// The number times 10^scale, as an integer.
    ///
    /// # Errors
    /// If that is not an integer below 2^128.
    pub fn to_integer(self, scale: i32) -> Result<Integer, Unfit> {
        let parts = self.parts();
        if !parts.is_finite() {
            return Err(Unfit::NotFinite);
        }
        if parts.is_zero() {
            return Ok(Integer { negative: false, magnitude: 0 });
        }
        let (mut coefficient, exponent) = (parts.coefficient, parts.exponent + i64::from(scale));
        if exponent < 0 {
            let (kept, loss) = coefficient.shorten(-exponent);
            if loss.is_inexact() {
                return Err(Unfit::Fraction);
            }
            coefficient = kept;
        } else if exponent > 0 {
            if coefficient.digits() + exponent > 39 {
                return Err(Unfit::TooLarge);
            }
            coefficient = coefficient.mul_pow10(exponent);
        }
        let magnitude =
            Parts { coefficient, ..parts }.small_coefficient().ok_or(Unfit::TooLarge)?;
        Ok(Integer { negative: parts.negative, magnitude })
    }

    /// Decodes a pattern of this very format.
    pub fn decode(encoded: Encoded) -> Self {
        debug_assert_eq!(F::CONTEXT.precision(), encoded.width().context().precision());
        Self(F::Storage::from_parts(&encoded.unpack().convert(|&value| Uint::from_u128(value))))
    }

    /// Encodes a number whose format is `width`.
    pub fn encode(self, width: Width, encoding: Encoding) -> Encoded {
        Encoded::pack(self.parts().convert(Uint::low_u128), width, encoding)
    }
}
