//! Conversions with `rust_decimal`, for moving a program over a piece at a time.

use super::written::{Digits, unfit, within_places};
use crate::decimal::Decimal;
use crate::edge::Edge;
use crate::error::Error;
use crate::int::Coefficient;
use crate::parts::{Integer, Unfit};
use rust_decimal::Decimal as Theirs;

/// Its coefficient is below 2^96, which has this many digits.
const MAX_DIGITS: i64 = 29;

pub fn import<T: Edge>(theirs: &Theirs) -> Result<T, Error> {
    let mantissa = theirs.mantissa();
    let integer = Integer { negative: mantissa < 0, magnitude: mantissa.unsigned_abs() };
    T::exactly(&integer.scaled(-i64::from(theirs.scale())))
        .map_err(|failure| Error::unfit(*theirs, T::type_name(), failure))
}

pub fn export<T: Edge>(value: &T) -> Result<Theirs, Error> {
    let refuse = |cause| unfit(value, "rust_decimal::Decimal", cause);
    let mut number = T::decimal_of(value).0;
    if !number.is_finite() {
        return Err(refuse(Unfit::NotFinite));
    }
    let Digits { whole, places } = Digits::of(&number);
    // Only some 29-digit coefficients are below 2^96, so one place fewer may have to be tried.
    for scale in (0..=places.min(MAX_DIGITS - whole).min(Theirs::MAX_SCALE.into())).rev() {
        number = within_places(number, scale).ok_or_else(|| refuse(Unfit::Fraction))?;
        let coefficient = number.coefficient.mul_pow10(number.exponent + scale);
        let magnitude = i128::try_from(coefficient).expect("29 digits fit");
        let mantissa = if number.negative { -magnitude } else { magnitude };
        if let Ok(theirs) = Theirs::try_from_i128_with_scale(mantissa, scale as u32) {
            return Ok(theirs);
        }
    }
    Err(refuse(Unfit::TooLarge))
}

crate::impl_conversions!([] Decimal, rust_decimal::Decimal);
