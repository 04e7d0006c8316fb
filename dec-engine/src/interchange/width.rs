//! The three formats and the sizes of their fields.

use crate::int::powers;
use crate::settings::Context;

/// One of the three interchange formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Width {
    /// decimal32.
    Bits32,
    /// decimal64.
    Bits64,
    /// decimal128.
    Bits128,
}

impl Width {
    /// The format's precision and exponent range, rounding half-even.
    #[inline]
    pub const fn context(self) -> Context {
        match self {
            Self::Bits32 => Context::DECIMAL32,
            Self::Bits64 => Context::DECIMAL64,
            Self::Bits128 => Context::DECIMAL128,
        }
    }

    /// The position of the sign.
    #[inline]
    pub(super) const fn sign_bit(self) -> u32 {
        match self {
            Self::Bits32 => 31,
            Self::Bits64 => 63,
            Self::Bits128 => 127,
        }
    }

    /// The size of the trailing significand field, which holds all digits but the first.
    #[inline]
    pub(super) const fn trailing_bits(self) -> u32 {
        self.context().precision() / 3 * 10
    }

    /// The number of exponent bits below the top two.
    #[inline]
    pub(super) const fn continuation_bits(self) -> u32 {
        self.sign_bit() - 5 - self.trailing_bits()
    }

    /// The value of a 1 in the first digit.
    #[inline]
    pub(super) const fn first_digit(self) -> u128 {
        powers::U128[self.context().precision() as usize - 1]
    }
}

/// The `len` bits of `bits` from position `from` up.
#[inline]
pub(super) const fn field(bits: u128, from: u32, len: u32) -> u128 {
    (bits >> from) & ((1 << len) - 1)
}
