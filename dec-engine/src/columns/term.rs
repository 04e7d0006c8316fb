//! The exact value of a term, which is any formula without a quotient, in three sizes.

use super::special::Special;
use crate::decimal::Decimal;
use crate::error::Wording;
use crate::formula::{Expression, Ratio, Size, described};
use crate::int::{Coefficient, UBig, Uint, powers};
use crate::parts::Parts;
use crate::spec::add::{digits_of_sum, exact_sum};
use crate::spec::multiply::exact_product;
use crate::spec::number::{Kind, Number};
use core::fmt;

/// A term that is subtracted. Like the specification's minus, it never makes a negative zero.
#[derive(Clone, Copy)]
pub struct Subtracted<E>(pub E);

impl<E: Expression> Expression for Subtracted<E> {
    const SIZE: Size = E::SIZE;

    #[inline(always)]
    fn ratio<R: Ratio>(Self(term): Self) -> Option<R> {
        E::ratio::<R>(term)?.negated()
    }

    fn described(Self(term): Self) -> impl Wording {
        let term = described(term);
        fmt::from_fn(move |f| write!(f, "-{term}"))
    }
}

/// A finite term below 2^128.
#[derive(Clone, Copy)]
pub(super) struct Term128 {
    pub(super) negative: bool,
    pub(super) magnitude: u128,
    pub(super) exponent: i64,
}

impl Term128 {
    #[inline]
    pub(super) fn new(units: i128, exponent: i64) -> Self {
        Self { negative: units < 0, magnitude: units.unsigned_abs(), exponent }
    }

    #[inline]
    pub(super) fn widened(self) -> Term512 {
        Term512(Number::finite(self.negative, Uint::from_u128(self.magnitude), self.exponent))
    }
}

impl Ratio for Term128 {
    #[inline(always)]
    fn of(parts: &Parts) -> Option<Self> {
        let Number { negative, coefficient, exponent, .. } = *parts;
        let fits = parts.is_finite() && coefficient.0[2] | coefficient.0[3] == 0;
        fits.then_some(Self { negative, magnitude: coefficient.low_u128(), exponent })
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let units = |term: Self| {
            let power = powers::U128.get(usize::try_from(term.exponent - exponent).ok()?)?;
            let units = i128::try_from(term.magnitude.checked_mul(*power)?).ok()?;
            Some(if term.negative { -units } else { units })
        };
        let sum = Self::new(units(self)?.checked_add(units(other)?)?, exponent);
        Some(Self { negative: sum.negative | (self.negative & other.negative), ..sum })
    }

    #[inline(always)]
    fn negated(self) -> Option<Self> {
        Some(Self { negative: !self.negative & (self.magnitude != 0), ..self })
    }

    #[inline(always)]
    fn abs(self) -> Option<Self> {
        Some(Self { negative: false, ..self })
    }

    #[inline(always)]
    fn times(self, other: Self) -> Option<Self> {
        Some(Self {
            negative: self.negative != other.negative,
            magnitude: self.magnitude.checked_mul(other.magnitude)?,
            exponent: self.exponent + other.exponent,
        })
    }

    #[inline]
    fn over(self, _: Self) -> Option<Self> {
        None
    }
}

/// A finite term below 2^512, as any product of two operands is.
pub(super) struct Term512(pub(super) Number<Uint<8>>);

impl Ratio for Term512 {
    #[inline]
    fn of(parts: &Parts) -> Option<Self> {
        parts.is_finite().then(|| Self(parts.convert(Uint::resize)))
    }

    #[inline]
    fn plus(self, other: Self) -> Option<Self> {
        let fits = digits_of_sum(&self.0, &other.0) <= powers::LARGEST as i64;
        fits.then(|| Self(exact_sum(&self.0, &other.0)))
    }

    #[inline]
    fn negated(self) -> Option<Self> {
        Some(Self(minus(self.0)))
    }

    #[inline]
    fn abs(self) -> Option<Self> {
        Some(Self(self.0.with_sign(false)))
    }

    #[inline]
    fn times(self, other: Self) -> Option<Self> {
        let fits = self.0.coefficient.len() + other.0.coefficient.len() <= 8;
        fits.then(|| exact_product(&self.0, &other.0))?.map(Self)
    }

    #[inline]
    fn over(self, _: Self) -> Option<Self> {
        None
    }
}

/// Every other term. A step that is invalid gives a signaling NaN, which raises that when the total ends.
pub(super) struct HeapTerm(pub(super) Number<UBig>);

impl Ratio for HeapTerm {
    #[inline]
    fn of(parts: &Parts) -> Option<Self> {
        Some(Self(parts.convert(Uint::to_heap)))
    }

    #[inline]
    fn of_long(decimal: &Decimal) -> Option<Self> {
        Some(Self(decimal.0.clone()))
    }

    #[inline]
    fn plus(self, other: Self) -> Option<Self> {
        let special = [&self.0, &other.0].into_iter().filter_map(Special::of).reduce(Special::plus);
        Some(Self(match special {
            None => exact_sum(&self.0, &other.0),
            Some(Special::OppositeInfinities) => Number::special(false, Kind::SignalingNan),
            Some(special) => special.number(),
        }))
    }

    #[inline]
    fn negated(self) -> Option<Self> {
        Some(Self(minus(self.0)))
    }

    #[inline]
    fn abs(self) -> Option<Self> {
        Some(Self(self.0.with_sign(false)))
    }

    #[inline]
    fn times(self, other: Self) -> Option<Self> {
        let (a, b) = (self.0, other.0);
        Some(Self(if a.is_signaling() || (a.is_nan() && !b.is_signaling()) {
            a
        } else if b.is_nan() {
            b
        } else {
            exact_product(&a, &b).unwrap_or_else(|| Number::special(false, Kind::SignalingNan))
        }))
    }

    #[inline]
    fn over(self, _: Self) -> Option<Self> {
        None
    }
}

/// The opposite number. A zero comes out positive, and a NaN keeps its sign.
#[inline]
fn minus<C: Coefficient>(number: Number<C>) -> Number<C> {
    let negative =
        if number.is_nan() { number.negative } else { !number.negative && !number.is_zero() };
    number.with_sign(negative)
}
