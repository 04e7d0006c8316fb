//! The square root, exp and the logarithms: their exact cases, and then the estimates of `math`.

use super::result::{Attempt, integer, limit, settle, unpadded};
use crate::int::word::Word;
use crate::math::call::{Call, Leading};
use crate::math::root::{Root, root};
use crate::math::{elementary, precise};
use crate::round::finite::Finite;
use crate::settings::{Context, RoundingMode};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sqrt<W: Word>(context: &Context, a: Finite<W>) -> Attempt<W> {
    if const { W::BITS > 128 } {
        return None;
    }
    (context.precision() <= W::DIGITS && a.coefficient < limit(context)).then_some(())?;
    let Root { kept, loss, padding } = root(a, context.precision())?;
    if !loss.is_inexact() {
        return unpadded(context, kept, padding);
    }
    settle(&context.with_rounding(RoundingMode::HalfEven), kept, loss.fraction(), true)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn exp<W: Word>(context: &Context, x: Finite<W>) -> Attempt<W> {
    if x.is_zero() { integer(context, 1) } else { estimate(context, Call::Exp(x)) }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn ln<W: Word>(context: &Context, x: Finite<W>) -> Attempt<W> {
    match x.decade() {
        Some(0) if !x.negative => integer(context, 0),
        _ => estimate(context, Call::Ln(x)),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn log10<W: Word>(context: &Context, x: Finite<W>) -> Attempt<W> {
    match x.decade() {
        Some(decade) if !x.negative => integer(context, decade),
        _ => estimate(context, Call::Log10(x)),
    }
}

/// The first estimate that settles the result. None settles an exact one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn estimate<W: Word>(context: &Context, call: Call<W>) -> Attempt<W> {
    if let found @ Some(_) = estimate_in_128_bits(context, call) {
        return found;
    }
    estimate_in_limbs(context, call)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn estimate_in_128_bits<W: Word>(context: &Context, call: Call<W>) -> Attempt<W> {
    let most = elementary::MAX_DIGITS.min(W::DIGITS);
    if W::BITS > 128 || context.precision() > most || call.largest_coefficient() >= W::pow10(most) {
        return None;
    }
    let (kept, loss) = elementary::leading(call.convert(Word::low_u128), context.precision())?;
    rounded(context, call, (kept.with(kept.coefficient.resize()), loss))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn estimate_in_limbs<W: Word>(context: &Context, call: Call<W>) -> Attempt<W> {
    let precision = Some(context.precision()).filter(|&digits| digits <= W::DIGITS)?;
    rounded(context, call, precise::leading(call, precision)?)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn rounded<W: Word>(context: &Context, call: Call<W>, (kept, loss): Leading<W>) -> Attempt<W> {
    settle(&context.with_rounding(call.rounding(context.rounding())), kept, loss.fraction(), true)
}
