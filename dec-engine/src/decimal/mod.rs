//! The decimal number of any length, and the methods of `Context` that calculate with it.

mod arithmetic;
mod exact;
mod exact_float;
mod float;
mod forms;
mod integer;
mod key;
mod miscellaneous;
mod operators;
mod parts;
mod places;
mod rounding;
mod sum;
mod tiers;
#[cfg(test)]
mod twins;

pub use key::DecimalKey;

use crate::error::Wording;
use crate::int::word::Word;
use crate::int::{Coefficient, U256, UBig};
use crate::round::finite::Finite;
use crate::settings::{Context, RoundingMode};
use crate::spec::compare;
use crate::spec::number::Number;
use crate::text::{MAX_EXPONENT, Notation, ParseError, Scanned, print, to_text};
use crate::word;
use alloc::string::String;
use core::cmp::Ordering;
use core::fmt;
use core::str::FromStr;

/// A decimal number of any length, or an infinity or a NaN.
///
/// `+`, `-` and `*` are exact, on values and references. The right operand may also be an integer,
/// a `Dec` or a `Fixed`. It rounds on request, and a [`Context`] divides and does the rest.
///
/// Parsing keeps every digit as written. It displays as the specification's to-scientific-string,
/// and in plain notation, rounded half-even, if the format names a number of places. Equality and
/// order are numeric, and a NaN is unordered, so the key of a map is a [`DecimalKey`].
///
/// ```
/// use dec_engine::Decimal;
///
/// let small: Decimal = "0.000000120".parse()?;
/// assert_eq!(small.to_string(), "1.20E-7");
/// assert_eq!(format!("{small:.8}"), "0.00000012");
/// assert_eq!(small, "12E-8".parse()?);
/// assert_eq!((&small * &small + 1).to_string(), "1.000000000000014400");
/// # Ok::<(), dec_engine::ParseError>(())
/// ```
///
/// # Panics
/// An operator panics if the exact result has more than [`Context::MAX_DIGITS`] digits, as
/// `1E+999999999 + 1` does, or an exponent beyond [`MAX_EXPONENT`](Self::MAX_EXPONENT).
/// [`checked_add`](Self::checked_add) and its like return the error instead.
#[derive(Clone)]
#[cfg_attr(feature = "diesel-core", derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow), diesel(sql_type = diesel::sql_types::Numeric))]
pub struct Decimal(pub(crate) Number<UBig>);

impl Decimal {
    /// The largest magnitude of an exponent that parsing accepts. It lies beyond every context's
    /// range, because operands are used as they are.
    pub const MAX_EXPONENT: i64 = MAX_EXPONENT;
    /// 0.
    pub const ZERO: Self = Self(Number::finite(false, UBig::ZERO, 0));
    /// 1.
    pub const ONE: Self = Self(Number::finite(false, UBig::ONE, 0));

    /// The number of places: 2 for `1.20`, and -3 for `1E+3`.
    pub fn scale(&self) -> i64 {
        -self.0.exponent
    }

    /// The power of ten that scales the coefficient: -2 for `1.20`, and 0 for special values.
    pub fn exponent(&self) -> i64 {
        self.0.exponent
    }

    /// The number of digits in the coefficient, or in a NaN's payload; 1 if that is zero.
    #[inline]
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

    /// Whether this is above zero.
    #[inline]
    pub fn is_positive(&self) -> bool {
        !self.0.negative & self.has_side()
    }

    /// Whether this is below zero, which `-0` is not.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.0.negative & self.has_side()
    }

    /// Whether this lies on one side of zero.
    #[inline(always)]
    fn has_side(&self) -> bool {
        !self.0.is_zero() && !self.0.is_nan()
    }

    /// Whether this is finite and has only zeros after the point.
    #[inline]
    pub fn is_integer(&self) -> bool {
        let has_fraction = || self.0.coefficient.shorten(self.scale()).1.is_inexact();
        self.is_finite() && (self.scale() <= 0 || !has_fraction())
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
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        match self.inline_order(other) {
            Some(order) if order.is_ne() => order,
            _ => compare::total_order(&self.0, &other.0),
        }
    }

    /// The specification's to-scientific-string: `1.23E+4`.
    pub fn to_sci_string(&self) -> String {
        to_text(&self.0, Notation::Scientific)
    }

    /// The specification's to-engineering-string: `12.3E+3`.
    #[inline]
    pub fn to_eng_string(&self) -> String {
        to_text(&self.0, Notation::Engineering)
    }

    /// The numeric order of two numbers of one exponent and up to 38 digits, or of any two of up to 18.
    #[inline(always)]
    fn inline_order(&self, other: &Self) -> Option<Ordering> {
        if self.0.exponent == other.0.exponent {
            return word::order::<u128>(self.to_word()?, other.to_word()?);
        }
        word::order::<u64>(self.to_word()?, other.to_word()?)
    }

    /// The value for an error message, where a million digits would be slow and of no use.
    fn brief(&self) -> impl Wording + use<> {
        let digits = self.digits();
        let short = (digits <= 80).then(|| self.clone());
        fmt::from_fn(move |f| match &short {
            Some(value) => write!(f, "{value}"),
            None => write!(f, "a number of {digits} digits"),
        })
    }
}

/// Zero.
impl Default for Decimal {
    fn default() -> Self {
        Self::ZERO
    }
}

impl FromStr for Decimal {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        #[inline(always)]
        fn in_word<W: Word>(text: &str) -> Option<Decimal> {
            Some(Decimal::from_word(Finite::<W>::read(text)?))
        }
        #[inline(never)]
        fn longer(text: &str) -> Result<Decimal, ParseError> {
            in_word::<U256>(text).map_or_else(|| Scanned::new(text)?.verbatim().map(Decimal), Ok)
        }
        in_word::<u128>(text).map_or_else(|| longer(text), Ok)
    }
}

/// The same as `FromStr`.
impl TryFrom<&str> for Decimal {
    type Error = ParseError;

    fn try_from(text: &str) -> Result<Self, ParseError> {
        text.parse()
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
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Decimal {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        #[inline(never)]
        fn outlined(a: &Decimal, b: &Decimal) -> Option<Ordering> {
            let by_word = || word::order::<u128>(a.to_word()?, b.to_word()?);
            by_word().or_else(|| compare::partial_order(&a.0, &b.0))
        }
        self.inline_order(other).or_else(|| outlined(self, other))
    }
}
