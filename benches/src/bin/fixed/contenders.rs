//! Each library behind one interface. Every operation is one that notices an overflow.

use dec_types::{Fixed, HalfUp, Precision, RoundingMode, Within};
use decimal_scaled::RoundingMode::{HalfAwayFromZero, Trunc};
use fixnum::ops::{CheckedAdd, RoundMode, RoundingDiv, RoundingMul};
use primitive_fixed_point_decimal::{ConstScaleFpdec, Rounding};
use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;

/// Rounding is to nearest, with a tie away from zero. `None` if the library lacks the mode.
pub trait Contender: 'static {
    type Value: Copy + Display + FromStr;
    fn add(a: Self::Value, b: Self::Value) -> Self::Value;
    fn rounded_mul(a: Self::Value, b: Self::Value) -> Option<Self::Value>;
    fn rounded_div(a: Self::Value, b: Self::Value) -> Option<Self::Value>;
    fn truncated_mul(a: Self::Value, b: Self::Value) -> Option<Self::Value>;
    fn truncated_div(a: Self::Value, b: Self::Value) -> Option<Self::Value>;

    /// The peers' own `Sum` is this same fold, or wraps.
    #[inline(always)]
    fn sum(zero: Self::Value, terms: &[Self::Value]) -> Self::Value {
        terms.iter().fold(zero, |total, &term| Self::add(total, term))
    }
}

/// The items of a [`Contender`]: its value, then the body of each method in order.
macro_rules! items {
    ($value:ty, |$a:ident, $b:ident| $add:expr, $($rest:expr),+ $(,)?) => {
        type Value = $value;
        #[inline(always)]
        fn add($a: $value, $b: $value) -> $value {
            $add
        }
        items!(@rounding $a $b [rounded_mul rounded_div truncated_mul truncated_div] [$($rest),+]);
    };
    (@rounding $a:ident $b:ident [$($name:ident)+] [$($body:expr),+]) => {$(
        #[inline(always)]
        #[allow(unused_variables)]
        fn $name($a: Self::Value, $b: Self::Value) -> Option<Self::Value> {
            $body
        }
    )+};
}

pub struct Ours<P, S>(PhantomData<(P, S)>);
pub struct Fixnum<I, S>(PhantomData<(I, S)>);
pub struct Primitive<I, const S: i32>(PhantomData<I>);
pub struct DecimalScaled<D>(PhantomData<D>);
pub struct Nexus<I, const S: u8>(PhantomData<I>);
pub struct ConstDecimal<I, const S: u8>(PhantomData<I>);

impl<P: Precision, S: Within<P>> Contender for Ours<P, S> {
    items! {
        Fixed<P, S, HalfUp>, |a, b| a + b,
        Some((a * b).round_to()),
        Some((a / b).round_to()),
        Some((a * b).round_to_with(RoundingMode::Down)),
        Some((a / b).round_to_with(RoundingMode::Down)),
    }

    #[inline(always)]
    fn sum(_: Self::Value, terms: &[Self::Value]) -> Self::Value {
        terms.iter().sum()
    }
}

/// `i64 U4 4` expands to the four peers that hold four places in an `i64`.
macro_rules! primitive_peers {
    ($($integer:ident $typenum:ident $places:literal),*) => {$(
        impl Contender for Fixnum<$integer, fixnum::typenum::$typenum> {
            items! {
                fixnum::FixedPoint<$integer, fixnum::typenum::$typenum>, |a, b| a.cadd(b).unwrap(),
                a.rmul(b, RoundMode::Nearest).ok(), a.rdiv(b, RoundMode::Nearest).ok(), None, None,
            }
        }

        impl Contender for Primitive<$integer, $places> {
            items! {
                ConstScaleFpdec<$integer, $places>, |a, b| a.checked_add(b).unwrap(),
                a.checked_mul_ext(b, Rounding::Round),
                a.checked_div_ext(b, Rounding::Round),
                a.checked_mul_ext(b, Rounding::TowardsZero),
                a.checked_div_ext(b, Rounding::TowardsZero),
            }
        }

        impl Contender for Nexus<$integer, $places> {
            items!(nexus_decimal::Decimal<$integer, $places>, |a, b| a + b, None, None, Some(a * b), Some(a / b));
        }

        impl Contender for ConstDecimal<$integer, $places> {
            items!(const_decimal::Decimal<$integer, $places>, |a, b| a + b, None, None, Some(a * b), Some(a / b));
        }
    )*};
}
primitive_peers!(i64 U4 4, i128 U18 18);

/// `D18<4>` expands to the contender for that type of decimal-scaled.
macro_rules! scaled_peers {
    ($($type:ty),*) => {$(
        impl Contender for DecimalScaled<$type> {
            items! {
                $type, |a, b| a + b,
                Some(a.mul_with(b, HalfAwayFromZero)),
                Some(a.div_with(b, HalfAwayFromZero)),
                Some(a.mul_with(b, Trunc)),
                Some(a.div_with(b, Trunc)),
            }
        }
    )*};
}
scaled_peers!(decimal_scaled::D18<4>, decimal_scaled::D38<18>, decimal_scaled::D76<36>);
