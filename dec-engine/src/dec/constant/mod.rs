//! Numbers built at compile time.

pub(super) mod literal;

use super::layout::{Constant, Format, Packed, Source, Storage};
use crate::int::{Uint, powers};
use crate::parts::Parts;
use crate::parts::constant::count_digits;
use crate::spec::number::{Kind, Number};
use core::marker::PhantomData;

impl<F: Format> Packed<F> {
    // Constants, so that they are evaluated once for a format and not once for every literal.
    const ETINY: i64 = F::CONTEXT.etiny();
    const ETOP: i64 = F::CONTEXT.etop();

    /// The number that `S` stands for.
    #[inline(always)]
    pub const fn known<S: Source>() -> Self {
        Self(<<F::Storage as Storage>::Known<S> as Constant<F::Storage>>::VALUE)
    }

    /// The words, whose concrete type can take them apart in a constant.
    #[inline]
    pub const fn words(self) -> F::Storage {
        self.0
    }

    /// Applies the clamp to a number of at most the format's precision.
    ///
    /// # Panics
    /// If the number is outside the exponent range. In a constant, that stops the build.
    pub(crate) const fn fit_constant(mut parts: Parts) -> Parts {
        if !matches!(parts.kind, Kind::Finite) {
            assert!(
                count_digits(parts.coefficient) <= F::CONTEXT.payload_digits(),
                "excess_precision: a clamped policy keeps one digit fewer in a NaN's payload"
            );
            return parts;
        }
        // Counting digits is slow in a constant, and matters only near the top of the range.
        if Self::ETINY <= parts.exponent && parts.exponent <= Self::ETOP {
            return parts;
        }
        let adjusted = parts.exponent + count_digits(parts.coefficient) - 1;
        let too_large = parts.exponent > F::CONTEXT.highest_adjusted()
            || adjusted > F::CONTEXT.highest_adjusted();
        assert!(
            Self::ETINY <= parts.exponent && !too_large,
            "exponent_out_of_range: this constant is outside the exponent range of its policy"
        );
        while parts.exponent > F::CONTEXT.highest_exponent() {
            parts.coefficient = parts.coefficient.mul_add_word(10, 0);
            parts.exponent -= 1;
        }
        parts
    }
}

/// A one-digit integer.
pub struct OneDigit<F, const VALUE: i8>(PhantomData<F>);

impl<F: Format, const VALUE: i8> Source for OneDigit<F, VALUE> {
    const PARTS: Parts = Packed::<F>::fit_constant(Number::finite(
        VALUE < 0,
        Uint::from_u128(VALUE.unsigned_abs() as u128),
        0,
    ));
}

/// The finite number furthest from zero.
pub struct Largest<F, const NEGATIVE: bool>(PhantomData<F>);

impl<F: Format, const NEGATIVE: bool> Source for Largest<F, NEGATIVE> {
    const PARTS: Parts = {
        let mut nines = powers::WIDE[F::CONTEXT.precision() as usize].resize::<4>();
        // 10^p has only p trailing zero bits, so the borrow stays within the low two limbs.
        let low = Uint::<2>::from_u128(nines.low_u128() - 1);
        (nines.0[0], nines.0[1]) = (low.0[0], low.0[1]);
        Number::finite(NEGATIVE, nines, F::CONTEXT.etop())
    };
}

/// π, rounded to nearest.
pub struct Pi<F>(PhantomData<F>);

impl<F: Format> Source for Pi<F> {
    const PARTS: Parts = nearest(
        b"31415926535897932384626433832795028841971693993751058209749445923078164062862",
        F::CONTEXT.precision(),
    );
}

/// e, rounded to nearest.
pub struct E<F>(PhantomData<F>);

impl<F: Format> Source for E<F> {
    const PARTS: Parts = nearest(
        b"27182818284590452353602874713526624977572470936999595749669676277240766303535",
        F::CONTEXT.precision(),
    );
}

/// Rounds the digits of an irrational number between 1 and 9, which never tie.
const fn nearest(digits: &[u8; 77], precision: u32) -> Parts {
    let mut coefficient = Uint([0; 4]);
    let mut index = 0;
    while index < precision as usize {
        coefficient = coefficient.mul_add_word(10, (digits[index] - b'0') as u64);
        index += 1;
    }
    let coefficient = coefficient.mul_add_word(1, (digits[index] >= b'5') as u64);
    Number::finite(false, coefficient, 1 - precision as i64)
}
