//! The powers that are short, terminating decimals.

use super::estimate::BOUNDARY_DIGITS;
use crate::int::{Coefficient, UBig};
use crate::settings::Context;
use crate::spec::finish::fit;
use crate::spec::number::{Answer, Number, too_long};
use core::f64::consts::LOG10_2;
use dashu_int::ops::EstimatedLog2;

/// |x|^y exactly. `None` only if that does not terminate within `most_digits` significant digits.
///
/// Both operands are finite, non-zero and reduced, |x| is not 1, and |y ln x| is below 10^13.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn exact_power(
    x: &Number<UBig>,
    y: &Number<UBig>,
    most_digits: i64,
) -> Option<Number<UBig>> {
    // With y = p / q in lowest terms, x must have an exact q-th root. As 10 does not divide its
    // coefficient, q must divide its exponent or be below the coefficient's bit length, and
    // q ≥ 2^places.
    let places = (-y.exponent).max(0);
    if places > 64 || y.adjusted() >= 18 {
        return None;
    }
    let mut numerator = y.coefficient.mul_pow10(y.exponent + places);
    let (mut base, mut exponent) = (x.coefficient.clone(), x.exponent);
    for prime in (0..places).flat_map(|_| [2u8, 5]) {
        if &numerator % prime == 0 {
            numerator /= prime;
        } else {
            base = exact_root(base, exponent, prime)?;
            exponent /= i64::from(prime);
        }
    }

    let count = i64::try_from(numerator).ok()?;
    if y.negative {
        // 1 / 2^n = 5^n / 10^n, and the other way round. No other reciprocal terminates.
        let (twos, fives) = (base.trailing_zeros()?, base.remove(&5u8.into())?);
        if base >> twos != UBig::ONE {
            return None;
        }
        base = UBig::from(5u8).pow(twos) << fives;
        exponent = -exponent - (twos + fives) as i64;
    }
    if !base.is_one() {
        if f64::from(base.log2_bounds().0) * LOG10_2 * count as f64 > most_digits as f64 + 1.0 {
            return None;
        }
        base = base.pow(count as usize);
    }
    Some(Number::finite(false, base, exponent.checked_mul(count)?))
}

/// Fits an exact power to the context, as if it ended in so many more zeros.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn fit_padded(context: &Context, power: Number<UBig>, zeros: i64) -> Answer<UBig> {
    if zeros == 0 {
        return fit(context, power);
    }
    // One zero past what fits is enough for `finish` to report the rounding.
    let (adjusted, digits) = (power.adjusted(), power.coefficient.digits());
    let zeros = zeros.min(context.digits_needed(adjusted, adjusted) + 1 - digits).max(0);
    if digits + zeros > Context::DIGIT_LIMIT + BOUNDARY_DIGITS && zeros > 0 {
        return too_long();
    }
    let padded = power.coefficient.mul_pow10(zeros);
    fit(context, Number::finite(power.negative, padded, power.exponent - zeros))
}

/// The coefficient of the exact root of `coefficient × 10^exponent`.
#[cfg_attr(debug_assertions, inline)]
fn exact_root(coefficient: UBig, exponent: i64, degree: u8) -> Option<UBig> {
    if exponent % i64::from(degree) != 0 {
        return None;
    }
    // A perfect power is one modulo every prime, which turns most operands away cheaply.
    let is_power_modulo = |prime: u32| {
        let residue = &coefficient % prime;
        residue == 0
            || (0..(prime - 1) / u32::from(degree)).fold(1, |r, _| r * residue % prime) == 1
    };
    if ![11, 31, 41, 61, 71].into_iter().all(is_power_modulo) {
        return None;
    }
    let root = coefficient.nth_root(degree.into());
    (root.pow(degree.into()) == coefficient).then_some(root)
}
