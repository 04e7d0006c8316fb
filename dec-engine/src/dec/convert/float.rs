//! To and from binary floats.

use crate::dec::fast::rough::Rough;
use crate::dec::layout::{Format, Packed};
use crate::float::convert::{Float, nearest};
use crate::float::shortest::{AMOUNTS_END, everyday_shortest, few_places};
use crate::int::powers;

impl<F: Format> Packed<F> {
    /// The inline path of [`Parts::from_float`](crate::parts::Parts::from_float), for digits that
    /// fit as they are.
    #[inline(always)]
    pub fn from_float<T: Float>(float: T) -> Option<Self> {
        if let Some((integer, exponent)) = few_places(float) {
            return Self::in_range(integer as u64, exponent);
        }
        let ((coefficient, exponent), negative) =
            (everyday_shortest(float, 0)?, float.into().is_sign_negative());
        // For a large `f64`, the sign of the exponent would be hard to predict.
        let is_large = T::PRECISION == f64::MANTISSA_DIGITS && float.into().abs() >= AMOUNTS_END;
        if !is_large && exponent <= 0 {
            return Self::exact(negative, coefficient, exponent);
        }
        let padded =
            u128::from(coefficient) * u128::from(*powers::U64.get(exponent.max(0) as usize)?);
        Self::exact(negative, padded, exponent.min(0))
    }

    /// The nearest float.
    #[inline]
    pub fn to_float<T: Float>(self) -> T {
        if const { T::PRECISION == f32::MANTISSA_DIGITS } {
            return Rough::of(self)
                .and_then(Rough::to_f32)
                .map_or_else(|| self.detached().to_any_float(), |x| T::from_f64(x));
        }
        // Leaving a negative zero to the cold path keeps this one short.
        let quick = self
            .signed()
            .and(self.finite())
            .and_then(|x| nearest(x.negative, x.coefficient, x.exponent));
        quick.unwrap_or_else(|| self.detached().to_any_float())
    }

    #[cold]
    #[inline(never)]
    fn to_any_float<T: Float>(self) -> T {
        self.parts().to_float()
    }
}
