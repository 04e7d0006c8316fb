//! Conversions with `bigdecimal`.

use super::field::within_limits;
use super::written::unfit;
use crate::decimal::Decimal;
use crate::edge::Edge;
use crate::error::{Error, ErrorKind};
use crate::int::UBig;
use crate::parts::Unfit;
use crate::settings::{Context, Flags};
use crate::spec::number::Number;
use bigdecimal::BigDecimal;
use bigdecimal::num_bigint::{BigInt, Sign};

pub fn import<T: Edge>(theirs: &BigDecimal) -> Result<T, Error> {
    let (integer, scale) = theirs.as_bigint_and_scale();
    let (sign, bytes) = integer.to_bytes_le();
    let number =
        Number::finite(sign == Sign::Minus, UBig::from_le_bytes(&bytes), scale.saturating_neg());
    let decimal = within_limits(number).ok_or_else(|| {
        let message = format_args!(
            "a BigDecimal of over {} digits, or of a scale beyond ±{}, does not fit {}",
            Context::MAX_DIGITS,
            Decimal::MAX_EXPONENT,
            T::type_name()
        );
        Error::new(ErrorKind::Overflow, Flags::DIGIT_LIMIT, message)
    })?;
    T::exactly_decimal(&decimal).map_err(|failure| Error::unfit(decimal, T::type_name(), failure))
}

pub fn export<T: Edge>(value: &T) -> Result<BigDecimal, Error> {
    let number = T::decimal_of(value).0;
    if !number.is_finite() {
        return Err(unfit(value, "BigDecimal", Unfit::NotFinite));
    }
    let sign = if number.negative { Sign::Minus } else { Sign::Plus };
    let integer = BigInt::from_bytes_le(sign, &number.coefficient.to_le_bytes());
    Ok(BigDecimal::new(integer, -number.exponent))
}

crate::impl_conversions!([] Decimal, bigdecimal::BigDecimal);
