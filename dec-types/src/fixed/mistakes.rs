//! Impls that can never be used. Each gives one mistake a message of ours in place of rustc's.

use super::operand::IsRounded;
use super::{Fixed, Unrounded};
use crate::bounds::Within;
use crate::operand::Operands;
use crate::{Dec, Policy, Precision, Rounding};
use core::cmp::Ordering;
use core::iter::Sum;
use core::{fmt, ops};

/// Implemented by nothing. It gives `1.5 * price` a message of its own.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: a float cannot be an operand of `{Value}`",
    label = "help: write a constant as `fixed!(1.5)`, or convert a float with `Dec::from_f64(value)?`",
    note = "operators take decimals and integers; a binary float cannot even hold 0.1 exactly"
)]
pub trait AllowsFloats<Value> {
    fn never<T>() -> T;
}

/// `Add add` expands to `impl Add<Fixed<..>> for f64`, under a bound that nothing meets.
macro_rules! floats_on_the_left {
    ($($trait:ident $method:ident),*) => {$(
        #[doc(hidden)]
        impl<P: Precision, S: Within<P>, R: Rounding> ops::$trait<Fixed<P, S, R>> for f64
        where
            Operands: AllowsFloats<Fixed<P, S, R>>,
        {
            type Output = Fixed<P, S, R>;

            fn $method(self, _: Fixed<P, S, R>) -> Self::Output {
                <Operands as AllowsFloats<_>>::never()
            }
        }
    )*};
}
floats_on_the_left!(Add add, Sub sub, Mul mul, Div div, Rem rem);

/// `Add add` expands to `impl<Rhs> Add<Rhs> for Unrounded<E>`, under a bound that nothing meets.
macro_rules! unrounded_on_the_left {
    ($($trait:ident $method:ident),*) => {$(
        #[doc(hidden)]
        impl<E, Rhs> ops::$trait<Rhs> for Unrounded<E>
        where
            Operands: IsRounded<(Self, Rhs)>,
        {
            type Output = Rhs;

            fn $method(self, rhs: Rhs) -> Rhs {
                rhs
            }
        }
    )*};
}
unrounded_on_the_left!(Add add, Sub sub, Rem rem);

/// An assignment that would have to round.
///
/// ```text
/// MulAssign mul_assign [E] Unrounded<E>;
/// // expands to
/// impl<E> MulAssign<Unrounded<E>> for Fixed<P, S, R> where /* what nothing meets */ { .. }
/// ```
macro_rules! rounding_assignments {
    ($($trait:ident $method:ident [$($generics:tt)*] $right:ty;)*) => {$(
        #[doc(hidden)]
        impl<P: Precision, S: Within<P>, R: Rounding, $($generics)*> ops::$trait<$right> for Fixed<P, S, R>
        where
            Operands: IsRounded<$right>,
        {
            fn $method(&mut self, _: $right) {}
        }
    )*};
}

rounding_assignments! {
    MulAssign mul_assign [P2: Precision, S2: Within<P2>, R2: Rounding] Fixed<P2, S2, R2>;
    MulAssign mul_assign [P2: Precision, R2: Rounding, M2: Policy] Dec<P2, R2, M2>;
    MulAssign mul_assign [E] Unrounded<E>;
    DivAssign div_assign [Rhs] Rhs;
}

#[doc(hidden)]
impl<P: Precision, S: Within<P>, R: Rounding, E> Sum<Unrounded<E>> for Fixed<P, S, R>
where
    Operands: IsRounded<Unrounded<E>>,
{
    fn sum<I>(_: I) -> Self {
        <Operands as IsRounded<_>>::never()
    }
}

#[doc(hidden)]
impl<E> fmt::Display for Unrounded<E>
where
    Operands: IsRounded<Self>,
{
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        <Operands as IsRounded<_>>::never()
    }
}

#[doc(hidden)]
impl<E, Rhs> PartialEq<Rhs> for Unrounded<E>
where
    Operands: IsRounded<(Self, Rhs)>,
{
    fn eq(&self, _: &Rhs) -> bool {
        <Operands as IsRounded<_>>::never()
    }
}

#[doc(hidden)]
impl<E, Rhs> PartialOrd<Rhs> for Unrounded<E>
where
    Operands: IsRounded<(Self, Rhs)>,
{
    fn partial_cmp(&self, _: &Rhs) -> Option<Ordering> {
        <Operands as IsRounded<_>>::never()
    }
}
