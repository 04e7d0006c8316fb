//! `f64` as a [`Float`].

use super::{Big, Float, NO_MAGNITUDE};
use core::cmp::Ordering;
use dashu_int::IBig;

/// IEEE 754 rounds to within 2^-53.
pub(crate) const F64_BITS: u32 = 52;

impl Float for f64 {
    #[inline]
    fn from_word(value: i128, _: u32) -> Self {
        // The processor converts only 64 bits itself.
        #[cold]
        #[inline(never)]
        fn long(value: i128) -> f64 {
            value as f64
        }
        i64::try_from(value).map_or_else(|_| long(value), |short| short as f64)
    }

    #[inline]
    fn from_integer(value: &IBig, _: u32) -> Self {
        i64::try_from(value).map_or_else(|_| value.to_f64().value(), |short| short as f64)
    }

    fn to_big(&self) -> Big {
        let (fraction, exponent) = libm::frexp(*self);
        let mantissa = fraction.scaled(53) as i64;
        Big::new(mantissa.into(), i64::from(exponent) - 53, F64_BITS)
    }

    #[inline]
    fn bits(&self) -> u32 {
        F64_BITS
    }

    #[inline]
    fn sign(&self) -> Ordering {
        self.partial_cmp(&0.0).unwrap_or(Ordering::Equal)
    }

    #[inline]
    fn abs(self) -> Self {
        f64::abs(self)
    }

    #[inline]
    fn magnitude(&self) -> i64 {
        match self.to_bits() >> 52 & 0x7ff {
            0 => NO_MAGNITUDE,
            biased => biased as i64 - 1022,
        }
    }

    #[inline]
    fn scaled(self, power: i64) -> Self {
        debug_assert!((-1022..=1023).contains(&power));
        self * f64::from_bits(((power + 1023) as u64) << 52)
    }

    #[inline]
    fn floor(&self) -> Option<i128> {
        let truncated = *self as i64;
        (self.abs() < 1e18).then(|| i128::from(truncated - i64::from(truncated as f64 > *self)))
    }
}
