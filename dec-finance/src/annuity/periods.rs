//! The length of an annuity.

use super::Due;
use crate::boundary::{self, Rate};
use crate::error::{Cause, FinanceError, named};
use crate::float::{Big, Estimate, Float, Wide, ln, widening};
use crate::polynomial::exact_root;
use crate::real::Real;
use alloc::boxed::Box;
use core::cmp::Ordering;
use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;
use dashu_ratio::RBig;
use dec_types::bounds::Factor;
use dec_types::{Dec, FixedPoint, Precision, Rounding};

/// The number of periods, with its fraction, in which `payment` leads from `present` to `future`.
///
/// As in a spreadsheet, it is negative if the balance was at `future` that long ago.
///
/// ```
/// use dec_finance::{Due, nper};
/// use dec_types::{Dec, FixedPoint, Fixed, P9, P18, S2, dec, fixed};
///
/// let loan: Fixed<P18, S2> = fixed!(1000);
/// let months: Dec<P9> = nper(dec!(1%), fixed!(-100), loan, fixed!(0), Due::End)?;
/// assert_eq!(months, dec!(10.588_644_5));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If the rate is not above -100%, or the balance never reaches `future`, as when the payment does not
/// exceed the interest.
pub fn nper<A: FixedPoint, P: Precision, R: Rounding>(
    rate: impl Factor,
    payment: A,
    present: A,
    future: A,
    due: Due,
) -> Result<Dec<P, R>, FinanceError> {
    let amounts = [payment, present, future].map(boundary::units);
    named("nper", || boundary::dec(&*periods(Rate::new(rate)?.ratio(), amounts, due)?))
}

fn periods(
    rate: RBig,
    [payment, present, future]: [IBig; 3],
    due: Due,
) -> Result<Box<dyn Real>, Cause> {
    let factor = RBig::ONE + &rate;
    let payment = if due == Due::Start { &factor * payment } else { payment.into() };
    // What the balance changes by in the first period, and in the one after the last. Each change is
    // `factor` times the one before.
    let (first, last) = (&rate * &present + &payment, payment - &rate * &future);
    if first.is_zero() || first.signum() != last.signum() {
        return Err(Cause::NeverReached);
    }
    if first == last {
        return Ok(Box::new(RBig::from(-(present + future)) / first));
    }
    let power = last / first;
    let rough = [&power, &factor].map(|value| ln(value, Wide::BITS));
    Ok(Box::new(Logarithm { power, base: factor, rough }))
}

/// The exponent at which `base` gives `power`. Both are positive, and neither is 1.
struct Logarithm {
    power: RBig,
    base: RBig,
    /// The natural logarithms of both.
    rough: [Estimate<Wide>; 2],
}

impl Logarithm {
    fn logarithms(&self, bits: u32) -> [Estimate<Big>; 2] {
        [&self.power, &self.base].map(|value| ln(value, bits))
    }

    /// With `exponent` as a / b in lowest terms, the base must be w^b and the power w^a for one ratio w.
    fn equals(&self, exponent: &RBig) -> bool {
        let root = |value: &RBig, degree: Option<usize>| {
            let degree = degree.filter(|&degree| degree > 0)?;
            let numerator = exact_root(&value.numerator().unsigned_abs(), degree)?;
            Some((numerator, exact_root(value.denominator(), degree)?))
        };
        let of_base = root(&self.base, exponent.denominator().try_into().ok());
        let of_power = root(&self.power, exponent.numerator().unsigned_abs().try_into().ok());
        let of_power = of_power.map(|(a, b)| if *exponent < RBig::ZERO { (b, a) } else { (a, b) });
        of_base.is_some() && of_base == of_power
    }
}

/// How ln(power) / ln(base) compares with `other`, if their estimates show it.
fn compare_quotient<F: Float>([power, base]: [Estimate<F>; 2], other: &RBig) -> Option<Ordering> {
    let other = Estimate::from_ratio(other, base.value.bits());
    let base_sign = base.sign()?;
    let sign = (power + -(other * base)).sign()?;
    Some(if base_sign.is_gt() { sign } else { sign.reverse() })
}

impl Real for Logarithm {
    fn estimate(&self, good_bits: u32) -> Big {
        // A logarithm's roundings cost fewer bits than this.
        const LOST_BITS: u32 = 20;
        if good_bits + LOST_BITS <= Wide::BITS {
            return (self.rough[0].value / &self.rough[1].value).to_big();
        }
        let [power, base] = self.logarithms(good_bits + LOST_BITS);
        power.value / &base.value
    }

    fn compare(&self, other: &RBig) -> Ordering {
        compare_quotient(self.rough.clone(), other)
            .or_else(|| self.equals(other).then_some(Ordering::Equal))
            .unwrap_or_else(|| widening(160, |bits| compare_quotient(self.logarithms(bits), other)))
    }
}
