//! ln and log10.

use super::estimate::{Estimate, correctly_rounded};
use super::{binary, bits_for};
use crate::int::{Coefficient, UBig};
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::finish::fit;
use crate::spec::number::{Answer, Number, invalid};
use crate::spec::propagate_nan;
use dashu_int::IBig;
use dashu_int::ops::BitTest;

#[cfg_attr(debug_assertions, inline)]
pub(crate) fn ln(context: &Context, x: &Number<UBig>) -> Answer<UBig> {
    if let Some(special) = special_logarithm(context, x) {
        return special;
    }
    let Some(logarithm) = Logarithm::of(x) else { return Outcome::exact(Number::integer(0)) };
    let context = &context.with_rounding(RoundingMode::HalfEven);
    correctly_rounded(context, logarithm.negative, |bits| logarithm.estimate(bits))
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) fn log10(context: &Context, x: &Number<UBig>) -> Answer<UBig> {
    if let Some(special) = special_logarithm(context, x) {
        return special;
    }
    let context = &context.with_rounding(RoundingMode::HalfEven);
    let Some(logarithm) = Logarithm::of(x).filter(|_| !x.reduced().coefficient.is_one()) else {
        return fit(context, Number::integer(x.adjusted()));
    };
    correctly_rounded(context, logarithm.negative, |bits| {
        // Dividing by 2.3 more than halves the error. The divisor's own error and the truncation
        // add under 2 ulps.
        let natural = logarithm.estimate(bits);
        let divisor_bits = natural.value.bit_len() + 8;
        Estimate { value: (natural.value << divisor_bits) / binary::ln_10(divisor_bits), ..natural }
    })
}

#[cfg_attr(debug_assertions, inline)]
fn special_logarithm(context: &Context, x: &Number<UBig>) -> Option<Answer<UBig>> {
    if let Some(nan) = propagate_nan(context, &[x]) {
        Some(nan)
    } else if x.is_zero() {
        Some(Outcome::exact(Number::infinity(true)))
    } else if x.negative {
        Some(invalid())
    } else {
        x.is_infinite().then(|| Outcome::exact(x.clone()))
    }
}

/// ln |x|, ready to be computed to any accuracy.
pub(super) struct Logarithm<'a> {
    x: &'a Number<UBig>,
    /// |x| = m × 10^decade. m lies in [0.1, 10), so that nothing near 1 is split in two.
    decade: i64,
    pub(super) negative: bool,
    /// The logarithm lies between 0.25 and 47 times 10 to this power.
    pub(super) magnitude: i64,
}

impl<'a> Logarithm<'a> {
    /// The bound on the error of [`compute`](Self::compute), in ulps: 10 from truncating m where
    /// the slope is steepest, 2 from its logarithm and 2 from the decade.
    pub(super) const ERROR: u64 = 16;

    /// The logarithm of a finite non-zero `x`; `None` if it is zero.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn of(x: &'a Number<UBig>) -> Option<Self> {
        let adjusted = x.adjusted();
        let negative = adjusted < 0;
        if !matches!(adjusted, -1 | 0) {
            return Some(Self {
                x,
                decade: adjusted,
                negative,
                magnitude: adjusted.abs().ilog10().into(),
            });
        }
        // From 0.1 to 10, ln x / (x − 1) stays between 0.25 and 2.6.
        let one = UBig::pow10(-x.exponent);
        let distance = if negative { one - &x.coefficient } else { &x.coefficient - one };
        let magnitude = distance.digits() - 1 + x.exponent;
        (!distance.is_zero()).then_some(Self { x, decade: 0, negative, magnitude })
    }

    /// The logarithm's magnitude at `bits`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn compute(&self, bits: usize) -> UBig {
        let m = binary::scale(&self.x.coefficient << bits, self.x.exponent - self.decade);
        let mut sum = binary::ln(&m, bits);
        if self.decade != 0 {
            const SPARE: usize = 56;
            sum += (IBig::from(binary::ln_10(bits + SPARE)) * self.decade) >> SPARE;
        }
        sum.into_parts().1
    }

    #[cfg_attr(debug_assertions, inline)]
    fn estimate(&self, significant_bits: usize) -> Estimate {
        let bits = significant_bits + bits_for(-self.magnitude);
        Estimate { value: self.compute(bits), error: Self::ERROR, bits, exponent: 0 }
    }
}
