//! Products and quotients that wait to be rounded.

use super::units::Units;
use super::value::{Scaled, Shape};
use crate::error::Wording;
use crate::parts::{Integer, MAX_PRECISION, Parts};
use crate::spec::number::Number;
use core::fmt;

/// An exact value, held as a numerator and a denominator. Each step gives `None` if this way of
/// holding it cannot.
pub trait Ratio: Sized {
    /// One operand.
    fn of(parts: &Parts) -> Option<Self>;
    /// An operand whose `exponent` is a constant.
    #[inline(always)]
    fn of_units(units: impl Units, exponent: i64) -> Option<Self> {
        Self::of(&Number::finite(units.is_negative(), units.magnitude(), exponent))
    }
    /// The product.
    fn times(self, other: Self) -> Option<Self>;
    /// The quotient.
    fn over(self, divisor: Self) -> Option<Self>;
}

/// What the types of an expression say about its operands.
#[derive(Clone, Copy)]
pub struct Size {
    /// The most digits of the numerator.
    pub(super) numerator: u32,
    /// The most digits of the denominator.
    pub(super) denominator: u32,
    /// The digits of the widest operand that is likely to use them.
    pub(super) likely: u32,
}

impl Size {
    /// One operand of up to so many digits, whose type does not promise that it uses them.
    #[inline]
    pub const fn up_to(digits: u32) -> Self {
        Self { numerator: digits, denominator: 0, likely: 0 }
    }

    /// The size of a product.
    #[inline]
    const fn times(self, other: Self) -> Self {
        Self {
            numerator: self.numerator + other.numerator,
            denominator: self.denominator + other.denominator,
            likely: if self.likely > other.likely { self.likely } else { other.likely },
        }
    }

    /// The size of a quotient.
    #[inline]
    const fn over(self, divisor: Self) -> Self {
        self.times(Self {
            numerator: divisor.denominator,
            denominator: divisor.numerator,
            ..divisor
        })
    }
}

/// An operand, or a product or quotient of them.
// No method takes `self`, so that none can clash with a user's own in generic code.
pub trait Expression: Copy {
    /// What the type says about the operands.
    const SIZE: Size;

    /// The exact value.
    fn ratio<R: Ratio>(expression: Self) -> Option<R>;

    /// The operands and operators, for an error.
    fn described(expression: Self) -> impl Wording;
}

/// The product of two operands, as the type of an `Unrounded` names it.
#[derive(Clone, Copy)]
pub struct Times<A, B>(#[doc(hidden)] pub A, #[doc(hidden)] pub B);

/// The quotient of two operands, as the type of an `Unrounded` names it.
#[derive(Clone, Copy)]
pub struct Over<A, B>(#[doc(hidden)] pub A, #[doc(hidden)] pub B);

impl<A: Expression, B: Expression> Expression for Times<A, B> {
    const SIZE: Size = A::SIZE.times(B::SIZE);

    #[inline(always)]
    fn ratio<R: Ratio>(Self(a, b): Self) -> Option<R> {
        A::ratio::<R>(a)?.times(B::ratio(b)?)
    }

    #[inline]
    fn described(Self(a, b): Self) -> impl Wording {
        let (a, b) = (described(a), described(b));
        fmt::from_fn(move |f| write!(f, "{a} * {b}"))
    }
}

impl<A: Expression, B: Expression> Expression for Over<A, B> {
    const SIZE: Size = A::SIZE.over(B::SIZE);

    #[inline(always)]
    fn ratio<R: Ratio>(Self(a, b): Self) -> Option<R> {
        A::ratio::<R>(a)?.over(B::ratio(b)?)
    }

    #[inline]
    fn described(Self(a, b): Self) -> impl Wording {
        let (a, b) = (described(a), described(b));
        fmt::from_fn(move |f| write!(f, "{a} / {b}"))
    }
}

/// The operands and operators of `expression`.
pub fn described<E: Expression>(expression: E) -> impl Wording {
    E::described(expression)
}

impl Expression for Parts {
    const SIZE: Size = Size::up_to(MAX_PRECISION);

    #[inline(always)]
    fn ratio<R: Ratio>(parts: Self) -> Option<R> {
        R::of(&parts)
    }

    #[inline]
    fn described(parts: Self) -> impl Wording {
        fmt::from_fn(move |f| write!(f, "{}", parts.to_decimal()))
    }
}

impl<S: Shape> Expression for Scaled<S> {
    const SIZE: Size = Size { likely: S::PRECISION, ..Size::up_to(S::PRECISION) };

    #[inline(always)]
    fn ratio<R: Ratio>(value: Self) -> Option<R> {
        R::of_units(value.0, -i64::from(S::SCALE))
    }

    #[inline]
    fn described(value: Self) -> impl Wording {
        let (parts, places) = (value.parts(), S::SCALE as usize);
        fmt::from_fn(move |f| write!(f, "{:.places$}", parts.to_decimal()))
    }
}

impl<E: Expression> Expression for &E {
    const SIZE: Size = E::SIZE;

    #[inline(always)]
    fn ratio<R: Ratio>(expression: Self) -> Option<R> {
        E::ratio(*expression)
    }

    #[inline]
    fn described(expression: Self) -> impl Wording {
        E::described(*expression)
    }
}

/// `i8` expands to `impl Expression for i8`, whose ratio is that integer.
macro_rules! integer_expressions {
    ($($integer:ty)*) => {$(
        impl Expression for $integer {
            const SIZE: Size = Size::up_to(<$integer>::MAX.ilog10() + 1);

            #[inline(always)]
            fn ratio<R: Ratio>(value: Self) -> Option<R> {
                let negative = value < Self::default();
                R::of(&Integer { negative, magnitude: value.abs_diff(0) as u128 }.scaled(0))
            }

            #[inline]
            fn described(value: Self) -> impl Wording {
                value
            }
        }
    )*};
}
integer_expressions!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
