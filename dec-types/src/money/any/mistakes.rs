//! Impls that can never be used. Each gives one mistake a message of ours in place of rustc's.

use super::value::AnyMoney;
use crate::support::Operands;
use core::cmp::Ordering;
use core::iter::Sum;
use core::ops;

/// Implemented by nothing.
#[diagnostic::on_unimplemented(
    message = "unchecked_currencies: `AnyMoney` has no `+`, `-`, `<` or `sum`, since two amounts may differ in currency",
    label = "help: use `a.checked_add(b)?`, `checked_sub` or `checked_cmp`, or collect the amounts into `Balances`",
    note = "a `Money<EUR>` has its currency in the type, and all the operators; get one with `Money::<EUR>::try_from(any)?`"
)]
pub trait KnowsItsCurrency<Beside> {
    fn never<T>() -> T;
}

/// Fails with the message of [`KnowsItsCurrency`], but only once the right side is known.
pub trait BesideAnyMoney {
    fn never<T>() -> T;
}

impl<Rhs> BesideAnyMoney for Rhs
where
    Operands: KnowsItsCurrency<Rhs>,
{
    fn never<T>() -> T {
        <Operands as KnowsItsCurrency<Rhs>>::never()
    }
}

/// `Add add AddAssign add_assign` expands to those two impls for `AnyMoney`, under a bound that nothing meets.
macro_rules! refused_operators {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        #[doc(hidden)]
        impl<Rhs: BesideAnyMoney> ops::$trait<Rhs> for AnyMoney {
            type Output = Self;

            fn $method(self, _: Rhs) -> Self {
                Rhs::never()
            }
        }

        #[doc(hidden)]
        impl<Rhs: BesideAnyMoney> ops::$assign<Rhs> for AnyMoney {
            fn $assign_method(&mut self, _: Rhs) {
                Rhs::never::<()>();
            }
        }
    )*};
}
refused_operators!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

#[doc(hidden)]
impl<Rhs: BesideAnyMoney> PartialOrd<Rhs> for AnyMoney
where
    Self: PartialEq<Rhs>,
{
    fn partial_cmp(&self, _: &Rhs) -> Option<Ordering> {
        Rhs::never()
    }
}

#[doc(hidden)]
impl<Item: BesideAnyMoney> Sum<Item> for AnyMoney {
    fn sum<I>(_: I) -> Self {
        Item::never()
    }
}
