//! The operations that are exact: sums, remainders, and products with integers.

use super::units::Units;
use super::value::{Scaled, Shape};
use crate::decimal::Decimal;
use crate::error::{DIVISION_BY_ZERO, Failure, OVERFLOW};
use crate::formula::spec::{ExactRatio, unbounded};
use crate::int::{Coefficient, Uint};
use crate::parts::{Integer, Parts};
use crate::settings::{Context, RoundingMode};
use crate::spec::number::Number;
use crate::spec::{add, divide, multiply};
use core::hint::cold_path;
use dashu_int::IBig;

/// An operator whose result has the places of its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Sub,
    /// `*`, with an integer.
    Mul,
    /// `%`
    Rem,
}

/// No result of 76 digits and a 39-digit integer needs rounding here.
const EXACT: Context = unbounded(120, RoundingMode::Down);

impl Operator {
    /// The name, for an error.
    pub fn name(self) -> &'static str {
        match self {
            Self::Add => "add",
            Self::Sub => "sub",
            Self::Mul => "mul",
            Self::Rem => "rem",
        }
    }

    /// The result for two counts of any size, if the integer holds it.
    #[inline(always)]
    fn checked<U: Units>(self, a: U, b: U) -> Option<U> {
        let sum = |(sum, wrapped): (U, bool)| (!wrapped).then_some(sum);
        match self {
            Self::Add => sum(a.overflowing_add(b)),
            // No count is the integer's least value, so each has an opposite.
            Self::Sub => sum(a.overflowing_add(U::ZERO.wrapping_sub(b))),
            Self::Mul => a.checked_mul(b),
            Self::Rem => a.checked_rem(b),
        }
    }

    /// The specification's rule.
    #[cold]
    #[inline]
    fn spec(self, operands: &[Parts; 2]) -> Result<Number<Uint<8>>, Failure> {
        let [a, b] = &operands.map(|operand| operand.convert(Uint::resize));
        let result = match self {
            Self::Add => add::add(&EXACT, a, b),
            Self::Sub => add::sub(&EXACT, a, b),
            Self::Mul => multiply::mul(&EXACT, a, b),
            Self::Rem if b.is_zero() => return Err(DIVISION_BY_ZERO),
            Self::Rem => divide::rem(&EXACT, a, b),
        };
        Ok(result.value)
    }
}

impl<S: Shape> Scaled<S> {
    /// The inline path for two numbers of this shape. It declines only what fails.
    #[inline(always)]
    pub fn with_same(self, operator: Operator, other: Self) -> Option<Self> {
        match operator {
            Operator::Add => Self::new(self.0.overflowing_add(other.0).0),
            Operator::Sub => Self::new(self.0.wrapping_sub(other.0)),
            Operator::Rem => self.0.checked_rem(other.0).map(Self),
            Operator::Mul => None,
        }
    }

    /// The inline path for an `integer`, which stands on the left if `reversed`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_integer(
        self,
        operator: Operator,
        integer: Integer,
        reversed: bool,
    ) -> Option<Self> {
        let bits = 8 * size_of::<S::Units>() as u32 - 1;
        if integer.magnitude.unbounded_shr(bits) != 0 {
            return None;
        }
        let mut other = S::Units::signed(integer.negative, Uint::from_u128(integer.magnitude));
        if operator != Operator::Mul {
            other = other.checked_mul(S::Units::signed(false, Uint::pow10(S::SCALE.into())))?;
        }
        let (a, b) = if reversed { (other, self.0) } else { (self.0, other) };
        Self::new(operator.checked(a, b)?)
    }

    /// The spec tier, for any operands: numbers of this shape, or one and an integer.
    ///
    /// # Errors
    /// On overflow, and for a remainder by zero.
    #[inline]
    pub fn spec(operator: Operator, operands: &[Parts; 2]) -> Result<Self, Failure> {
        let exact = operator.spec(operands)?;
        Ok(Self::fit(ExactRatio::lone(exact).round(S::SCALE, RoundingMode::Down)?)?.value)
    }

    /// The remainder that is never negative.
    ///
    /// # Errors
    /// If `divisor` is zero.
    #[inline]
    pub fn rem_euclid(self, divisor: Self) -> Result<Self, Failure> {
        let rest = self.0.checked_rem(divisor.0).ok_or(DIVISION_BY_ZERO)?;
        Ok(Self(if rest.is_negative() { rest.overflowing_add(divisor.abs().0).0 } else { rest }))
    }

    /// The total. Only it has to fit, so the order of the terms never matters.
    ///
    /// # Errors
    /// With the total, if it does not fit.
    #[inline(always)]
    pub fn sum(terms: impl Iterator<Item = Self>) -> Result<Self, (Decimal, Failure)> {
        let (mut total, mut laps) = (S::Units::ZERO, 0i64);
        for Self(term) in terms {
            let wrapped;
            (total, wrapped) = total.overflowing_add(term);
            if wrapped {
                cold_path();
                laps += if term.is_negative() { -1 } else { 1 };
            }
        }
        match Self::new(total) {
            Some(total) if laps == 0 => Ok(total),
            _ => Err((unwrapped(Self::parts_of(total), laps, 8 * size_of::<S::Units>()), OVERFLOW)),
        }
    }
}

/// A `total` that has wrapped around an integer of so many `bits`, `laps` times.
#[cold]
#[inline]
fn unwrapped(total: Parts, laps: i64, bits: usize) -> Decimal {
    let units = IBig::from_parts(total.negative.into(), total.coefficient.to_heap());
    let (sign, magnitude) = (units + (IBig::from(laps) << bits)).into_parts();
    Decimal(Number::finite(sign.into(), magnitude, total.exponent))
}
