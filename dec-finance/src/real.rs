//! Finds the digits of a real number by comparing it with decimals.
//!
//! An estimate only says where to look. The result rests on exact comparisons alone, so a poor estimate
//! costs time but no digit. What comes out is a *stand-in*: a short number that lies between the same two
//! rounding boundaries as the real one, or on the same. Every mode rounds both alike.

use crate::float::{Big, Float};
use crate::polynomial::{Point, Polynomial};
use core::cmp::Ordering;
use core::f64::consts::LOG10_2;
use dashu_int::ops::{Abs, DivRem};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// A real number.
pub(crate) trait Real {
    /// The number to about `good_bits` bits. It is zero only if the number is.
    fn estimate(&self, good_bits: u32) -> Big;

    /// How the number compares with `other`, exactly.
    fn compare(&self, other: &RBig) -> Ordering;
}

impl Real for RBig {
    fn estimate(&self, good_bits: u32) -> Big {
        Big::from_ratio(self, good_bits)
    }

    fn compare(&self, other: &RBig) -> Ordering {
        self.cmp(other)
    }
}

/// One polynomial over another, at a point where the second is not zero.
pub(crate) struct Quotient {
    pub(crate) numerator: Polynomial,
    pub(crate) denominator: Polynomial,
    pub(crate) point: Point,
}

impl Quotient {
    pub(crate) fn of_polynomial(numerator: Polynomial, point: Point) -> Self {
        Self { numerator, denominator: Polynomial::constant(1), point }
    }
}

impl Real for Quotient {
    fn estimate(&self, good_bits: u32) -> Big {
        let value = |polynomial: &Polynomial| polynomial.value_at(&self.point, good_bits);
        value(&self.numerator) / &value(&self.denominator)
    }

    fn compare(&self, other: &RBig) -> Ordering {
        let difference = &self.numerator * &Polynomial::constant(other.denominator().clone())
            + &self.denominator * &Polynomial::constant(-other.numerator());
        let sign = difference.sign_at(&self.point);
        if self.denominator.sign_at(&self.point).is_gt() { sign } else { sign.reverse() }
    }
}

/// No amount has this many bits.
const AMOUNT_BITS: i64 = 256;

/// A stand-in for rounding to an integer, as a count of quarters. `None` if no amount is as large.
pub(crate) fn quarters(real: &dyn Real) -> Option<IBig> {
    let mut estimate = real.estimate(64);
    match estimate.magnitude() {
        AMOUNT_BITS.. => return None,
        magnitude @ 56.. => estimate = real.estimate(magnitude as u32 + 8),
        _ => {}
    }
    let compare = |halves: &IBig| real.compare(&RBig::from_parts(halves.clone(), 2_u8.into()));
    let (halves, is_exact) = search(estimate.scaled(1).floor_integer(), compare);
    Some(halves * 2 + u8::from(!is_exact))
}

/// A stand-in for rounding to `digits` digits, as a coefficient and an exponent. An exact one has no
/// zeros at the end of its fraction. `None` if no `Dec` is as large.
pub(crate) fn decimal(real: &dyn Real, digits: u32) -> Option<(IBig, i32)> {
    let grid = Grid::new(digits);
    let guess = grid.index_near(&real.estimate(digits * 10 / 3 + 12))?;
    let (index, is_exact) = search(guess, |index| real.compare(&grid.ratio(index)));
    if !is_exact {
        // One more digit marks that something follows. It extends the end nearer to zero.
        let is_negative = index < IBig::ZERO;
        let (coefficient, exponent) = grid.decimal(&(index + u8::from(is_negative)));
        return Some((coefficient * 10 + if is_negative { -1 } else { 1 }, exponent - 1));
    }
    if index.is_zero() {
        return Some((index, 0));
    }
    let (mut coefficient, mut exponent) = grid.decimal(&index);
    while exponent < 0 && &coefficient % 10 == 0 {
        (coefficient, exponent) = (coefficient / 10, exponent + 1);
    }
    Some((coefficient, exponent))
}

/// The greatest index whose point is not above the number, and whether that point is the number.
/// `compare` says how the number compares with an index's point. A right guess costs two comparisons.
fn search(guess: IBig, compare: impl Fn(&IBig) -> Ordering) -> (IBig, bool) {
    let (mut below, mut above) = (None, None);
    let (mut probe, mut stride) = (guess, IBig::ONE);
    loop {
        match compare(&probe) {
            Ordering::Equal => return (probe, true),
            Ordering::Greater => below = Some(probe),
            Ordering::Less => above = Some(probe),
        }
        probe = match (&below, &above) {
            (Some(below), Some(above)) if above - below == IBig::ONE => {
                return (below.clone(), false);
            }
            (Some(below), Some(above)) => (below + above) >> 1,
            (Some(below), None) => below + &stride,
            (None, Some(above)) => above - &stride,
            (None, None) => unreachable!("one of them has just been set"),
        };
        stride <<= 1;
    }
}

/// The decimals with one digit more than the result has, numbered in rising order with zero at 0.
/// They include every boundary of every rounding mode.
struct Grid {
    digits: u32,
    /// The least coefficient, except at the lowest exponent, where they go down to zero.
    least: IBig,
}

impl Grid {
    /// Every `Dec` lies well within these powers of ten.
    const MIN_EXPONENT: i32 = -6400;
    const MAX_EXPONENT: i32 = 6200;

    fn new(digits: u32) -> Self {
        Self { digits, least: power_of_ten(digits).into() }
    }

    /// The coefficient and exponent at an index.
    fn decimal(&self, index: &IBig) -> (IBig, i32) {
        let distance = index.abs();
        if distance < self.least {
            return (index.clone(), Self::MIN_EXPONENT);
        }
        let (decades, offset) = (distance - &self.least).div_rem(&self.least * 9);
        let decades = i32::try_from(decades).expect("the search stays near the range of a Dec");
        (index.sign() * (offset + &self.least), Self::MIN_EXPONENT + decades)
    }

    fn ratio(&self, index: &IBig) -> RBig {
        if index.is_zero() {
            return RBig::ZERO;
        }
        let (coefficient, exponent) = self.decimal(index);
        scaled_by_ten(coefficient, exponent)
    }

    /// The index of a point next to `estimate`, unless that is beyond every `Dec`.
    fn index_near(&self, estimate: &Big) -> Option<IBig> {
        let log10 = estimate.log2() * LOG10_2;
        if log10 > f64::from(Self::MAX_EXPONENT) {
            return None;
        }
        if log10 < f64::from(Self::MIN_EXPONENT) {
            return Some(IBig::ZERO);
        }
        // The exponent starts at most one too low.
        let adjusted = libm::floor(log10 - 1e-6) as i32;
        let mut exponent = (adjusted - self.digits as i32).max(Self::MIN_EXPONENT);
        let scale =
            Big::from_integer(&power_of_ten(exponent.unsigned_abs()).into(), estimate.bits());
        let size = estimate.clone().abs();
        let mut coefficient =
            if exponent < 0 { size * &scale } else { size / &scale }.floor_integer();
        if coefficient >= &self.least * 10 {
            (coefficient, exponent) = (coefficient / 10, exponent + 1);
        }
        let distance: IBig = &self.least * 9 * (exponent - Self::MIN_EXPONENT) + coefficient;
        Some(if estimate.sign().is_lt() { -distance - 1 } else { distance })
    }
}

fn power_of_ten(exponent: u32) -> UBig {
    10_u128
        .checked_pow(exponent)
        .map_or_else(|| UBig::from(10_u8).pow(exponent as usize), UBig::from)
}

/// `coefficient × 10^exponent`.
fn scaled_by_ten(coefficient: IBig, exponent: i32) -> RBig {
    let scale = power_of_ten(exponent.unsigned_abs());
    if exponent < 0 {
        RBig::from_parts(coefficient, scale)
    } else {
        RBig::from(coefficient * scale)
    }
}
