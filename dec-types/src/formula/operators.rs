//! The operators that give a formula. Each only stores its operands.

use super::measure::{Measured, Product, Quotient};
use super::unit::Beside;
use super::unrounded::Unrounded;
use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{Policy, Precision, Rounding};
use crate::traits::{Factor, Within};
use core::borrow::Borrow;
use core::ops::{Add, Div, Mul, Neg, Sub};
use dec_engine::formula::{Minus, Over, Plus, Times};

// A formula on the left takes any right side by one impl. So the type of the result is known before
// that of the right side, as `(net * rate * (1 - share)).round_to()` needs.

impl<E: Factor, U, Rhs: Beside<U>> Add<Rhs> for Unrounded<E, U> {
    type Output = Unrounded<Plus<E, Rhs::Number>, U>;

    #[inline(always)]
    fn add(self, rhs: Rhs) -> Self::Output {
        Unrounded::wrap(Plus(self.0, Rhs::number_of(rhs)))
    }
}

impl<E: Factor, U, Rhs: Beside<U>> Sub<Rhs> for Unrounded<E, U> {
    type Output = Unrounded<Minus<E, Rhs::Number>, U>;

    #[inline(always)]
    fn sub(self, rhs: Rhs) -> Self::Output {
        Unrounded::wrap(Minus(self.0, Rhs::number_of(rhs)))
    }
}

impl<E: Factor, U: Product<Rhs::Measure>, Rhs: Measured> Mul<Rhs> for Unrounded<E, U> {
    type Output = Unrounded<Times<E, Rhs::Number>, U::Unit>;

    #[inline(always)]
    fn mul(self, rhs: Rhs) -> Self::Output {
        Unrounded::wrap(Times(self.0, Rhs::number_of(rhs)))
    }
}

impl<E: Factor, U: Quotient<Rhs::Measure>, Rhs: Measured> Div<Rhs> for Unrounded<E, U> {
    type Output = Unrounded<Over<E, Rhs::Number>, U::Unit>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        Unrounded::wrap(Over(self.0, Rhs::number_of(rhs)))
    }
}

impl<E: Factor, U> Neg for Unrounded<E, U> {
    type Output = Unrounded<Times<E, i8>, U>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        Unrounded::wrap(Times(self.0, -1))
    }
}

impl<P: Precision, S: Within<P>, R: Rounding, Rhs: Factor> Div<Rhs> for Fixed<P, S, R> {
    type Output = Unrounded<Over<Self, Rhs::Owned>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        self.unrounded() / rhs
    }
}

impl<P: Precision, S: Within<P>, R: Rounding, Rhs: Factor> Div<Rhs> for &Fixed<P, S, R> {
    type Output = Unrounded<Over<Fixed<P, S, R>, Rhs::Owned>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        *self / rhs
    }
}

/// Products and quotients of two given types, for values and references on both sides.
///
/// ```text
/// Mul mul Times [E: Factor] Fixed<P, S, R>, Unrounded<E>;
/// // expands to
/// impl<E: Factor> Mul<Unrounded<E>> for Fixed<P, S, R> { type Output = Unrounded<Times<Self, Unrounded<E>>>; .. }
/// ```
macro_rules! between_types {
    ($($trait:ident $method:ident $node:ident $generics:tt $left:ty, $right:ty;)*) => {$(
        between_types!(@one $trait $method $generics $left, $right => $node<$left, $right>);
        between_types!(@one $trait $method $generics $left, &$right => $node<$left, $right>);
        between_types!(@one $trait $method $generics &$left, $right => $node<$left, $right>);
        between_types!(@one $trait $method $generics &$left, &$right => $node<$left, $right>);
    )*};
    (@one $trait:ident $method:ident [$($generics:tt)*] $left:ty, $right:ty => $node:ident<$a:ty, $b:ty>) => {
        impl<P: Precision, S: Within<P>, R: Rounding, $($generics)*> $trait<$right> for $left {
            type Output = Unrounded<$node<$a, $b>>;

            #[inline(always)]
            fn $method(self, rhs: $right) -> Self::Output {
                Unrounded::wrap($node(*Borrow::<$a>::borrow(&self), *Borrow::<$b>::borrow(&rhs)))
            }
        }
    };
}

between_types! {
    Mul mul Times [P2: Precision, S2: Within<P2>, R2: Rounding] Fixed<P, S, R>, Fixed<P2, S2, R2>;
    Mul mul Times [P2: Precision, R2: Rounding, M: Policy] Fixed<P, S, R>, Dec<P2, R2, M>;
    Mul mul Times [E: Factor] Fixed<P, S, R>, Unrounded<E>;
    Mul mul Times [P2: Precision, R2: Rounding, M: Policy] Dec<P2, R2, M>, Fixed<P, S, R>;
    Div div Over [P2: Precision, R2: Rounding, M: Policy] Dec<P2, R2, M>, Fixed<P, S, R>;
}

/// A number on the left of a plain formula.
///
/// ```text
/// [] i8: Mul mul Times;
/// // expands to
/// impl<E: Factor> Mul<Unrounded<E>> for i8 { type Output = Unrounded<Times<i8, Unrounded<E>>>; .. }
/// ```
macro_rules! before_formulas {
    ($generics:tt $left:ty: $($trait:ident $method:ident $node:ident),*;) => {$(
        before_formulas!(@one $generics $left: $trait $method $node);
    )*};
    (@one [$($generics:tt)*] $left:ty: $trait:ident $method:ident $node:ident) => {
        impl<E: Factor, $($generics)*> $trait<Unrounded<E>> for $left {
            type Output = Unrounded<$node<Self, Unrounded<E>>>;

            #[inline(always)]
            fn $method(self, rhs: Unrounded<E>) -> Self::Output {
                Unrounded::wrap($node(self, rhs))
            }
        }
    };
}

before_formulas!([P: Precision, R: Rounding, M: Policy] Dec<P, R, M>: Mul mul Times, Div div Over;);

/// `i8` expands to the impls of `i8 / fixed`, and of `+ - * /` with `i8` before a formula.
macro_rules! integers_on_the_left {
    ($($integer:ty)*) => {$(
        between_types!(Div div Over [] $integer, Fixed<P, S, R>;);
        before_formulas!([] $integer: Add add Plus, Sub sub Minus, Mul mul Times, Div div Over;);
    )*};
}
integers_on_the_left!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
