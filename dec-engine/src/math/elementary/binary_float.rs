//! A positive binary float of 128 bits, with a bound on its error.

use crate::int::word::Word;
use crate::math::binary::pow2;

/// `mantissa / 2^128 × 2^exponent`, with the mantissa's top bit set.
#[derive(Clone, Copy)]
pub(super) struct BinaryFloat {
    pub(super) mantissa: u128,
    pub(super) exponent: i32,
    /// The bound on the relative error, in units of 2^-127. It stays below 2^40.
    pub(super) error: u64,
}

impl BinaryFloat {
    /// A non-zero fixed-point `value` that is within `error` units of its last bit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn from_fixed(value: u128, fraction_bits: i32, error: u64) -> Self {
        let shift = value.leading_zeros();
        let error = if error == 0 { 0 } else { error << shift };
        Self { mantissa: value << shift, exponent: 128 - shift as i32 - fraction_bits, error }
    }

    /// The product. Its relative error is the sum of both, and one unit more covers the truncation and the
    /// product of the errors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn mul(self, other: Self) -> Self {
        let product = self.mantissa.mul_wide(other.mantissa);
        let short = product.high >> 127 == 0;
        let doubled = product.high << 1 | product.low >> 127;
        Self {
            mantissa: core::hint::select_unpredictable(short, doubled, product.high),
            exponent: self.exponent + other.exponent - i32::from(short),
            error: self.error + other.error + 1,
        }
    }

    /// The value with `fraction_bits` bits after the point, truncated, modulo 2^128.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn to_fixed(self, fraction_bits: i32) -> u128 {
        let shift = self.exponent + fraction_bits - 128;
        let raised = self.mantissa.unbounded_shl(shift.max(0) as u32);
        raised.unbounded_shr((-shift).max(0) as u32)
    }

    /// The value to about 53 bits.
    #[inline(always)]
    pub(super) fn to_f64(self) -> f64 {
        (self.mantissa >> 65) as i64 as f64 * pow2(self.exponent - 63)
    }
}

/// The high half of a product, which is less than 1 below the exact value.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn mul_high(a: u128, b: u128) -> u128 {
    a.mul_wide(b).high
}
