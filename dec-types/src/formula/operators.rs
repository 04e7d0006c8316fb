//! The operators that give a formula.

use super::unrounded::Unrounded;
use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{Policy, Precision, Rounding};
use crate::traits::{Factor, Within};
use core::borrow::Borrow;
use core::ops::{Div, Mul, Neg};
use dec_engine::fixed::{Over, Times};

/// Products and quotients of two given types, for values and references on both sides.
///
/// ```text
/// Mul mul Times [E: Factor] Fixed<P, S, R>, Unrounded<E>;
/// // expands to
/// impl<E: Factor> Mul<Unrounded<E>> for Fixed<P, S, R> { type Output = Unrounded<Times<Self, Unrounded<E>>>; .. }
/// ```
macro_rules! unrounded_operators {
    ($($trait:ident $method:ident $node:ident $generics:tt $left:ty, $right:ty;)*) => {$(
        unrounded_operators!(@one $trait $method $generics $left, $right => $node<$left, $right>);
        unrounded_operators!(@one $trait $method $generics $left, &$right => $node<$left, $right>);
        unrounded_operators!(@one $trait $method $generics &$left, $right => $node<$left, $right>);
        unrounded_operators!(@one $trait $method $generics &$left, &$right => $node<$left, $right>);
    )*};
    (@one $trait:ident $method:ident [$($generics:tt)*] $left:ty, $right:ty => $node:ident<$a:ty, $b:ty>) => {
        impl<P: Precision, S: Within<P>, R: Rounding, $($generics)*> $trait<$right> for $left {
            type Output = Unrounded<$node<$a, $b>>;

            #[inline(always)]
            fn $method(self, rhs: $right) -> Self::Output {
                Unrounded($node(*Borrow::<$a>::borrow(&self), *Borrow::<$b>::borrow(&rhs)))
            }
        }
    };
}

unrounded_operators! {
    Mul mul Times [P2: Precision, S2: Within<P2>, R2: Rounding] Fixed<P, S, R>, Fixed<P2, S2, R2>;
    Mul mul Times [P2: Precision, R2: Rounding, M: Policy] Fixed<P, S, R>, Dec<P2, R2, M>;
    Mul mul Times [E: Factor] Fixed<P, S, R>, Unrounded<E>;
    Mul mul Times [P2: Precision, R2: Rounding, M: Policy] Dec<P2, R2, M>, Fixed<P, S, R>;
    Div div Over [P2: Precision, R2: Rounding, M: Policy] Dec<P2, R2, M>, Fixed<P, S, R>;
}

impl<P: Precision, S: Within<P>, R: Rounding, Rhs: Factor> Div<Rhs> for Fixed<P, S, R> {
    type Output = Unrounded<Over<Self, Rhs::Owned>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        Unrounded(Over(self, *rhs.borrow()))
    }
}

impl<P: Precision, S: Within<P>, R: Rounding, Rhs: Factor> Div<Rhs> for &Fixed<P, S, R> {
    type Output = Unrounded<Over<Fixed<P, S, R>, Rhs::Owned>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        *self / rhs
    }
}

impl<E: Factor, Rhs: Factor> Mul<Rhs> for Unrounded<E> {
    type Output = Unrounded<Times<E, Rhs::Owned>>;

    #[inline(always)]
    fn mul(self, rhs: Rhs) -> Self::Output {
        Unrounded(Times(self.0, *rhs.borrow()))
    }
}

impl<E: Factor, Rhs: Factor> Div<Rhs> for Unrounded<E> {
    type Output = Unrounded<Over<E, Rhs::Owned>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        Unrounded(Over(self.0, *rhs.borrow()))
    }
}

/// `i8` expands to the impls of `i8 / fixed` and `i8 * formula`.
macro_rules! integers_on_the_left {
    ($($integer:ty)*) => {$(
        unrounded_operators!(Div div Over [] $integer, Fixed<P, S, R>;);

        impl<E: Factor> Mul<Unrounded<E>> for $integer {
            type Output = Unrounded<Times<Self, Unrounded<E>>>;

            #[inline(always)]
            fn mul(self, rhs: Unrounded<E>) -> Self::Output {
                Unrounded(Times(self, rhs))
            }
        }
    )*};
}
integers_on_the_left!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<E: Factor> Neg for Unrounded<E> {
    type Output = Unrounded<Times<E, i8>>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        self * -1_i8
    }
}
