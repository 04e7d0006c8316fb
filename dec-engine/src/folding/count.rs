//! A `Fixed` or an integer, taken apart in a `const fn`.

use crate::fixed::I256;
use crate::int::Uint;
use crate::parts::{Number, Parts};

/// So many units of 10^-places. Each integer type has a `constant_parts` of its own, because a
/// `const fn` cannot call a trait's methods.
pub struct UnitCount<U> {
    /// The count.
    pub units: U,
    /// The scale.
    pub places: u32,
}

impl UnitCount<I256> {
    /// The number taken apart.
    #[inline]
    pub const fn constant_parts(self) -> Parts {
        let negative = self.units.high < 0;
        let magnitude = if negative { I256::ZERO.wrapping_sub(self.units) } else { self.units };
        Number::finite(negative, magnitude.bits(), -(self.places as i64))
    }
}

/// `i128: i8 i16` expands to a `constant_parts` for `UnitCount<i8>` and `UnitCount<i16>`, by way of `i128`.
macro_rules! primitive_counts {
    ($($wide:ty: $($integer:ty)*;)*) => {$($(
        impl UnitCount<$integer> {
            /// The number taken apart.
            #[inline]
            pub const fn constant_parts(self) -> Parts {
                let units = self.units as $wide;
                let (negative, magnitude) = (!matches!(units, 0..), units.abs_diff(0));
                Number::finite(negative, Uint::from_u128(magnitude), -(self.places as i64))
            }
        }
    )*)*};
}

primitive_counts! {
    i128: i8 i16 i32 i64 i128 isize;
    u128: u8 u16 u32 u64 u128 usize;
}
