//! A total, and how terms and other totals join it.

use super::lane::Lane;
use super::run::{Run, Signs, Tally};
use super::special::Special;
use super::spill::Spill;
use super::term::{Any, Long, Short};
use crate::decimal::Decimal;
use crate::error::{Wording, abbreviated};
use crate::formula::{Expression, Ratio, Size};
use crate::int::{Coefficient, UBig, Uint};
use crate::parts::{MAX_PRECISION, Parts};
use crate::settings::{Outcome, RoundingMode};
use crate::spec::add::{exact_sum, zero_is_negative};
use crate::spec::number::{Answer, Number};
use core::hint::cold_path;

/// The exact sum of its terms, at the lowest of their exponents.
///
/// How the value is shared among the fields depends on the order of the terms. Nothing that can be
/// asked of it does.
#[derive(Clone)]
pub struct Total {
    pub(super) tally: Tally,
    run: Run,
    lane: Option<Lane>,
    spill: Spill,
    pub(super) special: Option<Special>,
}

impl Expression for &Total {
    const SIZE: Size = Size::UNLIMITED;

    #[inline]
    fn ratio<R: Ratio>(total: Self) -> Option<R> {
        match total.parts(RoundingMode::HalfEven) {
            Some(sum) => R::of(&sum),
            None => <&Decimal>::ratio(&total.to_decimal()),
        }
    }

    #[inline]
    fn described(total: Self) -> impl Wording {
        abbreviated(&total.to_decimal())
    }
}

impl Total {
    /// The total of no terms.
    pub const EMPTY: Self = Self {
        tally: Tally { count: 0, signs: Signs::NONE },
        run: Run::EMPTY,
        lane: None,
        spill: Spill::EMPTY,
        special: None,
    };

    /// The number of terms.
    #[inline]
    pub fn count(&self) -> u64 {
        self.tally.count
    }

    /// Adds operands, or formulas of them.
    ///
    /// # Panics
    /// If a term is a quotient, which the types of `dec-types` rule out.
    #[inline(always)]
    pub fn extend<E: Expression>(&mut self, terms: impl Iterator<Item = E>) {
        // Nothing points to these copies, so they can stay in registers.
        let (mut run, mut tally) = (self.run, self.tally);
        for term in terms {
            if let Some(short) = E::ratio::<Short>(term)
                && let Some(longer) = run.plus(short)
            {
                run = longer;
                tally.add(1, Signs::of(short.negative, short.magnitude == 0));
            } else {
                cold_path();
                (self.run, self.tally) = (run, tally);
                self.add_slowly(term);
                (run, tally) = (self.run, self.tally);
            }
        }
        (self.run, self.tally) = (run, tally);
    }

    /// Adds all the terms of `other`.
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.tally.add(other.tally.count, other.tally.signs);
        other.run.sum().into_iter().for_each(|sum| self.add_short(sum));
        other.lane.into_iter().for_each(|lane| self.add_lane(lane));
        other.spill.sums().for_each(|sum| self.spill.add(sum));
        other.special.into_iter().for_each(|special| self.add_special(special));
    }

    /// Changes the sign of every term.
    #[inline]
    pub fn negate(&mut self) {
        self.tally.signs = self.tally.signs.negated();
        self.lane = self.lane.map(Lane::negated);
        self.spill.negate();
        if let Some(Special::Infinity { negative }) = &mut self.special {
            *negative ^= true;
        }
        // The least `i128` has no opposite, so the run is added again as a term.
        if let Some(sum) = core::mem::replace(&mut self.run, Run::EMPTY).sum() {
            self.add_short(Short { negative: !sum.negative, ..sum });
        }
    }

    #[inline(never)]
    fn add_slowly<E: Expression>(&mut self, term: E) {
        if let Some(short) = E::ratio::<Short>(term) {
            self.tally.add(1, Signs::of(short.negative, short.magnitude == 0));
            self.add_short(short);
        } else if let Some(long) = E::ratio::<Long>(term) {
            self.tally.add(1, Signs::of(long.0.negative, long.0.is_zero()));
            self.add_lane(Lane::of(long));
        } else {
            let Any(number) = E::ratio(term).expect("a quotient is not a term");
            self.tally.add(1, Signs::of(number.negative, number.is_zero()));
            self.add_number(number);
        }
    }

    // What follows adds to the value, and leaves the tally to the caller. An accumulator that cannot
    // take a term is emptied into the next and starts again from that term, so an outlier slows
    // only its neighbours.

    #[inline]
    pub(super) fn add_short(&mut self, term: Short) {
        if let Some(longer) = self.run.plus(term) {
            self.run = longer;
            return;
        }
        let displaced = match Run::of(term) {
            Some(run) => core::mem::replace(&mut self.run, run).sum(),
            None => Some(term),
        };
        if let Some(displaced) = displaced {
            self.add_lane(Lane::of(displaced.widened()));
        }
    }

    #[inline]
    pub(super) fn add_lane(&mut self, term: Lane) {
        if let Some(longer) = self.lane.as_ref().and_then(|lane| lane.plus(&term)) {
            self.lane = Some(longer);
        } else if let Some(displaced) = self.lane.replace(term) {
            self.spill.add(displaced.heap_sum());
        }
    }

    #[inline]
    pub(super) fn add_number(&mut self, term: Number<UBig>) {
        match Special::of(&term) {
            Some(special) => self.add_special(special),
            None => self.spill.add(term),
        }
    }

    #[inline]
    fn add_special(&mut self, term: Special) {
        self.special = Some(self.special.map_or(term, |special| special.plus(term)));
    }

    /// The exact sum. Terms that cancel give a positive zero.
    #[inline]
    pub fn to_decimal(&self) -> Decimal {
        Decimal(self.answer(RoundingMode::HalfEven).value)
    }

    /// The specification's sum at unlimited precision. `mode` can change only the sign of a zero.
    #[inline]
    pub(super) fn answer(&self, mode: RoundingMode) -> Answer<UBig> {
        if let Some(special) = self.special {
            return special.answer();
        }
        let lanes = self.lanes().map(|lane| lane.heap_sum());
        let sum = self.spill.sums().chain(lanes).reduce(|a, b| exact_sum(&a, &b));
        Outcome::exact(self.with_sign_of_zero(sum.unwrap_or_else(|| Number::integer(0)), mode))
    }

    /// The same without allocating, if it is finite, on the stack and of at most 76 digits.
    #[inline]
    pub(super) fn parts(&self, mode: RoundingMode) -> Option<Parts> {
        let mut lanes = self.lanes();
        let sum = lanes.next().and_then(|first| lanes.try_fold(first, |a, b| a.plus(&b)))?.sum();
        let fits = sum.coefficient < Uint::pow10(MAX_PRECISION.into());
        (fits && self.special.is_none() && self.spill.is_empty())
            .then(|| self.with_sign_of_zero(sum.convert(Uint::resize), mode))
    }

    fn lanes(&self) -> impl Iterator<Item = Lane> {
        self.lane.into_iter().chain(self.run.sum().map(|sum| Lane::of(sum.widened())))
    }

    fn with_sign_of_zero<C: Coefficient>(&self, sum: Number<C>, mode: RoundingMode) -> Number<C> {
        match self.tally.signs {
            _ if !sum.is_zero() => sum,
            Signs::BOTH => sum.with_sign(zero_is_negative(mode, true, false)),
            signs => sum.with_sign(signs == Signs::MINUS),
        }
    }
}
