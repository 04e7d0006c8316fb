//! Nominal and effective yearly rates.

use crate::boundary::{self, Rate};
use crate::error::{Cause, FinanceError, named};
use crate::float::{Big, Estimate, Float, root};
use crate::polynomial::{Point, Polynomial};
use crate::real::{Quotient, Real};
use core::cmp::Ordering;
use dashu_int::IBig;
use dashu_ratio::RBig;
use dec_types::bounds::Factor;
use dec_types::{Dec, Precision, Rounding};

/// The effective yearly rate of a nominal one that is compounded `per_year` times.
///
/// ```
/// use dec_finance::effect;
/// use dec_types::{Dec, dec};
///
/// let effective: Dec = effect(dec!(6%), 4)?;
/// assert_eq!(effective.to_string(), "0.061363550625");
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If the rate is not above -100%, `per_year` is zero, or the result overflows a `Dec`.
pub fn effect<P: Precision, R: Rounding>(
    rate: impl Factor,
    per_year: u32,
) -> Result<Dec<P, R>, FinanceError> {
    named("effect", || {
        let factor = Point::from_ratio(RBig::ONE + Rate::new(rate)?.per_period(per_year)?.ratio());
        boundary::dec(&Quotient::of_polynomial(Polynomial::power_less_one(per_year.into()), factor))
    })
}

/// The nominal yearly rate that gives an effective one when it is compounded `per_year` times.
///
/// ```
/// use dec_finance::nominal;
/// use dec_types::{Dec, dec};
///
/// let quoted: Dec = nominal(dec!(0.061_363_550_625), 4)?;
/// assert_eq!(quoted.to_string(), "0.06");
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// As [`effect`].
pub fn nominal<P: Precision, R: Rounding>(
    rate: impl Factor,
    per_year: u32,
) -> Result<Dec<P, R>, FinanceError> {
    named("nominal", || {
        if per_year == 0 {
            return Err(Cause::NoPeriodsPerYear);
        }
        boundary::dec(&Nominal { effective: Rate::new(rate)?.ratio(), per_year })
    })
}

/// `per_year · ((1 + effective)^(1 / per_year) - 1)`.
struct Nominal {
    effective: RBig,
    per_year: u32,
}

impl Real for Nominal {
    fn estimate(&self, good_bits: u32) -> Big {
        let effective = Big::from_ratio(&self.effective, good_bits);
        if self.effective.is_zero() {
            return effective;
        }
        // Taking 1 from the root cancels as many bits as the rate per period has leading zeros.
        let bits = good_bits + 64 + (-effective.magnitude()).max(0) as u32;
        let factor: Big =
            root(&Estimate::from_ratio(&(RBig::ONE + &self.effective), bits), self.per_year).value;
        (factor - &effective.word(1)) * &effective.word(self.per_year.into())
    }

    fn compare(&self, nominal: &RBig) -> Ordering {
        let factor = RBig::ONE + nominal / IBig::from(self.per_year);
        if factor <= RBig::ZERO {
            return Ordering::Greater;
        }
        let (numerator, denominator) = (RBig::ONE + &self.effective).into_parts();
        let shortfall =
            Polynomial::new([(0, numerator), (self.per_year.into(), -IBig::from(denominator))]);
        shortfall.sign_at(&Point::from_ratio(factor))
    }
}
