//! The operators of `Fixed` and `Unrounded`.

use super::{Fixed, Unrounded};
use crate::bounds::{Factor, Term, WholeFactor, Within};
use crate::evaluate::or_panic;
use crate::{Dec, Policy, Precision, Rounding};
use core::borrow::Borrow;
use core::iter::Sum;
use core::ops::{self, Div, Mul, Neg};
use dec_engine::fixed::{Operator, Over, Times};

/// The operators that give the type of their left side.
///
/// ```text
/// Mul mul, MulAssign mul_assign = checked_mul(WholeFactor);
/// // expands to
/// impl<Rhs: WholeFactor> Mul<Rhs> for Fixed<P, S, R> { /* or_panic(self.checked_mul(rhs)) */ }
/// // and the same for &Fixed, and MulAssign
/// ```
macro_rules! exact_operators {
    ($($trait:ident $method:ident, $assign:ident $assign_method:ident = $checked:ident($bound:path);)*) => {$(
        exact_operators!(@for Fixed<P, S, R>: $trait $method $checked $bound);
        exact_operators!(@for &Fixed<P, S, R>: $trait $method $checked $bound);

        impl<P: Precision, S: Within<P>, R: Rounding, Rhs: $bound> ops::$assign<Rhs> for Fixed<P, S, R> {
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

exact_operators! {
    Add add, AddAssign add_assign = checked_add(Term<Fixed<P, S, R>>);
    Sub sub, SubAssign sub_assign = checked_sub(Term<Fixed<P, S, R>>);
    Rem rem, RemAssign rem_assign = checked_rem(Term<Fixed<P, S, R>>);
    Mul mul, MulAssign mul_assign = checked_mul(WholeFactor);
}

/// The products of a `Fixed` with what is not an integer, for values and references on both sides.
///
/// ```text
/// [E: Factor] Unrounded<E>;
/// // expands to
/// impl<E: Factor> Mul<Unrounded<E>> for Fixed<P, S, R> { type Output = Unrounded<Times<Self, Unrounded<E>>>; .. }
/// ```
macro_rules! products {
    ($($generics:tt $factor:ty;)*) => {$(
        products!(@one $generics $factor: Fixed<P, S, R>, $factor);
        products!(@one $generics $factor: Fixed<P, S, R>, &$factor);
        products!(@one $generics $factor: &Fixed<P, S, R>, $factor);
        products!(@one $generics $factor: &Fixed<P, S, R>, &$factor);
    )*};
    (@one [$($generics:tt)*] $factor:ty: $left:ty, $right:ty) => {
        impl<P: Precision, S: Within<P>, R: Rounding, $($generics)*> Mul<$right> for $left {
            type Output = Unrounded<Times<Fixed<P, S, R>, $factor>>;

            #[inline(always)]
            fn mul(self, rhs: $right) -> Self::Output {
                Unrounded(Times(*self.borrow(), *rhs.borrow()))
            }
        }
    };
}

products! {
    [P2: Precision, S2: Within<P2>, R2: Rounding] Fixed<P2, S2, R2>;
    [P2: Precision, R2: Rounding, M2: Policy] Dec<P2, R2, M2>;
    [E: Factor] Unrounded<E>;
}

impl<P: Precision, S: Within<P>, R: Rounding, Rhs: Factor> Div<Rhs> for Fixed<P, S, R> {
    type Output = Unrounded<Over<Self, Rhs>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        Unrounded(Over(self, rhs))
    }
}

impl<P: Precision, S: Within<P>, R: Rounding, Rhs: Factor> Div<Rhs> for &Fixed<P, S, R> {
    type Output = Unrounded<Over<Fixed<P, S, R>, Rhs>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        *self / rhs
    }
}

impl<E: Factor, Rhs: Factor> Mul<Rhs> for Unrounded<E> {
    type Output = Unrounded<Times<E, Rhs>>;

    #[inline(always)]
    fn mul(self, rhs: Rhs) -> Self::Output {
        Unrounded(Times(self.0, rhs))
    }
}

impl<E: Factor, Rhs: Factor> Div<Rhs> for Unrounded<E> {
    type Output = Unrounded<Over<E, Rhs>>;

    #[inline(always)]
    fn div(self, rhs: Rhs) -> Self::Output {
        Unrounded(Over(self.0, rhs))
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
        integers_on_the_left!(@pair $integer: $integer, Fixed<P, S, R>);
        integers_on_the_left!(@pair $integer: $integer, &Fixed<P, S, R>);
        integers_on_the_left!(@pair $integer: &$integer, Fixed<P, S, R>);
        integers_on_the_left!(@pair $integer: &$integer, &Fixed<P, S, R>);

        impl<E: Factor> Mul<Unrounded<E>> for $integer {
            type Output = Unrounded<Times<Self, Unrounded<E>>>;

            #[inline(always)]
            fn mul(self, rhs: Unrounded<E>) -> Self::Output {
                Unrounded(Times(self, rhs))
            }
        }
    )*};
    (@pair $integer:ty: $left:ty, $right:ty) => {
        integers_on_the_left!(@exact $left, $right: Add add, Sub sub, Mul mul, Rem rem);

        impl<P: Precision, S: Within<P>, R: Rounding> Div<$right> for $left {
            type Output = Unrounded<Over<$integer, Fixed<P, S, R>>>;

            #[inline(always)]
            fn div(self, rhs: $right) -> Self::Output {
                Unrounded(Over(*self.borrow(), *rhs.borrow()))
            }
        }
    };
    (@exact $left:ty, $right:ty: $($trait:ident $method:ident),*) => {$(
        impl<P: Precision, S: Within<P>, R: Rounding> ops::$trait<$right> for $left {
            type Output = Fixed<P, S, R>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: $right) -> Fixed<P, S, R> {
                Fixed::after_integer(Operator::$trait, self, *rhs.borrow())
            }
        }
    )*};
}
integers_on_the_left!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    #[inline(always)]
    #[track_caller]
    fn after_integer(operator: Operator, left: impl WholeFactor, right: Self) -> Self {
        or_panic(Self::operate(operator, Err(WholeFactor::to_whole(left)), Ok(right)))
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
        self * -1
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
