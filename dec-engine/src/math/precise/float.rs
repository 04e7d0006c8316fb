//! A positive binary float of `L` limbs. "u" is 2^(-64 L), the last place of a fraction.

use crate::int::product::leading_limbs;
use crate::int::{Uint, powers};

/// `mantissa × u × 2^exponent`, with the mantissa's top bit set.
#[derive(Clone, Copy)]
pub(super) struct LimbFloat<const L: usize> {
    pub(super) mantissa: Uint<L>,
    pub(super) exponent: i32,
    /// The relative error is below 2^error_bits u.
    pub(super) error_bits: i32,
}

impl<const L: usize> LimbFloat<L> {
    pub(super) const BITS: i32 = 64 * L as i32;

    /// An exact `value × 2^-fraction_bits`; `None` for zero.
    #[inline]
    pub(super) fn from_fixed(value: Uint<L>, fraction_bits: i32) -> Option<Self> {
        let bits = value.bits() as i32;
        let mantissa = value.shift_left((Self::BITS - bits) as u32);
        (bits > 0).then_some(Self { mantissa, exponent: bits - fraction_bits, error_bits: 0 })
    }

    /// The product, whose truncation loses under 4 u. The caller sets `error_bits`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn mul(self, other: Self) -> Self {
        let product = self.mantissa.mul_high(&other.mantissa);
        let short = product.0[L - 1] >> 63 == 0;
        let mut again = product;
        again.0.iter_mut().for_each(|limb| *limb *= u64::from(short));
        let mantissa = product.wrapping_add(&again);
        Self { mantissa, exponent: self.exponent + other.exponent - i32::from(short), ..self }
    }

    /// Multiplies by 10^power. That takes at most 42 steps within the range, each losing under 6 u.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn scale(mut self, mut power: i32) -> Self {
        while power != 0 {
            let step = power.clamp(-(powers::LARGEST as i32), powers::LARGEST as i32);
            let exponent = powers::log2(step) + 1;
            self = self.mul(Self { mantissa: leading_limbs(step), exponent, error_bits: 1 });
            power -= step;
        }
        Self { error_bits: self.error_bits.max(8) + 1, ..self }
    }

    /// 1 over the value, whose truncation loses at most 2 u.
    pub(super) fn inverse(self) -> Self {
        let (mantissa, error_bits) = (self.mantissa.half_inverse(), self.error_bits.max(2) + 1);
        Self { mantissa, exponent: 1 - self.exponent, error_bits }
    }

    /// To a positive power, which multiplies the error by as much and adds under 8 u each time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn powi(self, count: u32) -> Self {
        let power = (0..count.ilog2()).rev().fold(self, |power, bit| {
            let square = power.mul(power);
            if count >> bit & 1 == 1 { square.mul(self) } else { square }
        });
        Self { error_bits: self.error_bits.max(3) + count.ilog2() as i32 + 2, ..power }
    }
}
