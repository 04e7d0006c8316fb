//! The word tier: a numerator of two machine words over a denominator of one.
//!
//! All of this is inlined. The scales of `Fixed` operands are constants, so what remains is one
//! branch of [`WordRatio::round`], in which a division by a power of ten is a multiplication. A debug
//! build folds nothing, so there every expression shares one copy.

use super::expression::Ratio;
use crate::int::word::{Double, Word};
use crate::int::{U256, powers};
use crate::parts::Parts;
use crate::round::decision::Fraction;
use crate::settings::{Outcome, RoundingMode};
use crate::spec::number::Number;
use core::cmp::Ordering;

/// `numerator / denominator × 10^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct WordRatio<W> {
    negative: bool,
    numerator: Double<W>,
    /// Never zero. `None` stands for 1, which the types alone show.
    denominator: Option<W>,
    exponent: i64,
}

#[inline(always)]
fn single<W: Word>(double: Double<W>) -> Option<W> {
    (double.high == W::ZERO).then_some(double.low)
}

/// The product of two denominators, if it fits a word.
#[inline(always)]
fn common_denominator<W: Word>(a: Option<W>, b: Option<W>) -> Option<Option<W>> {
    match (a, b) {
        (Some(a), Some(b)) => single(a.mul_wide(b)).map(Some),
        (a, b) => Some(a.or(b)),
    }
}

impl<W: Word> Ratio for WordRatio<W> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(parts: &Parts) -> Option<Self> {
        let magnitude = U256::from_uint(parts.coefficient).narrow()?;
        parts.is_finite().then_some(Self {
            negative: parts.negative,
            numerator: Double::new(magnitude),
            denominator: None,
            exponent: parts.exponent,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn plus(self, other: Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let a = self.as_term(exponent, other.denominator)?;
        let sum = a.wrapping_add(other.as_term(exponent, self.denominator)?);
        let negative = sum.high.top_bit();
        let denominator = common_denominator(self.denominator, other.denominator)?;
        Some(Self { negative, numerator: sum.negate_if(negative), denominator, exponent })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn times(self, other: Self) -> Option<Self> {
        Some(Self {
            negative: self.negative != other.negative,
            numerator: single(self.numerator)?.mul_wide(single(other.numerator)?),
            denominator: common_denominator(self.denominator, other.denominator)?,
            exponent: self.exponent + other.exponent,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn over(self, divisor: Self) -> Option<Self> {
        let by = single(divisor.numerator).filter(|&by| by != W::ZERO)?;
        Some(Self {
            negative: self.negative != divisor.negative,
            numerator: match divisor.denominator {
                Some(factor) => single(self.numerator)?.mul_wide(factor),
                None => self.numerator,
            },
            denominator: Some(match self.denominator {
                Some(earlier) => single(earlier.mul_wide(by))?,
                None => by,
            }),
            exponent: self.exponent - divisor.exponent,
        })
    }

    #[inline(always)]
    fn negated(self) -> Option<Self> {
        Some(Self { negative: !self.negative, ..self })
    }

    #[inline(always)]
    fn abs(self) -> Option<Self> {
        Some(Self { negative: false, ..self })
    }
}

impl<W: Word> WordRatio<W> {
    /// The numerator at a lower `exponent` and times the other term's `denominator`, as a two's complement.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn as_term(self, exponent: i64, denominator: Option<W>) -> Option<Double<W>> {
        let zeros = u32::try_from(self.exponent - exponent).ok().filter(|&n| n <= W::DIGITS)?;
        let mut term = self.numerator;
        if zeros > 0 {
            term = single(term)?.mul_wide(W::pow10(zeros));
        }
        if let Some(denominator) = denominator {
            term = single(term)?.mul_wide(denominator);
        }
        // The top two bits stay free for the sign and for the carry of a sum.
        (term.high >> (W::BITS - 2) == W::ZERO).then(|| term.negate_if(self.negative))
    }

    /// How the value compares with zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn sign(self) -> Ordering {
        let away_from_zero = if self.negative { Ordering::Less } else { Ordering::Greater };
        if self.numerator.is_zero() { Ordering::Equal } else { away_from_zero }
    }

    /// The value with `scale` places.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn round(self, scale: u32, mode: RoundingMode) -> Option<Outcome<Parts>> {
        let shift = self.exponent + i64::from(scale);
        let count = u32::try_from(shift.unsigned_abs()).ok().filter(|&count| count <= W::DIGITS)?;
        let power = W::pow10(count);
        let numerator =
            if shift > 0 { single(self.numerator)?.mul_wide(power) } else { self.numerator };
        let (kept, dropped) = match (self.denominator, shift < 0) {
            (None, false) => (single(numerator)?, Fraction { part: W::ZERO, unit: true.into() }),
            (None, true) => by_power(numerator, count)?,
            (Some(denominator), false) => by_word(numerator, denominator)?,
            (Some(denominator), true) => by_word(numerator, single(denominator.mul_wide(power))?)?,
        };
        // Rounding up must not wrap.
        if kept.top_bit() {
            return None;
        }
        let rounded = mode.round(kept, dropped, self.negative).to_uint();
        let value = Number::finite(self.negative, rounded, -i64::from(scale));
        Some(Outcome { value, flags: dropped.flags(false) })
    }
}

/// The value, if it fits 64 bits, which divide fastest.
#[inline(always)]
fn narrow<W: Word>(value: Double<W>) -> Option<u64> {
    // One test covers both halves, so a mix of lengths causes no branch misses.
    (value.high | value.low >> 32 >> 32 == W::ZERO).then(|| value.low.resize())
}

#[inline(always)]
fn by_power<W: Word>(dividend: Double<W>, count: u32) -> Option<(W, Fraction<W>)> {
    let unit = W::pow10(count);
    let (kept, part) = match (narrow(dividend), powers::U64.get(count as usize)) {
        (Some(dividend), Some(&unit)) => ((dividend / unit).into(), (dividend % unit).into()),
        _ if dividend.high >= unit >> 1 => return None,
        _ if count <= u64::DIGITS => {
            let (kept, part) = dividend.div_pow10::<u64>(count);
            (kept, part.into())
        }
        _ => dividend.div_pow10(count),
    };
    Some((kept, Fraction { part, unit }))
}

#[inline(always)]
fn by_word<W: Word>(dividend: Double<W>, unit: W) -> Option<(W, Fraction<W>)> {
    if unit >= W::pow10(W::DIGITS) || dividend.high >= unit {
        return None;
    }
    let (kept, part) = match narrow(Double { low: dividend.low | unit, ..dividend }) {
        Some(_) => {
            let (kept, part) = dividend.low.resize::<u64>().div_rem(unit.resize());
            (kept.into(), part.into())
        }
        None => W::div_wide(dividend, unit),
    };
    Some((kept, Fraction { part, unit }))
}
