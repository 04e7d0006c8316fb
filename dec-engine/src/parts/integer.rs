//! Primitive integers.

use super::Parts;
use crate::int::Uint;
use crate::spec::number::Number;
use core::fmt::{self, Display, Formatter};

/// Any primitive integer.
#[derive(Clone, Copy)]
pub struct Integer {
    /// Never set for zero.
    pub negative: bool,
    /// The absolute value.
    pub magnitude: u128,
}

impl Display for Integer {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.negative { "-" } else { "" }, self.magnitude)
    }
}

impl Integer {
    /// The integer times 10^exponent.
    #[inline]
    pub fn scaled(self, exponent: i64) -> Parts {
        Number::finite(self.negative, Uint::from_u128(self.magnitude), exponent)
    }
}

/// Why a number is not an [`Integer`].
#[derive(Clone, Copy)]
pub enum Unfit {
    /// It is a NaN or an infinity.
    NotFinite,
    /// It has non-zero digits after the point.
    Fraction,
    /// It is 2^128 or more.
    TooLarge,
}
