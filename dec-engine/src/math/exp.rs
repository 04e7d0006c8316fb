//! exp.

use super::binary;
use super::estimate::{Estimate, correctly_rounded, next_to_one, out_of_range};
use crate::int::UBig;
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::number::{Answer, Number};
use crate::spec::propagate_nan;
use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivRemEuclid};

/// e^x is outside every context's range once |x| reaches 10^this.
pub(super) const OUT_OF_RANGE: i64 = 10;

#[cfg_attr(debug_assertions, inline)]
pub(crate) fn exp(context: &Context, x: &Number<UBig>) -> Answer<UBig> {
    if let Some(nan) = propagate_nan(context, &[x]) {
        return nan;
    }
    if x.is_infinite() {
        return Outcome::exact(if x.negative { Number::integer(0) } else { x.clone() });
    }
    if x.is_zero() {
        return Outcome::exact(Number::integer(1));
    }

    let context = &context.with_rounding(RoundingMode::HalfEven);
    let adjusted = x.adjusted();
    if adjusted >= OUT_OF_RANGE {
        return out_of_range(context, false, x.negative);
    }
    if adjusted < -(context.digits() + 2) {
        return next_to_one(context, false, x.negative);
    }
    correctly_rounded(context, false, |bits| {
        let magnitude = binary::scale(&x.coefficient << bits, x.exponent);
        estimate_exp(IBig::from_parts(x.negative.into(), magnitude), bits)
    })
}

/// Estimates e^x from an `x` that is within 4 ulps and below 2^50.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn estimate_exp(x: IBig, bits: usize) -> Estimate {
    let (exponent, reduced) = if x.bit_len() <= bits + 1 {
        (0, x)
    } else {
        // e^x = 10^k × e^r with 0 ≤ r < ln 10. The spare bits keep k × ln 10 within one ulp.
        const SPARE: usize = 56;
        let (k, r) = (x << SPARE).div_rem_euclid(IBig::from(binary::ln_10(bits + SPARE)));
        (i64::try_from(k).expect("x is below 2^50"), IBig::from(r >> SPARE))
    };
    // r is within 6 ulps, the slope of e^r is at most 10, and `exp` adds 2.
    Estimate { value: binary::exp(&reduced, bits), error: 64, bits, exponent }
}
