//! exp, the logarithms and powers, from their estimates on the stack.

use super::Attempt;
use super::result::settle;
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::word::Word;
use crate::math::call::Call;
use crate::math::{elementary, precise};

/// In 128 bits, where those leave enough to guard the precision.
#[inline(always)]
pub(crate) fn elementary<F: Format>(call: Call<WordOf<F>>) -> Attempt<F> {
    if const { Packed::<F>::DIGITS > elementary::MAX_DIGITS } {
        return None;
    }
    let (kept, loss) = elementary::leading(call.convert(Word::low_u128), Packed::<F>::DIGITS)?;
    settle(call.rounding(F::CONTEXT.rounding()), kept, loss.fraction(), true)
}

/// In two, three or five limbs.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn precise<F: Format>(call: Call<WordOf<F>>) -> Attempt<F> {
    let (kept, loss) = precise::leading(call, Packed::<F>::DIGITS)?;
    settle(call.rounding(F::CONTEXT.rounding()), kept, loss.fraction(), true)
}
