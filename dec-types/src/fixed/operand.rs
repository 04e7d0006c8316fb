//! What may stand beside a `Fixed`.

use super::value::Fixed;
use crate::dec::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::{Operands, Sealed};
use crate::traits::{PrimitiveInteger, Within};
use dec_engine::parts::{Integer, Parts};

/// What can be added to the `Fixed` type `Target`, subtracted from it or give it a remainder: that
/// same type, a primitive integer, or a reference to either.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be an operand of `{Target}` here",
    label = "help: use that same type or an integer, such as `fixed!(1.5)`",
    note = "text converts with `text.parse::<Cents>()?`, and a `Decimal` with `Fixed::try_from(value)?`"
)]
pub trait Term<Target>: Copy + Sealed {
    /// The operand as the target type, or else as an integer.
    #[doc(hidden)]
    fn to_term(term: Self) -> Result<Target, Integer>;
}

impl<Target, T: Term<Target>> Term<Target> for &T {
    #[inline(always)]
    fn to_term(term: Self) -> Result<Target, Integer> {
        T::to_term(*term)
    }
}

/// Two `Fixed` types that are one.
#[diagnostic::on_unimplemented(
    message = "mixed_types: `{Left}` and `{Right}` differ in digits, places or rounding",
    label = "help: a rate is usually meant to multiply, as in `net + (net * rate).round_to()`",
    note = "if both are amounts, `.widen()` the narrower one, or round their exact sum once with `(a.unrounded() + b).round_to()`",
    note = "a literal cannot learn its type from a bare integer on the left, as in `fixed!(1) + 3 * net`: write `net * 3`"
)]
pub trait SameType<Left, Right> {
    fn same(right: Right) -> Left;
}

#[diagnostic::do_not_recommend]
impl<T> SameType<T, T> for Operands {
    #[inline(always)]
    fn same(right: T) -> T {
        right
    }
}

// This takes any `Fixed` and then asks for the same type, so that a mismatch gets that message.
impl<P, S, R, P2, S2, R2> Term<Fixed<P, S, R>> for Fixed<P2, S2, R2>
where
    P: Precision,
    S: Within<P>,
    R: Rounding,
    P2: Precision,
    S2: Within<P2>,
    R2: Rounding,
    Operands: SameType<Fixed<P, S, R>, Self>,
{
    #[inline(always)]
    fn to_term(term: Self) -> Result<Fixed<P, S, R>, Integer> {
        Ok(Operands::same(term))
    }
}

/// A primitive integer or a reference to one, by which a `Fixed` multiplies exactly.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be a factor of a `Fixed` here",
    label = "help: `*` takes a `Fixed`, a `Dec` or an integer, such as `dec!(1.5)`; `checked_mul` takes an integer",
    note = "a binary float cannot even hold 0.1 exactly; convert one with `<Dec>::from_f64(value)?`",
    note = "to multiply by a rate without a panic, write `(net * rate).checked_round_to()?`"
)]
pub trait WholeFactor: Copy + Sealed {
    #[doc(hidden)]
    fn to_whole(factor: Self) -> Integer;
}

/// The right side of `*=`, which has to keep the type: a [`WholeFactor`].
#[diagnostic::on_unimplemented(
    message = "unrounded_value: `*=` cannot round, so it takes only an integer and not `{Self}`",
    label = "help: round the product once, as in `net = (net * rate).round_to()`"
)]
pub trait Multiplier: WholeFactor {}

#[diagnostic::do_not_recommend]
impl<T: WholeFactor> Multiplier for T {}

/// A weight for [`Fixed::allocate`]: a `Fixed`, a [`Dec`], a primitive integer, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be a weight",
    label = "help: use a `Fixed`, a `Dec` or an integer"
)]
pub trait Weight: Copy + Sealed {
    #[doc(hidden)]
    fn to_weight(weight: Self) -> Parts;
}

impl<P: Precision, S: Within<P>, R: Rounding> Weight for Fixed<P, S, R> {
    fn to_weight(weight: Self) -> Parts {
        weight.0.parts()
    }
}

impl<P: Precision, R: Rounding, M: Policy> Weight for Dec<P, R, M> {
    fn to_weight(weight: Self) -> Parts {
        weight.0.parts()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Weight> Weight for &T {
    fn to_weight(weight: Self) -> Parts {
        T::to_weight(*weight)
    }
}

/// `i8` expands to impls of `Term<Fixed<..>>`, `Weight` and `WholeFactor` for `i8`, and of
/// the last for `&i8`.
macro_rules! integers_beside_fixed {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<P: Precision, S: Within<P>, R: Rounding> Term<Fixed<P, S, R>> for $integer {
            #[inline(always)]
            fn to_term(term: Self) -> Result<Fixed<P, S, R>, Integer> {
                Err(term.to_integer())
            }
        }

        impl Weight for $integer {
            fn to_weight(weight: Self) -> Parts {
                weight.to_integer().scaled(0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl WholeFactor for $integer {
            #[inline(always)]
            fn to_whole(factor: Self) -> Integer {
                factor.to_integer()
            }
        }

        #[diagnostic::do_not_recommend]
        impl WholeFactor for &$integer {
            #[inline(always)]
            fn to_whole(factor: Self) -> Integer {
                factor.to_integer()
            }
        }
    )*};
}
integers_beside_fixed!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
