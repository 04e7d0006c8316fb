//! The exact value of a binary float.

use super::value::Fixed;
use crate::dec::exact_float;
use crate::markers::{Precision, Rounding};
use crate::support::example;
use crate::traits::Within;
use dec_engine::Error;

/// The exact values of binary floats, where [`from_f64`](Self::from_f64) takes their shortest digits.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// The binary value of an `f64`.
    #[doc = example!("Fixed::<P19, S0>::from_f64_exact(4611686018427387904.0).unwrap()" => "4611686018427387904")]
    /// # Errors
    /// If that value does not fit, or is a NaN or an infinity. The float `0.1` has 55 places.
    pub fn from_f64_exact(value: f64) -> Result<Self, Error> {
        exact_float(value)
    }

    /// The binary value of an `f32`.
    #[doc = example!("Fixed::<P9, S2>::from_f32_exact(1048576.25).unwrap()" => "1048576.25")]
    /// # Errors
    /// If that value does not fit, or is a NaN or an infinity.
    pub fn from_f32_exact(value: f32) -> Result<Self, Error> {
        exact_float(value)
    }
}
