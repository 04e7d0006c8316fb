//! Square roots.

use super::Attempt;
use super::result::{exactly, settle, without_padding};
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::word::Word;
use crate::math::root::{Root, root};
use crate::round::finite::Finite;
use crate::settings::RoundingMode;

#[inline(always)]
pub(crate) fn sqrt<F: Format>(a: Packed<F>) -> Attempt<F> {
    if const { WordOf::<F>::BITS > 128 } {
        return None;
    }
    let Root { kept, loss, padding } = root(a.finite()?, Packed::<F>::DIGITS)?;
    if !loss.is_inexact() {
        return without_padding(kept, padding);
    }
    settle(RoundingMode::HalfEven, kept, loss.fraction(), true)
}

/// The root of a zero. A branch for it in `root` would stall the digit count there.
#[cold]
#[inline(never)]
pub(crate) fn of_zero<F: Format>(a: Packed<F>) -> Attempt<F> {
    let zero = a.finite().filter(|a| a.coefficient == Word::ZERO)?;
    exactly(Finite { exponent: zero.exponent >> 1, ..zero })
}
