//! A `Fixed` as the source of an exact value.

use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::traits::{Factor, Within};
use core::fmt;
use dec_engine::error::Wording;
use dec_engine::fixed::{Expression, Ratio, Size, described};
use dec_engine::{Decimal, Error, RoundingMode};

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> Factor for Fixed<P, S, R> {
    type Owned = Self;
}

#[doc(hidden)]
impl<P: Precision, S: Within<P>, R: Rounding> Expression for Fixed<P, S, R> {
    const SIZE: Size = Raw::<P, S>::SIZE;

    #[inline(always)]
    fn ratio<T: Ratio>(value: Self) -> Option<T> {
        Raw::<P, S>::ratio(value.0)
    }

    fn described(value: Self) -> impl Wording {
        value
    }
}

/// What [`Fixed::round_from`] takes: any [`Factor`], or a [`Decimal`].
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be rounded to a `Fixed`",
    label = "help: give a product or quotient, a `Fixed`, a `Dec`, a `Decimal` or an integer",
    note = "a float rounds with `Fixed::from_f64_rounded(value)?`, and text with `Fixed::parse_rounded(text)?`"
)]
pub trait Roundable {
    #[doc(hidden)]
    fn round_into<P: Precision, S: Within<P>, R: Rounding>(
        value: Self,
        mode: RoundingMode,
    ) -> Result<Fixed<P, S, R>, Error>;
}

#[diagnostic::do_not_recommend]
impl<E: Factor> Roundable for E {
    #[inline(always)]
    fn round_into<P: Precision, S: Within<P>, R: Rounding>(
        value: Self,
        mode: RoundingMode,
    ) -> Result<Fixed<P, S, R>, Error> {
        Raw::round(value, mode).map(Fixed::wrap).map_err(move |failure| {
            let value = described(value);
            Fixed::<P, S, R>::failed(fmt::from_fn(move |f| write!(f, "rounding {value}")), failure)
        })
    }
}

#[diagnostic::do_not_recommend]
impl Roundable for &Decimal {
    fn round_into<P: Precision, S: Within<P>, R: Rounding>(
        value: Self,
        mode: RoundingMode,
    ) -> Result<Fixed<P, S, R>, Error> {
        Fixed::converted(|| value.clone(), Raw::round_decimal(value, mode))
    }
}

#[diagnostic::do_not_recommend]
impl Roundable for Decimal {
    fn round_into<P: Precision, S: Within<P>, R: Rounding>(
        value: Self,
        mode: RoundingMode,
    ) -> Result<Fixed<P, S, R>, Error> {
        Roundable::round_into(&value, mode)
    }
}
