//! The modified internal rate of return.

use crate::boundary::{self, Rate};
use crate::error::{Cause, FinanceError, named};
use crate::float::{Big, Estimate, Float, Wide, root, widening};
use crate::flows::periodic;
use crate::polynomial::{Point, Polynomial};
use crate::real::Real;
use core::cmp::Ordering;
use dashu_int::Sign;
use dashu_int::ops::{Abs, BitTest};
use dashu_ratio::RBig;
use dec_types::bounds::Factor;
use dec_types::{Dec, FixedPoint, Precision, Rounding};

/// Settling a tie takes integers as long as both rates times the periods. This limits their bits.
const MAX_EXACT_BITS: u64 = 1 << 28;

/// The rate per period at which the present value of the negative flows, at the rate `finance`, grows into
/// the final value of the positive ones, at the rate `reinvest`.
///
/// ```
/// use dec_finance::mirr;
/// use dec_types::{Dec, FixedPoint, Fixed, P6, P18, S2, dec, fixed};
///
/// let flows: [Fixed<P18, S2>; 4] = [fixed!(-120_000), fixed!(39_000), fixed!(30_000), fixed!(21_000)];
/// let rate: Dec<P6> = mirr(&flows, dec!(10%), dec!(12%))?;
/// assert_eq!(rate, dec!(-0.048_044_7));
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
///
/// # Errors
/// If a rate is not above -100%, there are no flows or over [`MAX_FLOWS`](crate::MAX_FLOWS), or they have no
/// change of sign. Also if the digits of both rates, times the flows, come to over 80 million.
pub fn mirr<A: FixedPoint, P: Precision, R: Rounding>(
    flows: &[A],
    finance: impl Factor,
    reinvest: impl Factor,
) -> Result<Dec<P, R>, FinanceError> {
    named("mirr", || {
        let rates = [Rate::new(finance)?.ratio(), Rate::new(reinvest)?.ratio()];
        boundary::dec(&Growth::new(&periodic(flows, 0)?, flows.len() as u32 - 1, rates)?)
    })
}

/// The rate at which `costs` grow into `gains` in `periods`.
struct Growth {
    costs: Worth,
    gains: Worth,
    periods: u32,
    /// The length of both rates together.
    rate_bits: u64,
}

/// Positive amounts, each times a power of `factor`.
struct Worth {
    amounts: Polynomial,
    factor: RBig,
    rough: Estimate<Wide>,
}

impl Worth {
    /// The flows of one sign. `exponent` gives the power of `factor` for a flow's time.
    fn new(
        flows: &Polynomial,
        sign: Sign,
        factor: RBig,
        exponent: impl Fn(u64) -> u64,
    ) -> Result<Self, Cause> {
        let terms = flows.terms().iter().filter(|term| term.coefficient.sign() == sign);
        let amounts =
            Polynomial::new(terms.map(|term| (exponent(term.exponent), (&term.coefficient).abs())));
        if amounts.terms().is_empty() {
            return Err(Cause::NoSignChange);
        }
        let rough = amounts.rough_value_at(&Point::from_ratio(factor.clone()));
        Ok(Self { amounts, factor, rough })
    }

    fn estimate(&self, bits: u32) -> Estimate<Big> {
        self.amounts.estimate(&Estimate::from_ratio(&self.factor, bits))
    }
}

impl Growth {
    fn new(flows: &Polynomial, periods: u32, rates: [RBig; 2]) -> Result<Self, Cause> {
        let [finance, reinvest] = rates.map(|rate| RBig::ONE + rate);
        let length =
            |factor: &RBig| factor.numerator().bit_len().max(factor.denominator().bit_len());
        let rate_bits = (length(&finance) + length(&reinvest)) as u64;
        if rate_bits * u64::from(periods) > MAX_EXACT_BITS {
            return Err(Cause::RatesTooLong);
        }
        Ok(Self {
            costs: Worth::new(flows, Sign::Negative, RBig::ONE / finance, |time| time)?,
            gains: Worth::new(flows, Sign::Positive, reinvest, |time| u64::from(periods) - time)?,
            periods,
            rate_bits,
        })
    }

    /// The rate from estimates of the costs and gains, if they give `good_bits` of it.
    fn rate<F: Float>(&self, [costs, gains]: [Estimate<F>; 2], good_bits: u32) -> Option<Big> {
        let one = Estimate::new(costs.value.word(1), 0);
        let rate = root(&(gains / costs), self.periods) + -one;
        rate.is_good_to(good_bits).then(|| rate.value.to_big())
    }

    /// The sign of gains - costs·factor^periods, if their estimates show it.
    fn surplus<F: Float>(
        &self,
        [costs, gains]: [Estimate<F>; 2],
        factor: &RBig,
    ) -> Option<Ordering> {
        let periods = u64::from(self.periods);
        // Each factor has three roundings, and its product one more.
        let growth =
            Estimate::new(F::from_ratio(factor, costs.value.bits()).power(periods), 4 * periods);
        (gains + -(costs * growth)).sign()
    }

    fn exact_surplus(&self, factor: &RBig) -> Ordering {
        let [(costs, costs_over), (gains, gains_over)] =
            self.both(|worth| worth.amounts.exact_value_at(&worth.factor));
        let periods = self.periods as usize;
        let gains = gains * costs_over * factor.denominator().pow(periods);
        gains.cmp(&(costs * gains_over * factor.numerator().pow(periods)))
    }

    fn both<T>(&self, value: impl Fn(&Worth) -> T) -> [T; 2] {
        [&self.costs, &self.gains].map(value)
    }
}

impl Real for Growth {
    fn estimate(&self, good_bits: u32) -> Big {
        let precise = |bits| self.rate(self.both(|worth| worth.estimate(bits)), good_bits);
        self.rate(self.both(|worth| worth.rough.clone()), good_bits)
            .or_else(|| self.compare(&RBig::ZERO).is_eq().then(|| Big::from_word(0, good_bits)))
            .unwrap_or_else(|| widening(good_bits + 128, precise))
    }

    fn compare(&self, rate: &RBig) -> Ordering {
        let factor = RBig::ONE + rate;
        if factor <= RBig::ZERO {
            return Ordering::Greater;
        }
        // This is twice the length of the longest result and the rates, so little but a tie gets past it.
        let bits = 512 + 2 * self.rate_bits as u32;
        self.surplus(self.both(|worth| worth.rough.clone()), &factor)
            .or_else(|| self.surplus(self.both(|worth| worth.estimate(bits)), &factor))
            .unwrap_or_else(|| self.exact_surplus(&factor))
    }
}
