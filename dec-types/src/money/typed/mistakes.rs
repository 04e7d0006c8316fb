//! Impls that can never be used. Each gives one mistake a message of ours in place of rustc's.

use super::formula::{InCurrency, MultipliesBase, MultipliesMoney};
use super::operand::{MoneyTerm, Quantity};
use super::rate::ExchangeRate;
use super::value::Money;
use crate::dec::Dec;
use crate::fixed::mistakes::AllowsCheckedDiv;
use crate::fixed::{Fixed, WholeFactor};
use crate::formula::{Beside, BesideUnrounded, IsRounded, Unrounded};
use crate::markers::{Policy, Precision, Rounding};
use crate::money::any::{AnyMoney, KnowsItsCurrency};
use crate::money::currencies::Currency;
use crate::support::Operands;
use crate::traits::{Factor, Within};
use core::ops;
use dec_engine::Error;

/// Implemented by nothing.
#[diagnostic::on_unimplemented(
    message = "plain_number: a plain number is not money, so `{Number}` cannot stand for an amount in `{C}`",
    label = "help: a rate multiplies, as in `net + (net * rate).round_to()`; an amount needs its currency, as in `money!(5 EUR)`",
    note = "at run time, `Money::new(Fixed::round_from(number))` gives a number a currency"
)]
pub trait IsMoneyIn<C, Number> {
    fn never<T>() -> T;
}

/// `[] i32` expands to impls of `MoneyTerm<Money<C, ..>>`, `Beside<C>` and `InCurrency<C>` for `i32`.
macro_rules! plain_numbers {
    ($([$($generics:tt)*] $number:ty;)*) => {$(
        #[doc(hidden)]
        impl<C: Currency, R: Rounding, S: Within<P>, P: Precision, $($generics)*> MoneyTerm<Money<C, R, S, P>> for $number
        where
            Operands: IsMoneyIn<C, Self>,
        {
            fn to_money(_: Self) -> Money<C, R, S, P> {
                <Operands as IsMoneyIn<C, Self>>::never()
            }
        }

        #[doc(hidden)]
        impl<C: Currency, $($generics)*> Beside<C> for $number where Operands: IsMoneyIn<C, Self> {
            type Number = Self;

            fn number_of(number: Self) -> Self {
                number
            }
        }

        #[doc(hidden)]
        impl<C, $($generics)*> InCurrency<C> for $number where Operands: IsMoneyIn<C, Self> {
            fn bare(number: Self) -> impl Factor {
                number
            }
        }
    )*};
}

// With a second integer type here, a bare `5` would fit two impls and lose the message.
plain_numbers! {
    [P2: Precision, S2: Within<P2>, R2: Rounding] Fixed<P2, S2, R2>;
    [P2: Precision, R2: Rounding, M: Policy] Dec<P2, R2, M>;
    [] i32;
}

// Where two impls could apply and neither does, rustc shows the message of the trait itself.
#[doc(hidden)]
impl<C, E: Factor> InCurrency<C> for Unrounded<E>
where
    Operands: IsMoneyIn<C, Self>,
{
    fn bare(formula: Self) -> impl Factor {
        formula
    }
}

#[doc(hidden)]
impl<Target, E: Copy, U> MoneyTerm<Target> for Unrounded<E, U>
where
    Operands: IsRounded<Self>,
{
    fn to_money(_: Self) -> Target {
        <Operands as IsRounded<Self>>::never()
    }
}

#[doc(hidden)]
impl<Target> MoneyTerm<Target> for AnyMoney
where
    Operands: KnowsItsCurrency<Target>,
{
    fn to_money(_: Self) -> Target {
        <Operands as KnowsItsCurrency<Target>>::never()
    }
}

/// The factors of a `Money` that are mistakes. rustc shows a bound's own message only if just one impl
/// of `Mul` could apply, so they pose as a `Quantity`, under a bound that nothing meets.
///
/// ```text
/// [E: Copy] Unrounded<E, D>: MultipliesMoney<C, D>;
/// // expands to
/// impl<E: Copy, ..> Quantity<Money<C, R, S, P>> for Unrounded<E, D> where Operands: MultipliesMoney<..>
/// ```
macro_rules! wrong_factors {
    ($([$($generics:tt)*] $factor:ty: $bound:path;)*) => {$(
        #[doc(hidden)]
        impl<C: Currency, R: Rounding, S: Within<P>, P: Precision, D: Currency, $($generics)*>
            Quantity<Money<C, R, S, P>> for $factor
        where
            Operands: $bound,
        {
            fn to_count(_: Self) -> impl WholeFactor {
                0
            }
        }
    )*};
}

wrong_factors! {
    [R2: Rounding, S2: Within<P2>, P2: Precision] Money<D, R2, S2, P2>: MultipliesMoney<C, D>;
    [E: Copy] Unrounded<E, D>: MultipliesMoney<C, D>;
    [Quote: Currency] ExchangeRate<D, Quote>: MultipliesBase<Money<C, R, S, P>, Self>;
}

#[doc(hidden)]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision, Rhs: BesideUnrounded> ops::DivAssign<Rhs>
    for Money<C, R, S, P>
{
    fn div_assign(&mut self, _: Rhs) {
        Rhs::never::<()>();
    }
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    #[doc(hidden)]
    pub fn checked_div<Divisor>(self, _: Divisor) -> Result<Self, Error>
    where
        Operands: AllowsCheckedDiv<Divisor>,
    {
        <Operands as AllowsCheckedDiv<Divisor>>::never()
    }
}
