//! Conversions between fixed formats, integers, `Decimal` and the interchange formats.

use super::{Fixed, Format, Parts, Storage, Uint};
use crate::coefficient::Coefficient;
use crate::finish::fit;
use crate::interchange::{Encoded, Encoding, Width};
use crate::number::Number;
use crate::{Decimal, Outcome};

/// Any primitive integer.
#[derive(Clone, Copy)]
pub struct Integer {
    /// Never set for zero.
    pub negative: bool,
    /// The absolute value.
    pub magnitude: u128,
}

impl Integer {
    /// The integer times 10^exponent.
    #[inline]
    pub fn scaled(self, exponent: i64) -> Parts {
        Number::finite(self.negative, Uint::from_u128(self.magnitude), exponent)
    }
}

/// Why a number is not an [`Integer`].
#[derive(Clone, Copy)]
pub enum Unfit {
    /// It is a NaN or an infinity.
    NotFinite,
    /// It has non-zero digits after the point.
    Fraction,
    /// It is 2^128 or more.
    TooLarge,
}

impl<F: Format> Fixed<F> {
    /// The integer, if it fits with exponent 0.
    #[inline(always)]
    pub fn from_integer(integer: Integer) -> Option<Self> {
        Self::exact(integer.negative, integer.magnitude, 0)
    }

    /// Rounds a number of any fixed format to this one.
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

impl Parts {
    /// The same number on the heap.
    pub fn to_decimal(&self) -> Decimal {
        Decimal(self.convert(Uint::to_heap))
    }

    /// The coefficient, if it is below 2^128.
    pub fn small_coefficient(&self) -> Option<u128> {
        (self.coefficient.len() <= 2).then(|| self.coefficient.low_u128())
    }

    /// The parts of `decimal`, if it has no more digits than a fixed format can.
    pub fn of(decimal: &Decimal) -> Option<Self> {
        (decimal.digits() <= super::MAX_PRECISION).then(|| decimal.0.convert(Uint::from_heap))
    }
}
