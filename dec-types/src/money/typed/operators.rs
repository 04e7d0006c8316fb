//! The operators of `Money`. Each calls that of `Fixed`, or starts a formula.

use super::formula::MultipliesBase;
use super::operand::{MoneyTerm, Quantity};
use super::rate::ExchangeRate;
use super::value::Money;
use crate::dec::Dec;
use crate::fixed::{Fixed, Multiplier};
use crate::formula::{Measured, Over, Quotient, Times, Unrounded};
use crate::markers::{Policy, Precision, Rounding};
use crate::money::currencies::Currency;
use crate::support::{Operands, or_panic};
use crate::traits::{Factor, Within};
use core::borrow::Borrow;
use core::convert::identity;
use core::iter::Sum;
use core::ops::{self, Div, Mul, Neg};

/// The operators that give the type of their left side.
///
/// ```text
/// Add add(MoneyTerm<..>), AddAssign add_assign(MoneyTerm<Self>) = checked_add(identity);
/// // expands to
/// impl<Rhs: MoneyTerm<..>> Add<Rhs> for Money<C, R, S, P> { /* or_panic(self.checked_add(identity(rhs))) */ }
/// // and the same for &Money, and AddAssign
/// ```
macro_rules! money_operators {
    ($($trait:ident $method:ident($bound:path), $assign:ident $assign_method:ident($assigned:path) = $checked:ident($operand:path);)*) => {$(
        money_operators!(@for Money<C, R, S, P>: $trait $method $checked $bound, $operand);
        money_operators!(@for &Money<C, R, S, P>: $trait $method $checked $bound, $operand);

        impl<C: Currency, R: Rounding, S: Within<P>, P: Precision, Rhs: $assigned> ops::$assign<Rhs> for Money<C, R, S, P> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                *self = or_panic(self.$checked(rhs));
            }
        }
    )*};
    (@for $left:ty: $trait:ident $method:ident $checked:ident $bound:path, $operand:path) => {
        impl<C: Currency, R: Rounding, S: Within<P>, P: Precision, Rhs: $bound> ops::$trait<Rhs> for $left {
            type Output = Money<C, R, S, P>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Money<C, R, S, P> {
                or_panic(self.$checked($operand(rhs)))
            }
        }
    };
}

money_operators! {
    Add add(MoneyTerm<Money<C, R, S, P>>), AddAssign add_assign(MoneyTerm<Self>) = checked_add(identity);
    Sub sub(MoneyTerm<Money<C, R, S, P>>), SubAssign sub_assign(MoneyTerm<Self>) = checked_sub(identity);
    Rem rem(MoneyTerm<Money<C, R, S, P>>), RemAssign rem_assign(MoneyTerm<Self>) = checked_rem(identity);
    Mul mul(Quantity<Money<C, R, S, P>>), MulAssign mul_assign(Multiplier) = checked_mul(Quantity::to_count);
}

/// Products of an amount and a given type, for values and references on both sides.
///
/// ```text
/// [..] Dec<P2, R2, M>, Money<C, R, S, P> => Output, |rate, money| money.unrounded() * rate;
/// // expands to
/// impl<..> Mul<Money<C, R, S, P>> for Dec<P2, R2, M> { type Output = Output; /* rhs.unrounded() * self */ }
/// ```
macro_rules! products {
    ($($generics:tt $left:ty, $right:ty => $output:ty, |$a:ident, $b:ident| $product:expr $(, if $bound:path)?;)*) => {$(
        products!(@one $generics $left, $right => $a: $left, $b: $right, $output, $product $(, $bound)?);
        products!(@one $generics $left, &$right => $a: $left, $b: $right, $output, $product $(, $bound)?);
        products!(@one $generics &$left, $right => $a: $left, $b: $right, $output, $product $(, $bound)?);
        products!(@one $generics &$left, &$right => $a: $left, $b: $right, $output, $product $(, $bound)?);
    )*};
    (@one [$($generics:tt)*] $left:ty, $right:ty => $a:ident: $own_left:ty, $b:ident: $own_right:ty, $output:ty, $product:expr $(, $bound:path)?) => {
        impl<C: Currency, R: Rounding, S: Within<P>, P: Precision, $($generics)*> Mul<$right> for $left
        $(where Operands: $bound)?
        {
            type Output = $output;

            #[inline(always)]
            #[track_caller]
            fn mul(self, rhs: $right) -> Self::Output {
                let ($a, $b) = (*Borrow::<$own_left>::borrow(&self), *Borrow::<$own_right>::borrow(&rhs));
                $product
            }
        }
    };
}

/// A `Fixed<P, S, R>` times a `Number`, in the currency `C`.
type Product<P, S, R, Number, C> = Unrounded<Times<Fixed<P, S, R>, Number>, C>;

products! {
    [P2: Precision, S2: Within<P2>, R2: Rounding] Money<C, R, S, P>, Fixed<P2, S2, R2>
        => Product<P, S, R, Fixed<P2, S2, R2>, C>, |money, number| money.unrounded() * number;
    [P2: Precision, S2: Within<P2>, R2: Rounding] Fixed<P2, S2, R2>, Money<C, R, S, P>
        => Product<P, S, R, Fixed<P2, S2, R2>, C>, |number, money| money.unrounded() * number;
    [P2: Precision, R2: Rounding, M: Policy] Money<C, R, S, P>, Dec<P2, R2, M>
        => Product<P, S, R, Dec<P2, R2, M>, C>, |money, number| money.unrounded() * number;
    [P2: Precision, R2: Rounding, M: Policy] Dec<P2, R2, M>, Money<C, R, S, P>
        => Product<P, S, R, Dec<P2, R2, M>, C>, |number, money| money.unrounded() * number;
    [E: Factor] Money<C, R, S, P>, Unrounded<E>
        => Product<P, S, R, Unrounded<E>, C>, |money, formula| money.unrounded() * formula;
    [Quote: Currency] Money<C, R, S, P>, ExchangeRate<C, Quote>
        => Product<P, S, R, Dec, Quote>, |money, rate| money.unrounded() * rate;
    [Base: Currency, Quote: Currency] ExchangeRate<Base, Quote>, Money<C, R, S, P>
        => Product<P, S, R, Dec, Quote>, |rate, money| money.unrounded() * rate,
        if MultipliesBase<C, ExchangeRate<Base, Quote>>;
}

/// `[] i8` expands to `impl<E, C: Currency> Mul<Unrounded<E, C>> for i8`.
macro_rules! before_money_formulas {
    ($([$($generics:tt)*] $number:ty),*) => {$(
        impl<E: Factor, C: Currency, $($generics)*> Mul<Unrounded<E, C>> for $number {
            type Output = Unrounded<Times<E, Self>, C>;

            #[inline(always)]
            fn mul(self, rhs: Unrounded<E, C>) -> Self::Output {
                rhs * self
            }
        }
    )*};
}

before_money_formulas! {
    [P: Precision, S: Within<P>, R: Rounding] Fixed<P, S, R>,
    [P: Precision, R: Rounding, M: Policy] Dec<P, R, M>
}

/// `i8` expands to the impls of `i8 * money` and `i8 * formula`.
macro_rules! integers_before_money {
    ($($integer:ty)*) => {$(
        products!([] $integer, Money<C, R, S, P> => Money<C, R, S, P>, |count, money| money * count;);
        before_money_formulas!([] $integer);
    )*};
}
integers_before_money!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// `&Money<C, R, S, P>` expands to `impl<Rhs: Measured> Div<Rhs>` for that type, and `impl Neg`.
macro_rules! quotients_and_opposites {
    ($($left:ty),*) => {$(
        impl<C, R: Rounding, S: Within<P>, P: Precision, Rhs: Measured> Div<Rhs> for $left
        where
            C: Currency + Quotient<Rhs::Measure>,
        {
            type Output = Unrounded<Over<Fixed<P, S, R>, Rhs::Number>, C::Unit>;

            #[inline(always)]
            fn div(self, rhs: Rhs) -> Self::Output {
                Unrounded::wrap(Over(self.0, Rhs::number_of(rhs)))
            }
        }

        /// It cannot fail, since `MIN` is `-MAX`.
        impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Neg for $left {
            type Output = Money<C, R, S, P>;

            #[inline(always)]
            fn neg(self) -> Self::Output {
                Money::new(-self.0)
            }
        }
    )*};
}
quotients_and_opposites!(Money<C, R, S, P>, &Money<C, R, S, P>);

/// Takes amounts of this type, or references to them. Panics where [`Money::checked_sum`] fails: if
/// the total overflows.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision, Term: MoneyTerm<Self>> Sum<Term>
    for Money<C, R, S, P>
{
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = Term>>(terms: I) -> Self {
        or_panic(Self::checked_sum(terms.map(Term::to_money)))
    }
}
