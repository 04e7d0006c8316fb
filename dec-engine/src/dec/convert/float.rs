//! To and from binary floats.

use crate::dec::inline::approximation::Approximation;
use crate::dec::layout::{Format, Packed};
use crate::dec::outline;
use crate::float::Float;
use crate::float::convert::nearest;
use crate::float::shortest::{AMOUNTS_END, everyday_shortest, few_places};
use crate::int::powers;
use crate::round::finite::Finite;
use core::hint::cold_path;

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
        // The digits of a large `f64` may or may not end before the point, which is hard to predict. So those
        // are always padded, if need be by no zeros.
        let is_large = T::PRECISION == f64::MANTISSA_DIGITS && float.into().abs() >= AMOUNTS_END;
        if !is_large && exponent <= 0 {
            return Self::exact(Finite::new(negative, coefficient, exponent));
        }
        let padded =
            u128::from(coefficient) * u128::from(*powers::U64.get(exponent.max(0) as usize)?);
        Self::exact(Finite::new(negative, padded, exponent.min(0)))
    }

    /// The nearest float.
    #[inline]
    pub fn to_float<T: Float>(self) -> T {
        let inline = if const { T::PRECISION == f32::MANTISSA_DIGITS } {
            Approximation::of(self).and_then(Approximation::to_f32).map(T::from_f64)
        } else {
            // `signed` declines a negative zero, which keeps the code for it out of line.
            self.signed()
                .and(self.finite())
                .and_then(|x| nearest(x.negative, x.coefficient, x.exponent))
        };
        if let Some(float) = inline {
            return float;
        }
        cold_path();
        outline::call([self], |[number]| number.parts().to_float())
    }
}
