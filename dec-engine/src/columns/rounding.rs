//! The end of a total: its sum or its mean, rounded once.

use super::total::Total;
use crate::decimal::Decimal;
use crate::edge::Rounds;
use crate::error::{Error, ErrorKind, Failure, TypeName};
use crate::formula::{Expression, Over};
use crate::int::Coefficient;
use crate::settings::{Flags, Outcome, RoundingMode};
use crate::spec::number::Number;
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
    /// The value, rounded once. The type's policy applies as it does to an addition.
    ///
    /// # Errors
    /// If the type refuses the result.
    pub fn round<T: Rounds>(self, mode: RoundingMode) -> Result<T, Error> {
        let rounded = match self.total.parts(mode) {
            Some(sum) => self.rounded(sum, &sum, mode),
            None => {
                let Outcome { value: sum, flags } = self.total.answer(mode).map(Decimal);
                self.rounded(&sum, &sum.0, mode).map(|rounded| rounded.raise(flags))
            }
        };
        let accepted = rounded.and_then(|rounded| T::accepted(rounded, Flags::empty()));
        accepted.map_err(|failure| self.refused(T::type_name(), failure))
    }

    fn rounded<T: Rounds>(
        self,
        sum: impl Expression,
        number: &Number<impl Coefficient>,
        mode: RoundingMode,
    ) -> Result<Outcome<T>, Failure> {
        // A zero, an infinity or a NaN is its own mean. A formula would drop its sign, or refuse it.
        match self.divisor.filter(|_| number.is_finite() && !number.is_zero()) {
            Some(count) => T::rounded(Over(sum, count), mode),
            None => T::rounded(sum, mode),
        }
    }

    /// The error for a `target` that refuses the value.
    #[cold]
    #[inline]
    fn refused(self, target: TypeName, failure: Failure) -> Error {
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
}
