//! The numeric traits of `num-traits`, each in terms of the method of `Dec` that does the same.

use crate::{Dec, ParseError, ParseErrorKind, Policy, Precision, Rounding};
use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedRem, CheckedSub, ConstOne, ConstZero,
    FromPrimitive, Inv, MulAdd, Num, One, Pow, Signed, ToPrimitive, Zero,
};

/// Lists impls, which all have the same generic parameters.
macro_rules! for_dec {
    ($($(#[$doc:meta])* impl $trait:path { $($item:tt)* })*) => {$(
        $(#[$doc])*
        impl<P: Precision, R: Rounding, M: Policy> $trait for Dec<P, R, M> {
            $($item)*
        }
    )*};
}

macro_rules! checked {
    ($($trait:ident $method:ident,)*) => {$(for_dec! {
        impl $trait {
            fn $method(&self, rhs: &Self) -> Option<Self> {
                Self::$method(*self, *rhs).ok()
            }
        }
    })*};
}

macro_rules! from_primitives {
    ($($method:ident($type:ty) by $convert:ident,)*) => {$(
        fn $method(value: $type) -> Option<Self> {
            Self::$convert(value).ok()
        }
    )*};
}

macro_rules! to_integers {
    ($($method:ident: $type:ty,)*) => {$(
        fn $method(&self) -> Option<$type> {
            self.tracked().trunc().finish().ok()?.try_into().ok()
        }
    )*};
}

checked! {
    CheckedAdd checked_add, CheckedSub checked_sub, CheckedMul checked_mul, CheckedDiv checked_div,
    CheckedRem checked_rem,
}

for_dec! {
    impl Zero {
        fn zero() -> Self { Self::ZERO }
        fn is_zero(&self) -> bool { Self::is_zero(*self) }
    }
    impl One {
        fn one() -> Self { Self::ONE }
    }
    impl ConstZero {
        const ZERO: Self = Self::ZERO;
    }
    impl ConstOne {
        const ONE: Self = Self::ONE;
    }
    impl Bounded {
        fn min_value() -> Self { Self::MIN }
        fn max_value() -> Self { Self::MAX }
    }

    /// Only radix 10 is read; any other is an error.
    impl Num {
        type FromStrRadixErr = ParseError;
        fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
            if radix == 10 { text.parse() } else { Err(ParseError::new(ParseErrorKind::Radix(radix), 0)) }
        }
    }

    impl Signed {
        fn abs(&self) -> Self { Self::abs(*self) }
        fn abs_sub(&self, other: &Self) -> Self { if self <= other { Self::ZERO } else { self - other } }
        fn signum(&self) -> Self { Self::signum(*self) }
        fn is_positive(&self) -> bool { Self::is_positive(*self) }
        fn is_negative(&self) -> bool { Self::is_negative(*self) }
    }

    /// `None` if the value would change.
    impl FromPrimitive {
        from_primitives! {
            from_i64(i64) by from_integer, from_u64(u64) by from_integer,
            from_i128(i128) by from_integer, from_u128(u128) by from_integer,
            from_f32(f32) by from_f32, from_f64(f64) by from_f64,
        }
    }

    /// As the trait specifies, the integer methods truncate. `TryFrom` is the exact form.
    impl ToPrimitive {
        to_integers!(to_i64: i64, to_u64: u64, to_i128: i128, to_u128: u128,);
        fn to_f32(&self) -> Option<f32> { Some(Self::to_f32(*self)) }
        fn to_f64(&self) -> Option<f64> { Some(Self::to_f64(*self)) }
    }

    /// Panics as `/` does.
    impl Inv {
        type Output = Self;
        #[track_caller]
        fn inv(self) -> Self { Self::ONE / self }
    }

    /// Panics as [`Dec::mul_add`] does.
    impl MulAdd {
        type Output = Self;
        #[track_caller]
        fn mul_add(self, factor: Self, addend: Self) -> Self { Self::mul_add(self, factor, addend) }
    }

    /// Panics as [`Dec::pow`] does.
    impl Pow<Self> {
        type Output = Self;
        #[track_caller]
        fn pow(self, exponent: Self) -> Self { Self::pow(self, exponent) }
    }
}
