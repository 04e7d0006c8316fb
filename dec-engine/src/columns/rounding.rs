//! The end of a total: exact, or rounded once.

use super::total::Total;
use crate::dec::{Format, Packed};
use crate::decimal::Decimal;
use crate::error::{Error, ErrorKind, Failure, TypeName};
use crate::fixed::{Over, Scaled, Shape};
use crate::int::UBig;
use crate::parts::{MAX_PRECISION, Unfit};
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::divide::div;
use crate::spec::finish::fit;
use crate::spec::number::Number;
use crate::spec::places::div_to_exponent;
use alloc::string::ToString;
use core::fmt;

/// The sum or the mean of a total's terms, ready to be rounded.
#[derive(Clone, Copy)]
pub struct Statistic<'a> {
    total: &'a Total,
    /// `None` for the sum. It is never zero.
    divisor: Option<u64>,
}

impl Total {
    /// The exact sum. Terms that cancel give a positive zero.
    #[inline]
    pub fn to_decimal(&self) -> Decimal {
        Decimal(self.answer(RoundingMode::HalfEven).value)
    }

    /// The sum.
    #[inline]
    pub fn sum(&self) -> Statistic<'_> {
        Statistic { total: self, divisor: None }
    }

    /// The mean.
    ///
    /// # Errors
    /// If there are no terms, or too many to count.
    #[inline]
    pub fn mean(&self) -> Result<Statistic<'_>, Error> {
        match self.count() {
            0 => {
                let flags = Flags::INVALID_OPERATION | Flags::DIVISION_UNDEFINED;
                Err(Error::new(ErrorKind::InvalidOperation, flags, "there is no mean of no terms"))
            }
            u64::MAX => {
                let message = "there is no mean: the number of terms has overflowed 64 bits";
                Err(Error::new(ErrorKind::Overflow, Flags::OVERFLOW, message))
            }
            count => Ok(Statistic { total: self, divisor: Some(count) }),
        }
    }
}

impl Statistic<'_> {
    /// The value rounded to a floating format, with every condition raised.
    pub fn to_packed<F: Format>(self) -> Outcome<Packed<F>> {
        if let (None, Some(sum)) = (self.divisor, self.total.parts(F::CONTEXT.rounding())) {
            return Packed::from_parts(&sum);
        }
        let Outcome { value, flags } = self.in_context(&F::CONTEXT);
        Outcome { value: Packed::from_decimal(&value).value, flags }
    }

    /// The value rounded to a fixed-point shape.
    ///
    /// # Errors
    /// If it is too large or not finite.
    pub fn to_scaled<S: Shape>(self, mode: RoundingMode) -> Result<Scaled<S>, Failure> {
        match self.total.parts(mode) {
            Some(sum) => Scaled::round(Over(sum, self.divisor.unwrap_or(1)), mode),
            None => Scaled::round_decimal(&self.for_scale(S::SCALE, mode)?, mode),
        }
    }

    /// The error for a `target` that refuses the value.
    #[cold]
    #[inline]
    pub fn refused(self, target: TypeName, failure: Failure) -> Error {
        let sum = self.total.to_decimal();
        let sum = fmt::from_fn(|f| match sum.digits() {
            digits @ 61.. => write!(f, "of {digits} digits"),
            _ => write!(f, "{sum}"),
        });
        let value = fmt::from_fn(|f| match self.divisor {
            Some(count) => write!(f, "the total {sum} divided by {count}"),
            None => write!(f, "the total {sum}"),
        });
        Error::unfit(value.to_string(), target, failure)
    }

    #[inline]
    fn in_context(self, context: &Context) -> Outcome<Decimal> {
        let Outcome { value: sum, flags } = self.total.answer(context.rounding());
        let rounded = match self.divisor() {
            Some(count) => div(context, &sum, &count),
            None => fit(context, sum),
        };
        rounded.raise(flags).map(Decimal)
    }

    /// The exact sum, or the mean with `scale` places.
    #[inline]
    fn for_scale(self, scale: u32, mode: RoundingMode) -> Result<Decimal, Failure> {
        let sum = self.total.answer(mode).value;
        let Some(count) = self.divisor().filter(|_| sum.is_finite()) else {
            return Ok(Decimal(sum));
        };
        let context = Context::new(MAX_PRECISION, mode).expect("76 digits are a precision");
        let mean = div_to_exponent(&context, &sum, &count, -i64::from(scale)).value;
        // With finite operands, the rule is invalid only for a result that is too long.
        if mean.is_nan() { Err(Unfit::TooLarge.into()) } else { Ok(Decimal(mean)) }
    }

    #[inline]
    fn divisor(self) -> Option<Number<UBig>> {
        self.divisor.map(|count| Number::finite(false, count.into(), 0))
    }
}
