//! `Fixed` as the edges see it.

use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::traits::Within;
use dec_engine::edge::{Edge, Rounds};
use dec_engine::error::{Failure, TypeName};
use dec_engine::fixed::Units;
use dec_engine::formula::Expression;
use dec_engine::parts::Parts;
use dec_engine::{Decimal, DecimalNumber, Outcome, ParseError, RoundingMode};

impl<P: Precision, S: Within<P>, R: Rounding> DecimalNumber for Fixed<P, S, R> {}

impl<P: Precision, S: Within<P>, R: Rounding> Edge for Fixed<P, S, R> {
    const PRECISION: u32 = P::DIGITS;
    const SCALE: Option<u32> = Some(S::PLACES);
    const ROUNDING: RoundingMode = R::MODE;
    const FINITE_ONLY: bool = true;

    fn type_name() -> TypeName {
        Self::type_name()
    }

    #[inline]
    fn exactly(parts: &Parts) -> Result<Self, Failure> {
        Raw::exactly(*parts).map(Self::wrap)
    }

    fn exactly_decimal(decimal: &Decimal) -> Result<Self, Failure> {
        Raw::exactly(decimal).map(Self::wrap)
    }

    #[inline]
    fn parts_of(value: &Self) -> Option<Parts> {
        Some(value.0.parts())
    }

    fn decimal_of(value: &Self) -> Decimal {
        Decimal::from(*value)
    }

    #[inline(always)]
    fn from_own_units(units: impl Units) -> Option<Self> {
        Raw::from_units(units).map(Self::wrap)
    }

    #[inline(always)]
    fn own_units_of<U: Units>(value: &Self) -> Option<U> {
        value.0.units().converted()
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Rounds for Fixed<P, S, R> {
    #[inline(always)]
    fn rounded<E: Expression>(value: E, mode: RoundingMode) -> Result<Outcome<Self>, Failure> {
        Raw::rounded(value, mode).map(|rounded| rounded.map(Self::wrap))
    }

    fn rounded_text(text: &str) -> Result<Self, ParseError> {
        Self::parse_rounded(text)
    }
}
