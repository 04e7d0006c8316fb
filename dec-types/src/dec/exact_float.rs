//! The exact value of a binary float.

use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::example;
use core::fmt;
use dec_engine::edge::Edge;
use dec_engine::float::Float;
use dec_engine::{Decimal, Error};

/// The exact values of binary floats, where [`from_f64`](Self::from_f64) takes their shortest digits.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The binary value of an `f64`.
    #[doc = example!("<Dec>::from_f64_exact(5202671607238904832.0).unwrap()" => "5202671607238904832")]
    /// # Errors
    /// If that value does not fit, or is a NaN or an infinity and the policy has none. The float
    /// `0.1` has 55 digits.
    pub fn from_f64_exact(value: f64) -> Result<Self, Error> {
        exact_float(value)
    }

    /// The binary value of an `f32`.
    #[doc = example!("<Dec>::from_f32_exact(0.1).unwrap()" => "0.100000001490116119384765625")]
    /// # Errors
    /// If that value does not fit, or is a NaN or an infinity and the policy has none.
    pub fn from_f32_exact(value: f32) -> Result<Self, Error> {
        exact_float(value)
    }
}

/// The binary value of `float`, if the number type `T` has it.
pub(crate) fn exact_float<T: Edge>(float: impl Float) -> Result<T, Error> {
    T::exactly_decimal(&Decimal::from_f64_exact(float.into())).map_err(|failure| {
        let source = fmt::from_fn(move |f| write!(f, "the exact value of the float {float:?}"));
        Error::unfit(source, T::type_name(), failure)
    })
}
