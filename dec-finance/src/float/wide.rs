//! A float of two machine words.

use super::{Big, Float, NO_MAGNITUDE};
use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Neg, Sub};
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, Sign};

/// `mantissa × 2^exponent`, with a sign. The mantissa has its top bit set, or is zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wide {
    mantissa: u128,
    exponent: i64,
    negative: bool,
}

impl Wide {
    /// Division is the least accurate operation, and stays within 2^-121.
    pub(crate) const BITS: u32 = 120;

    const ZERO: Self = Self { mantissa: 0, exponent: NO_MAGNITUDE, negative: false };

    #[inline]
    fn new(mantissa: u128, exponent: i64, negative: bool) -> Self {
        if mantissa == 0 {
            return Self::ZERO;
        }
        let shift = mantissa.leading_zeros();
        Self { mantissa: mantissa << shift, exponent: exponent - i64::from(shift), negative }
    }
}

impl Add<&Self> for Wide {
    type Output = Self;

    /// Each operand loses less than 2^-126 of the larger.
    #[inline]
    fn add(self, other: &Self) -> Self {
        let ordered = (self.exponent, self.mantissa) >= (other.exponent, other.mantissa);
        let (large, small) = if ordered { (self, *other) } else { (*other, self) };
        let gap = (large.exponent - small.exponent).min(127);
        // Both are halved, to make room for a carry.
        let (left, right) = (large.mantissa >> 1, small.mantissa >> 1 >> gap);
        let sum = if large.negative == small.negative { left + right } else { left - right };
        Self::new(sum, large.exponent + 1, large.negative)
    }
}

impl Sub<&Self> for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: &Self) -> Self {
        self + &-*other
    }
}

impl Mul<&Self> for Wide {
    type Output = Self;

    /// The upper half of the product is at least 2^126, and less than 3 is dropped from it.
    #[inline]
    fn mul(self, other: &Self) -> Self {
        let halves = |mantissa: u128| (mantissa >> 64, u128::from(mantissa as u64));
        let ((a, b), (c, d)) = (halves(self.mantissa), halves(other.mantissa));
        let upper = a * c + ((a * d) >> 64) + ((b * c) >> 64);
        Self::new(upper, self.exponent + other.exponent + 128, self.negative != other.negative)
    }
}

impl Div<&Self> for Wide {
    type Output = Self;

    /// The reciprocal starts within 2^-51. Each Newton step squares that and adds less than 2^-122.
    fn div(self, divisor: &Self) -> Self {
        let leading = (divisor.mantissa >> 75) as i64 as f64;
        let seed = (1.0 / leading).scaled(112) as i64;
        let mut reciprocal = Self::new(seed as u128, -187 - divisor.exponent, divisor.negative);
        for _ in 0..2 {
            let residual = self.word(1) - &(reciprocal * divisor);
            reciprocal = reciprocal + &(reciprocal * &residual);
        }
        self * &reciprocal
    }
}

impl Neg for Wide {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { negative: !self.negative, ..self }
    }
}

impl Float for Wide {
    #[inline]
    fn from_word(value: i128, _: u32) -> Self {
        Self::new(value.unsigned_abs(), 0, value < 0)
    }

    #[inline]
    fn from_integer(value: &IBig, bits: u32) -> Self {
        if let Ok(short) = i128::try_from(value) {
            return Self::from_word(short, bits);
        }
        let excess = value.bit_len() - 128;
        let leading = u128::try_from(value.unsigned_abs() >> excess).expect("128 bits are left");
        Self::new(leading, excess as i64, value.sign() == Sign::Negative)
    }

    fn to_big(&self) -> Big {
        let mantissa = IBig::from(self.mantissa);
        Big::new(if self.negative { -mantissa } else { mantissa }, self.exponent, 128)
    }

    #[inline]
    fn bits(&self) -> u32 {
        Self::BITS
    }

    #[inline]
    fn sign(&self) -> Ordering {
        let sign = self.mantissa.cmp(&0);
        if self.negative { sign.reverse() } else { sign }
    }

    #[inline]
    fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    #[inline]
    fn magnitude(&self) -> i64 {
        self.exponent + 128
    }

    #[inline]
    fn scaled(self, power: i64) -> Self {
        Self::new(self.mantissa, self.exponent + power, self.negative)
    }

    fn floor(&self) -> Option<i128> {
        if self.magnitude() > i64::from(Self::BITS) {
            return None;
        }
        let fraction_bits = (-self.exponent).min(128) as u32;
        let whole = self.mantissa.unbounded_shr(fraction_bits) as i128;
        let has_fraction = self.mantissa.trailing_zeros() < fraction_bits;
        Some(if self.negative { -whole - i128::from(has_fraction) } else { whole })
    }
}
