//! Impls that can never be used. Each gives one mistake a message of ours in place of rustc's.

use super::unrounded::Unrounded;
use crate::fixed::{Fixed, Term};
use crate::markers::{Precision, Rounding};
use crate::support::Operands;
use crate::traits::Within;
use core::iter::Sum;
use core::{fmt, ops};
use dec_engine::parts::Integer;

/// Implemented by nothing. It gives a forgotten rounding a message of its own.
#[diagnostic::on_unimplemented(
    message = "unrounded_value: a product or quotient is not an amount until it is rounded",
    label = "help: round it once with `.round_to()`, as in `total += (net * rate).round_to()`",
    note = "`Cents::round_from(net * rate)` names the target",
    note = "to round only at the end, start with `net.unrounded() + ..`, or total many terms in an `ExactSum`"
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

#[doc(hidden)]
impl<E, U, Rhs: BesideUnrounded> ops::Rem<Rhs> for Unrounded<E, U> {
    type Output = Rhs;

    fn rem(self, rhs: Rhs) -> Rhs {
        rhs
    }
}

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
impl<E, U> fmt::Display for Unrounded<E, U>
where
    Operands: IsRounded<Self>,
{
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        <Operands as IsRounded<_>>::never()
    }
}
