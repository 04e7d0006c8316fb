//! The operators that give a `Fixed`.

use super::operand::{Multiplier, Term, WholeFactor};
use super::value::Fixed;
use crate::markers::{Precision, Rounding};
use crate::support::or_panic;
use crate::traits::Within;
use core::borrow::Borrow;
use core::iter::Sum;
use core::ops::{self, Neg};
use dec_engine::fixed::Operator;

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

/// The operators with an integer on the left. Each also takes a reference on either side.
///
/// ```text
/// i8
/// // expands to
/// impl Add<Fixed<P, S, R>> for i8 { type Output = Fixed<P, S, R>; .. } // and Sub, Mul and Rem
/// ```
macro_rules! integers_on_the_left {
    ($($integer:ty)*) => {$(
        integers_on_the_left!(@exact $integer, Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
        integers_on_the_left!(@exact $integer, &Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
        integers_on_the_left!(@exact &$integer, Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
        integers_on_the_left!(@exact &$integer, &Fixed<P, S, R>: Add add, Sub sub, Mul mul, Rem rem);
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
