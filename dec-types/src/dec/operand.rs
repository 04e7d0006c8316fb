//! What may stand on the right of an operator.

use super::tracked::Tracked;
use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::{Operands, Sealed};
use crate::traits::PrimitiveInteger;
use dec_engine::dec::Packed;
use dec_engine::parts::Integer;

/// A value that can be an operand of the decimal type `Target`: a decimal of the same type, a
/// primitive integer, or a reference to either.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be an operand of `{Target}`",
    label = "help: use a `Dec` or an integer, such as `dec!(1.5)`",
    note = "a float converts with `Dec::from_f64(value)?`, a `Decimal` with `try_into()?`, and a `Tracked` with `finish()?`",
    note = "a `Fixed` or a formula can multiply or divide a `Dec`; to add one exactly, start with `.unrounded()`"
)]
pub trait Operand<Target>: Copy + Sealed {
    /// The operand as the target type, or else as an integer too long for it.
    #[doc(hidden)]
    fn to_operand(self) -> Result<Target, Integer>;
}

#[diagnostic::do_not_recommend]
impl<Target, T: Operand<Target>> Operand<Target> for &T {
    #[inline(always)]
    fn to_operand(self) -> Result<Target, Integer> {
        (*self).to_operand()
    }
}

/// Two decimal types of the same precision, rounding and policy, which is to say one type.
#[diagnostic::on_unimplemented(
    message = "mixed_contexts: `{Left}` and `{Right}` differ in precision, rounding or policy",
    label = "help: convert one operand with `.widen()`, or with `.round_to()` if it may lose digits",
    note = "an operation rounds by its type, so both operands must have the same one",
    note = "a literal cannot learn its type from a bare integer on the left, as in `dec!(1) + 3 * total`: write `total * 3`"
)]
pub trait SameContext<Left, Right> {
    fn same(right: Right) -> Left;
}

#[diagnostic::do_not_recommend]
impl<T> SameContext<T, T> for Operands {
    #[inline(always)]
    fn same(right: T) -> T {
        right
    }
}

/// Each of these takes any `Dec` and then asks for the same context, so that a mismatch gets the
/// message of `SameContext`.
///
/// ```text
/// Dec as Tracked: |value| value.tracked();
/// // expands to
/// impl Operand<Tracked<P, R, M>> for Dec<P2, R2, M2> where Operands: SameContext<..>
/// ```
macro_rules! decimal_operands {
    ($($operand:ident as $target:ident: |$this:ident| $convert:expr;)*) => {$(
        impl<P, R, M, P2, R2, M2> Operand<$target<P, R, M>> for $operand<P2, R2, M2>
        where
            P: Precision, R: Rounding, M: Policy, P2: Precision, R2: Rounding, M2: Policy,
            Operands: SameContext<$operand<P, R, M>, Self>,
        {
            #[inline(always)]
            fn to_operand(self) -> Result<$target<P, R, M>, Integer> {
                let $this: $operand<P, R, M> = Operands::same(self);
                Ok($convert)
            }
        }
    )*};
}

decimal_operands! {
    Dec as Dec: |value| value;
    Dec as Tracked: |value| value.tracked();
    Tracked as Tracked: |value| value;
}

/// `i8` expands to `impl Operand<Dec<..>> for i8` and the same for `Tracked`.
macro_rules! integer_operands {
    ($($integer:ty)*) => {$(
        impl<P: Precision, R: Rounding, M: Policy> Operand<Dec<P, R, M>> for $integer {
            #[inline(always)]
            fn to_operand(self) -> Result<Dec<P, R, M>, Integer> {
                Packed::from_scaled(self, 0).map(Dec).ok_or_else(|| self.to_integer())
            }
        }

        impl<P: Precision, R: Rounding, M: Policy> Operand<Tracked<P, R, M>> for $integer {
            #[inline(always)]
            fn to_operand(self) -> Result<Tracked<P, R, M>, Integer> {
                self.to_operand().map(Dec::tracked)
            }
        }
    )*};
}
integer_operands!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// No type implements this. The operators with a float on the left require it, so that `1.5 * price`
/// fails with the message below.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: a float cannot be an operand of `{Self}`",
    label = "help: write a constant as `dec!(1.5)`, or convert a float with `Dec::from_f64(value)?`",
    note = "operators take decimals and integers; a binary float cannot even hold 0.1 exactly"
)]
pub trait TakesFloats {}
