//! Exact powers and logarithms, and the order in which the other powers are tried.

use super::full::{div, mul};
use super::result::{exactly, fit};
use super::{Attempt, function};
use crate::dec::layout::{Format, Packed, WordOf};
use crate::int::word::Word;
use crate::math::call::{Call, MOST_SQUARED};
use crate::round::finite::Finite;
use crate::settings::{Flags, Outcome};
use core::hint::cold_path;

#[inline(always)]
pub(crate) fn pow<F: Format>(x: Packed<F>, y: Packed<F>) -> Attempt<F> {
    let base = x.finite()?;
    // An integer is one however it is written, as in `12.00`.
    let count = match y.short() {
        Some(y) if y.exponent() == 0 => Some(y.value),
        _ => y.to_signed(0).and_then(|count| i64::try_from(count).ok()),
    };
    if base.coefficient == Word::ZERO {
        cold_path();
        let is_odd = count.filter(|&count| count > 0)? % 2 == 1;
        return exactly(Finite { negative: base.negative && is_odd, exponent: 0, ..base });
    }
    let outlined = match count {
        Some(0) => return integer(1),
        Some(2) => return mul(x, x),
        Some(count @ 1..=MOST_SQUARED) => integer_power(base, count as u32),
        Some(count) if (-MOST_SQUARED..0).contains(&count) => {
            inverse_power(x.detached(), y.detached(), base, -count as u32)
        }
        _ => any_power(x.detached(), y.detached()),
    };
    // Returned as it is, this would take the other results through its memory.
    Some(outlined?.map(Packed::detached))
}

/// The logarithm of a power of ten.
#[inline(always)]
pub(crate) fn exact_log10<F: Format>(x: Packed<F>) -> Attempt<F> {
    integer(x.finite().filter(|x| !x.negative)?.decade()?)
}

/// e to the power of 0.
#[inline(always)]
pub(crate) fn exact_exp<F: Format>(x: Packed<F>) -> Attempt<F> {
    if x.is_zero() { integer(1) } else { None }
}

/// The logarithm of 1.
#[inline(always)]
pub(crate) fn exact_ln<F: Format>(x: Packed<F>) -> Attempt<F> {
    exact_log10(x).filter(|logarithm| logarithm.value.is_zero())
}

#[inline(always)]
fn integer<F: Format>(value: i32) -> Attempt<F> {
    Packed::in_range(i64::from(value) as u64, 0).map(Outcome::exact)
}

#[inline(always)]
fn any_power<F: Format>(x: Packed<F>, y: Packed<F>) -> Attempt<F> {
    by_logarithm(x, y).or_else(|| {
        // A power of 1 is exact, so no estimate would settle it.
        let base = x.finite().filter(|x| x.decade() != Some(0))?;
        function::precise(Call::Pow(base, y.finite()?))
    })
}

#[inline(never)]
fn inverse_power<F: Format>(
    x: Packed<F>,
    y: Packed<F>,
    base: Finite<WordOf<F>>,
    count: u32,
) -> Attempt<F> {
    // 1 over an exact power leaves a single rounding.
    match exact_power::<_, F>(base, count).filter(|power| !power.flags.contains(Flags::INEXACT)) {
        Some(power) => div(Packed::exact(false, 1u64, 0)?, power.value),
        None => by_logarithm(x, y).or_else(|| function::precise(Call::Powi(base, -(count as i32)))),
    }
}

#[inline(never)]
fn by_logarithm<F: Format>(x: Packed<F>, y: Packed<F>) -> Attempt<F> {
    function::elementary(Call::Pow(x.finite()?, y.finite()?))
}

#[inline(never)]
fn integer_power<F: Format>(base: Finite<WordOf<F>>, count: u32) -> Attempt<F> {
    let exact = if const { WordOf::<F>::BITS < 128 } {
        exact_power(base.with(base.coefficient.low_u128()), count)
    } else {
        exact_power(base, count)
    };
    exact.or_else(|| function::precise(Call::Powi(base, count as i32)))
}

/// The power, if its digits before any trailing zeros fit the word.
#[inline(always)]
fn exact_power<W: Word, F: Format>(base: Finite<W>, count: u32) -> Attempt<F> {
    let (stem, zeros) = base.coefficient.strip_zeros(u32::MAX);
    if (W::BITS - 1 - stem.leading_zeros()) * count >= W::BITS {
        return None;
    }
    let times = |a: W, b: W| a.mul_wide(b).within(W::DIGITS);
    let coefficient = (0..count.ilog2()).rev().try_fold(stem, |power, bit| {
        times(times(power, power)?, if count >> bit & 1 == 1 { stem } else { true.into() })
    })?;
    let exponent = (base.exponent + zeros as i32) * count as i32;
    let power = Finite { negative: base.negative && count % 2 == 1, coefficient, exponent };
    if zeros == 0 || coefficient >= W::pow10(Packed::<F>::DIGITS) {
        return fit(power);
    }
    // Repeated multiplication keeps the base's trailing zeros, as far as there is room.
    let kept = (zeros * count).min(Packed::<F>::DIGITS - coefficient.digits());
    let padded = Finite {
        coefficient: coefficient * W::pow10(kept),
        exponent: exponent - kept as i32,
        ..power
    };
    Some(exactly(padded)?.raise(Flags::ROUNDED.when(kept < zeros * count)))
}
