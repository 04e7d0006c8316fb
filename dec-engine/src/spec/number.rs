//! The specification's abstract number, over any coefficient integer.

use crate::int::word::Word;
use crate::int::{Coefficient, powers};
use crate::settings::{Context, Flags, Outcome};
use core::fmt;

/// Whether a number is finite, and which special value it is if not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    // In the order of compare-total.
    /// A coefficient times a power of ten.
    Finite,
    /// Infinity.
    Infinite,
    /// A NaN that raises Invalid operation when used.
    SignalingNan,
    /// A NaN that propagates silently.
    QuietNan,
}

/// A number taken apart. A NaN keeps its payload in `coefficient`; special values have exponent 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number<C> {
    /// The sign, which zeros and NaNs have too.
    pub negative: bool,
    /// Finite or special.
    pub kind: Kind,
    /// The digits, as an integer.
    pub coefficient: C,
    /// The power of ten that scales the coefficient.
    pub exponent: i64,
}

/// What every operation returns.
pub(crate) type Answer<C> = Outcome<Number<C>>;

impl<C> Number<C> {
    pub(crate) const fn finite(negative: bool, coefficient: C, exponent: i64) -> Self {
        Self { negative, kind: Kind::Finite, coefficient, exponent }
    }

    pub(crate) fn is_finite(&self) -> bool {
        self.kind == Kind::Finite
    }

    pub(crate) fn is_infinite(&self) -> bool {
        self.kind == Kind::Infinite
    }

    pub(crate) fn is_nan(&self) -> bool {
        self.kind >= Kind::SignalingNan
    }

    pub(crate) fn is_signaling(&self) -> bool {
        self.kind == Kind::SignalingNan
    }

    pub(crate) fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    /// The number times 10^places.
    pub fn shifted(self, places: i64) -> Self {
        let exponent = if self.is_finite() { self.exponent + places } else { 0 };
        Self { exponent, ..self }
    }

    /// The same number over another coefficient integer.
    pub fn convert<D>(&self, convert: impl FnOnce(&C) -> D) -> Number<D> {
        let Self { negative, kind, exponent, .. } = *self;
        Number { negative, kind, coefficient: convert(&self.coefficient), exponent }
    }
}

impl<C: Coefficient> Number<C> {
    pub(crate) fn integer(value: i64) -> Self {
        Self::finite(value < 0, C::from_u64(value.unsigned_abs()), 0)
    }

    pub(crate) fn special(negative: bool, kind: Kind) -> Self {
        Self { negative, kind, coefficient: C::ZERO, exponent: 0 }
    }

    pub(crate) fn infinity(negative: bool) -> Self {
        Self::special(negative, Kind::Infinite)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.is_finite() && self.coefficient.is_zero()
    }

    /// The exponent of the leading digit.
    #[inline]
    pub(crate) fn adjusted(&self) -> i64 {
        self.exponent + self.coefficient.digits() - 1
    }

    /// The same finite value with no trailing zeros; a zero gets exponent 0.
    pub fn reduced(&self) -> Self {
        let (coefficient, zeros) = self.coefficient.clone().strip_zeros(i64::MAX);
        let exponent = if coefficient.is_zero() { 0 } else { self.exponent + zeros };
        Self { coefficient, exponent, ..*self }
    }

    /// `self × 10^scale`, if that is an integer, from up to 38 digits of which `scale` or more are places.
    #[inline(always)]
    pub(crate) fn small_integer(&self, scale: i32) -> Option<i128> {
        let places = u32::try_from(-self.exponent - i64::from(scale))
            .ok()
            .filter(|&places| places <= u128::DIGITS)?;
        let small = self.coefficient.small().filter(|_| self.is_finite())?;
        Some(small.div_exact_pow10::<false>(places)?.negate_if(self.negative) as i128)
    }

    /// The value as an `i64`, if it is an integer of at most 18 digits.
    pub(crate) fn to_small_integer(&self) -> Option<i64> {
        // A small coefficient with up to 18 places needs only one division.
        if (-18..=0).contains(&self.exponent) && self.coefficient.small().is_some() {
            let whole = self.small_integer(0)?;
            return (whole.unsigned_abs() < powers::U128[18]).then_some(whole as i64);
        }
        let reduced = self.reduced();
        if !self.is_finite() || reduced.exponent < 0 || reduced.adjusted() >= 18 {
            return None;
        }
        let magnitude = reduced.coefficient.mul_pow10(reduced.exponent).low_word() as i64;
        Some(if self.negative { -magnitude } else { magnitude })
    }

    pub(crate) fn class(&self, context: &Context) -> Class {
        let (negative, positive) = match self.kind {
            Kind::QuietNan => return Class::QuietNan,
            Kind::SignalingNan => return Class::SignalingNan,
            Kind::Infinite => (Class::NegativeInfinity, Class::PositiveInfinity),
            Kind::Finite if self.is_zero() => (Class::NegativeZero, Class::PositiveZero),
            // A number whose exponent is at least Emin is normal, so its digits need not be counted.
            Kind::Finite
                if self.exponent < context.lowest_adjusted()
                    && self.adjusted() < context.lowest_adjusted() =>
            {
                (Class::NegativeSubnormal, Class::PositiveSubnormal)
            }
            Kind::Finite => (Class::NegativeNormal, Class::PositiveNormal),
        };
        if self.negative { negative } else { positive }
    }
}

/// The quiet NaN of Invalid operation, with any finer `condition`.
pub(crate) fn invalid_because<C: Coefficient>(condition: Flags) -> Answer<C> {
    let value = Number::special(false, Kind::QuietNan);
    Outcome { value, flags: Flags::INVALID_OPERATION | condition }
}

pub(crate) fn invalid<C: Coefficient>() -> Answer<C> {
    invalid_because(Flags::empty())
}

/// The refusal of a result that needs more digits than the engine will compute.
pub(crate) fn too_long<C: Coefficient>() -> Answer<C> {
    invalid_because(Flags::DIGIT_LIMIT)
}

/// The result of the specification's class operation. It displays as there: `+Normal`, `sNaN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    /// `sNaN`
    SignalingNan,
    /// `NaN`
    QuietNan,
    /// `-Infinity`
    NegativeInfinity,
    /// `-Normal`
    NegativeNormal,
    /// `-Subnormal`
    NegativeSubnormal,
    /// `-Zero`
    NegativeZero,
    /// `+Zero`
    PositiveZero,
    /// `+Subnormal`
    PositiveSubnormal,
    /// `+Normal`
    PositiveNormal,
    /// `+Infinity`
    PositiveInfinity,
}

impl Class {
    /// Whether the number is finite, non-zero and not subnormal.
    pub const fn is_normal(self) -> bool {
        matches!(self, Self::NegativeNormal | Self::PositiveNormal)
    }

    /// Whether the number is non-zero with an adjusted exponent below Emin.
    pub const fn is_subnormal(self) -> bool {
        matches!(self, Self::NegativeSubnormal | Self::PositiveSubnormal)
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::SignalingNan => "sNaN",
            Self::QuietNan => "NaN",
            Self::NegativeInfinity => "-Infinity",
            Self::NegativeNormal => "-Normal",
            Self::NegativeSubnormal => "-Subnormal",
            Self::NegativeZero => "-Zero",
            Self::PositiveZero => "+Zero",
            Self::PositiveSubnormal => "+Subnormal",
            Self::PositiveNormal => "+Normal",
            Self::PositiveInfinity => "+Infinity",
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::int::UBig;

    #[test]
    fn a_small_integer_is_one_however_it_is_written() {
        let largest = 10i64.pow(18) - 1;
        for (whole, places) in
            [0, 12, -360, largest].into_iter().flat_map(|n| (0..45).map(move |p| (n, p)))
        {
            let padded = UBig::from(whole.unsigned_abs()).mul_pow10(places);
            let read =
                |more: UBig| Number::finite(whole < 0, &padded + more, -places).to_small_integer();
            assert_eq!(read(UBig::ZERO), Some(whole), "{places}");
            assert!(places == 0 || read(UBig::ONE).is_none(), "{whole} {places}");
            assert_eq!(read(UBig::pow10(places)).is_none(), whole == largest, "{whole} {places}");
        }
        assert_eq!(Number::<UBig>::infinity(false).to_small_integer(), None);
    }
}
