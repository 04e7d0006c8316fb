//! The primitive integers.

use crate::support::Sealed;
use dec_engine::dec::{Format, Packed};
use dec_engine::parts::Integer;

/// A primitive integer type, `i8` to `u128`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive integer",
    label = "help: use `from_f64` for a float, and `str::parse` for text"
)]
pub trait PrimitiveInteger: Copy + Sealed + core::fmt::Display {
    #[doc(hidden)]
    fn to_integer(self) -> Integer;
    #[doc(hidden)]
    fn packed<F: Format>(value: Self, exponent: i32) -> Option<Packed<F>>;
}

/// `i8` expands to `impl PrimitiveInteger for i8`.
macro_rules! primitive_integers {
    ($($integer:ty)*) => {$(
        impl Sealed for $integer {}

        #[diagnostic::do_not_recommend]
        impl PrimitiveInteger for $integer {
            #[inline(always)]
            fn to_integer(self) -> Integer {
                Integer { negative: self < <$integer>::default(), magnitude: self.abs_diff(0) as u128 }
            }

            #[inline(always)]
            fn packed<F: Format>(value: Self, exponent: i32) -> Option<Packed<F>> {
                Packed::from_scaled(value, exponent)
            }
        }
    )*};
}
primitive_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
