//! The decimal number of any length, and the methods of `Context` that calculate with it.

mod arithmetic;
mod miscellaneous;

use crate::coefficient::{Coefficient, UBig};
use crate::number::Number;
use crate::ops::compare;
use crate::settings::{Context, RoundingMode};
use crate::text::{MAX_EXPONENT, Notation, ParseError, Scanned, print, to_text};
use alloc::string::String;
use core::cmp::Ordering;
use core::fmt;
use core::str::FromStr;

/// A decimal number of any length, or an infinity or a NaN. A [`Context`] does its arithmetic.
///
/// Parsing keeps every digit as written. It displays as the specification's to-scientific-string,
/// and in plain notation, rounded half-even, if the format names a number of places. Equality and
/// order are numeric, and a NaN is unordered.
///
/// ```
/// use dec_engine::Decimal;
///
/// let small: Decimal = "0.000000120".parse()?;
/// assert_eq!(small.to_string(), "1.20E-7");
/// assert_eq!(format!("{small:.8}"), "0.00000012");
/// assert_eq!(small, "12E-8".parse()?);
/// # Ok::<(), dec_engine::ParseError>(())
/// ```
#[derive(Clone)]
pub struct Decimal(pub(crate) Number<UBig>);

impl Decimal {
    /// The largest magnitude of an exponent that parsing accepts. It lies beyond every context's
    /// range, because operands are used as they are.
    pub const MAX_EXPONENT: i64 = MAX_EXPONENT;

    /// The power of ten that scales the coefficient: -2 for `1.20`, and 0 for special values.
    pub fn exponent(&self) -> i64 {
        self.0.exponent
    }

    /// The number of digits in the coefficient, or in a NaN's payload; 1 if that is zero.
    pub fn digits(&self) -> u32 {
        self.0.coefficient.digits() as u32
    }

    /// Whether this is neither an infinity nor a NaN.
    pub fn is_finite(&self) -> bool {
        self.0.is_finite()
    }

    /// Whether this is an infinity.
    pub fn is_infinite(&self) -> bool {
        self.0.is_infinite()
    }

    /// Whether this is a NaN, quiet or signaling.
    pub fn is_nan(&self) -> bool {
        self.0.is_nan()
    }

    /// Whether this is a quiet NaN.
    pub fn is_quiet_nan(&self) -> bool {
        self.0.is_nan() && !self.0.is_signaling()
    }

    /// Whether this is a signaling NaN.
    pub fn is_signaling_nan(&self) -> bool {
        self.0.is_signaling()
    }

    /// Whether this is a zero of either sign.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether the sign is set, as it is for `-0` and `-NaN` too: the specification's is-signed.
    pub fn is_sign_negative(&self) -> bool {
        self.0.negative
    }

    /// Always true: only a bit pattern can be [non-canonical](crate::interchange::Encoded).
    pub fn is_canonical(&self) -> bool {
        true
    }

    /// The specification's total order, which tells `1.0` from `1.00` and places NaNs.
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        compare::total_order(&self.0, &other.0)
    }

    /// The specification's to-scientific-string: `1.23E+4`.
    pub fn to_sci_string(&self) -> String {
        to_text(&self.0, Notation::Scientific)
    }

    /// The specification's to-engineering-string: `12.3E+3`.
    pub fn to_eng_string(&self) -> String {
        to_text(&self.0, Notation::Engineering)
    }
}

/// Zero.
impl Default for Decimal {
    fn default() -> Self {
        Self::from(0)
    }
}

impl FromStr for Decimal {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Scanned::new(text)?.verbatim().map(Self)
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Plain notation would spell out a huge exponent as that many zeros.
        let plain = f.precision().is_some() && self.0.exponent <= Context::DIGIT_LIMIT;
        let notation = if plain { Notation::Plain } else { Notation::Scientific };
        print(f, &self.0, notation, RoundingMode::HalfEven)
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        compare::partial_order(&self.0, &other.0)
    }
}

/// `i8` expands to `impl From<i8> for Decimal`.
macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Decimal {
            fn from(value: $integer) -> Self {
                Self(Number::finite(value < <$integer>::default(), value.abs_diff(0).into(), 0))
            }
        }
    )*};
}
from_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
