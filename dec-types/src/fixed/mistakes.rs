//! Impls that can never be used. Each gives one mistake a message of ours in place of rustc's.

use super::operand::IsRounded;
use super::{Fixed, Unrounded};
use crate::bounds::Within;
use crate::operand::Operands;
use crate::{Precision, Rounding};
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

/// Fails with the message of [`IsRounded`], but only once the right side is known. An operator that
/// cannot apply to any right side gets rustc's own message.
pub trait BesideUnrounded {
    fn never<T>() -> T;
}

impl<Rhs> BesideUnrounded for Rhs
where
    Operands: IsRounded<Rhs>,
{
    fn never<T>() -> T {
        <Operands as IsRounded<Rhs>>::never()
    }
}

/// `Add add` expands to `impl<Rhs> Add<Rhs> for Unrounded<E>`, under a bound that nothing meets.
macro_rules! unrounded_on_the_left {
    ($($trait:ident $method:ident),*) => {$(
        #[doc(hidden)]
        impl<E, Rhs: BesideUnrounded> ops::$trait<Rhs> for Unrounded<E> {
            type Output = Rhs;

            fn $method(self, rhs: Rhs) -> Rhs {
                rhs
            }
        }
    )*};
}
unrounded_on_the_left!(Add add, Sub sub, Rem rem);

#[doc(hidden)]
impl<P: Precision, S: Within<P>, R: Rounding, Rhs: BesideUnrounded> ops::DivAssign<Rhs>
    for Fixed<P, S, R>
{
    fn div_assign(&mut self, _: Rhs) {
        Rhs::never::<()>();
    }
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
impl<E, Rhs: BesideUnrounded> PartialEq<Rhs> for Unrounded<E> {
    fn eq(&self, _: &Rhs) -> bool {
        Rhs::never()
    }
}

#[doc(hidden)]
impl<E, Rhs: BesideUnrounded> PartialOrd<Rhs> for Unrounded<E> {
    fn partial_cmp(&self, _: &Rhs) -> Option<Ordering> {
        Rhs::never()
    }
}
