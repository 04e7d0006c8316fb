//! The sources of an exact value.

use core::borrow::Borrow;
use dec_engine::fixed::{Expression, Over, Times};

/// What can multiply or divide a [`Fixed`](crate::Fixed) or an [`Unrounded`](crate::Unrounded): either of those, a [`Dec`](crate::Dec), a
/// primitive integer, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be a factor or divisor of a `Fixed`",
    label = "help: use a `Fixed`, a `Dec` or an integer, such as `fixed!(1.5)`",
    note = "a binary float cannot even hold 0.1 exactly; convert one with `Dec::from_f64(value)?`"
)]
pub trait Factor: Expression + Borrow<Self::Owned> {
    /// The operand without its reference, as an [`Unrounded`](crate::Unrounded) holds it.
    // Naming it also keeps a wrong operand from being reported again at `round_to`.
    type Owned: Factor;
}

#[diagnostic::do_not_recommend]
impl<A: Factor, B: Factor> Factor for Times<A, B> {
    type Owned = Self;
}

#[diagnostic::do_not_recommend]
impl<A: Factor, B: Factor> Factor for Over<A, B> {
    type Owned = Self;
}

#[diagnostic::do_not_recommend]
impl<E: Factor> Factor for &E {
    type Owned = E;
}

/// `i8` expands to `impl Factor for i8`.
macro_rules! integer_factors {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Factor for $integer {
            type Owned = Self;
        }
    )*};
}
integer_factors!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
