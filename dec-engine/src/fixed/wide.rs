//! The signed integer of 256 bits.

use crate::int::Uint;

/// Two's complement, as Arrow's `i256` is.
// The high half comes first, so that the derived order is the numeric one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct I256 {
    /// The sign and the upper bits.
    pub high: i128,
    /// The lower bits.
    pub low: u128,
}

impl I256 {
    pub(crate) const ZERO: Self = Self { high: 0, low: 0 };

    /// The integer with these bits.
    #[inline(always)]
    pub(super) const fn from_bits(bits: Uint<4>) -> Self {
        let high = Uint([bits.0[2], bits.0[3]]).low_u128();
        Self { high: high as i128, low: bits.low_u128() }
    }

    #[inline(always)]
    pub(crate) const fn bits(self) -> Uint<4> {
        let Self { high, low } = self;
        Uint([low as u64, (low >> 64) as u64, high as u64, (high >> 64) as u64])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn wrapping_add(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { high: self.high.wrapping_add(other.high).wrapping_add(carry as i128), low }
    }

    #[inline(always)]
    pub(crate) const fn wrapping_sub(self, other: Self) -> Self {
        let (low, borrow) = self.low.overflowing_sub(other.low);
        Self { high: self.high.wrapping_sub(other.high).wrapping_sub(borrow as i128), low }
    }
}
