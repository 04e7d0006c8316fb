//! Rounds any ratio, by the specification's rules.

use super::expression::{Expression, Ratio};
use super::value::{DIVISION_BY_ZERO, NOT_FINITE, OVERFLOW};
use crate::error::Failure;
use crate::int::{Coefficient, UBig, Uint};
use crate::parts::{MAX_PRECISION, Parts};
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::number::Number;
use crate::spec::places::div_to_exponent;
use crate::spec::quantize::to_exponent;

/// A number with the places asked for and at most 76 digits, or why there is none.
pub(super) type Settled = Result<Outcome<Parts>, Failure>;

/// A context of so many digits, in which no exponent of a fixed-point number is near a limit.
#[inline]
pub(super) const fn unbounded(digits: u32, mode: RoundingMode) -> Context {
    match Context::new(digits, mode) {
        Ok(context) => context,
        Err(_) => unreachable!(),
    }
}

/// The value of `expression` with `scale` places.
pub(super) fn round<E: Expression>(expression: E, scale: u32, mode: RoundingMode) -> Settled {
    // Aligning pads one side to at most a digit more than the other and the quotient have together.
    // These limits keep that to 153 digits, which eight words hold.
    if const { E::SIZE.numerator <= 2 * MAX_PRECISION && E::SIZE.denominator <= MAX_PRECISION } {
        Exact::<Uint<8>>::round(E::ratio(expression), scale, mode)
    } else {
        Exact::<UBig>::round(E::ratio(expression), scale, mode)
    }
}

/// `number` with `scale` places.
pub(super) fn round_number<C: Length>(
    number: Number<C>,
    scale: u32,
    mode: RoundingMode,
) -> Settled {
    Exact::round(Exact::new(number), scale, mode)
}

/// A coefficient that meets the four words of [`Parts`] without allocating, if it is on the stack.
pub(super) trait Length: Coefficient {
    fn from_words(words: &Uint<4>) -> Self;
    fn to_words(&self) -> Uint<4>;
}

impl Length for Uint<8> {
    #[inline]
    fn from_words(words: &Uint<4>) -> Self {
        words.resize()
    }

    #[inline]
    fn to_words(&self) -> Uint<4> {
        self.resize()
    }
}

impl Length for UBig {
    #[inline]
    fn from_words(words: &Uint<4>) -> Self {
        words.to_heap()
    }

    #[inline]
    fn to_words(&self) -> Uint<4> {
        Uint::from_heap(self)
    }
}

/// A ratio of finite numbers. Only an operand that is not finite makes a step give `None`.
struct Exact<C> {
    numerator: Number<C>,
    /// `None` stands for 1. It is zero if any step divided by zero.
    denominator: Option<C>,
}

impl<C: Length> Exact<C> {
    fn new(numerator: Number<C>) -> Option<Self> {
        numerator.is_finite().then_some(Self { numerator, denominator: None })
    }

    fn round(ratio: Option<Self>, scale: u32, mode: RoundingMode) -> Settled {
        let Self { numerator, denominator } = ratio.ok_or(NOT_FINITE)?;
        let (context, exponent) = (&unbounded(MAX_PRECISION, mode), -i64::from(scale));
        let rounded = match denominator {
            None => to_exponent(context, &numerator, exponent),
            Some(denominator) if denominator.is_zero() => return Err(DIVISION_BY_ZERO),
            Some(denominator) => {
                let divisor = Number::finite(false, denominator, 0);
                div_to_exponent(context, &numerator, &divisor, exponent)
            }
        };
        // With finite operands, both rules are invalid only for a result that is too long.
        if rounded.value.is_nan() {
            return Err(OVERFLOW);
        }
        Ok(rounded.map(|number| number.convert(C::to_words)))
    }
}

impl<C: Length> Ratio for Exact<C> {
    fn of(parts: &Parts) -> Option<Self> {
        Self::new(parts.convert(C::from_words))
    }

    fn times(self, other: Self) -> Option<Self> {
        let (a, b) = (self.numerator, other.numerator);
        let product = a.coefficient.mul(&b.coefficient);
        Some(Self {
            numerator: Number::finite(a.negative != b.negative, product, a.exponent + b.exponent),
            denominator: match (self.denominator, other.denominator) {
                (Some(a), Some(b)) => Some(a.mul(&b)),
                (a, b) => a.or(b),
            },
        })
    }

    fn over(self, divisor: Self) -> Option<Self> {
        let Number { negative, coefficient, exponent, .. } = divisor.numerator;
        let factor = divisor.denominator.unwrap_or(C::ONE);
        // A division by zero inside the divisor must not turn into a product with zero.
        let denominator = Some(if factor.is_zero() { C::ZERO } else { coefficient });
        self.times(Self { numerator: Number::finite(negative, factor, -exponent), denominator })
    }
}
