//! The steps of an expression. A macro writes one call for each operand and operator.

use super::long::{Long, product, quotient, sum};
use super::natural::Natural;
use crate::parts::{Kind, Number, Parts};

/// What can be wrong with an expression. The macro has the words for each.
#[derive(Clone, Copy, Debug)]
pub enum Fault {
    /// A divisor is zero.
    DivisionByZero,
    /// A NaN or an infinity is an operand, or is to become a `Fixed`.
    NotFinite,
    /// A step needs more than the working digits.
    TooComplex,
    /// A division does not end. Folding goes on, since the type may be allowed to round.
    Inexact,
    /// The result is too long for any precision.
    TooManyDigits,
    /// The result is outside every exponent range.
    OutOfRange,
    /// The result is a negative zero.
    NegativeZero,
}

impl Fault {
    #[inline]
    pub(super) const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// An exact value that need not be a decimal, and the faults met on the way to it.
#[derive(Clone, Copy)]
pub struct Quotient {
    pub(super) dividend: Long,
    /// Present only if the division does not end.
    pub(super) divisor: Option<Long>,
    /// A set of [`Fault::bit`]s.
    pub(super) faults: u8,
}

impl Quotient {
    /// The value of a named constant.
    #[inline]
    pub const fn named(Parts { negative, kind, coefficient, exponent }: Parts) -> Self {
        let coefficient = Natural::from_uint(coefficient);
        Self::whole(Number { negative, kind, coefficient, exponent })
    }

    /// A finite number with at most the working digits.
    #[inline]
    pub const fn number(negative: bool, digits: &str, exponent: i64) -> Self {
        Self::whole(Number::finite(negative, Natural::parse(digits.as_bytes()), exponent))
    }

    #[inline]
    const fn whole(dividend: Long) -> Self {
        Self { dividend, divisor: None, faults: 0 }
    }

    /// Whether a fault has left this without a value.
    #[inline]
    pub(super) const fn has_failed(&self) -> bool {
        self.faults & !Fault::Inexact.bit() != 0
    }

    /// Adds a fault, unless it may only follow from an earlier one.
    #[inline]
    pub(super) const fn with(mut self, fault: Fault) -> Self {
        if !self.has_failed() {
            self.faults |= fault.bit();
        }
        self
    }

    #[inline]
    pub(super) const fn finite(self) -> Self {
        if matches!(self.dividend.kind, Kind::Finite) { self } else { self.with(Fault::NotFinite) }
    }

    /// A minus before one number. It is part of that number, so it also flips a zero or a NaN.
    #[inline]
    pub const fn flipped(mut self) -> Self {
        self.dividend.negative = !self.dividend.negative;
        self
    }

    /// A minus before anything else, which subtracts it from zero.
    #[inline]
    pub const fn negated(mut self) -> Self {
        self.dividend.negative = !self.dividend.negative && !self.dividend.coefficient.is_zero();
        self.finite()
    }

    /// A hundredth of this.
    #[inline]
    pub const fn percent(mut self) -> Self {
        self.dividend.exponent -= 2;
        self.finite()
    }

    /// The result of one of `+ - * /`.
    #[inline]
    pub const fn apply(self, operator: char, other: Self) -> Self {
        let (mut result, other) = (self.finite(), other.finite());
        if result.has_failed() {
            return result;
        }
        result.faults |= other.faults;
        if result.has_failed() {
            return result;
        }
        if operator == '/' && other.dividend.coefficient.is_zero() {
            return result.with(Fault::DivisionByZero);
        }
        let (dividend, divisor) = match result.unreduced(operator, &other) {
            Some(fraction) => fraction,
            None => return result.with(Fault::TooComplex),
        };
        let Some(by) = &divisor else { return Self { dividend, divisor, ..result } };
        match quotient(&dividend, by) {
            Some(dividend) => Self { dividend, divisor: None, ..result },
            None => Self { dividend, divisor, ..result }.with(Fault::Inexact),
        }
    }

    /// The dividend and any divisor of a result, unless one of them is too long.
    #[inline]
    const fn unreduced(&self, operator: char, other: &Self) -> Option<(Long, Option<Long>)> {
        let (Some(left), Some(mut right)) =
            (times(&self.dividend, &other.divisor), times(&other.dividend, &self.divisor))
        else {
            return None;
        };
        let common = match &self.divisor {
            None => other.divisor,
            Some(own) => match times(own, &other.divisor) {
                None => return None,
                both => both,
            },
        };
        let dividend = match operator {
            '/' => return Some((left, Some(right))),
            '*' => product(&self.dividend, &other.dividend),
            _ => {
                right.negative ^= operator == '-';
                sum(&left, &right)
            }
        };
        match dividend {
            Some(dividend) => Some((dividend, common)),
            None => None,
        }
    }
}

/// `a` times a factor that may be absent.
#[inline]
const fn times(a: &Long, factor: &Option<Long>) -> Option<Long> {
    match factor {
        Some(factor) => product(a, factor),
        None => Some(*a),
    }
}
