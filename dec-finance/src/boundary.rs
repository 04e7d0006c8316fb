//! The numbers of `dec-types` as integers and ratios, and back. Nothing else in the crate looks into them.
//!
//! An amount is its count of *units*, which are ones in its last place. Every formula here is linear in
//! the amounts, so their scale plays no part.

use crate::error::Cause;
use crate::float::{Estimate, F64_BITS, Float};
use crate::real::{self, Real};
use alloc::string::ToString;
use dashu_int::IBig;
use dashu_ratio::RBig;
use dec_types::bounds::Factor;
use dec_types::formula::FixedOf;
use dec_types::{Dec, Decimal, FixedPoint, Precision, Rounding, Unrounded};

/// A rate above -100%, exactly.
#[derive(Clone, Debug)]
pub(crate) enum Rate {
    Words(WordRate),
    Long(RBig),
}

/// `numerator / denominator`, not always in lowest terms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WordRate {
    pub(crate) numerator: i128,
    /// Positive.
    pub(crate) denominator: i128,
    /// The sum of both, and positive: the numerator of 1 + rate.
    pub(crate) grown: i128,
}

impl WordRate {
    #[inline]
    fn new(numerator: i128, denominator: i128) -> Option<Self> {
        let grown = numerator.checked_add(denominator).filter(|&grown| grown > 0)?;
        Some(Self { numerator, denominator, grown })
    }

    /// At least |ln(1 + rate)|, since ln(x) is at most x - 1.
    #[inline]
    pub(crate) fn log_growth_bound(self) -> f64 {
        let float = |word| f64::from_word(word, F64_BITS);
        float(self.numerator).abs() / float(self.denominator.min(self.grown))
    }
}

impl Rate {
    pub(crate) fn new(rate: impl Factor) -> Result<Self, Cause> {
        let (numerator, denominator) =
            Unrounded::of(rate).to_ratio().map_err(Cause::RateUndefined)?;
        Self::from_integers(&numerator, &denominator)
    }

    fn from_integers(numerator: &Decimal, denominator: &Decimal) -> Result<Self, Cause> {
        let words = || {
            WordRate::new(numerator.to_scaled_i128(0).ok()?, denominator.to_scaled_i128(0).ok()?)
        };
        match words() {
            Some(words) => Ok(Self::Words(words)),
            None => {
                Self::from_ratio(RBig::from_parts_signed(integer(numerator), integer(denominator)))
            }
        }
    }

    fn from_ratio(ratio: RBig) -> Result<Self, Cause> {
        if ratio > RBig::NEG_ONE { Ok(Self::Long(ratio)) } else { Err(Cause::RateTooLow) }
    }

    /// This yearly rate's share for one period.
    pub(crate) fn per_period(&self, per_year: u32) -> Result<Self, Cause> {
        if per_year == 0 {
            return Err(Cause::NoPeriodsPerYear);
        }
        let share = |rate: WordRate| {
            WordRate::new(rate.numerator, rate.denominator.checked_mul(per_year.into())?)
        };
        match self.words().and_then(share) {
            Some(words) => Ok(Self::Words(words)),
            None => Self::from_ratio(self.ratio() / IBig::from(per_year)),
        }
    }

    #[inline]
    pub(crate) fn words(&self) -> Option<WordRate> {
        match self {
            Self::Words(words) => Some(*words),
            Self::Long(_) => None,
        }
    }

    pub(crate) fn ratio(&self) -> RBig {
        match self {
            Self::Words(words) => {
                RBig::from_parts_signed(words.numerator.into(), words.denominator.into())
            }
            Self::Long(ratio) => ratio.clone(),
        }
    }

    /// `amount` times this rate, rounded once.
    #[inline]
    pub(crate) fn of<A: FixedPoint>(&self, amount: A) -> Result<A, Cause> {
        let Some(WordRate { numerator, denominator, .. }) = self.words() else {
            return self::amount(&(self.ratio() * units(amount)));
        };
        let amount = A::to_fixed(amount).unrounded();
        // The types of the operands choose the width of the arithmetic.
        let product = match (i64::try_from(numerator), i64::try_from(denominator)) {
            (Ok(numerator), Ok(denominator)) => rounded(amount * numerator / denominator),
            _ => rounded(amount * numerator / denominator),
        };
        product.ok_or(Cause::AmountOverflow)
    }
}

/// The units, if they fit a word.
#[inline]
pub(crate) fn word_units<A: FixedPoint>(amount: A) -> Option<i128> {
    let bytes = A::to_fixed(amount).to_le_bytes();
    let (low, high) = bytes.as_ref().split_at(bytes.as_ref().len().min(16));
    // A short two's complement goes to the top of the word, so that the shift extends its sign.
    let (mut word, spare) = ([0; 16], 16 - low.len());
    word[spare..].copy_from_slice(low);
    let units = i128::from_le_bytes(word) >> (8 * spare);
    high.iter().all(|&byte| byte == (units >> 127) as u8).then_some(units)
}

#[inline]
pub(crate) fn units<A: FixedPoint>(amount: A) -> IBig {
    word_units(amount)
        .map_or_else(|| IBig::from_le_bytes(A::to_fixed(amount).to_le_bytes().as_ref()), IBig::from)
}

/// The amount that `real`, a count of units, rounds to.
pub(crate) fn amount<A: FixedPoint>(real: &dyn Real) -> Result<A, Cause> {
    let value = |quarters: IBig| decimal(&(quarters * 25), -2 - A::SCALE as i32);
    let rounded =
        real::quarters(real).and_then(|quarters| rounded(Unrounded::of_decimal(&value(quarters))));
    rounded.ok_or(Cause::AmountOverflow)
}

/// The amount that a count of units rounds to, if all that `estimate` allows round alike.
#[inline]
pub(crate) fn estimated_amount<A: FixedPoint, F: Float>(estimate: &Estimate<F>) -> Option<A> {
    let (low, high) = estimate.halves()?;
    let amount = just_above(low)?;
    // No mode rounds a greater number to a lesser amount, so the two ends speak for all between.
    (low == high || just_above::<A>(high)? == amount).then_some(amount)
}

/// The rounding of every number between `halves` and `halves + 1` half units.
fn just_above<A: FixedPoint>(halves: i128) -> Option<A> {
    let unit = FixedOf::<A>::from_scaled(1, A::SCALE as i32).ok()?;
    rounded(unit.unrounded() * (2 * halves + 1) / 4_u8)
}

#[inline]
fn rounded<A: FixedPoint>(formula: impl Factor) -> Option<A> {
    FixedOf::<A>::checked_round_from(formula).ok().map(A::from_fixed)
}

/// The `Dec` that `real` rounds to.
pub(crate) fn dec<P: Precision, R: Rounding>(real: &dyn Real) -> Result<Dec<P, R>, Cause> {
    let (coefficient, exponent) = real::decimal(real, P::DIGITS).ok_or(Cause::DecOverflow)?;
    Dec::from_decimal_rounded(&decimal(&coefficient, exponent)).map_err(|_| Cause::DecOverflow)
}

fn integer(number: &Decimal) -> IBig {
    number.to_string().parse().expect("an integer prints as plain digits")
}

/// `coefficient × 10^exponent`.
fn decimal(coefficient: &IBig, exponent: i32) -> Decimal {
    let long = || coefficient.to_string().parse().expect("an integer prints as plain digits");
    let coefficient = i128::try_from(coefficient).map_or_else(|_| long(), Decimal::from);
    Decimal::from_scaled(coefficient, -exponent).expect("the exponent is near the range of a Dec")
}
