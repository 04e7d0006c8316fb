//! Holds the word tier to the spec tier, in every word and under any context, and counts each path's answers.

pub(crate) mod operands;

use super::*;
use crate::int::word::Word;
use crate::int::{Coefficient, U256, UBig, Uint};
use crate::math::call::Call;
use crate::round::finite::Finite;
use crate::settings::{Context, Flags, RoundingMode};
use crate::spec::number::{Answer, Number};
use crate::tally::Tally;
use crate::word::{self, Attempt};
use core::marker::PhantomData;
use fastrand::Rng;
use operands::{Heap, argument, context, operand, rounds};

/// The twins of one word, under the `context` of the current round.
struct Twins<W> {
    tally: Tally,
    context: Context,
    word: PhantomData<W>,
}

fn to_word<W: Word>(x: &Heap) -> Finite<W> {
    Finite::new(x.negative, W::from_uint(Uint::from_heap(&x.coefficient)), x.exponent as i32)
}

fn to_heap<W: Word>(x: Finite<W>) -> Heap {
    Number::finite(x.negative, x.coefficient.to_uint().to_heap(), x.exponent.into())
}

impl<W: Word> Twins<W> {
    /// Checks an attempt at `operation`, and counts it for that `path`.
    fn path<const N: usize>(
        &mut self,
        path: &str,
        attempt: Attempt<W>,
        operation: impl Tiers<N>,
        operands: [&Heap; N],
    ) {
        let (attempt, context) = (attempt.map(|outcome| outcome.map(to_heap)), &self.context);
        self.tally.check(path, attempt, || operation.spec(context, operands), &(operands, context));
    }

    /// Checks the whole word tier of `operation`, on operands that only this `path` can take.
    fn only<const N: usize>(&mut self, path: &str, operation: impl Tiers<N>, operands: [&Heap; N]) {
        self.path(path, operation.word(&self.context, operands.map(to_word)), operation, operands);
    }

    fn check<const N: usize>(&mut self, operation: impl Tiers<N>, operands: [&Heap; N]) {
        self.only(operation.name(), operation, operands);
    }

    fn arithmetic(&mut self, rng: &mut Rng) {
        let digits = if rng.bool() { W::DIGITS } else { W::DIGITS.min(self.context.precision()) };
        let [a, b, c] = &[(); 3].map(|()| operand(rng, digits));
        // The same magnitude, spelled in another way.
        let twin = &a.reduced().with_sign(rng.bool());
        let (b, small) =
            (if rng.u8(..8) == 0 { twin } else { b }, &Number::integer(rng.i64(-12..40)));
        let (places, mode) = (rng.u32(..7), RoundingMode::ALL[rng.usize(..8)]);

        /// `each!([a]: Neg, Abs)` is `self.check(Neg, [a]); self.check(Abs, [a]);`.
        macro_rules! each {
            ($operands:tt: $($operation:expr),*) => {$(self.check($operation, $operands);)*};
        }
        each!([a]: Round, Neg, Plus, Abs, NextMinus, NextPlus, Reduce, Fract, Logb, RoundToIntegralExact);
        each!([a]: RoundToPlaces(places, mode), RoundToDigits(places, mode), RoundToInteger(&"floor", mode));
        each!([a, b]: Add, Sub, Mul, Div, Rem, RemNear, DivInteger, CopySign, Quantize, NextToward);
        each!([a, b]: Compare, CompareSignal, CompareTotal, CompareTotalMagnitude);
        each!([a, b]: Max, Min, MaxMagnitude, MinMagnitude);
        each!([a, b]: MulToPlaces(places, mode), DivToPlaces(places, mode), RoundToIncrement(mode));
        each!([a, small]: Scaleb, Rescale);
        each!([a, b, c]: MulAdd);
        // Only `Dec` has these, and their rules take only operands that fit the context.
        if [a, b].iter().all(|x| Round.spec(&self.context, [x]).flags.is_empty()) {
            each!([a, b]: RemEuclid, DivEuclid);
        }

        self.path(
            "add in one word",
            word::sum_in_one_word(&self.context, to_word(a), to_word(b)),
            Add,
            [a, b],
        );
        if (a.exponent - b.exponent).abs() > W::DIGITS.into() {
            self.only("add of terms far apart", Add, [a, b]);
        }
        let is_above = (0..=W::DIGITS.into()).contains(&(c.exponent - a.exponent - b.exponent));
        self.only(
            if is_above { "mul_add in two words" } else { "mul_add in one word" },
            MulAdd,
            [a, b, c],
        );
        if self.context.precision() > W::DIGITS {
            self.only("div by a reciprocal", Div, [a, &Number::integer(8)]);
        } else if self.context.precision() < W::DIGITS {
            let nines =
                &Number::finite(a.negative, UBig::pow10(self.context.digits() + 1) - 1u8, -2);
            let is_carry =
                |sum: &Answer<UBig>| sum.flags.contains(Flags::INEXACT) && sum.value.exponent == 0;
            if is_carry(&Round.spec(&self.context, [nines])) {
                self.only("carry in one word", Round, [nines]);
                self.only("carry in two words", Mul, [nines, &Number::integer(1)]);
            }
        }
    }

    fn roots(&mut self, rng: &mut Rng) {
        let any = operand(rng, W::DIGITS.min(self.context.precision()));
        self.check(Sqrt, [&any]);
        // Squares, and the neighbours whose roots lie closest to an integer or a half.
        let mut near = operand(rng, W::DIGITS / 2).with_sign(false);
        let root = &near.coefficient;
        near.coefficient =
            root * root + root * rng.u8(..3) + u8::from(root > &UBig::ONE && rng.u8(..4) == 0);
        if near.coefficient.digits() <= W::DIGITS.into() {
            self.check(Sqrt, [&near]);
        }
    }

    fn functions(&mut self, rng: &mut Rng) {
        let (context, [x, y]) =
            (&self.context.clone(), &[(); 2].map(|()| argument(rng, W::DIGITS)));
        let count = [rng.i64(1..20), rng.i64(1..1025)][rng.usize(..2)];
        let integer = &Number::integer(count);
        let (base, power) = (to_word::<W>(x), to_word(y));
        self.check(Exp, [x]);
        self.check(Ln, [x]);
        self.check(Log10, [x]);
        self.check(Pow, [x, y]);
        self.only(
            "pow of an integer with places",
            Pow,
            [x, &Number::finite(false, UBig::from(100 * count as u64), -2)],
        );
        self.only("pow of a negative integer", Pow, [x, &Number::integer(-count)]);
        self.only("square", Pow, [x, &Number::integer(2)]);
        self.only("pow of zero", Pow, [x, &Number::integer(0)]);

        let zeros = rng.i64(0..W::DIGITS.into());
        let one = Number::finite(false, UBig::pow10(zeros), -zeros);
        self.only("exact ln", Ln, [&one]);
        self.only("exact log10", Log10, [&one.shifted(rng.i64(-101..=101))]);
        self.only("exact exp", Exp, [&Number::integer(0).shifted(-zeros)]);
        if x.is_zero() || context.precision() > W::DIGITS {
            return;
        }
        self.path("exact power", word::exact_power(context, base, count as u32), Pow, [x, integer]);
        self.path(
            "squaring in limbs",
            word::estimate_in_limbs(context, Call::Powi(base, count as i32)),
            Pow,
            [x, integer],
        );
        self.path("exp in limbs", word::estimate_in_limbs(context, Call::Exp(base)), Exp, [x]);
        self.path("ln in limbs", word::estimate_in_limbs(context, Call::Ln(base)), Ln, [x]);
        self.path(
            "log10 in limbs",
            word::estimate_in_limbs(context, Call::Log10(base)),
            Log10,
            [x],
        );
        self.path(
            "pow in limbs",
            word::estimate_in_limbs(context, Call::Pow(base, power)),
            Pow,
            [x, y],
        );
        if W::BITS <= 128 {
            self.path(
                "exp in 128 bits",
                word::estimate_in_128_bits(context, Call::Exp(base)),
                Exp,
                [x],
            );
            self.path(
                "ln in 128 bits",
                word::estimate_in_128_bits(context, Call::Ln(base)),
                Ln,
                [x],
            );
            self.path(
                "log10 in 128 bits",
                word::estimate_in_128_bits(context, Call::Log10(base)),
                Log10,
                [x],
            );
            self.path(
                "pow in 128 bits",
                word::estimate_in_128_bits(context, Call::Pow(base, power)),
                Pow,
                [x, y],
            );
        }
    }
}

fn exercise<W: Word>() {
    let rng = &mut Rng::with_seed(W::BITS.into());
    let mut twins =
        Twins::<W> { tally: Tally::default(), context: Context::DECIMAL32, word: PhantomData };
    for round in 0..rounds(6000) {
        twins.context = context::<W>(rng);
        twins.arithmetic(rng);
        if W::BITS <= 128 {
            twins.roots(rng);
        }
        if round % 16 == 0 {
            twins.functions(rng);
        }
    }
    twins.tally.assert_each_answered(30);
}

#[test]
fn the_word_tier_matches_the_spec_tier_in_64_bits() {
    exercise::<u64>();
}

#[test]
fn the_word_tier_matches_the_spec_tier_in_128_bits() {
    exercise::<u128>();
}

#[test]
fn the_word_tier_matches_the_spec_tier_in_256_bits() {
    exercise::<U256>();
}

#[test]
fn a_nearest_quotient_that_carries_past_the_precision_has_no_remainder() {
    let context = Context::new(2, RoundingMode::HalfEven).unwrap();
    let operands = [199, 2].map(|digits: u64| Finite::new(false, digits, 0));
    assert!(RemNear.word(&context, operands).is_none());
}
