//! The form in which a total is sent on.

use super::signs::{CountAndSigns, Signs};
use super::special::Special;
use super::total::Total;
use crate::decimal::Decimal;
use crate::error::{Error, ErrorKind};
use crate::parts::MAX_PRECISION;
use crate::settings::Flags;
use crate::spec::number::{Kind, Number};
use alloc::string::String;
use core::fmt::Display;

/// No digit of a stored total lies further from the point. A product of eight operands stays within
/// this, and it bounds the work that a hostile total can ask for.
const REACH: i64 = 50_000;

/// All that can be asked of a total. The same terms give the same form in any order.
#[derive(Debug, PartialEq, Eq)]
pub struct Stored {
    /// The exact sum, as the specification's scientific string.
    pub sum: String,
    /// The number of terms.
    pub count: u64,
    /// Whether the sum is a zero, or the NaN of two infinities, because opposite signs met.
    pub cancelled: bool,
}

impl Total {
    /// The stored form, which may be too long to read back.
    #[inline]
    pub fn describe(&self) -> Stored {
        self.stored_with(&self.stored_sum())
    }

    /// The stored form.
    ///
    /// # Errors
    /// If it could not be read back.
    #[inline]
    pub fn store(&self) -> Result<Stored, Error> {
        let sum = self.stored_sum();
        check_reach(&sum)?;
        Ok(self.stored_with(&sum))
    }

    /// The total that was stored.
    ///
    /// # Errors
    /// If no total is stored that way.
    #[inline]
    pub fn restore(Stored { sum, count, cancelled }: &Stored) -> Result<Self, Error> {
        // Beside the digits there are only a sign, a point and an exponent.
        if sum.len() > 2 * REACH as usize + 16 {
            return Err(invalid(format_args!("its text has {} bytes", sum.len())));
        }
        let sum: Decimal = sum.parse().map_err(invalid)?;
        check_reach(&sum)?;
        let Decimal(sum) = sum;
        let is_plain_nan = sum == Number::special(false, Kind::QuietNan);
        if *cancelled && (*count < 2 || !(is_plain_nan || (sum.is_zero() && !sum.negative))) {
            return Err(invalid("only two or more terms cancel, and they leave 0 or NaN"));
        }

        let mut total = Self::EMPTY;
        if *count == 0 {
            let is_empty = sum == Number::integer(0);
            return if is_empty {
                Ok(total)
            } else {
                Err(invalid("a sum of no terms must be `0`"))
            };
        }
        let signs = Signs::of(sum.negative, sum.is_zero() && !cancelled);
        total.terms = CountAndSigns { count: *count, signs };
        if *cancelled && is_plain_nan {
            total.special = Some(Special::OppositeInfinities);
        } else {
            total.add_number(sum);
        }
        Ok(total)
    }

    #[inline]
    fn stored_sum(&self) -> Decimal {
        self.special.map_or_else(|| self.to_decimal(), |special| Decimal(special.number()))
    }

    #[inline]
    fn stored_with(&self, sum: &Decimal) -> Stored {
        let cancelled = self.special == Some(Special::OppositeInfinities)
            || (sum.is_zero() && self.terms.signs == Signs::BOTH);
        Stored { sum: sum.to_sci_string(), count: self.count(), cancelled }
    }
}

#[inline]
fn check_reach(sum: &Decimal) -> Result<(), Error> {
    if sum.is_nan() && sum.digits() > MAX_PRECISION {
        Err(invalid(format_args!("its NaN has a payload of over {MAX_PRECISION} digits")))
    } else if sum.exponent() < -REACH || sum.0.adjusted() >= REACH {
        Err(invalid(format_args!("it has a digit more than {REACH} places from the point")))
    } else {
        Ok(())
    }
}

#[cold]
fn invalid(cause: impl Display) -> Error {
    Error::new(ErrorKind::Parse, Flags::empty(), format_args!("invalid stored sum: {cause}"))
}
