//! The rates at which a present value changes sign.
//!
//! The value is a polynomial in the discount factor of one time step, so positive rates are its roots
//! between 0 and 1. Negative rates are those of the reversed polynomial. On both sides a root nearer to 1
//! has the lesser |ln(1 + rate)|.

mod isolate;
mod root;

use crate::error::Cause;
use crate::float::Big;
use crate::polynomial::{Point, Polynomial};
use crate::real::Real;
use alloc::vec::Vec;
use core::cmp::Ordering;
use dashu_ratio::RBig;
use isolate::{Bracket, by_running_totals, by_walking, by_walking_in_words};
use root::Root;

/// The widest float that looks for roots, and the most bits that all terms together may have in it.
/// Beyond these a search would take minutes.
const MAX_BITS: u32 = 4096;
const MAX_TOTAL_BITS: u64 = 1 << 22;
/// The widest float if a root may be repeated, since then no width is enough.
const MAX_BITS_IN_DOUBT: u32 = 512;

/// The sign of a rate.
#[derive(Clone, Copy)]
enum Direction {
    Gain,
    Loss,
}

/// An equation for a rate.
pub(crate) struct Equation {
    /// Has a constant term, and the same roots as the present value except perhaps at 1.
    polynomial: Polynomial,
    /// How many of the polynomial's time steps make the period of the rate.
    steps: u32,
    changes_sign_at_zero: bool,
}

impl Equation {
    /// For flows whose exponents are their times.
    pub(crate) fn new(flows: Polynomial, steps: u32) -> Result<Self, Cause> {
        let signs = || flows.terms().iter().map(|term| term.coefficient.sign());
        if signs().min() == signs().max() {
            return Err(Cause::NoSignChange);
        }
        let changes_sign_at_zero = flows.near_one().0 % 2 == 1;
        Ok(Self { polynomial: flows.lowered(), steps, changes_sign_at_zero })
    }

    /// For flows a period apart, given as the change from each to the next, so that a level run is two terms.
    /// That is their polynomial times 1 - x.
    pub(crate) fn from_changes(changes: Polynomial) -> Result<Self, Cause> {
        let equation = Self::new(changes, 1)?;
        Ok(Self { changes_sign_at_zero: !equation.changes_sign_at_zero, ..equation })
    }

    /// Rounds the rate with the least |ln(1 + rate)|. Of two such rates, it takes the positive one.
    pub(crate) fn nearest<T>(&self, round: fn(&dyn Real) -> Result<T, Cause>) -> Result<T, Cause> {
        if self.changes_sign_at_zero {
            return round(&RBig::ZERO);
        }
        let (gains, losses) = (self.side(Direction::Gain, 1)?, self.side(Direction::Loss, 1)?);
        match (gains.roots().next(), losses.roots().next()) {
            (Some(gain), Some(loss)) if is_nearer(&loss, &gain)? => round(&loss),
            (Some(root), _) | (None, Some(root)) => round(&root),
            (None, None) => Err(Cause::NoRate),
        }
    }

    /// Rounds every rate, in rising order.
    pub(crate) fn all<T>(&self, round: fn(&dyn Real) -> Result<T, Cause>) -> Result<Vec<T>, Cause> {
        let gains = self.side(Direction::Gain, usize::MAX)?;
        let losses = self.side(Direction::Loss, usize::MAX)?;
        (losses.roots().rev().map(|root| round(&root)))
            .chain(self.changes_sign_at_zero.then(|| round(&RBig::ZERO)))
            .chain(gains.roots().map(|root| round(&root)))
            .collect()
    }

    /// At least the first `wanted` roots of one sign, if there are as many.
    fn side(&self, direction: Direction, wanted: usize) -> Result<Side, Cause> {
        let polynomial = match direction {
            Direction::Gain => self.polynomial.clone(),
            Direction::Loss => self.polynomial.reversed(),
        };
        let quick =
            by_running_totals(&polynomial).or_else(|| by_walking_in_words(&polynomial, wanted));
        let (polynomial, brackets) = match quick {
            Some(brackets) => (polynomial, brackets),
            None => isolate_close_roots(&polynomial)?,
        };
        Ok(Side { polynomial, brackets, direction, steps: self.steps })
    }
}

/// The roots of one sign, from the rate of zero outwards.
struct Side {
    polynomial: Polynomial,
    brackets: Vec<Bracket>,
    direction: Direction,
    steps: u32,
}

impl Side {
    fn roots(&self) -> impl DoubleEndedIterator<Item = Root<'_>> {
        let Self { ref polynomial, ref brackets, direction, steps } = *self;
        brackets.iter().map(move |bracket| Root { polynomial, bracket, direction, steps })
    }
}

/// A polynomial in which repeated roots have become simple, and its brackets for those at which
/// `polynomial` changes sign. No width could tell a repeated root from two close ones, or from none.
fn isolate_close_roots(polynomial: &Polynomial) -> Result<(Polynomial, Vec<Bracket>), Cause> {
    let (simple, max_bits) = match polynomial.squarefree() {
        Some(simple) => (simple, MAX_BITS),
        None => (polynomial.clone(), MAX_BITS_IN_DOUBT),
    };
    let affordable = |&bits: &u32| {
        bits <= max_bits && u64::from(bits) * simple.terms().len() as u64 <= MAX_TOTAL_BITS
    };
    let mut widths = (8..).map(|power| 1 << power).take_while(affordable);
    let is_simpler = simple.degree() < polynomial.degree();
    let mut brackets = is_simpler
        .then(|| by_walking_in_words(&simple, usize::MAX))
        .flatten()
        .or_else(|| widths.find_map(|bits| by_walking::<Big>(&simple, usize::MAX, bits)))
        .ok_or(Cause::RatesTooClose)?;
    let sign = |x: &RBig| polynomial.sign_at(&Point::from_ratio(x.clone()));
    brackets.retain(|bracket| sign(&bracket.low) != sign(&bracket.high));
    Ok((simple, brackets))
}

/// Whether `a`'s root is nearer to 1 than `b`'s. It halves an interval around both until they part.
fn is_nearer(a: &Root, b: &Root) -> Result<bool, Cause> {
    // Flows that read the same backwards have the same roots on both sides.
    if a.polynomial == b.polynomial && a.bracket == b.bracket {
        return Ok(false);
    }
    let (mut low, mut high) = (RBig::ZERO, RBig::ONE);
    let mut may_be_equal = true;
    for halvings in 0..MAX_BITS {
        let middle = (&low + &high) / RBig::from(2);
        let point = Point::from_ratio(middle.clone());
        match (a.locate(&point), b.locate(&point)) {
            (Ordering::Greater, Ordering::Greater) => low = middle,
            (Ordering::Less, Ordering::Less) => high = middle,
            (a_side, b_side) => return Ok(a_side > b_side),
        }
        let inside = |root: &Root| root.bracket.low < low && high < root.bracket.high;
        if may_be_equal && halvings >= 64 && inside(a) && inside(b) {
            // Each polynomial has one simple root here, so a root of their common factor is both.
            let Some((common, _)) = a.polynomial.gcd_and_cofactor(b.polynomial) else { break };
            let sign = |x: &RBig| common.sign_at(&Point::from_ratio(x.clone()));
            if sign(&low) != sign(&high) {
                return Ok(false);
            }
            may_be_equal = false;
        }
    }
    Err(Cause::RatesTooClose)
}
