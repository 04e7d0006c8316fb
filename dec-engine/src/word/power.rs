//! Powers: exact ones by multiplying, and the rest from an estimate.

use super::function::{estimate, estimate_in_128_bits, estimate_in_limbs};
use super::quotient::div;
use super::result::{Attempt, exact, integer, limit, round};
use super::sum::mul;
use crate::int::powers;
use crate::int::word::Word;
use crate::math::call::{Call, MAX_SQUARED_POWER};
use crate::round::finite::Finite;
use crate::settings::{Context, Flags};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn pow<W: Word>(context: &Context, x: Finite<W>, y: Finite<W>) -> Attempt<W> {
    if x.is_zero() {
        return None;
    }
    let is_square = y.coefficient == W::from(2) && y.exponent == 0 && !y.negative;
    if is_square { mul(context, x, x) } else { any_power(context, x, y) }
}

// If this were inlined, a square would pay for its large stack frame.
#[inline(never)]
fn any_power<W: Word>(context: &Context, x: Finite<W>, y: Finite<W>) -> Attempt<W> {
    match small_integer(y) {
        Some(0) => integer(context, 1),
        _ if context.precision() > W::DIGITS => None,
        Some(count @ 1..) => match exact_power(context, x, count as u32) {
            None => estimate_in_limbs(context, Call::Powi(x, count)),
            power => power,
        },
        Some(count) => inverse_power(context, x, y, count),
        // A power of 1 is exact, so no estimate would settle it.
        None if x.decade() == Some(0) => None,
        None => estimate(context, Call::Pow(x, y)),
    }
}

/// The value of an integer within ±[`MAX_SQUARED_POWER`], even one that is written like `12.00`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn small_integer<W: Word>(y: Finite<W>) -> Option<i32> {
    let size = match u32::try_from(-y.exponent).ok()? {
        0 => y.coefficient,
        places if places <= W::DIGITS => y.coefficient.div_exact_pow10::<false>(places)?,
        _ => return None,
    };
    (size <= MAX_SQUARED_POWER.into()).then(|| size.resize::<u64>().negate_if(y.negative) as i32)
}

/// `x` to the power `y`, which is the negative integer `count`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn inverse_power<W: Word>(context: &Context, x: Finite<W>, y: Finite<W>, count: i32) -> Attempt<W> {
    match exact_power(context, x, count.unsigned_abs()) {
        // 1 over an exact power is rounded only once.
        Some(power) if !power.flags.contains(Flags::INEXACT) => {
            div(context, Finite::new(false, true.into(), 0), power.value)
        }
        _ => estimate_in_128_bits(context, Call::Pow(x, y))
            .or_else(|| estimate_in_limbs(context, Call::Powi(x, count))),
    }
}

/// The power, rounded once from its exact digits, if those before any trailing zeros fit the word.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn exact_power<W: Word>(context: &Context, x: Finite<W>, count: u32) -> Attempt<W> {
    if const { W::BITS == 64 } {
        // Two words hold many more powers, and their rounded digits fit one again.
        let power = exact_power_in(context, x.with(x.coefficient.low_u128()), count)?;
        return Some(power.map(|power| power.with(power.coefficient.resize())));
    }
    exact_power_in(context, x, count)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn exact_power_in<W: Word>(context: &Context, x: Finite<W>, count: u32) -> Attempt<W> {
    let surely_fits = x.coefficient.bits() * count <= powers::log2(W::DIGITS as i32) as u32;
    let (stem, zeros) =
        if surely_fits { (x.coefficient, 0) } else { x.coefficient.strip_zeros(u32::MAX) };
    if (stem.bits() - 1) * count >= W::BITS {
        return None;
    }
    let times = |a: W, b: W| a.mul_wide(b).within(W::DIGITS);
    let coefficient = (0..count.ilog2()).rev().try_fold(stem, |power, bit| {
        let square = times(power, power)?;
        if count >> bit & 1 == 1 { times(square, stem) } else { Some(square) }
    })?;
    let exponent = (x.exponent + zeros as i32) * count as i32;
    let power = Finite::new(x.negative && count % 2 == 1, coefficient, exponent);
    if zeros == 0 || coefficient >= limit(context) {
        return round(context, power);
    }
    // Repeated multiplication keeps the base's trailing zeros, as far as there is room.
    let kept = (zeros * count).min(context.precision() - coefficient.digits());
    let padded = power.with(coefficient.padded(kept)?).shifted(-(kept as i32));
    Some(exact(context, padded)?.raise(Flags::ROUNDED.when(kept < zeros * count)))
}
