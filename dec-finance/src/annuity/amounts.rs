//! The functions of an annuity that give an amount.

use super::Due;
use super::formula::{Question, Unknown};
use crate::boundary::{self, Rate};
use crate::error::{Cause, FinanceError, check_period_limit, check_periods, named};
use crate::float::{F64_BITS, Wide};
use dec_types::FixedPoint;
use dec_types::bounds::Factor;

/// The payment in each of `periods` periods that leads from `present` to `future`.
///
/// ```
/// use dec_finance::{Due, pmt};
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let loan: Fixed<P18, S2> = fixed!(250_000);
/// let monthly = pmt(dec!(0.5%), 360, loan, fixed!(0), Due::End)?;
/// assert_eq!(monthly, fixed!(-1498.88));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If the rate is not above -100%, `periods` is not from 1 to [`MAX_PERIODS`](crate::MAX_PERIODS), or
/// the result overflows `A`.
pub fn pmt<A: FixedPoint>(
    rate: impl Factor,
    periods: u32,
    present: A,
    future: A,
    due: Due,
) -> Result<A, FinanceError> {
    named("pmt", || payment(&Rate::new(rate)?, periods, [present, future], due))
}

/// The present value that `periods` payments and the amount `future` balance.
///
/// ```
/// use dec_finance::{Due, pv};
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let monthly: Fixed<P18, S2> = fixed!(-1500);
/// assert_eq!(pv(dec!(0.5%), 360, monthly, fixed!(0), Due::End)?, fixed!(250_187.42));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If the rate is not above -100%, `periods` is above [`MAX_PERIODS`](crate::MAX_PERIODS), or the result
/// overflows `A`.
pub fn pv<A: FixedPoint>(
    rate: impl Factor,
    periods: u32,
    payment: A,
    future: A,
    due: Due,
) -> Result<A, FinanceError> {
    named("pv", || {
        check_period_limit(periods)?;
        solve(
            Question { unknown: Unknown::Present, periods, due },
            &Rate::new(rate)?,
            [payment, future],
        )
    })
}

/// The future value that balances the amount `present` and `periods` payments.
///
/// ```
/// use dec_finance::{Due, fv};
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let deposit: Fixed<P18, S2> = fixed!(-200);
/// assert_eq!(fv(dec!(0.5%), 10, deposit, fixed!(-500), Due::Start)?, fixed!(2581.40));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`pv`].
pub fn fv<A: FixedPoint>(
    rate: impl Factor,
    periods: u32,
    payment: A,
    present: A,
    due: Due,
) -> Result<A, FinanceError> {
    named("fv", || {
        check_period_limit(periods)?;
        solve(
            Question { unknown: Unknown::Future, periods, due },
            &Rate::new(rate)?,
            [payment, present],
        )
    })
}

/// The interest in the payment of `period`, which counts from 1.
///
/// This is a part of the exact payment. [`Loan`](crate::Loan) gives the amounts that are booked, in which
/// each period's rounding carries on to the next.
///
/// ```
/// use dec_finance::{Due, ipmt};
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let loan: Fixed<P18, S2> = fixed!(8000);
/// assert_eq!(ipmt(dec!(10%), 3, 3, loan, fixed!(0), Due::End)?, fixed!(-292.45));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`pmt`], or if `period` is not from 1 to `periods`.
pub fn ipmt<A: FixedPoint>(
    rate: impl Factor,
    period: u32,
    periods: u32,
    present: A,
    future: A,
    due: Due,
) -> Result<A, FinanceError> {
    named("ipmt", || {
        let unknown = Unknown::Interest { earlier: periods_before(period, periods)? };
        solve(Question { unknown, periods, due }, &Rate::new(rate)?, [present, future])
    })
}

/// The principal in the payment of `period`, which counts from 1.
///
/// This, [`ipmt`] and [`pmt`] are each rounded once, so the parts can differ from the whole in the last place.
///
/// ```
/// use dec_finance::{Due, ppmt};
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let loan: Fixed<P18, S2> = fixed!(200_000);
/// assert_eq!(ppmt(dec!(8%), 10, 10, loan, fixed!(0), Due::End)?, fixed!(-27_598.05));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`ipmt`].
pub fn ppmt<A: FixedPoint>(
    rate: impl Factor,
    period: u32,
    periods: u32,
    present: A,
    future: A,
    due: Due,
) -> Result<A, FinanceError> {
    named("ppmt", || {
        let unknown = Unknown::Principal { earlier: periods_before(period, periods)? };
        solve(Question { unknown, periods, due }, &Rate::new(rate)?, [present, future])
    })
}

/// [`pmt`], from the present and the future value.
pub(crate) fn payment<A: FixedPoint>(
    rate: &Rate,
    periods: u32,
    amounts: [A; 2],
    due: Due,
) -> Result<A, Cause> {
    check_periods(periods)?;
    solve(Question { unknown: Unknown::Payment, periods, due }, rate, amounts)
}

fn periods_before(period: u32, periods: u32) -> Result<u32, Cause> {
    check_periods(periods)?;
    (1..=periods)
        .contains(&period)
        .then(|| period - 1)
        .ok_or(Cause::PeriodOutOfRange { period, periods })
}

fn solve<A: FixedPoint>(question: Question, rate: &Rate, amounts: [A; 2]) -> Result<A, Cause> {
    match in_words(question, rate, amounts) {
        Some(answer) => Ok(answer),
        None => boundary::amount(&question.exact(&rate.ratio(), amounts.map(boundary::units))),
    }
}

fn in_words<A: FixedPoint>(question: Question, rate: &Rate, [first, second]: [A; 2]) -> Option<A> {
    let rate = rate.words()?;
    let amounts = [boundary::word_units(first)?, boundary::word_units(second)?];
    // Then q^n is within 2^±290, and with amounts and rates within 2^±127 an `f64` stays in range.
    if f64::from(question.periods) * rate.log_growth_bound() <= 200.0
        && let Some(answer) =
            boundary::estimated_amount(&question.estimate::<f64>(rate, amounts, F64_BITS))
    {
        return Some(answer);
    }
    boundary::estimated_amount(&question.estimate::<Wide>(rate, amounts, Wide::BITS))
}
