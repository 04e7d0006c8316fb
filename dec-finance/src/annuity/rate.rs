//! The rate of an annuity.

use super::Due;
use crate::boundary;
use crate::error::{Cause, FinanceError, check_periods, named};
use crate::polynomial::Polynomial;
use crate::roots::Equation;
use dashu_int::IBig;
use dec_types::{Dec, FixedPoint, Precision, Rounding};

/// The rate per period at which `periods` payments lead from `present` to `future`.
///
/// It needs no guess. Of two such rates it gives the one that [`irr`](crate::irr) would.
///
/// ```
/// use dec_finance::{Due, rate};
/// use dec_types::{Dec, FixedPoint, Fixed, P9, P18, S2, dec, fixed};
///
/// let loan: Fixed<P18, S2> = fixed!(8000);
/// let monthly: Dec<P9> = rate(48, fixed!(-200), loan, fixed!(0), Due::End)?;
/// assert_eq!(monthly, dec!(0.007_701_472_49));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If `periods` is not from 1 to [`MAX_PERIODS`](crate::MAX_PERIODS), the amounts have no change of sign,
/// or there is no such rate.
pub fn rate<A: FixedPoint, P: Precision, R: Rounding>(
    periods: u32,
    payment: A,
    present: A,
    future: A,
    due: Due,
) -> Result<Dec<P, R>, FinanceError> {
    let amounts = [payment, present, future].map(boundary::units);
    named("rate", || equation(periods, amounts, due)?.nearest(boundary::dec))
}

fn equation(
    periods: u32,
    [payment, present, future]: [IBig; 3],
    due: Due,
) -> Result<Equation, Cause> {
    check_periods(periods)?;
    let (first, last) = match due {
        Due::End => (present, future + &payment),
        Due::Start => (present + &payment, future),
    };
    let between = if periods > 1 { payment } else { IBig::ZERO };
    let has = |sign| [&first, &between, &last].iter().any(|flow| flow.signum() == sign);
    if !(has(IBig::ONE) && has(IBig::NEG_ONE)) {
        return Err(Cause::NoSignChange);
    }
    let end = u64::from(periods);
    let changes = [(1, &between - &first), (end, &last - between), (0, first), (end + 1, -last)];
    Equation::from_changes(Polynomial::new(changes))
}
