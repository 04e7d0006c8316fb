//! One isolated root, as a rate that can be rounded.

use super::Direction;
use super::isolate::Bracket;
use crate::float::{Big, F64_BITS, Float, Powers, Wide, bit_length};
use crate::polynomial::{Point, Polynomial};
use crate::real::Real;
use core::cmp::Ordering;
use core::f64::consts::LN_2;
use dashu_int::IBig;
use dashu_ratio::RBig;

/// The rate at the one root x of `polynomial` in `bracket`.
pub(super) struct Root<'a> {
    pub(super) polynomial: &'a Polynomial,
    pub(super) bracket: &'a Bracket,
    pub(super) direction: Direction,
    /// How many of the polynomial's time steps make the period of the rate.
    pub(super) steps: u32,
}

impl Root<'_> {
    /// How x compares with `point`, exactly.
    pub(super) fn locate(&self, point: &Point) -> Ordering {
        let Bracket { low, high, sign_below } = self.bracket;
        let point_against = |end: &RBig| {
            let denominator = IBig::from(end.denominator().clone());
            Polynomial::new([(0, -end.numerator()), (1, denominator)]).sign_at(point)
        };
        if !low.is_zero() && point_against(low).is_le() {
            return Ordering::Greater;
        }
        if point_against(high).is_ge() {
            return Ordering::Less;
        }
        let sign = self.polynomial.sign_at(point);
        if sign_below.is_gt() { sign } else { sign.reverse() }
    }

    /// x, and its distance from 1, to about `good_bits` bits. Bisection takes over where Newton's method fails.
    fn approximate(&self, good_bits: u32) -> Big {
        let mut start = self.seed().to_big();
        if let Some(x) = self.polish::<Wide>(&start, good_bits, Wide::BITS) {
            return x;
        }
        let (mut low, mut high) = (self.bracket.low.clone(), self.bracket.high.clone());
        let mut bits = good_bits + 128;
        loop {
            if let Some(x) = self.polish::<Big>(&start, good_bits, bits) {
                return x;
            }
            for _ in 0..32 {
                let middle = (&low + &high) / RBig::from(2);
                match self.locate(&Point::from_ratio(middle.clone())) {
                    Ordering::Greater => low = middle,
                    _ => high = middle,
                }
            }
            bits += 64;
            start = Big::from_ratio(&low, bits);
            let room = low.clone().min(RBig::ONE - &high);
            if (&high - &low) * (IBig::ONE << good_bits as usize) < room {
                return start;
            }
        }
    }

    /// A first guess at x. It solves ln(positive terms / negative terms) = 0 for ln x, which is nearly a
    /// straight line however extreme the rate is.
    fn seed(&self) -> f64 {
        let ln = |end: &RBig| Big::from_ratio(end, 64).log2() * LN_2;
        // No root is as small as 1 / (2 · the longest coefficient), by Cauchy's bound.
        let lowest = -(self.polynomial.coefficient_bits() as f64 + 1.0) * LN_2;
        let mut low = if self.bracket.low.is_zero() { lowest } else { ln(&self.bracket.low) };
        let mut high = if self.bracket.high.is_one() { 0.0 } else { ln(&self.bracket.high) };
        let mut t = f64::max((low + high) / 2.0, high - 1.0 / self.polynomial.degree() as f64);
        for _ in 0..64 {
            let [gains, losses] = self.sums_by_sign(&libm::exp(t), F64_BITS);
            let excess = libm::log(gains.value / losses.value);
            let step = excess / (gains.slope / gains.value - losses.slope / losses.value);
            if step.abs() <= 1e-8 * t.abs() + 1e-15 {
                return libm::exp((t - step).min(0.0));
            }
            *(if excess.sign() == self.bracket.sign_below { &mut low } else { &mut high }) = t;
            t = if low < t - step && t - step < high { t - step } else { (low + high) / 2.0 };
        }
        libm::exp(t)
    }

    /// Newton's method from `start`, if it reaches `good_bits` within the bracket at this width.
    /// Its estimates of the error decide only how soon it stops, since the rounding checks the result.
    fn polish<F: Float>(&self, start: &Big, good_bits: u32, bits: u32) -> Option<Big> {
        let degree_bits = bit_length(self.polynomial.degree());
        let [low, high] =
            [&self.bracket.low, &self.bracket.high].map(|end| F::from_ratio(end, bits));
        let mut x = F::from_big(start, bits);
        for _ in 0..8 {
            let [gains, losses] = self.sums_by_sign(&x, bits);
            let slope = gains.slope.clone() - &losses.slope;
            if slope.sign().is_eq() {
                return None;
            }
            let step = (gains.value.clone() - &losses.value) / &slope;
            x = x.clone() - &(x * &step);
            if !(x.exceeds(&low) && high.exceeds(&x)) {
                return None;
            }
            // Each of these is the magnitude of a relative error of x.
            let allowed = (x.word(1) - &x).magnitude() - i64::from(good_bits);
            let noise = gains.value.magnitude() + degree_bits - slope.magnitude() - i64::from(bits);
            let curvature =
                (gains.slope + &losses.slope).magnitude() + degree_bits - slope.magnitude();
            if noise >= allowed {
                return None;
            }
            if 2 * step.magnitude() + curvature < allowed {
                return Some(x.to_big());
            }
        }
        None
    }

    /// The sums of the positive and of the negative terms at `x`, both made positive.
    fn sums_by_sign<F: Float>(&self, x: &F, bits: u32) -> [Sums<F>; 2] {
        let mut sums = [(); 2].map(|()| Sums { value: x.word(0), slope: x.word(0) });
        let (mut powers, mut power) = (Powers::new(x, self.polynomial.degree()), x.word(1));
        // Later terms are lost beside the constant. This also spares an `f64` its slow subnormals.
        let negligible = -(i64::from(bits) + self.polynomial.coefficient_bits() as i64 + 64);
        for (gap, term) in self.polynomial.gaps() {
            power = power * powers.get(gap);
            if power.magnitude() < negligible {
                break;
            }
            let coefficient = F::from_integer(&term.coefficient, bits);
            let Sums { value, slope } = &mut sums[usize::from(coefficient.sign().is_lt())];
            let product = coefficient.abs() * &power;
            *slope = x.word(term.exponent.into()) * &product + slope;
            *value = product + value;
        }
        sums
    }
}

struct Sums<F> {
    value: F,
    /// The derivative by ln x.
    slope: F,
}

impl Real for Root<'_> {
    fn estimate(&self, good_bits: u32) -> Big {
        let x = self.approximate(good_bits + bit_length(self.steps.into()) as u32);
        let (one, factor) = (x.word(1), x.power(self.steps.into()));
        match self.direction {
            Direction::Gain => (one - &factor) / &factor,
            Direction::Loss => factor - &one,
        }
    }

    fn compare(&self, rate: &RBig) -> Ordering {
        let growth = RBig::ONE + rate;
        if growth <= RBig::ZERO {
            return Ordering::Greater;
        }
        match self.direction {
            Direction::Gain => self.locate(&Point::new(RBig::ONE / growth, self.steps)).reverse(),
            Direction::Loss => self.locate(&Point::new(growth, self.steps)),
        }
    }
}
