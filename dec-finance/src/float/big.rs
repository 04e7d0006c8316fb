//! A float of any width, on the heap.

use super::{Float, NO_MAGNITUDE};
use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Neg, Sub};
use dashu_int::ops::{Abs, BitTest};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// `mantissa × 2^exponent`. A result has the width of its left operand.
#[derive(Clone, Debug)]
pub(crate) struct Big {
    mantissa: IBig,
    exponent: i64,
    bits: u32,
}

impl Big {
    /// Keeps `bits + 3` bits, and so loses less than a quarter of 2^-bits.
    pub(crate) fn new(mantissa: IBig, exponent: i64, bits: u32) -> Self {
        let excess = mantissa.bit_len().saturating_sub(bits as usize + 3);
        let exponent = if mantissa.is_zero() { 0 } else { exponent + excess as i64 };
        Self { mantissa: mantissa >> excess, exponent, bits }
    }

    /// The mantissa and the exponent.
    pub(super) fn parts(&self) -> (&IBig, i64) {
        (&self.mantissa, self.exponent)
    }

    /// The same number exactly. The caller sees to it that the exponent is moderate.
    pub(crate) fn to_ratio(&self) -> RBig {
        let shift = self.exponent.unsigned_abs() as usize;
        if self.exponent < 0 {
            RBig::from_parts(self.mantissa.clone(), UBig::ONE << shift)
        } else {
            RBig::from(&self.mantissa << shift)
        }
    }

    /// The greatest integer that is not above this number, whose magnitude must be moderate.
    pub(crate) fn floor_integer(&self) -> IBig {
        let shift = self.exponent.unsigned_abs().min(u32::MAX.into()) as usize;
        if self.exponent < 0 { &self.mantissa >> shift } else { &self.mantissa << shift }
    }

    /// The binary logarithm of the absolute value, about as well as an `f64` holds it.
    pub(crate) fn log2(&self) -> f64 {
        let excess = self.mantissa.bit_len().saturating_sub(63);
        let leading = f64::from_integer(&(&self.mantissa >> excess), 0);
        libm::log2(leading.abs()) + (self.exponent + excess as i64) as f64
    }
}

impl Add<&Self> for Big {
    type Output = Self;

    /// An operand below a quarter of 2^-bits of the other is dropped.
    fn add(self, other: &Self) -> Self {
        let (lead, reach) = (self.magnitude() - other.magnitude(), i64::from(self.bits) + 3);
        if lead > reach {
            return self;
        }
        if lead < -reach {
            return Self::new(other.mantissa.clone(), other.exponent, self.bits);
        }
        let gap = self.exponent.abs_diff(other.exponent) as usize;
        if self.exponent >= other.exponent {
            Self::new((self.mantissa << gap) + &other.mantissa, other.exponent, self.bits)
        } else {
            Self::new(self.mantissa + (&other.mantissa << gap), self.exponent, self.bits)
        }
    }
}

impl Sub<&Self> for Big {
    type Output = Self;

    fn sub(self, other: &Self) -> Self {
        -(-self + other)
    }
}

impl Mul<&Self> for Big {
    type Output = Self;

    fn mul(self, other: &Self) -> Self {
        Self::new(self.mantissa * &other.mantissa, self.exponent + other.exponent, self.bits)
    }
}

impl Div<&Self> for Big {
    type Output = Self;

    /// The integer quotient has over `bits + 3` bits, so its remainder is below an eighth of 2^-bits.
    fn div(self, divisor: &Self) -> Self {
        let wanted = self.bits as usize + 4 + divisor.mantissa.bit_len();
        let shift = wanted.saturating_sub(self.mantissa.bit_len());
        let exponent = self.exponent - divisor.exponent - shift as i64;
        Self::new((self.mantissa << shift) / &divisor.mantissa, exponent, self.bits)
    }
}

impl Neg for Big {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }
}

impl Float for Big {
    fn from_word(value: i128, bits: u32) -> Self {
        Self::new(value.into(), 0, bits)
    }

    fn from_integer(value: &IBig, bits: u32) -> Self {
        Self::new(value.clone(), 0, bits)
    }

    fn to_big(&self) -> Big {
        self.clone()
    }

    fn bits(&self) -> u32 {
        self.bits
    }

    fn sign(&self) -> Ordering {
        self.mantissa.cmp(&IBig::ZERO)
    }

    fn abs(self) -> Self {
        Self { mantissa: self.mantissa.abs(), ..self }
    }

    fn magnitude(&self) -> i64 {
        match self.mantissa.bit_len() {
            0 => NO_MAGNITUDE,
            length => self.exponent + length as i64,
        }
    }

    fn scaled(self, power: i64) -> Self {
        Self::new(self.mantissa, self.exponent + power, self.bits)
    }

    fn floor(&self) -> Option<i128> {
        (self.magnitude() < 126).then(|| self.floor_integer().try_into().ok())?
    }
}
