//! The operations of a formula. Each only holds its operands.

use super::expression::{Expression, Ratio, Size, described};
use crate::error::Wording;
use core::fmt;

/// The sum of two operands, as the type of an `Unrounded` names it.
#[derive(Clone, Copy)]
pub struct Plus<A, B>(#[doc(hidden)] pub A, #[doc(hidden)] pub B);

/// The difference of two operands, as the type of an `Unrounded` names it.
#[derive(Clone, Copy)]
pub struct Minus<A, B>(#[doc(hidden)] pub A, #[doc(hidden)] pub B);

/// The product of two operands, as the type of an `Unrounded` names it.
#[derive(Clone, Copy)]
pub struct Times<A, B>(#[doc(hidden)] pub A, #[doc(hidden)] pub B);

/// The quotient of two operands, as the type of an `Unrounded` names it.
#[derive(Clone, Copy)]
pub struct Over<A, B>(#[doc(hidden)] pub A, #[doc(hidden)] pub B);

/// The absolute value of an operand, as the type of an `Unrounded` names it.
#[derive(Clone, Copy)]
pub struct Abs<A>(#[doc(hidden)] pub A);

impl<A: Expression, B: Expression> Expression for Plus<A, B> {
    const SIZE: Size = A::SIZE.plus(B::SIZE);
    const IS_SUM: bool = true;

    #[inline(always)]
    fn ratio<R: Ratio>(Self(a, b): Self) -> Option<R> {
        A::ratio::<R>(a)?.plus(B::ratio(b)?)
    }

    #[inline]
    fn described(Self(a, b): Self) -> impl Wording {
        joined(described(a), '+', described(b))
    }
}

impl<A: Expression, B: Expression> Expression for Minus<A, B> {
    const SIZE: Size = A::SIZE.plus(B::SIZE);
    const IS_SUM: bool = true;

    #[inline(always)]
    fn ratio<R: Ratio>(Self(a, b): Self) -> Option<R> {
        A::ratio::<R>(a)?.plus(B::ratio::<R>(b)?.negated()?)
    }

    #[inline]
    fn described(Self(a, b): Self) -> impl Wording {
        joined(described(a), '-', described(b))
    }
}

impl<A: Expression, B: Expression> Expression for Times<A, B> {
    const SIZE: Size = A::SIZE.times(B::SIZE);

    #[inline(always)]
    fn ratio<R: Ratio>(Self(a, b): Self) -> Option<R> {
        A::ratio::<R>(a)?.times(B::ratio(b)?)
    }

    #[inline]
    fn described(Self(a, b): Self) -> impl Wording {
        joined(as_factor(a), '*', described(b))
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
        joined(as_factor(a), '/', described(b))
    }
}

impl<A: Expression> Expression for Abs<A> {
    const SIZE: Size = A::SIZE;

    #[inline(always)]
    fn ratio<R: Ratio>(Self(a): Self) -> Option<R> {
        A::ratio::<R>(a)?.abs()
    }

    #[inline]
    fn described(Self(a): Self) -> impl Wording {
        let a = described(a);
        fmt::from_fn(move |f| write!(f, "abs({a})"))
    }
}

fn joined(left: impl Wording, operator: char, right: impl Wording) -> impl Wording {
    fmt::from_fn(move |f| write!(f, "{left} {operator} {right}"))
}

/// A left operand, in parentheses if it is a sum. A formula on the right brings its own.
fn as_factor<E: Expression>(operand: E) -> impl Wording {
    let (words, (open, close)) =
        (described(operand), if E::IS_SUM { ("(", ")") } else { ("", "") });
    fmt::from_fn(move |f| write!(f, "{open}{words}{close}"))
}
