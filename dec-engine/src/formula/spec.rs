//! The spec tier: any formula, as a ratio that the specification's rules round.

use super::expression::Ratio;
use crate::decimal::Decimal;
use crate::error::{DIVISION_BY_ZERO, Failure, NOT_FINITE, OVERFLOW};
use crate::int::{Coefficient, UBig, Uint};
use crate::parts::{MAX_PRECISION, Parts};
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::add::{digits_of_sum, exact_sum};
use crate::spec::divide::div;
use crate::spec::finish::fit;
use crate::spec::number::{Kind, Number};
use crate::spec::places::div_to_exponent;
use crate::spec::quantize::to_exponent;
use dashu_int::ops::BitTest;

/// A context of so many digits, in which no exponent of a fixed-point number is near a limit.
#[inline]
pub(crate) const fn unbounded(digits: u32, mode: RoundingMode) -> Context {
    match Context::new(digits, mode) {
        Ok(context) => context,
        Err(_) => unreachable!(),
    }
}

/// An integer that a ratio is kept in.
pub(crate) trait Container: Coefficient {
    /// The most digits that a step may build. `None` where the types of the operands prove that
    /// every step fits.
    const LIMIT: Option<i64>;

    fn from_words(words: &Uint<4>) -> Self;
    fn to_words(&self) -> Uint<4>;
    /// The number of `decimal`, if this is the heap integer.
    fn of_long(decimal: &Decimal) -> Option<Number<Self>>;
    fn bit_count(&self) -> usize;

    /// The number of digits or a little more, which is quicker to find.
    #[inline]
    fn most_digits(&self) -> i64 {
        // log10(2) is just below 0.30103.
        self.bit_count() as i64 * 30_103 / 100_000 + 1
    }

    /// Whether a value of so many digits fits.
    #[inline]
    fn holds(digits: impl FnOnce() -> i64) -> bool {
        Self::LIMIT.is_none_or(|limit| digits() <= limit)
    }
}

/// Holds two factors and a divisor of any types. Rounding pads one side to at most a digit more than
/// the other side and the quotient have together, which is 153 digits.
pub(crate) type ForProducts = Uint<8>;

/// Holds a sum of two products of fixed-point numbers: 152 digits, padded by up to 152 zeros.
pub(crate) type ForSums = Uint<16>;

impl<const N: usize> Container for Uint<N> {
    // Sixteen words hold 308 digits, and a rounding builds up to two more than it is given.
    const LIMIT: Option<i64> = if N == 16 { Some(306) } else { None };

    #[inline]
    fn from_words(words: &Uint<4>) -> Self {
        words.resize()
    }

    #[inline]
    fn to_words(&self) -> Uint<4> {
        self.resize()
    }

    #[inline]
    fn of_long(_: &Decimal) -> Option<Number<Self>> {
        None
    }

    #[inline]
    fn bit_count(&self) -> usize {
        self.bits() as usize
    }
}

impl Container for UBig {
    // A product of two operands of any length fits.
    const LIMIT: Option<i64> = Some(2 * (Context::DIGIT_LIMIT + 1));

    #[inline]
    fn from_words(words: &Uint<4>) -> Self {
        words.to_heap()
    }

    #[inline]
    fn to_words(&self) -> Uint<4> {
        Uint::from_heap(self)
    }

    #[inline]
    fn of_long(decimal: &Decimal) -> Option<Number<Self>> {
        Some(decimal.0.clone())
    }

    #[inline]
    fn bit_count(&self) -> usize {
        self.bit_len()
    }
}

/// `numerator / denominator`.
///
/// A lone operand is kept as it is, even a NaN or a negative zero. A step on one that is not finite
/// gives a NaN with a denominator, and no step gives a negative zero.
pub(crate) struct ExactRatio<C> {
    numerator: Number<C>,
    /// `None` stands for 1. It is zero if any step divided by zero.
    denominator: Option<C>,
}

impl<C: Container> Ratio for ExactRatio<C> {
    fn of(parts: &Parts) -> Option<Self> {
        Some(Self::lone(parts.convert(C::from_words)))
    }

    fn of_long(decimal: &Decimal) -> Option<Self> {
        C::of_long(decimal).map(Self::lone)
    }

    fn plus(self, other: Self) -> Option<Self> {
        self.step(&other, |a, b| {
            let a = expanded(a, other.denominator.as_ref())?;
            let b = expanded(b, self.denominator.as_ref())?;
            C::holds(|| digits_of_sum(&a, &b)).then(|| exact_sum(&a, &b))
        })
    }

    fn times(self, other: Self) -> Option<Self> {
        self.step(&other, |a, b| {
            let exponent = a.exponent + b.exponent;
            let coefficient = product(&a.coefficient, &b.coefficient)?;
            (exponent.abs() <= 2 * Decimal::MAX_EXPONENT)
                .then(|| Number::finite(a.negative != b.negative, coefficient, exponent))
        })
    }

    fn over(self, divisor: Self) -> Option<Self> {
        let Number { negative, kind, coefficient, exponent } = divisor.numerator;
        let factor = divisor.denominator.unwrap_or(C::ONE);
        // A division by zero inside the divisor must not turn into a product with zero.
        let denominator = Some(if factor.is_zero() { C::ZERO } else { coefficient });
        let numerator = Number { negative, kind, coefficient: factor, exponent: -exponent };
        self.times(Self { numerator, denominator })
    }

    fn negated(mut self) -> Option<Self> {
        self.numerator.negative ^= true;
        Some(self)
    }

    fn abs(mut self) -> Option<Self> {
        self.numerator.negative = false;
        Some(self)
    }
}

fn product<C: Container>(a: &C, b: &C) -> Option<C> {
    C::holds(|| a.most_digits() + b.most_digits()).then(|| a.mul(b))
}

/// The numerator of one term, times the `denominator` of the other.
fn expanded<C: Container>(term: &Number<C>, denominator: Option<&C>) -> Option<Number<C>> {
    let Some(denominator) = denominator else { return Some(term.clone()) };
    Some(Number { coefficient: product(&term.coefficient, denominator)?, ..*term })
}

impl<C: Container> ExactRatio<C> {
    /// One operand.
    pub(crate) fn lone(numerator: Number<C>) -> Self {
        Self { numerator, denominator: None }
    }

    /// What `combine` makes of the two numerators, over the product of the denominators.
    fn step(
        &self,
        other: &Self,
        combine: impl FnOnce(&Number<C>, &Number<C>) -> Option<Number<C>>,
    ) -> Option<Self> {
        if !(self.numerator.is_finite() && other.numerator.is_finite()) {
            let numerator = Number::special(false, Kind::QuietNan);
            return Some(Self { numerator, denominator: Some(C::ONE) });
        }
        let mut numerator = combine(&self.numerator, &other.numerator)?;
        numerator.negative &= !numerator.is_zero();
        let denominator = match (&self.denominator, &other.denominator) {
            (Some(a), Some(b)) => Some(product(a, b)?),
            (a, b) => a.as_ref().or(b.as_ref()).cloned(),
        };
        // Rounding pads the numerator to the digits of the denominator and the quotient together.
        let to_round = || denominator.as_ref().map_or(0, C::most_digits) + i64::from(MAX_PRECISION);
        C::holds(to_round).then_some(Self { numerator, denominator })
    }

    /// A finite numerator, and any denominator, which is positive.
    ///
    /// # Errors
    /// If an operand was not finite, or a divisor was zero.
    pub(crate) fn checked(self) -> Result<(Number<C>, Option<Number<C>>), Failure> {
        match self.denominator {
            _ if !self.numerator.is_finite() => Err(NOT_FINITE),
            Some(denominator) if denominator.is_zero() => Err(DIVISION_BY_ZERO),
            denominator => Ok((self.numerator, denominator.map(|by| Number::finite(false, by, 0)))),
        }
    }

    /// The value with `scale` places.
    ///
    /// # Errors
    /// As [`checked`](Self::checked), and if that takes over 76 digits.
    pub(crate) fn round(self, scale: u32, mode: RoundingMode) -> Result<Outcome<Parts>, Failure> {
        let (context, exponent) = (&unbounded(MAX_PRECISION, mode), -i64::from(scale));
        let rounded = match self.checked()? {
            (numerator, None) => to_exponent(context, &numerator, exponent),
            (numerator, Some(divisor)) => div_to_exponent(context, &numerator, &divisor, exponent),
        };
        // With finite operands, both rules are invalid only for a result that is too long.
        if rounded.value.is_nan() {
            return Err(OVERFLOW);
        }
        Ok(rounded.map(|number| number.convert(C::to_words)))
    }

    /// The value in a `context` of up to 76 digits. A lone NaN or infinity passes.
    ///
    /// # Errors
    /// As [`checked`](Self::checked), for any other value.
    pub(crate) fn round_in(self, context: &Context) -> Result<Outcome<Parts>, Failure> {
        let terms =
            if self.denominator.is_none() { (self.numerator, None) } else { self.checked()? };
        let rounded = match terms {
            (numerator, None) => fit(context, numerator),
            (numerator, Some(divisor)) => div(context, &numerator, &divisor),
        };
        Ok(rounded.map(|number| number.convert(C::to_words)))
    }
}
