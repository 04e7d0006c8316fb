//! Powers, roots and logarithms, each with its error.

use super::{Estimate, Float, bit_length};
use alloc::vec::Vec;
use core::iter::successors;
use dashu_int::IBig;
use dashu_int::ops::BitTest;
use dashu_ratio::RBig;

/// The powers of one number that a sparse polynomial needs, from one of its terms to the next.
pub(crate) struct Powers<F> {
    /// x, x^2, x^4 and so on.
    squares: Vec<F>,
    /// Most series repeat one gap, so the last power is kept with its exponent.
    last: (u64, F),
}

impl<F: Float> Powers<F> {
    /// For exponents up to `limit`.
    pub(crate) fn new(x: &F, limit: u64) -> Self {
        let squares = successors(Some(x.clone()), |square| Some(square.clone() * square));
        Self { squares: squares.take(bit_length(limit) as usize).collect(), last: (1, x.clone()) }
    }

    /// x^exponent, after at most `exponent` roundings.
    #[inline]
    pub(crate) fn get(&mut self, exponent: u64) -> &F {
        if self.last.0 != exponent {
            let mut power = self.last.1.word(1);
            let mut bits = exponent;
            while bits != 0 {
                power = power * &self.squares[bits.trailing_zeros() as usize];
                bits &= bits - 1;
            }
            self.last = (exponent, power);
        }
        &self.last.1
    }
}

/// The root of a positive sum of positive terms, by Newton's method. Not for `f64`.
///
/// With m the degree and k the radicand's roundings, it stops when radicand / root^m comes out within
/// 16·m·u of 1. The exact quotient then is within (17·m + k + 4)·u, and the root within an m-th of that.
pub(crate) fn root<F: Float>(radicand: &Estimate<F>, degree: u32) -> Estimate<F> {
    if degree == 1 {
        return radicand.clone();
    }
    let bits = radicand.value.bits();
    let (one, m) = (F::from_word(1, bits), F::from_word(degree.into(), bits));
    let tolerance = m.clone().scaled(4 - i64::from(bits));
    let log2 = radicand.value.to_big().log2() / f64::from(degree);
    let whole = libm::floor(log2);
    let mut root = F::from_big(&libm::exp2(log2 - whole).to_big(), bits).scaled(whole as i64);
    loop {
        let residual = radicand.value.clone() / &root.power(degree.into()) - &one;
        if tolerance.exceeds(&residual.clone().abs()) {
            return Estimate::new(root, 20 + radicand.roundings);
        }
        root = residual / &m * &root + &root;
    }
}

/// The natural logarithm of a positive ratio. It keeps its relative accuracy near 1. Not for `f64`.
pub(crate) fn ln<F: Float>(value: &RBig, bits: u32) -> Estimate<F> {
    let (numerator, denominator) = (value.numerator(), value.denominator().as_ibig());
    let excess = numerator.bit_len() as i128 - denominator.bit_len() as i128;
    // Equal lengths make a ratio from 1/2 to 2.
    let shifted = |integer: &IBig, by: i128| integer << by.max(0) as usize;
    let within_two = |a: &IBig, b: &IBig| *a <= b << 1 && *b <= a << 1;
    if within_two(numerator, denominator) {
        return ln_near_one(numerator, denominator, bits);
    }
    let rest = ln_near_one(&shifted(numerator, -excess), &shifted(denominator, excess), bits);
    Estimate::from_word(excess, bits) * ln_near_one(&IBig::from(2), &IBig::ONE, bits) + rest
}

/// ln(a / b) = 2·(z + z^3/3 + z^5/5 + ...) with z = (a - b) / (a + b), for a ratio from 1/2 to 2.
///
/// The terms have one sign, and |z| is at most 1/3, so those left out come to less than two roundings.
/// Each step adds 8 roundings to the power of z and one to the sum.
fn ln_near_one<F: Float>(a: &IBig, b: &IBig, bits: u32) -> Estimate<F> {
    let z = F::from_integer(&(a - b), bits) / &F::from_integer(&(a + b), bits);
    let square = z.clone() * &z;
    let (mut sum, mut power, mut steps) = (z.clone(), z.clone(), 0);
    while power.sign().is_ne() && z.magnitude() - power.magnitude() <= i64::from(bits) {
        steps += 1;
        power = power * &square;
        sum = sum + &(power.clone() / &z.word(2 * i128::from(steps) + 1));
    }
    Estimate::new(sum.scaled(1), 9 * steps + 8)
}
