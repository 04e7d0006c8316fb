//! The arithmetic operators, `Sum` and `Product`, for `Dec` and `Tracked`.

use super::operand::Operand;
use super::operand::TakesFloats;
use super::tracked::Tracked;
use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::or_panic;
use core::iter::{Product, Sum};
use core::ops;
use dec_engine::Error;
use dec_engine::dec::{Packed, PackedTiers};
use dec_engine::operation;
use dec_engine::parts::{Integer, Parts};

/// An operand as a `T`, or else an integer operand that has more digits than `T` holds.
type Either<T> = Result<T, Integer>;

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    #[inline(always)]
    #[track_caller]
    pub(crate) fn operate(
        operation: impl PackedTiers<2>,
        a: impl Operand<Self>,
        b: impl Operand<Self>,
    ) -> Self {
        match (a.to_operand(), b.to_operand()) {
            (Ok(a), Ok(b)) => a.binary(operation, b),
            (a, b) => or_panic(Self::with_long_integer(operation, a, b)),
        }
    }

    #[inline(always)]
    pub(crate) fn try_operate(
        operation: impl PackedTiers<2>,
        a: Self,
        b: impl Operand<Self>,
    ) -> Result<Self, Error> {
        match b.to_operand() {
            Ok(b) => a.checked_binary(operation, b),
            b => Self::with_long_integer(operation, Ok(a), b),
        }
    }

    #[cold]
    #[inline(never)]
    fn with_long_integer(
        operation: impl PackedTiers<2>,
        a: Either<Self>,
        b: Either<Self>,
    ) -> Result<Self, Error> {
        let [a, b] = [a, b].map(Self::operand_parts);
        Self::judge(operation, Packed::of_parts(operation, &a, &b), || [a, b])
    }

    pub(crate) fn operand_parts(operand: Either<Self>) -> Parts {
        operand.map_or_else(|integer| integer.scaled(0), |value| value.0.parts())
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    #[inline(always)]
    pub(crate) fn operate(
        operation: impl PackedTiers<2>,
        a: impl Operand<Self>,
        b: impl Operand<Self>,
    ) -> Self {
        match (a.to_operand(), b.to_operand()) {
            (Ok(a), Ok(b)) => a.binary(operation, b),
            (a, b) => Self::with_long_integer(operation, [a, b]),
        }
    }

    #[cold]
    #[inline(never)]
    fn with_long_integer(operation: impl PackedTiers<2>, operands: [Either<Self>; 2]) -> Self {
        let [a, b] =
            operands.map(|operand| Dec::operand_parts(operand.map(|tracked| tracked.value)));
        let histories =
            operands.map(|operand| operand.map(|tracked| tracked.history).unwrap_or_default());
        Self::after(histories, operation, Packed::of_parts(operation, &a, &b))
    }
}

/// One operator, for a `$left` and a right side that `$target` takes.
///
/// ```text
/// operator!(Add add: <> i8, Dec<P, R, M> => Dec);
/// // expands to
/// impl<P, R, M> Add<Dec<P, R, M>> for i8 { /* Dec::operate(Add, self, rhs) */ }
/// ```
macro_rules! operator {
    ($trait:ident $method:ident: <$($rhs:ident)?> $left:ty, $right:ty => $target:ident) => {
        impl<P: Precision, R: Rounding, M: Policy $(, $rhs: Operand<$target<P, R, M>>)?>
            ops::$trait<$right> for $left
        {
            type Output = $target<P, R, M>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: $right) -> $target<P, R, M> {
                <$target<P, R, M>>::operate(operation::$trait, self, rhs)
            }
        }
    };
}

/// Every pairing of operands for each operator.
///
/// ```text
/// Add add AddAssign add_assign;
/// // expands to
/// impl Add<Rhs> and AddAssign<Rhs> for Dec and Tracked, and Add<Dec> for each integer
/// ```
macro_rules! operators {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident;)*) => {$(
        operators!(@both $trait $method $assign $assign_method: Dec Tracked);
        operators!(@left $trait $method Tracked: Dec<P, R, M>);
        operators!(@integers $trait $method: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

        #[doc(hidden)]
        impl<P: Precision, R: Rounding, M: Policy> ops::$trait<Dec<P, R, M>> for f64
        where
            Dec<P, R, M>: TakesFloats,
        {
            type Output = Dec<P, R, M>;

            fn $method(self, _: Dec<P, R, M>) -> Self::Output {
                unreachable!("nothing implements `TakesFloats`")
            }
        }
    )*};
    (@both $trait:ident $method:ident $assign:ident $assign_method:ident: $($type:ident)*) => {$(
        operator!($trait $method: <Rhs> $type<P, R, M>, Rhs => $type);
        operator!($trait $method: <Rhs> &$type<P, R, M>, Rhs => $type);

        impl<P: Precision, R: Rounding, M: Policy, Rhs: Operand<Self>> ops::$assign<Rhs> for $type<P, R, M> {
            #[inline(always)]
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                *self = Self::operate(operation::$trait, *self, rhs);
            }
        }
    )*};
    (@integers $trait:ident $method:ident: $($integer:ty)*) => {$(
        operators!(@left $trait $method Dec: $integer);
        operators!(@left $trait $method Tracked: $integer);
    )*};
    (@left $trait:ident $method:ident $right:ident: $left:ty) => {
        operator!($trait $method: <> $left, $right<P, R, M> => $right);
        operator!($trait $method: <> $left, &$right<P, R, M> => $right);
        operator!($trait $method: <> &$left, $right<P, R, M> => $right);
        operator!($trait $method: <> &$left, &$right<P, R, M> => $right);
    };
}

operators! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
    Mul mul MulAssign mul_assign;
    Div div DivAssign div_assign;
    Rem rem RemAssign rem_assign;
}

/// Unary minus.
///
/// ```text
/// &Dec<P, R, M> => Dec;
/// // expands to
/// impl<P, R, M> Neg for &Dec<P, R, M> { type Output = Dec<P, R, M>; /* self.unary(Neg) */ }
/// ```
macro_rules! negations {
    ($($operand:ty => $output:ident;)*) => {$(
        /// The specification's minus, `0 - self`, which never makes a negative zero unless
        /// rounding is `Floor`.
        impl<P: Precision, R: Rounding, M: Policy> ops::Neg for $operand {
            type Output = $output<P, R, M>;

            #[inline(always)]
            #[track_caller]
            fn neg(self) -> Self::Output {
                self.unary(operation::Neg)
            }
        }
    )*};
}

negations! {
    Dec<P, R, M> => Dec;
    &Dec<P, R, M> => Dec;
    Tracked<P, R, M> => Tracked;
    &Tracked<P, R, M> => Tracked;
}

/// `Sum` and `Product`.
///
/// ```text
/// Tracked of [] Dec<P, R, M>;
/// // expands to
/// impl<P, R, M> Sum<Dec<P, R, M>> for Tracked<P, R, M> { /* running_total */ } // and Product
/// ```
macro_rules! folds {
    ($($total:ident of [$($lifetime:lifetime)?] $item:ty;)*) => {$(
        /// Each addition rounds, so the total can depend on the order of the terms.
        /// [`ExactSum`](crate::ExactSum) rounds once, at the end.
        impl<$($lifetime,)? P: Precision, R: Rounding, M: Policy> Sum<$item> for $total<P, R, M> {
            #[inline]
            fn sum<I: Iterator<Item = $item>>(items: I) -> Self {
                Self::running_total(items)
            }
        }

        impl<$($lifetime,)? P: Precision, R: Rounding, M: Policy> Product<$item> for $total<P, R, M> {
            #[inline]
            fn product<I: Iterator<Item = $item>>(items: I) -> Self {
                let mut product = Self::from(Dec::ONE);
                for item in items {
                    product *= item;
                }
                product
            }
        }
    )*};
}

folds! {
    Dec of [] Dec<P, R, M>;
    Dec of ['a] &'a Dec<P, R, M>;
    Tracked of [] Dec<P, R, M>;
    Tracked of ['a] &'a Dec<P, R, M>;
    Tracked of [] Tracked<P, R, M>;
    Tracked of ['a] &'a Tracked<P, R, M>;
}
