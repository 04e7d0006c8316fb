//! square-root.

use super::{CHEAP_PADDING, propagate_nan};
use crate::int::Coefficient;
use crate::int::loss::Loss;
use crate::settings::{Context, RoundingMode};
use crate::spec::finish::{finish, fit};
use crate::spec::number::{Answer, Number, invalid, too_long};

pub(crate) fn sqrt<C: Coefficient>(context: &Context, a: &Number<C>) -> Answer<C> {
    if let Some(nan) = propagate_nan(context, &[a]) {
        return nan;
    }
    let ideal = a.exponent.div_euclid(2);
    if a.negative && !a.is_zero() {
        return invalid();
    }
    if a.is_zero() || a.is_infinite() {
        return fit(context, Number { exponent: ideal, ..a.clone() });
    }

    // With `extra` pairs of zeros appended, the root has exponent `ideal - extra`.
    let odd = a.exponent.rem_euclid(2);
    let root = |extra: i64| {
        let (root, rest) = a.coefficient.mul_pow10(odd + 2 * extra).sqrt_rem();
        // (root + ½)² = root² + root + ¼, so no error bound is involved.
        let loss = if rest.is_zero() { Loss::Nothing } else { Loss::untied(rest > root) };
        (root, loss)
    };
    let settle = |(root, loss): (C, Loss), extra: i64| {
        let (root, zeros) = if loss.is_inexact() { (root, 0) } else { root.strip_zeros(extra) };
        let half_even = context.with_rounding(RoundingMode::HalfEven);
        finish(&half_even, Number::finite(false, root, ideal - extra + zeros), loss)
    };

    let adjusted = a.adjusted().div_euclid(2);
    let needed = context.digits_needed(adjusted, adjusted);
    let extra = (needed - (adjusted - ideal + 1)).max(0);
    if extra > CHEAP_PADDING {
        // Appending pairs of zeros never makes a square out of a non-square.
        let trial = root(0);
        if !trial.1.is_inexact() {
            return settle(trial, 0);
        }
        if needed > Context::DIGIT_LIMIT {
            return too_long();
        }
    }
    settle(root(extra), extra)
}
