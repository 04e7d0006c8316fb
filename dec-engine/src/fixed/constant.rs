//! Counts made at compile time.

use super::value::{Nines, Shape};
use super::wide::I256;
use crate::dec::{Constant, Source};
use crate::parts::constant::{count_digits, shortened};
use crate::settings::RoundingMode;
use core::marker::PhantomData;

/// The count of the shape `S` that is furthest from zero.
pub struct Extreme<S, const NEGATIVE: bool>(PhantomData<S>);

impl<S: Shape, const NEGATIVE: bool> Constant<I256> for Extreme<S, NEGATIVE> {
    const VALUE: I256 = with_sign(Nines::<S>::VALUE, NEGATIVE);
}

/// The finite number `L` in units of the shape `S`, rounded in the mode `M` if it has more places.
pub struct InUnits<L, S, M>(PhantomData<(L, S, M)>);

impl<L: Source, S: Shape, M: Constant<RoundingMode>> Constant<I256> for InUnits<L, S, M> {
    const VALUE: I256 = {
        let last = -(S::SCALE as i64);
        let mut parts = shortened(L::PARTS, last, M::VALUE);
        let digits = count_digits(parts.coefficient);
        // The bounds of `fixed!` leave only a carry to be found here.
        assert!(
            digits == 0 || digits + parts.exponent - last <= S::PRECISION as i64,
            "excess_precision: rounding this constant carries it past the largest value of its type"
        );
        while digits > 0 && parts.exponent > last {
            parts.coefficient = parts.coefficient.mul_add_word(10, 0);
            parts.exponent -= 1;
        }
        with_sign(I256::from_bits(parts.coefficient), parts.negative)
    };
}

#[inline]
const fn with_sign(magnitude: I256, negative: bool) -> I256 {
    if negative { I256::ZERO.wrapping_sub(magnitude) } else { magnitude }
}
