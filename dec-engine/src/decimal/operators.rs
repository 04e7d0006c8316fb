//! The operators of `Decimal`, on values and references.

use super::Decimal;
use crate::error::Error;
use core::iter::Product;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

#[track_caller]
#[inline(always)]
pub(super) fn or_panic(result: Result<Decimal, Error>) -> Decimal {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// The six forms of an exact operator.
///
/// ```text
/// Add::add, AddAssign::add_assign = checked_add;
/// // expands to
/// impl Add<&Decimal> for &Decimal { fn add(self, other) { or_panic(self.checked_add(other)) } }
/// // and the same for `Decimal` on the left, for `impl Into<Decimal>` on the right, and for `+=`
/// ```
macro_rules! exact_operators {
    ($($Operator:ident::$operate:ident, $Assign:ident::$assign:ident = $checked:ident;)*) => {$(
        exact_operators!(@left Decimal, $Operator::$operate = $checked);
        exact_operators!(@left &Decimal, $Operator::$operate = $checked);

        impl $Assign<&Decimal> for Decimal {
            #[track_caller]
            #[inline(always)]
            fn $assign(&mut self, other: &Decimal) {
                *self = or_panic(self.$checked(other));
            }
        }

        impl<T: Into<Decimal>> $Assign<T> for Decimal {
            #[track_caller]
            #[inline(always)]
            fn $assign(&mut self, other: T) {
                *self = or_panic(self.$checked(&other.into()));
            }
        }
    )*};
    (@left $Left:ty, $Operator:ident::$operate:ident = $checked:ident) => {
        impl $Operator<&Decimal> for $Left {
            type Output = Decimal;

            #[track_caller]
            #[inline(always)]
            fn $operate(self, other: &Decimal) -> Decimal {
                or_panic(self.$checked(other))
            }
        }

        impl<T: Into<Decimal>> $Operator<T> for $Left {
            type Output = Decimal;

            #[track_caller]
            #[inline(always)]
            fn $operate(self, other: T) -> Decimal {
                or_panic(self.$checked(&other.into()))
            }
        }
    };
}

exact_operators! {
    Add::add, AddAssign::add_assign = checked_add;
    Sub::sub, SubAssign::sub_assign = checked_sub;
    Mul::mul, MulAssign::mul_assign = checked_mul;
}

/// The specification's minus, which makes a zero positive. It cannot fail.
impl Neg for Decimal {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        let negative = !self.is_sign_negative();
        self.signed(negative)
    }
}

impl Neg for &Decimal {
    type Output = Decimal;

    #[inline]
    fn neg(self) -> Decimal {
        -self.clone()
    }
}

/// The exact product, or one if there are no factors. It panics where `*` does.
impl Product for Decimal {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}

impl<'a> Product<&'a Self> for Decimal {
    fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
