//! Series of flows: their present value, and the rates at which it changes sign.

use crate::boundary::{self, Rate};
use crate::date::{CivilDate, Day};
use crate::error::{Cause, FinanceError, check_flows, named};
use crate::float::{Estimate, F64_BITS, Float, Wide};
use crate::polynomial::{Point, Polynomial};
use crate::real::Quotient;
use crate::roots::Equation;
use alloc::vec::Vec;
use dashu_ratio::RBig;
use dec_types::bounds::Factor;
use dec_types::{Dec, FixedPoint, Precision, Rounding};

/// The spreadsheet's dated functions count every year as this many days.
const DAYS_PER_YEAR: u32 = 365;

/// The net present value of flows a period apart. As in a spreadsheet, the first is one period away.
///
/// ```
/// use dec_finance::npv;
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let outlay: Fixed<P18, S2> = fixed!(-10_000); // today, so it is not discounted
/// let returns = [fixed!(3000), fixed!(4200), fixed!(6800)];
/// let value: Fixed<P18, S2> = npv(dec!(10%), &returns)?;
/// assert_eq!(outlay + value, fixed!(1307.29));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If the rate is not above -100%, there are no flows or over [`MAX_FLOWS`](crate::MAX_FLOWS), or the
/// result overflows `A`.
pub fn npv<A: FixedPoint>(rate: impl Factor, flows: &[A]) -> Result<A, FinanceError> {
    named("npv", || {
        check_flows(flows)?;
        let rate = Rate::new(rate)?;
        let quick = npv_in_words::<A, f64>(&rate, flows, F64_BITS)
            .or_else(|| npv_in_words::<A, Wide>(&rate, flows, Wide::BITS));
        quick.map_or_else(|| present_value(&rate, periodic(flows, 1)?, 1), Ok)
    })
}

/// The net present value of dated flows at a yearly rate, on the earliest of their dates.
///
/// The flows may come in any order. As in a spreadsheet, a year is 365 days.
///
/// ```
/// use dec_finance::{date, xnpv};
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let outlay: Fixed<P18, S2> = fixed!(-1000);
/// let flows = [(date(2026, 1, 1), outlay), (date(2026, 7, 1), fixed!(1100))];
/// assert_eq!(xnpv(dec!(9%), &flows)?, fixed!(53.98));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`npv`].
pub fn xnpv<A: FixedPoint>(
    rate: impl Factor,
    flows: &[(impl CivilDate, A)],
) -> Result<A, FinanceError> {
    named("xnpv", || present_value(&Rate::new(rate)?, dated(flows)?, DAYS_PER_YEAR))
}

/// The internal rate of return of flows a period apart.
///
/// It needs no guess. Of all rates above -100% at which the present value changes sign, it gives the one
/// with the least |ln(1 + rate)|, and of two such the positive one. [`irr_all`] lists them all.
///
/// ```
/// use dec_finance::irr;
/// use dec_types::{Dec, FixedPoint, Fixed, Floor, P16, P18, S2, fixed};
///
/// let flows: [Fixed<P18, S2>; 2] = [fixed!(-100), fixed!(110)];
/// let rate: Dec<P16, Floor> = irr(&flows)?;
/// assert_eq!(rate.to_string(), "0.1");
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If there are no flows or over [`MAX_FLOWS`](crate::MAX_FLOWS), they have no change of sign, or there is
/// no such rate. A very long series is also refused if telling two rates apart would take minutes.
pub fn irr<A: FixedPoint, P: Precision, R: Rounding>(
    flows: &[A],
) -> Result<Dec<P, R>, FinanceError> {
    named("irr", || Equation::new(periodic(flows, 0)?, 1)?.nearest(boundary::dec))
}

/// Every rate above -100% at which the present value of flows a period apart changes sign, in rising order.
///
/// ```
/// use dec_finance::irr_all;
/// use dec_types::{Dec, FixedPoint, Fixed, P4, P18, S2, dec, fixed};
///
/// let flows: [Fixed<P18, S2>; 5] = [fixed!(-50), fixed!(-100), fixed!(600), fixed!(300), fixed!(-100)];
/// let rates: Vec<Dec<P4>> = irr_all(&flows)?;
/// assert_eq!(rates, [dec!(-0.7689), dec!(1.854)]);
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`irr`], except that the list is empty if flows of both signs have no such rate.
pub fn irr_all<A: FixedPoint, P: Precision, R: Rounding>(
    flows: &[A],
) -> Result<Vec<Dec<P, R>>, FinanceError> {
    named("irr_all", || Equation::new(periodic(flows, 0)?, 1)?.all(boundary::dec))
}

/// The yearly internal rate of return of dated flows, chosen as [`irr`] chooses.
///
/// The flows may come in any order, and those of one date are added up. A year is 365 days.
///
/// ```
/// use dec_finance::{date, xirr};
/// use dec_types::{Dec, FixedPoint, Fixed, P6, P18, S2, dec, fixed};
///
/// let outlay: Fixed<P18, S2> = fixed!(-1000);
/// let rate: Dec<P6> = xirr(&[(date(2026, 1, 1), outlay), (date(2026, 7, 1), fixed!(1100))])?;
/// assert_eq!(rate, dec!(0.211_913));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`irr`], or if the rate overflows a `Dec`.
pub fn xirr<A: FixedPoint, P: Precision, R: Rounding>(
    flows: &[(impl CivilDate, A)],
) -> Result<Dec<P, R>, FinanceError> {
    named("xirr", || Equation::new(dated(flows)?, DAYS_PER_YEAR)?.nearest(boundary::dec))
}

/// Every yearly rate above -100% at which the present value of dated flows changes sign, in rising order.
///
/// ```
/// use dec_finance::{date, xirr_all};
/// use dec_types::{Dec, FixedPoint, Fixed, P18, S2, dec, fixed};
///
/// let outlay: Fixed<P18, S2> = fixed!(-100);
/// let flows = [(date(2025, 1, 1), outlay), (date(2026, 1, 1), fixed!(230)), (date(2027, 1, 1), fixed!(-132))];
/// let rates: Vec<Dec> = xirr_all(&flows)?;
/// assert_eq!(rates, [dec!(10%), dec!(20%)]);
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`xirr`], except that the list is empty if flows of both signs have no such rate.
pub fn xirr_all<A: FixedPoint, P: Precision, R: Rounding>(
    flows: &[(impl CivilDate, A)],
) -> Result<Vec<Dec<P, R>>, FinanceError> {
    named("xirr_all", || Equation::new(dated(flows)?, DAYS_PER_YEAR)?.all(boundary::dec))
}

/// Flows a period apart, from the time `first` on, as a polynomial in the discount factor.
pub(crate) fn periodic<A: FixedPoint>(flows: &[A], first: u64) -> Result<Polynomial, Cause> {
    check_flows(flows)?;
    let terms = flows.iter().enumerate();
    Ok(Polynomial::new(terms.map(|(time, &flow)| (first + time as u64, boundary::units(flow)))))
}

/// Dated flows as a polynomial in the discount factor of a day.
fn dated<A: FixedPoint>(flows: &[(impl CivilDate, A)]) -> Result<Polynomial, Cause> {
    check_flows(flows)?;
    let earliest = flows.iter().map(|&(date, _)| Day::of(date)).min().map_or(0, Day::number);
    let term =
        |&(date, flow): &(_, A)| (Day::of(date).number().abs_diff(earliest), boundary::units(flow));
    Ok(Polynomial::new(flows.iter().map(term)))
}

/// The value of `flows`, of whose time steps `steps` make the period of the rate.
fn present_value<A: FixedPoint>(rate: &Rate, flows: Polynomial, steps: u32) -> Result<A, Cause> {
    let discount = Point::new(RBig::ONE / (RBig::ONE + rate.ratio()), steps);
    match boundary::estimated_amount(&flows.rough_value_at(&discount)) {
        Some(value) => Ok(value),
        None => boundary::amount(&Quotient::of_polynomial(flows, discount)),
    }
}

/// Horner's rule. An `f64` that overflows gives no answer. One underflows only with a discount below 1,
/// which then shrinks what was lost.
fn npv_in_words<A: FixedPoint, F: Float>(rate: &Rate, flows: &[A], bits: u32) -> Option<A> {
    let rate = rate.words()?;
    let discount = F::from_word(rate.denominator, bits) / &F::from_word(rate.grown, bits);
    let discount = Estimate::new(discount, 3);
    let mut value = Estimate::<F>::from_word(0, bits);
    for &flow in flows.iter().rev() {
        value = (value + Estimate::from_word(boundary::word_units(flow)?, bits)) * discount.clone();
    }
    boundary::estimated_amount(&value)
}
