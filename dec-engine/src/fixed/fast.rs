//! Rounds a ratio in machine words, or declines.
//!
//! All of this is inlined. The scales of `Fixed` operands are constants, so what remains is one
//! branch of [`Quick::round`], in which a division by a power of ten is a multiplication. A debug
//! build folds nothing, so there every expression shares one copy.

use super::expression::Ratio;
use crate::coefficient::word::{Double, Word};
use crate::coefficient::{Uint, powers};
use crate::number::Number;
use crate::parts::Parts;
use crate::rounding::Fraction;
use crate::settings::{Outcome, RoundingMode};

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
        let [_, second, third, fourth] = parts.coefficient.0;
        let beyond = third | fourth | if W::BITS == 64 { second } else { 0 };
        (parts.is_finite() && beyond == 0).then(|| Self {
            negative: parts.negative,
            numerator: Double::new(W::truncate(parts.coefficient.low_u128())),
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
        if kept >> (W::BITS - 1) != W::ZERO {
            return None;
        }
        let rounded = Uint::from_u128(mode.round(kept, dropped, self.negative).low_u128());
        let value = Number::finite(self.negative, rounded, -i64::from(scale));
        Some(Outcome { value, flags: dropped.flags(false) })
    }
}

/// The value, if it fits 64 bits, which divide fastest.
#[inline(always)]
fn narrow<W: Word>(value: Double<W>) -> Option<u64> {
    single(value)?.narrow()
}

#[inline(always)]
fn by_power<W: Word>(dividend: Double<W>, count: u32) -> Option<(W, Fraction<W>)> {
    let unit = W::pow10(count);
    let (kept, part) = match (narrow(dividend), powers::U64.get(count as usize)) {
        (Some(dividend), Some(&unit)) => ((dividend / unit).into(), (dividend % unit).into()),
        _ if dividend.high < unit >> 1 => dividend.div_pow10(count),
        _ => return None,
    };
    Some((kept, Fraction { part, unit }))
}

#[inline(always)]
fn by_word<W: Word>(dividend: Double<W>, unit: W) -> Option<(W, Fraction<W>)> {
    // A `Fraction` doubles its unit, and the quotient must fit a word.
    if unit >> (W::BITS - 1) != W::ZERO || dividend.high >= unit {
        return None;
    }
    let (kept, part) = match (narrow(dividend), narrow(Double::new(unit))) {
        (Some(dividend), Some(unit)) => ((dividend / unit).into(), (dividend % unit).into()),
        _ => W::div_wide(dividend, unit),
    };
    Some((kept, Fraction { part, unit }))
}
