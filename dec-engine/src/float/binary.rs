//! What the conversions ask of a binary float.

use core::fmt::Debug;
use core::str::FromStr;

/// `f32` or `f64`.
pub trait Float: Copy + Debug + Send + Sync + Into<f64> + FromStr + zmij::Float + 'static {
    /// The bits of the significand.
    const PRECISION: u32;
    /// Two integers such that a normal magnitude is the first times 2 to the second.
    fn significand_and_exponent(self) -> (u64, i32);
    /// The nearest float.
    fn from_i64(value: i64) -> Self;
    /// The nearest float.
    fn from_f64(value: f64) -> Self;
}

/// `f32` expands to `impl Float for f32`.
macro_rules! binary_floats {
    ($($float:ty)*) => {$(
        impl Float for $float {
            const PRECISION: u32 = Self::MANTISSA_DIGITS;
            #[inline(always)]
            fn significand_and_exponent(self) -> (u64, i32) {
                let (bits, stored) = (self.to_bits(), Self::MANTISSA_DIGITS - 1);
                let exponent = (bits << 1 >> (stored + 1)) as i32 + Self::MIN_EXP - 2 - stored as i32;
                ((bits & ((1 << stored) - 1) | 1 << stored).into(), exponent)
            }
            #[inline(always)]
            fn from_i64(value: i64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn from_f64(value: f64) -> Self {
                value as Self
            }
        }
    )*};
}
binary_floats!(f32 f64);
