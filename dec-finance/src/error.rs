//! Why a function fails, and the limits on its input.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt::{self, Display, Formatter};

/// The most periods that an annuity or a loan can have: over a century of hours.
pub const MAX_PERIODS: u32 = 1_000_000;

/// The most flows that one call takes.
pub const MAX_FLOWS: usize = 1_000_000;

/// A function's refusal. Its message names the function and the cause.
///
/// ```
/// use dec_finance::{FinanceErrorKind, irr};
/// use dec_types::{Dec, Fixed, P18, S2, fixed};
///
/// let flows: [Fixed<P18, S2>; 2] = [fixed!(100), fixed!(110)];
/// let result: Result<Dec, _> = irr(&flows);
/// let error = result.unwrap_err();
/// assert_eq!(error.kind(), FinanceErrorKind::NoSignChange);
/// assert!(error.to_string().starts_with("irr: the flows have no change of sign"));
/// ```
// Boxed, so that a `Result` is little more than its amount.
pub struct FinanceError(Box<(&'static str, Cause)>);

/// The cause of a [`FinanceError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FinanceErrorKind {
    /// A rate is at or below -100%, is not finite, or divides by zero.
    InvalidRate,
    /// A period, or a count of periods, is out of range.
    InvalidPeriod,
    /// A loan's principal is not positive.
    InvalidPrincipal,
    /// Dates are out of range, or do not make a coupon period.
    InvalidDate,
    /// There are no flows.
    NoFlows,
    /// The flows are not both positive and negative.
    NoSignChange,
    /// The flows have both signs, but their present value changes sign at no rate above -100%.
    NoRate,
    /// The payment never brings the balance to its target.
    NeverRepaid,
    /// The result is too large for its type.
    Overflow,
    /// The input is past a stated limit, such as [`MAX_PERIODS`] or [`MAX_FLOWS`].
    Limit,
}

/// A [`FinanceErrorKind`] with what its message shows.
#[derive(Debug)]
pub(crate) enum Cause {
    RateTooLow,
    RateUndefined(dec_types::Error),
    NoPeriods,
    NoPeriodsPerYear,
    PeriodOutOfRange { period: u32, periods: u32 },
    PrincipalNotPositive,
    YearOutOfRange(i32),
    NotACouponPeriod,
    NoFlows,
    NoSignChange,
    NoRate,
    NeverReached,
    NeverRepaid { payment: String, interest: String },
    AmountOverflow,
    DecOverflow,
    TooManyPeriods(u32),
    TooManyFlows(usize),
    RatesTooLong,
    RatesTooClose,
}

/// Runs the body of the public function `name`, and gives its error that name.
#[inline]
pub(crate) fn named<T>(
    name: &'static str,
    body: impl FnOnce() -> Result<T, Cause>,
) -> Result<T, FinanceError> {
    body().map_err(|cause| FinanceError(Box::new((name, cause))))
}

/// Checks a count of periods that may be zero.
#[inline]
pub(crate) fn check_period_limit(periods: u32) -> Result<(), Cause> {
    if periods > MAX_PERIODS { Err(Cause::TooManyPeriods(periods)) } else { Ok(()) }
}

#[inline]
pub(crate) fn check_periods(periods: u32) -> Result<(), Cause> {
    if periods == 0 { Err(Cause::NoPeriods) } else { check_period_limit(periods) }
}

#[inline]
pub(crate) fn check_flows<T>(flows: &[T]) -> Result<(), Cause> {
    match flows.len() {
        0 => Err(Cause::NoFlows),
        1..=MAX_FLOWS => Ok(()),
        count => Err(Cause::TooManyFlows(count)),
    }
}

impl FinanceError {
    /// The cause.
    pub fn kind(&self) -> FinanceErrorKind {
        use FinanceErrorKind as Kind;
        match self.0.1 {
            Cause::RateTooLow | Cause::RateUndefined(_) => Kind::InvalidRate,
            Cause::NoPeriods | Cause::NoPeriodsPerYear | Cause::PeriodOutOfRange { .. } => {
                Kind::InvalidPeriod
            }
            Cause::PrincipalNotPositive => Kind::InvalidPrincipal,
            Cause::YearOutOfRange(_) | Cause::NotACouponPeriod => Kind::InvalidDate,
            Cause::NoFlows => Kind::NoFlows,
            Cause::NoSignChange => Kind::NoSignChange,
            Cause::NoRate => Kind::NoRate,
            Cause::NeverReached | Cause::NeverRepaid { .. } => Kind::NeverRepaid,
            Cause::AmountOverflow | Cause::DecOverflow => Kind::Overflow,
            Cause::TooManyPeriods(_)
            | Cause::TooManyFlows(_)
            | Cause::RatesTooLong
            | Cause::RatesTooClose => Kind::Limit,
        }
    }
}

impl Display for FinanceError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (name, cause) = &*self.0;
        write!(f, "{name}: ")?;
        match cause {
            Cause::RateTooLow => write!(f, "a rate must be above -100%"),
            Cause::RateUndefined(error) => write!(f, "the rate has no finite value: {error}"),
            Cause::NoPeriods => write!(f, "the number of periods must be at least 1"),
            Cause::NoPeriodsPerYear => {
                write!(f, "the number of periods per year must be at least 1")
            }
            Cause::PeriodOutOfRange { period, periods } => {
                write!(f, "period {period} is out of range: the periods are 1 to {periods}")
            }
            Cause::PrincipalNotPositive => write!(f, "the principal must be above zero"),
            Cause::YearOutOfRange(year) => {
                write!(f, "the year {year} is out of range: a `Date` has the years -9999 to 9999")
            }
            Cause::NotACouponPeriod => write!(
                f,
                "the end must be 1 to 1200 whole months after the start; give a regular period's unadjusted dates"
            ),
            Cause::NoFlows => write!(f, "there are no flows"),
            Cause::NoSignChange => write!(
                f,
                "the flows have no change of sign; money paid out is negative, and money received is positive"
            ),
            Cause::NoRate => {
                write!(f, "there is no rate above -100% at which the present value changes sign")
            }
            Cause::NeverReached => write!(
                f,
                "the payment never repays the loan: at this rate, no one number of periods leads from the present value to the future value"
            ),
            Cause::NeverRepaid { payment, interest } => write!(
                f,
                "the payment never repays the loan: it rounds to {payment}, and the first interest is {interest}"
            ),
            Cause::AmountOverflow => {
                write!(f, "the result overflows the type of the amounts; use one with more digits")
            }
            Cause::DecOverflow => {
                write!(f, "the result overflows a `Dec`, which ends below 1E+6145")
            }
            Cause::TooManyPeriods(count) => {
                write!(f, "{count} periods are more than the limit of {MAX_PERIODS}")
            }
            Cause::TooManyFlows(count) => {
                write!(f, "{count} flows are more than the limit of {MAX_FLOWS}")
            }
            Cause::RatesTooLong => write!(
                f,
                "the rates' digits times the number of flows are past the limit; round the rates"
            ),
            Cause::RatesTooClose => write!(
                f,
                "two rates are equal or nearly so, and telling which is past the limit on work for a series this long"
            ),
        }
    }
}

/// The message, so that `unwrap` and a failed `main` show it.
impl fmt::Debug for FinanceError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl core::error::Error for FinanceError {}
