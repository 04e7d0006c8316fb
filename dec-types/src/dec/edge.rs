//! The number types as the edges see them.

use super::convert::CHANGED;
use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding, Values};
use dec_engine::dec::Packed;
use dec_engine::edge::{Edge, Rounds};
use dec_engine::error::{Failure, TypeName};
use dec_engine::formula::{Expression, to_packed};
use dec_engine::parts::Parts;
use dec_engine::{Decimal, DecimalNumber, Flags, Outcome, ParseError, RoundingMode};

impl<P: Precision, R: Rounding, M: Policy> DecimalNumber for Dec<P, R, M> {}

impl<P: Precision, R: Rounding, M: Policy> Edge for Dec<P, R, M> {
    const PRECISION: u32 = P::DIGITS;
    const SCALE: Option<u32> = None;
    const ROUNDING: RoundingMode = R::MODE;
    const FINITE_ONLY: bool = M::Values::FINITE_ONLY;

    fn type_name() -> TypeName {
        Self::type_name()
    }

    #[inline]
    fn exactly(parts: &Parts) -> Result<Self, Failure> {
        Self::accept(Packed::from_parts(parts), CHANGED)
    }

    fn exactly_decimal(decimal: &Decimal) -> Result<Self, Failure> {
        Self::accept(Packed::from_decimal(decimal), CHANGED)
    }

    #[inline]
    fn parts_of(value: &Self) -> Option<Parts> {
        Some(value.0.parts())
    }

    fn decimal_of(value: &Self) -> Decimal {
        Decimal::from(*value)
    }

    #[inline(always)]
    fn from_word(value: i64) -> Option<Self> {
        Packed::from_scaled(value, 0).map(Self)
    }
}

impl<P: Precision, R: Rounding, M: Policy> Rounds for Dec<P, R, M> {
    #[inline]
    fn rounded<E: Expression>(value: E, mode: RoundingMode) -> Result<Outcome<Self>, Failure> {
        to_packed(value, mode).map(|rounded| rounded.map(Self))
    }

    #[inline]
    fn accepted(outcome: Outcome<Self>, excused: Flags) -> Result<Self, Failure> {
        Self::accept(outcome.map(|value| value.0), M::TRAPS.difference(excused))
    }

    fn rounded_text(text: &str) -> Result<Self, ParseError> {
        Self::parse_rounded(text)
    }
}
