//! Impls that can never be used. Each gives one mistake a message of ours in place of rustc's.

use super::unrounded::Unrounded;
use crate::fixed::{Fixed, Term};
use crate::markers::{Precision, Rounding};
use crate::support::Operands;
use crate::traits::Within;
use core::cmp::Ordering;
use core::iter::Sum;
use core::{fmt, ops};
use dec_engine::parts::Integer;

/// Implemented by nothing. It gives a forgotten rounding a message of its own.
#[diagnostic::on_unimplemented(
    message = "unrounded_value: a product or quotient is not an amount until it is rounded",
    label = "help: round it once with `.round_to()`, as in `total += (net * rate).round_to()`",
    note = "`Cents::round_from(net * rate)` names the target, and `.exact()` keeps every digit of a product"
)]
pub trait IsRounded<Value> {
    fn never<T>() -> T;
}

#[doc(hidden)]
impl<Target, E: Copy> Term<Target> for Unrounded<E>
where
    Operands: IsRounded<Self>,
{
    fn to_term(_: Self) -> Result<Target, Integer> {
        Operands::never()
    }
}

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
