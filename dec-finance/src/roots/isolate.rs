//! Brackets for the roots of a polynomial between 0 and 1, with proof that none is missed.

use crate::float::{Estimate, F64_BITS, Float, Powers, Wide, bit_length};
use crate::polynomial::Polynomial;
use alloc::vec::Vec;
use core::cmp::Ordering;
use dashu_int::IBig;
use dashu_ratio::RBig;

/// An open interval that holds exactly one root, which is simple.
#[derive(PartialEq)]
pub(super) struct Bracket {
    pub(super) low: RBig,
    pub(super) high: RBig,
    /// The polynomial's sign between `low` and the root.
    pub(super) sign_below: Ordering,
}

/// The brackets, if the running totals of the coefficients change sign at most once, as most flows' do.
///
/// Those totals are the coefficients of the series p(x) / (1 - x). By Descartes' rule it has no more
/// roots between 0 and 1 than they have changes of sign. The signs at both ends then tell if there is one.
pub(super) fn by_running_totals(polynomial: &Polynomial) -> Option<Vec<Bracket>> {
    let sign_below = polynomial.terms()[0].coefficient.cmp(&IBig::ZERO);
    let (mut total, mut changed) = (IBig::ZERO, false);
    for term in polynomial.terms() {
        total += &term.coefficient;
        let sign = total.cmp(&IBig::ZERO);
        if changed && sign == sign_below {
            return None;
        }
        changed |= sign == sign_below.reverse();
    }
    let has_root = changed && polynomial.near_one().1 != sign_below;
    Some(Vec::from_iter(has_root.then_some(Bracket {
        low: RBig::ZERO,
        high: RBig::ONE,
        sign_below,
    })))
}

/// [`by_walking`] in machine words.
pub(super) fn by_walking_in_words(polynomial: &Polynomial, wanted: usize) -> Option<Vec<Bracket>> {
    // Only the factors of a polynomial can have longer coefficients than amounts do.
    let suits_f64 = polynomial.coefficient_bits() <= 300;
    suits_f64
        .then(|| by_walking::<f64>(polynomial, wanted, F64_BITS))
        .flatten()
        .or_else(|| by_walking::<Wide>(polynomial, wanted, Wide::BITS))
}

/// The first `wanted` brackets from 1 downwards, or `None` if roots are too close for this width.
///
/// Each step covers an interval on which the polynomial or its derivative is shown not to vanish. A step
/// from a point whose sign is in doubt is of the second kind. So between two points whose signs are known
/// there is one root if they differ, and otherwise none.
pub(super) fn by_walking<F: Float>(
    polynomial: &Polynomial,
    wanted: usize,
    bits: u32,
) -> Option<Vec<Bracket>> {
    let expander = Expander::<F>::new(polynomial, bits);
    let constant = &expander.coefficients[0];
    let (mut x, mut step_bits) = (constant.word(1), 1);
    let mut known: Option<(F, Ordering)> = None;
    let mut brackets = Vec::new();
    // If 1 is an m-fold root and the m-th derivative does not vanish, Rolle's theorem allows no other.
    let mut orders = [0, polynomial.near_one().0.max(1)];
    for _ in 0..16 * bits {
        let expansion = expander.at(&x);
        // Once the other terms come to less than half the constant, they do so at every lower x.
        let is_last = (constant.clone().abs() * &x.word(3)).scaled(-1).exceeds(&expansion[0].size);
        if let Some(sign) = if is_last { Some(constant.sign()) } else { expansion[0].sign() }
            && let Some((above, sign_above)) = known.replace((x.clone(), sign))
            && sign != sign_above
        {
            let (low, high) = (x.to_big().to_ratio(), above.to_big().to_ratio());
            brackets.push(Bracket { low, high, sign_below: sign });
        }
        if is_last || brackets.len() == wanted {
            return Some(brackets);
        }
        let reaches = orders.map(|order| reach(&expansion, order, (step_bits - 3).max(1)));
        step_bits = reaches.into_iter().flatten().min()?;
        // A sixteenth is held back, so that rounding cannot carry x out of the interval.
        x = x.clone() - &(x.word(15) * &x).scaled(-step_bits - 4);
        orders = [0, 1];
    }
    None
}

/// The least s from `start` on such that the derivative of `order` does not vanish down to x·(1 - 2^-s).
///
/// With j the order, that derivative is in proportion to the sum of C(k, j)·T(k)·(-h)^(k - j) over k from j.
/// The first term must outweigh the others by a sixteenth, which covers the roundings of this test.
fn reach<F: Float>(expansion: &[Estimate<F>], order: usize, start: i64) -> Option<i64> {
    let (first, others) = expansion.get(order..)?.split_first()?;
    first.sign().filter(|_| !others.is_empty())?;
    let least = (first.value.clone().abs() - &first.error()) * &first.value.word(15).scaled(-4);
    let mut binomial = 1;
    let weights: Vec<F> = (others.iter().zip(1..))
        .map(|(term, beyond)| {
            binomial = binomial * (order as i128 + beyond) / beyond;
            (term.value.clone().abs() + &term.error()) * &least.word(binomial)
        })
        .collect();
    (start..i64::from(least.bits()) - 8).find(|&s| {
        let most =
            weights.iter().rev().fold(least.word(0), |sum, weight| (sum + weight).scaled(-s));
        least.exceeds(&most)
    })
}

/// Expands p(x·(1 - h)) in powers of -h, for h from 0 to 1.
struct Expander<'a, F> {
    polynomial: &'a Polynomial,
    coefficients: Vec<F>,
    /// The power of h in the remainder. Where terms cancel deeply, a higher one allows longer steps.
    order: usize,
    /// A power of x below this magnitude ends the sums: what it leaves out is less than u in each.
    /// For an `f64` the limit is above 2^-610, and no sum reaches 2^560, so it stays in range.
    negligible: i64,
}

impl<'a, F: Float> Expander<'a, F> {
    fn new(polynomial: &'a Polynomial, bits: u32) -> Self {
        let (terms, degree) = (polynomial.terms(), polynomial.degree());
        let order = u64::from(bits / 8 + 2).min(32).min(degree + 1) as usize;
        let weight = polynomial.coefficient_bits() as i64 + order as i64 * bit_length(degree);
        Self {
            polynomial,
            coefficients: terms
                .iter()
                .map(|term| F::from_integer(&term.coefficient, bits))
                .collect(),
            order,
            negligible: -(i64::from(bits) + weight + bit_length(terms.len() as u64)),
        }
    }

    /// T(k), the sum of c·C(e, k)·x^e over the terms, for each k below the order. The last entry has every
    /// term made positive, and so bounds Lagrange's remainder of the polynomial and of its derivatives.
    ///
    /// The roundings are those of [`Polynomial::estimate`] for an exact x, and three for each factor of C(e, k).
    fn at(&self, x: &F) -> Vec<Estimate<F>> {
        let degree = self.polynomial.degree();
        let mut sums = alloc::vec![(x.word(0), x.word(0)); self.order + 1];
        let (mut powers, mut power, one) = (Powers::new(x, degree), x.word(1), x.word(1));
        for ((gap, term), coefficient) in self.polynomial.gaps().zip(&self.coefficients) {
            power = power * powers.get(gap);
            if power.magnitude() < self.negligible {
                break;
            }
            let mut product = coefficient.clone() * &power;
            // These factors are small integers, and so exact.
            let mut factor = x.word(term.exponent.into());
            for (value, size) in &mut sums {
                *value = product.clone() + value;
                *size = product.clone().abs() + size;
                product = product * &factor;
                factor = factor - &one;
            }
        }
        let roundings = degree + 2 * self.coefficients.len() as u64 + 3 * self.order as u64 + 4;
        // Added to a size, this much makes the error grow by more than the terms left out.
        let left_out = one.scaled(-bit_length(roundings) + 1);
        let mut factorial = x.word(1);
        let terms = sums.into_iter().enumerate().map(|(k, (value, size))| {
            factorial = x.word(k.max(1) as i128) * &factorial;
            let value = if k == self.order { size.clone() } else { value };
            Estimate { value: value / &factorial, size: size / &factorial + &left_out, roundings }
        });
        terms.collect()
    }
}
