//! The operators of `Fixed` and `Unrounded`.

use super::{Fixed, Unrounded};
use crate::bounds::{Factor, Multiplier, Term, WholeFactor, Within};
use crate::evaluate::or_panic;
use crate::{Dec, Policy, Precision, Rounding};
use core::borrow::Borrow;
use core::iter::Sum;
use core::ops::{self, Div, Mul, Neg};
use dec_engine::fixed::{Operator, Over, Times};

/// The operators that give the type of their left side.
///
/// ```text
/// Mul mul(WholeFactor), MulAssign mul_assign(Multiplier) = checked_mul;
/// // expands to
/// impl<Rhs: WholeFactor> Mul<Rhs> for Fixed<P, S, R> { /* or_panic(self.checked_mul(rhs)) */ }
/// // and the same for &Fixed, and MulAssign
/// ```
macro_rules! fixed_operators {
    ($($trait:ident $method:ident($bound:path), $assign:ident $assign_method:ident($assigned:path) = $checked:ident;)*) => {$(
        fixed_operators!(@for Fixed<P, S, R>: $trait $method $checked $bound);
        fixed_operators!(@for &Fixed<P, S, R>: $trait $method $checked $bound);

        impl<P: Precision, S: Within<P>, R: Rounding, Rhs: $assigned> ops::$assign<Rhs> for Fixed<P, S, R> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                *self = or_panic(self.$checked(rhs));
            }
        }
    )*};
    (@for $left:ty: $trait:ident $method:ident $checked:ident $bound:path) => {
        impl<P: Precision, S: Within<P>, R: Rounding, Rhs: $bound> ops::$trait<Rhs> for $left {
            type Output = Fixed<P, S, R>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Fixed<P, S, R> {
                or_panic(self.$checked(rhs))
            }
        }
    };
}

fixed_operators! {
    Add add(Term<Fixed<P, S, R>>), AddAssign add_assign(Term<Self>) = checked_add;
    Sub sub(Term<Fixed<P, S, R>>), SubAssign sub_assign(Term<Self>) = checked_sub;
    Rem rem(Term<Fixed<P, S, R>>), RemAssign rem_assign(Term<Self>) = checked_rem;
    Mul mul(WholeFactor), MulAssign mul_assign(Multiplier) = checked_mul;
}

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

/// The operators with an integer on the left. Each also takes a reference on either side.
///
/// ```text
/// i8
/// // expands to
/// impl Add<Fixed<P, S, R>> for i8 { type Output = Fixed<P, S, R>; .. } // and Sub, Mul and Rem
/// impl Div<Fixed<P, S, R>> for i8 { type Output = Unrounded<Over<i8, Fixed<P, S, R>>>; .. }
/// ```
macro_rules! integers_on_the_left {
    ($($integer:ty)*) => {$(
        integers_on_the_left!(@exact $integer, Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
        integers_on_the_left!(@exact $integer, &Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
        integers_on_the_left!(@exact &$integer, Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
        integers_on_the_left!(@exact &$integer, &Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
        unrounded_operators!(Div div Over [] $integer, Fixed<P, S, R>;);

        impl<E: Factor> Mul<Unrounded<E>> for $integer {
            type Output = Unrounded<Times<Self, Unrounded<E>>>;

            #[inline(always)]
            fn mul(self, rhs: Unrounded<E>) -> Self::Output {
                Unrounded(Times(self, rhs))
            }
        }
    )*};
    (@exact $left:ty, $right:ty: $($trait:ident $method:ident),*) => {$(
        impl<P: Precision, S: Within<P>, R: Rounding> ops::$trait<$right> for $left {
            type Output = Fixed<P, S, R>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: $right) -> Fixed<P, S, R> {
                Fixed::after_integer(Operator::$trait, self, rhs)
            }
        }
    )*};
}
integers_on_the_left!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    #[inline(always)]
    #[track_caller]
    fn after_integer(operator: Operator, left: impl WholeFactor, right: impl Borrow<Self>) -> Self {
        or_panic(Self::operate(operator, Err(WholeFactor::to_whole(left)), Ok(*right.borrow())))
    }
}

/// It cannot fail, since `MIN` is `-MAX`.
impl<P: Precision, S: Within<P>, R: Rounding> Neg for Fixed<P, S, R> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::wrap(self.0.negated())
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Neg for &Fixed<P, S, R> {
    type Output = Fixed<P, S, R>;

    #[inline(always)]
    fn neg(self) -> Fixed<P, S, R> {
        -*self
    }
}

impl<E: Factor> Neg for Unrounded<E> {
    type Output = Unrounded<Times<E, i8>>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        self * -1_i8
    }
}

/// Panics where [`Fixed::checked_sum`] fails: if the total overflows.
impl<P: Precision, S: Within<P>, R: Rounding> Sum for Fixed<P, S, R> {
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        or_panic(Self::checked_sum(terms))
    }
}

/// Panics where [`Fixed::checked_sum`] fails: if the total overflows.
impl<'a, P: Precision, S: Within<P>, R: Rounding> Sum<&'a Self> for Fixed<P, S, R> {
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        or_panic(Self::checked_sum(terms))
    }
}
