//! A total, and how terms and other totals join it.

use super::heap_sums::HeapSums;
use super::register_sum::RegisterSum;
use super::signs::{CountAndSigns, Signs};
use super::special::Special;
use super::stack_sum::StackSum;
use super::term::{HeapTerm, Term128, Term512};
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
/// The value is the sum of three accumulators. Which of them holds a term depends on the order of the
/// terms, but no result does.
#[derive(Clone)]
pub struct Total {
    pub(super) terms: CountAndSigns,
    in_registers: RegisterSum,
    on_stack: Option<StackSum>,
    on_heap: HeapSums,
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
        terms: CountAndSigns { count: 0, signs: Signs::NONE },
        in_registers: RegisterSum::EMPTY,
        on_stack: None,
        on_heap: HeapSums::EMPTY,
        special: None,
    };

    /// The number of terms.
    #[inline]
    pub fn count(&self) -> u64 {
        self.terms.count
    }

    /// Adds operands, or formulas of them.
    ///
    /// # Panics
    /// If a term is a quotient, which the types of `dec-types` rule out.
    #[inline(always)]
    pub fn extend<E: Expression>(&mut self, terms: impl Iterator<Item = E>) {
        // Nothing points to these copies, so they can stay in registers.
        let (mut in_registers, mut counted) = (self.in_registers, self.terms);
        for term in terms {
            if let Some(term128) = E::ratio::<Term128>(term)
                && let Some(longer) = in_registers.plus(term128)
            {
                in_registers = longer;
                counted.add(1, Signs::of(term128.negative, term128.magnitude == 0));
            } else {
                cold_path();
                (self.in_registers, self.terms) = (in_registers, counted);
                self.add_slowly(term);
                (in_registers, counted) = (self.in_registers, self.terms);
            }
        }
        (self.in_registers, self.terms) = (in_registers, counted);
    }

    /// Adds all the terms of `other`.
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.terms.add(other.terms.count, other.terms.signs);
        other.in_registers.sum().into_iter().for_each(|sum| self.add_term128(sum));
        other.on_stack.into_iter().for_each(|sum| self.add_stack_sum(sum));
        other.on_heap.sums().for_each(|sum| self.on_heap.add(sum));
        other.special.into_iter().for_each(|special| self.add_special(special));
    }

    /// Changes the sign of every term.
    #[inline]
    pub fn negate(&mut self) {
        self.terms.signs = self.terms.signs.negated();
        self.on_stack = self.on_stack.map(StackSum::negated);
        self.on_heap.negate();
        if let Some(Special::Infinity { negative }) = &mut self.special {
            *negative ^= true;
        }
        // The least `i128` has no opposite, so the sum in registers is added again as a term.
        if let Some(sum) = core::mem::replace(&mut self.in_registers, RegisterSum::EMPTY).sum() {
            self.add_term128(Term128 { negative: !sum.negative, ..sum });
        }
    }

    #[inline(never)]
    fn add_slowly<E: Expression>(&mut self, term: E) {
        if let Some(term128) = E::ratio::<Term128>(term) {
            self.terms.add(1, Signs::of(term128.negative, term128.magnitude == 0));
            self.add_term128(term128);
        } else if let Some(term512) = E::ratio::<Term512>(term) {
            self.terms.add(1, Signs::of(term512.0.negative, term512.0.is_zero()));
            self.add_stack_sum(StackSum::of(term512));
        } else {
            let HeapTerm(number) = E::ratio(term).expect("a quotient is not a term");
            self.terms.add(1, Signs::of(number.negative, number.is_zero()));
            self.add_number(number);
        }
    }

    // The methods below add to the value, and leave counting the terms to the caller. An accumulator
    // that cannot take a term is emptied into the next larger one, and starts again from that term.
    // So after one unusual term, the usual ones are soon back in the quickest accumulator.

    #[inline]
    pub(super) fn add_term128(&mut self, term: Term128) {
        if let Some(longer) = self.in_registers.plus(term) {
            self.in_registers = longer;
            return;
        }
        let displaced = match RegisterSum::of(term) {
            Some(fresh) => core::mem::replace(&mut self.in_registers, fresh).sum(),
            None => Some(term),
        };
        if let Some(displaced) = displaced {
            self.add_stack_sum(StackSum::of(displaced.widened()));
        }
    }

    #[inline]
    pub(super) fn add_stack_sum(&mut self, term: StackSum) {
        if let Some(longer) = self.on_stack.as_ref().and_then(|sum| sum.plus(&term)) {
            self.on_stack = Some(longer);
        } else if let Some(displaced) = self.on_stack.replace(term) {
            self.on_heap.add(displaced.heap_sum());
        }
    }

    #[inline]
    pub(super) fn add_number(&mut self, term: Number<UBig>) {
        match Special::of(&term) {
            Some(special) => self.add_special(special),
            None => self.on_heap.add(term),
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
        let stack_sums = self.stack_sums().map(|sum| sum.heap_sum());
        let sum = self.on_heap.sums().chain(stack_sums).reduce(|a, b| exact_sum(&a, &b));
        Outcome::exact(self.with_sign_of_zero(sum.unwrap_or_else(|| Number::integer(0)), mode))
    }

    /// The same without allocating, if it is finite, on the stack and of at most 76 digits.
    #[inline]
    pub(super) fn parts(&self, mode: RoundingMode) -> Option<Parts> {
        let mut stack_sums = self.stack_sums();
        let sum = stack_sums
            .next()
            .and_then(|first| stack_sums.try_fold(first, |a, b| a.plus(&b)))?
            .sum();
        let fits = sum.coefficient < Uint::pow10(MAX_PRECISION.into());
        (fits && self.special.is_none() && self.on_heap.is_empty())
            .then(|| self.with_sign_of_zero(sum.convert(Uint::resize), mode))
    }

    fn stack_sums(&self) -> impl Iterator<Item = StackSum> {
        self.on_stack
            .into_iter()
            .chain(self.in_registers.sum().map(|sum| StackSum::of(sum.widened())))
    }

    fn with_sign_of_zero<C: Coefficient>(&self, sum: Number<C>, mode: RoundingMode) -> Number<C> {
        match self.terms.signs {
            _ if !sum.is_zero() => sum,
            Signs::BOTH => sum.with_sign(zero_is_negative(mode, true, false)),
            signs => sum.with_sign(signs == Signs::MINUS),
        }
    }
}
