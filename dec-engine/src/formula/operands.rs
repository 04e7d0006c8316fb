//! The engine's own numbers, and the integers, as operands of a formula.

use super::expression::{Expression, Ratio, Size};
use crate::decimal::Decimal;
use crate::error::{Wording, abbreviated};
use crate::parts::{Integer, MAX_PRECISION, Parts};
use core::fmt;

impl Expression for Parts {
    const SIZE: Size = Size::up_to(MAX_PRECISION);

    #[inline(always)]
    fn ratio<R: Ratio>(parts: Self) -> Option<R> {
        R::of(&parts)
    }

    #[inline(always)]
    fn as_parts(parts: Self) -> Option<Parts> {
        Some(parts)
    }

    #[inline]
    fn described(parts: Self) -> impl Wording {
        fmt::from_fn(move |f| write!(f, "{}", parts.to_decimal()))
    }
}

impl Expression for &Decimal {
    const SIZE: Size = Size::UNLIMITED;

    #[inline]
    fn ratio<R: Ratio>(decimal: Self) -> Option<R> {
        // Only the heap tier checks a sum of exponents for overflow, so it gets the large ones.
        match Parts::of(decimal).filter(|parts| i32::try_from(parts.exponent).is_ok()) {
            Some(parts) => R::of(&parts),
            None => R::of_long(decimal),
        }
    }

    #[inline]
    fn described(decimal: Self) -> impl Wording {
        abbreviated(decimal)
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
