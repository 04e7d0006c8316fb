//! The traits of num-traits that not all three types have, each by the method that does the same.

use crate::dec::{Dec, Tracked};
use crate::fixed::Fixed;
use crate::markers::{Policy, Precision, Rounding, Strict};
use crate::traits::Within;
use dec_engine::{ParseError, ParseErrorKind};
use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, ConstOne, Inv,
    MulAdd, Num, One, Pow, Signed,
};

/// `impl One { .. }` expands to `impl<P, R, M> One for Dec<P, R, M> { .. }`.
macro_rules! for_dec {
    ($($(#[$doc:meta])* impl $trait:path { $($item:tt)* })*) => {$(
        $(#[$doc])*
        impl<P: Precision, R: Rounding, M: Policy> $trait for Dec<P, R, M> {
            $($item)*
        }
    )*};
}

/// `CheckedAdd::checked_add = |a, b| sum` expands to `impl CheckedAdd for Dec<P, R, M>`.
macro_rules! checked_dec {
    ($($trait:ident::$method:ident = |$a:ident, $b:ident| $result:expr,)*) => {$(for_dec! {
        /// `None` on an overflow, a division by zero or an invalid operation, whatever the policy,
        /// and on whatever else the policy traps.
        impl $trait {
            #[inline]
            fn $method(&self, rhs: &Self) -> Option<Self> {
                let ($a, $b) = (*self, *rhs);
                $result
            }
        }
    })*};
}

checked_dec! {
    CheckedAdd::checked_add = |a, b| faultless(a.tracked() + b),
    CheckedSub::checked_sub = |a, b| faultless(a.tracked() - b),
    CheckedMul::checked_mul = |a, b| faultless(a.tracked() * b),
    // Dividing a NaN or an infinity by zero raises no flag, so the divisor is tested as well.
    CheckedDiv::checked_div = |a, b| faultless(a.tracked() / b).filter(|_| !b.is_zero()),
    CheckedRem::checked_rem = |a, b| faultless(a.tracked() % b).filter(|_| !b.is_zero()),
}

#[inline(always)]
fn faultless<P: Precision, R: Rounding, M: Policy>(step: Tracked<P, R, M>) -> Option<Dec<P, R, M>> {
    if step.flags().intersects(Strict::TRAPS) { None } else { step.finish().ok() }
}

for_dec! {
    impl One {
        fn one() -> Self { Self::ONE }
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

/// `CheckedAdd::checked_add` expands to `impl CheckedAdd for Fixed<P, S, R>`, by the method of that
/// name.
macro_rules! checked_fixed {
    ($($trait:ident::$method:ident),*) => {$(
        impl<P: Precision, S: Within<P>, R: Rounding> $trait for Fixed<P, S, R> {
            #[inline]
            fn $method(&self, rhs: &Self) -> Option<Self> {
                Self::$method(*self, *rhs).ok()
            }
        }
    )*};
}

// A product or a quotient of `Fixed` is `Unrounded`, which rules out `One`, `Num` and `Signed`.
checked_fixed!(CheckedAdd::checked_add, CheckedSub::checked_sub, CheckedRem::checked_rem);

/// Never `None`, because the range is symmetric.
impl<P: Precision, S: Within<P>, R: Rounding> CheckedNeg for Fixed<P, S, R> {
    fn checked_neg(&self) -> Option<Self> {
        Some(-*self)
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Bounded for Fixed<P, S, R> {
    fn min_value() -> Self {
        Self::MIN
    }

    fn max_value() -> Self {
        Self::MAX
    }
}
