//! The value of a polynomial at a point: estimated, to any accuracy, or exactly.

use super::{Point, Polynomial, Term};
use crate::float::{Big, Estimate, Float, Powers, Wide, widening};
use alloc::vec::Vec;
use core::cmp::Ordering;
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

impl Polynomial {
    /// The value at a positive `x`. Not for `f64`.
    ///
    /// A term of exponent e has x's roundings e times and e more from the powers. Each of the n terms
    /// adds one rounding to the running power and one to the sum, and the coefficient adds two.
    pub(crate) fn estimate<F: Float>(&self, x: &Estimate<F>) -> Estimate<F> {
        let bits = x.value.bits();
        let mut powers = Powers::new(&x.value, self.degree());
        let (mut power, mut value, mut size) = (x.value.word(1), x.value.word(0), x.value.word(0));
        for (gap, term) in self.gaps() {
            power = power * powers.get(gap);
            let product = F::from_integer(&term.coefficient, bits) * &power;
            value = value + &product;
            size = size + &product.abs();
        }
        let roundings = self.degree() * (x.roundings + 1) + 2 * self.terms.len() as u64 + 2;
        Estimate { value, size, roundings }
    }

    /// The value in machine words.
    pub(crate) fn rough_value_at(&self, point: &Point) -> Estimate<Wide> {
        self.estimate(&point.rough)
    }

    /// The value, off by less than 2^-good_bits of itself. So it is zero only if the exact value is.
    pub(crate) fn value_at(&self, point: &Point, good_bits: u32) -> Big {
        if good_bits < Wide::BITS {
            let rough = self.rough_value_at(point);
            if rough.is_good_to(good_bits) {
                return rough.value.to_big();
            }
        }
        let rest = self.without_cancelling_terms(point);
        if rest.terms.is_empty() {
            return Big::from_word(0, good_bits);
        }
        widening(good_bits + 180, |bits| {
            let estimate = rest.estimate::<Big>(&point.estimate(bits));
            estimate.is_good_to(good_bits).then_some(estimate.value)
        })
    }

    /// The exact sign.
    pub(crate) fn sign_at(&self, point: &Point) -> Ordering {
        self.value_at(point, 0).sign()
    }

    /// A polynomial with the same value at `point`, which has no terms if and only if that is zero.
    ///
    /// It takes time in proportion to the terms. It also spares a wide estimate where the leading terms
    /// cancel, as those of a long annuity do against the price of a perpetuity.
    fn without_cancelling_terms(&self, point: &Point) -> Self {
        let (numerator, denominator, degree) = point.simplest();
        let mut terms = self.terms.clone();
        // The highest powers of the point weigh most if it is above 1.
        let (larger, smaller) = if numerator > denominator {
            terms.reverse();
            (numerator, denominator)
        } else {
            (denominator, numerator)
        };
        // Exponents that differ by a multiple of the degree form a class, and the value is zero only if
        // each class sums to zero.
        terms.sort_by_key(|term| term.exponent % degree);
        let limit = terms.iter().map(|term| (&term.coefficient).unsigned_abs()).sum();
        let folding = Folding { larger, smaller, degree, limit };
        let classes = terms.chunk_by(|a, b| a.exponent % degree == b.exponent % degree);
        Self::from_terms(classes.flat_map(|class| folding.fold(class)).collect())
    }

    /// The exact value at a ratio, as a numerator and a denominator. The polynomial must not be zero.
    pub(crate) fn exact_value_at(&self, x: &RBig) -> (IBig, UBig) {
        let lowest = x.numerator().pow(self.terms[0].exponent as usize);
        (cleared_sum(&self.terms, x) * lowest, x.denominator().pow(self.degree() as usize))
    }
}

/// The sum of c · a^(e - first) · b^(last - e) at x = a / b, by halves so that products are balanced.
fn cleared_sum(terms: &[Term], x: &RBig) -> IBig {
    if let [only] = terms {
        return only.coefficient.clone();
    }
    let (left, right) = terms.split_at(terms.len() / 2);
    let past_left = right[right.len() - 1].exponent - left[left.len() - 1].exponent;
    let before_right = right[0].exponent - left[0].exponent;
    cleared_sum(left, x) * x.denominator().pow(past_left as usize)
        + cleared_sum(right, x) * x.numerator().pow(before_right as usize)
}

/// Adds each term of a class exactly into the next, from the one that weighs most.
///
/// If the class sums to zero, then each running coefficient is an integer, by Gauss's lemma. It also
/// cancels the lighter terms, and so is at most `limit`. A class that breaks either rule is not zero.
struct Folding {
    /// A term weighs `larger / smaller` times as much as one `degree` exponents further on.
    larger: UBig,
    smaller: UBig,
    degree: u64,
    /// The sum of all coefficients, each made positive.
    limit: UBig,
}

impl Folding {
    /// The terms that are left.
    fn fold(&self, class: &[Term]) -> Vec<Term> {
        let (mut running, mut rest) = (class[0].clone(), &class[1..]);
        while let [next, others @ ..] = rest
            && let Some(moved) = self.moved(&running, next.exponent)
        {
            running = Term { exponent: next.exponent, coefficient: moved + &next.coefficient };
            rest = others;
        }
        core::iter::once(running).chain(rest.iter().cloned()).collect()
    }

    /// The coefficient that gives `term`'s value at another exponent, if it keeps both rules.
    fn moved(&self, term: &Term, exponent: u64) -> Option<IBig> {
        if term.coefficient.is_zero() || self.larger.is_one() {
            return Some(term.coefficient.clone());
        }
        let steps = term.exponent.abs_diff(exponent) / self.degree;
        // An integer result is a multiple of larger^steps, which must not be formed if it is too long.
        if steps * (self.larger.bit_len() as u64 - 1) >= self.limit.bit_len() as u64 {
            return None;
        }
        let divisor = IBig::from(self.smaller.pow(steps as usize));
        let (quotient, remainder) = (&term.coefficient).div_rem(divisor);
        let moved = quotient * self.larger.pow(steps as usize);
        (remainder.is_zero() && (&moved).unsigned_abs() <= self.limit).then_some(moved)
    }
}
