//! Common factors, which tell a repeated root from two that are merely close.
//!
//! A polynomial's value at 2^k is one long integer with the coefficients as its digits. The digits of two
//! such integers' gcd give the polynomials' gcd, if what they give divides both and 2^k is over twice the
//! coefficients (Char, Geddes and Gonnet's heuristic gcd). For a large enough k it always does.

use super::{Polynomial, Term};
use alloc::vec;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};

/// The time of an integer gcd is quadratic, and takes some seconds at this length.
const MAX_PACKED_BITS: u64 = 1 << 22;

impl Polynomial {
    /// A polynomial with the same positive roots, each of them simple. `None` if the degree is too high.
    pub(crate) fn squarefree(&self) -> Option<Self> {
        self.gcd_and_cofactor(&self.derivative().lowered()).map(|(_, cofactor)| cofactor)
    }

    /// The greatest common divisor, and this polynomial over it. `None` if the degree is too high.
    /// Both polynomials must have a constant term, and one of them another.
    pub(crate) fn gcd_and_cofactor(&self, other: &Self) -> Option<(Self, Self)> {
        let exponents = self.terms.iter().chain(&other.terms).map(|term| term.exponent);
        let stride = exponents.filter(|&exponent| exponent > 0).reduce(Gcd::gcd)?;
        let digits = self.degree().max(other.degree()) / stride + 1;
        let longest = self.coefficient_bits().max(other.coefficient_bits());
        let mut packing = Packing { digit_bits: longest + 16, stride };
        while digits * packing.digit_bits as u64 <= MAX_PACKED_BITS {
            let (left, right) = (packing.pack(self), packing.pack(other));
            let divisor = packing.unpack((&left).gcd(&right).into()).primitive();
            if let Some(cofactor) = packing.divide(&left, &divisor)
                && packing.divide(&right, &divisor).is_some()
            {
                return Some((divisor, cofactor));
            }
            packing.digit_bits *= 2;
        }
        None
    }

    /// Divided by the gcd of its coefficients.
    fn primitive(mut self) -> Self {
        let content = self.terms.iter().fold(UBig::ZERO, |gcd, term| gcd.gcd(&term.coefficient));
        self.terms.iter_mut().for_each(|term| term.coefficient /= &content);
        self
    }
}

/// Polynomials in x^stride as integers, whose signed digits of `digit_bits` bits are the coefficients.
struct Packing {
    digit_bits: usize,
    stride: u64,
}

impl Packing {
    fn pack(&self, polynomial: &Polynomial) -> IBig {
        let part = |sign: Sign| {
            let mut digits = vec![UBig::ZERO; (polynomial.degree() / self.stride) as usize + 1];
            for Term { exponent, coefficient } in &polynomial.terms {
                if coefficient.sign() == sign {
                    digits[(exponent / self.stride) as usize] = coefficient.unsigned_abs();
                }
            }
            IBig::from(UBig::from_chunks(digits.iter(), self.digit_bits))
        };
        part(Sign::Positive) - part(Sign::Negative)
    }

    fn unpack(&self, packed: IBig) -> Polynomial {
        let (sign, magnitude) = packed.into_parts();
        let base = IBig::ONE << self.digit_bits;
        let mut carry = false;
        let digits = magnitude.to_chunks(self.digit_bits).into_iter().chain([UBig::ZERO]);
        Polynomial::new(digits.zip(0..).map(|(digit, place)| {
            let digit = IBig::from(digit) + u8::from(carry);
            carry = digit.bit_len() >= self.digit_bits;
            (place * self.stride, sign * if carry { digit - &base } else { digit })
        }))
    }

    /// The polynomial that `dividend` packs over `divisor`, if that is shown to leave no remainder.
    fn divide(&self, dividend: &IBig, divisor: &Polynomial) -> Option<Polynomial> {
        let packed_divisor = self.pack(divisor);
        let packed_quotient = dividend / &packed_divisor;
        let divides = &packed_quotient * packed_divisor == *dividend;
        let quotient = self.unpack(packed_quotient);
        // Equal integers are equal polynomials only if no digit of the product can carry.
        let overlaps = divisor.terms.len().min(quotient.terms.len());
        let product_bits =
            divisor.coefficient_bits() + quotient.coefficient_bits() + overlaps.bit_len();
        (divides && product_bits < self.digit_bits).then_some(quotient)
    }
}
