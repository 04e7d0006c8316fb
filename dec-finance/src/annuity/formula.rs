//! The annuity's formulas, written once for estimates and for exact values.
//!
//! With q = 1 + rate and s(n) = 1 + q + ... + q^(n - 1), every one follows from
//! `present·q^n + payment·lead·s(n) + future = 0`, where `lead` is q if payments are due at the start of a
//! period, and otherwise 1. None divides by the rate, so a rate of zero is like any other.

use super::Due;
use crate::boundary::WordRate;
use crate::float::{Estimate, Float};
use crate::polynomial::{Point, Polynomial};
use crate::real::Quotient;
use core::ops::{Add, Div, Mul, Neg};
use dashu_int::IBig;
use dashu_ratio::RBig;

/// What is asked for. The two amounts that are given come in the spreadsheet's order.
#[derive(Clone, Copy)]
pub(super) enum Unknown {
    Payment,
    Present,
    Future,
    /// The interest in the payment that has `earlier` others before it.
    Interest {
        earlier: u32,
    },
    /// The rest of that payment.
    Principal {
        earlier: u32,
    },
}

#[derive(Clone, Copy)]
pub(super) struct Question {
    pub(super) unknown: Unknown,
    pub(super) periods: u32,
    pub(super) due: Due,
}

impl Question {
    /// Every divisor is a sum of positive terms.
    #[inline]
    fn answer<R: Compounding>(self, rate: &R, [first, second]: [R::Value; 2]) -> R::Value {
        let Self { unknown, periods, due } = self;
        let (growth, series) = rate.compound(periods);
        let (lead, _) = rate.compound(u32::from(due == Due::Start));
        match (unknown, due) {
            // A first payment at the start comes before any interest.
            (Unknown::Interest { earlier: 0 }, Due::Start) => rate.compound(0).1,
            (Unknown::Payment, _) | (Unknown::Principal { earlier: 0 }, Due::Start) => {
                let (present, future) = (first, second);
                -(present * growth + future) / (lead * series)
            }
            (Unknown::Present, _) => {
                let (payment, future) = (first, second);
                -(payment * lead * series + future) / growth
            }
            (Unknown::Future, _) => {
                let (payment, present) = (first, second);
                -(payment * lead * series + present * growth)
            }
            (Unknown::Interest { earlier }, _) => {
                let (present, future) = (first, second);
                let (growth_so_far, series_so_far) = rate.compound(earlier);
                let (_, series_left) = rate.compound(periods - earlier);
                let owed = present * growth_so_far * series_left + -(future * series_so_far);
                -(rate.value() * owed) / (lead * series)
            }
            (Unknown::Principal { earlier }, _) => {
                let (present, future) = (first, second);
                -((present + future) * rate.compound(earlier).0) / (lead * series)
            }
        }
    }

    /// The answer in floats, for a rate above -1 that is a ratio of words.
    #[inline]
    pub(super) fn estimate<F: Float>(
        self,
        rate: WordRate,
        amounts: [i128; 2],
        bits: u32,
    ) -> Estimate<F> {
        let ratio = |numerator| {
            Estimate::new(F::from_word(numerator, bits) / &F::from_word(rate.denominator, bits), 3)
        };
        let rate = EstimatedRate { rate: ratio(rate.numerator), factor: ratio(rate.grown) };
        self.answer(&rate, amounts.map(|units| Estimate::from_word(units, bits)))
    }

    /// The exact answer, as a function of q.
    pub(super) fn exact(self, rate: &RBig, amounts: [IBig; 2]) -> Quotient {
        let amounts = amounts.map(|units| Fraction::whole(Polynomial::constant(units)));
        let Fraction(numerator, denominator) =
            self.answer(&ExactRate { is_zero: rate.is_zero() }, amounts);
        Quotient { numerator, denominator, point: Point::from_ratio(RBig::ONE + rate) }
    }
}

/// A rate, in one of the two arithmetics.
trait Compounding {
    type Value: Add<Output = Self::Value>
        + Mul<Output = Self::Value>
        + Div<Output = Self::Value>
        + Neg<Output = Self::Value>;

    fn value(&self) -> Self::Value;

    /// q^n and s(n).
    fn compound(&self, periods: u32) -> (Self::Value, Self::Value);
}

struct EstimatedRate<F> {
    rate: Estimate<F>,
    factor: Estimate<F>,
}

impl<F: Float> Compounding for EstimatedRate<F> {
    type Value = Estimate<F>;

    fn value(&self) -> Estimate<F> {
        self.rate.clone()
    }

    /// By s(2n) = s(n)·(1 + q^n) and s(n + 1) = s(n) + q^n, in which nothing cancels.
    #[inline]
    fn compound(&self, periods: u32) -> (Estimate<F>, Estimate<F>) {
        let exactly = |value| Estimate::new(self.rate.value.word(value), 0);
        let Some(top) = periods.checked_ilog2() else { return (exactly(1), exactly(0)) };
        let (mut growth, mut series) = (self.factor.clone(), exactly(1));
        for bit in (0..top).rev() {
            series = series * (exactly(1) + growth.clone());
            growth = growth.clone() * growth;
            if periods >> bit & 1 == 1 {
                series = series + growth.clone();
                growth = growth * self.factor.clone();
            }
        }
        (growth, series)
    }
}

/// A rate whose q stays a variable, so that q^n is one term however large n is.
struct ExactRate {
    is_zero: bool,
}

impl Compounding for ExactRate {
    type Value = Fraction;

    fn value(&self) -> Fraction {
        Fraction::whole(Polynomial::power_less_one(1))
    }

    fn compound(&self, periods: u32) -> (Fraction, Fraction) {
        let growth = Fraction::whole(Polynomial::new([(periods.into(), IBig::ONE)]));
        if self.is_zero {
            return (growth, Fraction::whole(Polynomial::constant(periods)));
        }
        (
            growth,
            Fraction(Polynomial::power_less_one(periods.into()), Polynomial::power_less_one(1)),
        )
    }
}

/// One polynomial in q over another.
struct Fraction(Polynomial, Polynomial);

impl Fraction {
    fn whole(numerator: Polynomial) -> Self {
        Self(numerator, Polynomial::constant(1))
    }
}

impl Add for Fraction {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if self.1 == other.1 {
            return Self(self.0 + other.0, self.1);
        }
        Self(&self.0 * &other.1 + &other.0 * &self.1, &self.1 * &other.1)
    }
}

impl Mul for Fraction {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(&self.0 * &other.0, &self.1 * &other.1)
    }
}

impl Div for Fraction {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self(&self.0 * &other.1, &self.1 * &other.0)
    }
}

impl Neg for Fraction {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0, self.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::float::{F64_BITS, Wide};
    use crate::real::Real;

    fn assert_within<F: Float>(exact: &Quotient, estimate: &Estimate<F>) {
        let [value, error] = [&estimate.value, &estimate.error()].map(|x| x.to_big().to_ratio());
        assert!(
            exact.compare(&(&value - &error)).is_ge() && exact.compare(&(value + error)).is_le()
        );
    }

    #[test]
    fn each_estimate_is_within_its_bound_of_the_exact_answer() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..100 {
            let (periods, due) = (rng.u32(1..400), if rng.bool() { Due::End } else { Due::Start });
            let earlier = rng.u32(..periods);
            let unknown = [
                Unknown::Payment,
                Unknown::Present,
                Unknown::Future,
                Unknown::Interest { earlier },
                Unknown::Principal { earlier },
            ][round % 5];
            let question = Question { unknown, periods, due };
            let (numerator, denominator) = (rng.i128(-300..300), rng.i128(1000..100_000));
            let rate = WordRate { numerator, denominator, grown: numerator + denominator };
            let amounts = [(); 2].map(|()| rng.i128(..) >> rng.u32(..127));

            let ratio = RBig::from_parts_signed(numerator.into(), denominator.into());
            let exact = question.exact(&ratio, amounts.map(IBig::from));
            assert_within(&exact, &question.estimate::<f64>(rate, amounts, F64_BITS));
            assert_within(&exact, &question.estimate::<Wide>(rate, amounts, Wide::BITS));
        }
    }
}
