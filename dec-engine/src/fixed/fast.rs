//! Rounds a ratio in machine words, or declines.
//!
//! All of this is inlined. The scales of `Fixed` operands are constants, so what remains is one
//! branch of [`Quick::round`], in which a division by a power of ten is a multiplication. A debug
//! build folds nothing, so there every expression shares one copy.

use super::expression::Ratio;
use crate::int::word::{Double, Word};
use crate::int::{U256, powers};
use crate::parts::Parts;
use crate::round::decision::Fraction;
use crate::settings::{Outcome, RoundingMode};
use crate::spec::number::Number;

/// `numerator / denominator × 10^exponent`.
#[derive(Clone, Copy)]
pub(super) struct Quick<W> {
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

impl<W: Word> Ratio for Quick<W> {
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
    fn times(self, other: Self) -> Option<Self> {
        Some(Self {
            negative: self.negative != other.negative,
            numerator: single(self.numerator)?.mul_wide(single(other.numerator)?),
            denominator: match (self.denominator, other.denominator) {
                (Some(a), Some(b)) => Some(single(a.mul_wide(b))?),
                (a, b) => a.or(b),
            },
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
}

impl<W: Word> Quick<W> {
    /// The value with `scale` places.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn round(self, scale: u32, mode: RoundingMode) -> Option<Outcome<Parts>> {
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
    // One test, since the length of each half alone is hard to predict.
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
