//! A loan with equal payments, as it is booked.

use crate::annuity::{Due, payment};
use crate::boundary::Rate;
use crate::error::{Cause, FinanceError, named};
use alloc::string::ToString;
use core::iter::FusedIterator;
use dec_types::FixedPoint;
use dec_types::bounds::Factor;

/// A loan that is repaid in equal payments, each at the end of its period.
///
/// ```
/// use dec_finance::Loan;
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let principal: Fixed<P18, S2> = fixed!(1518);
/// let loan = Loan::new(principal, dec!(7%), 12, 6)?;
/// assert_eq!(loan.payment(), fixed!(258.19));
///
/// let rows: Vec<_> = loan.schedule().collect();
/// assert_eq!(rows[0].interest, fixed!(8.86)); // exactly 8.855, and the tie goes to the even digit
/// assert_eq!(rows[5].balance, fixed!(0));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Loan<A> {
    principal: A,
    /// The exact rate per period.
    rate: Rate,
    count: u32,
    payment: A,
}

/// One row of a [`Loan`]'s schedule. Only the interest can be negative, and only if the rate is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Installment<A> {
    /// The interest and the principal together.
    pub payment: A,
    /// The exact interest on the balance before this payment, rounded once.
    pub interest: A,
    /// What this payment takes off the balance.
    pub principal: A,
    /// What is owed after this payment.
    pub balance: A,
}

impl<A: FixedPoint> Loan<A> {
    /// A loan of `count` payments, at a nominal yearly rate. A period's rate is exactly
    /// `yearly_rate / payments_per_year`.
    ///
    /// # Errors
    /// - If the principal is not positive, or the rate is not above -100%.
    /// - If `payments_per_year` is zero, or `count` is not from 1 to [`MAX_PERIODS`](crate::MAX_PERIODS).
    /// - If the rounded payment is no more than the first interest, and so would never repay anything.
    /// - If a payment overflows `A`.
    pub fn new(
        principal: A,
        yearly_rate: impl Factor,
        payments_per_year: u32,
        count: u32,
    ) -> Result<Self, FinanceError> {
        named("Loan::new", || {
            if principal <= A::ZERO {
                return Err(Cause::PrincipalNotPositive);
            }
            let rate = Rate::new(yearly_rate)?.per_period(payments_per_year)?;
            let payment = payment(&rate, count, [-principal, A::ZERO], Due::End)?;
            let interest = rate.of(principal)?;
            if payment <= interest && count > 1 {
                let [payment, interest] = [payment, interest].map(|amount| amount.to_string());
                return Err(Cause::NeverRepaid { payment, interest });
            }
            let loan = Self { principal, rate, count, payment };
            // The balance never grows, so no payment is more than this sum.
            if principal.checked_add(interest).is_err() {
                let mut rows = loan.schedule();
                (0..count).try_for_each(|_| rows.advance().map(drop))?;
            }
            Ok(loan)
        })
    }

    /// The regular payment: the exact one, rounded once, and positive.
    #[must_use]
    pub fn payment(&self) -> A {
        self.payment
    }

    /// One row for each payment.
    ///
    /// The last payment takes up what rounding has left, so the balance ends at exactly zero. Should
    /// rounding repay the loan sooner, the payment that does so is smaller, and the rows after it are zero.
    pub fn schedule(&self) -> Schedule<A> {
        let Self { principal: balance, ref rate, count: rows_left, payment } = *self;
        Schedule { balance, rate: rate.clone(), rows_left, payment }
    }
}

/// The iterator of [`Loan::schedule`].
#[derive(Clone, Debug)]
#[must_use = "a schedule does nothing until it is iterated"]
pub struct Schedule<A> {
    balance: A,
    rate: Rate,
    rows_left: u32,
    payment: A,
}

impl<A: FixedPoint> Schedule<A> {
    #[inline]
    fn advance(&mut self) -> Result<Installment<A>, Cause> {
        let interest = self.rate.of(self.balance)?;
        self.rows_left -= 1;
        let payment = match self.balance.checked_add(interest) {
            Ok(owed) if self.rows_left == 0 || owed < self.payment => owed,
            Err(_) if self.rows_left == 0 => return Err(Cause::AmountOverflow),
            _ => self.payment,
        };
        let principal = payment - interest;
        self.balance -= principal;
        Ok(Installment { payment, interest, principal, balance: self.balance })
    }
}

impl<A: FixedPoint> Iterator for Schedule<A> {
    type Item = Installment<A>;

    #[inline]
    fn next(&mut self) -> Option<Installment<A>> {
        (self.rows_left > 0).then(|| self.advance().expect("`Loan::new` has ruled out an overflow"))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.rows_left as usize, Some(self.rows_left as usize))
    }
}

impl<A: FixedPoint> ExactSizeIterator for Schedule<A> {}

impl<A: FixedPoint> FusedIterator for Schedule<A> {}
