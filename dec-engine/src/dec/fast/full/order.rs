//! Comparing, and stepping to a neighbour.

use super::sum::terms;
use crate::dec::fast::Attempt;
use crate::dec::fast::result::exactly;
use crate::dec::layout::{Format, Packed};
use crate::int::word::Word;
use crate::round::finite::Finite;
use core::cmp::Ordering;
use core::hint::select_unpredictable;

#[inline(always)]
pub(crate) fn order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    order_of(a.finite()?, b.finite()?)
}

#[inline(always)]
pub(crate) fn total_order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    let (a, b) = (a.finite()?, b.finite()?);
    let (signs, exponents) = (b.negative.cmp(&a.negative), a.exponent.cmp(&b.exponent));
    Some(order_of(a, b)?.then(signs).then(if a.negative { exponents.reverse() } else { exponents }))
}

#[inline(always)]
pub(crate) fn magnitude_order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    let magnitude = |x: Packed<F>| x.finite().map(|x| Finite { negative: false, ..x });
    order_of(magnitude(a)?, magnitude(b)?)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn order_of<W: Word>(a: Finite<W>, b: Finite<W>) -> Option<Ordering> {
    let (upper, lower) = terms(a, b, true);
    let gap = Some((upper.exponent - lower.exponent) as u32).filter(|&gap| gap <= W::DIGITS)?;
    let aligned = upper.coefficient.mul_wide(W::pow10(gap));
    // The sign of the sum of the two terms.
    let is_long = aligned.high != W::ZERO;
    let (above, below) =
        (is_long | (aligned.low > lower.coefficient), !is_long & (aligned.low < lower.coefficient));
    let any = !aligned.is_zero() | (lower.coefficient != W::ZERO);
    let size = select_unpredictable(
        upper.negative == lower.negative,
        i8::from(any),
        i8::from(above) - i8::from(below),
    );
    Some(select_unpredictable(upper.negative, -size, size).cmp(&0))
}

/// -1, 0 or 1.
#[inline(always)]
pub(crate) fn as_number<F: Format>(order: Ordering) -> Attempt<F> {
    exactly(Finite { negative: order.is_lt(), coefficient: u64::from(order.is_ne()), exponent: 0 })
}

/// The neighbour below or above, if it has as many digits before the point.
#[inline(always)]
pub(crate) fn next<F: Format>(a: Packed<F>, downward: bool) -> Attempt<F> {
    let a = a.finite()?;
    let padding = Packed::<F>::DIGITS - a.coefficient.non_zero_digits()?;
    let step = Word::negate_if(true.into(), a.negative != downward);
    let (coefficient, _) = (a.coefficient * Word::pow10(padding)).carrying_add(step, false);
    if coefficient < Word::pow10(Packed::<F>::DIGITS - 1) {
        return None;
    }
    exactly(Finite { coefficient, exponent: a.exponent - padding as i32, ..a })
}

#[inline(always)]
pub(crate) fn next_toward<F: Format>(a: Packed<F>, target: Packed<F>) -> Attempt<F> {
    next(a, order(a, target).filter(|order| order.is_ne())?.is_gt())
}
