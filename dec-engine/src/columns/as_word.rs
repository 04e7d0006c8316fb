//! A term as one signed word, which is how the loops over blocks read it.

use crate::formula::{Abs, Expression, Minus, Plus, Times};

/// A term that may be a word times a power of ten. With the default methods it never is, and is added alone.
// No method takes `self`, so that none can clash with a user's own in generic code.
pub trait AsWord: Expression {
    /// The exponent of all these values, if the type fixes it or they are words that share it.
    #[inline(always)]
    fn common_exponent(_: impl Iterator<Item = Self>) -> Option<i64> {
        None
    }

    /// The value in units of that exponent, if that fits a word.
    #[inline(always)]
    fn word(_: Self) -> Option<i64> {
        None
    }
}

impl<A: AsWord, B: AsWord> AsWord for Times<A, B> {}
impl<A: AsWord, B: AsWord> AsWord for Plus<A, B> {}
impl<A: AsWord, B: AsWord> AsWord for Minus<A, B> {}
impl<A: AsWord> AsWord for Abs<A> {}

impl<T: AsWord> AsWord for &T {
    #[inline(always)]
    fn common_exponent(values: impl Iterator<Item = Self>) -> Option<i64> {
        T::common_exponent(values.copied())
    }

    #[inline(always)]
    fn word(value: Self) -> Option<i64> {
        T::word(*value)
    }
}

/// `i8` expands to `impl AsWord for i8`, with exponent 0 and itself as its word.
macro_rules! integers_as_words {
    ($($integer:ty)*) => {$(
        impl AsWord for $integer {
            #[inline(always)]
            fn common_exponent(_: impl Iterator<Item = Self>) -> Option<i64> {
                Some(0)
            }

            #[inline(always)]
            fn word(value: Self) -> Option<i64> {
                i64::try_from(value).ok()
            }
        }
    )*};
}
integers_as_words!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
