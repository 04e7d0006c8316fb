//! Holds each path of a packed number to the spec tier, and counts its answers.

mod corners;
mod queries;
mod text;

use super::inline::approximation::{self, Approximation};
use super::inline::{exponent, order, product, quotient, sum};
use super::layout::{Attempt, Format, Packed, Storage, Words};
use super::{PackedTiers, shortcut};
use crate::int::{Coefficient, Uint};
use crate::operation::twins::operands::rounds;
use crate::operation::*;
use crate::parts::Parts;
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::compare;
use crate::spec::finish::fit;
use crate::spec::number::{Kind, Number};
use crate::tally::Tally;
use alloc::format;
use core::marker::PhantomData;
use fastrand::Rng;
use queries::{clamps, queries};

/// A clamped format of `DIGITS` digits.
struct Sample<S, const DIGITS: u32, const MODE: usize, const EMAX: i32>(PhantomData<S>);

impl<S: Storage, const DIGITS: u32, const MODE: usize, const EMAX: i32> Format
    for Sample<S, DIGITS, MODE, EMAX>
{
    type Storage = S;
    const CONTEXT: Context = {
        let Ok(context) = Context::new(DIGITS, RoundingMode::ALL[MODE]) else { unreachable!() };
        let Ok(context) = context.with_exponents(-EMAX, EMAX) else { unreachable!() };
        context.with_clamp(true)
    };
}

/// A number that favours ties, boundaries and the exponent of the operand `before` it.
fn operand(rng: &mut Rng, context: &Context, before: Option<Parts>) -> Parts {
    let most = context.digits();
    let digits = [most, most, rng.i64(1..=most), rng.i64(1..=most.min(5))][rng.usize(..4)];
    let random = Uint([(); 4].map(|()| rng.u64(..))).last_digits(digits - 1);
    let any = Uint::pow10(digits - 1).mul(&Uint::from_u64(rng.u64(1..10))).add(&random);
    let zeros = rng.i64(0..digits);
    let round = any.sub(&any.last_digits(zeros));
    let edge = Uint::ONE.shift_left([62, 63, 64, 95, 126, 127, 128, 192][rng.usize(..8)]);
    let coefficient = match rng.u8(..20) {
        0 | 1 => round,
        2 | 3 => round.add(&Uint::pow10(zeros).shift_right(1)),
        4 => Uint::pow10(digits).sub(&Uint::ONE),
        5 => Uint::pow10(digits - 1),
        6 | 7 => edge.add(&Uint::from_u64(rng.u64(..3))).sub(&Uint::ONE).last_digits(most),
        8 => Uint::from_u64(5u64.pow(rng.u32(..20)) << rng.u32(..12)).last_digits(most),
        9 => Uint::ZERO,
        10 => before.map_or(any, |before| before.coefficient),
        _ => any,
    };
    let exponent = match rng.u8(..16) {
        0 => rng.i64(-70..70),
        1 => [context.lowest_adjusted(), context.etop()][rng.usize(..2)] + rng.i64(-3..3),
        2..6 => rng.i64(-1..=1) - digits,
        6..9 => before.map_or(0, |before| before.exponent),
        9 => rng.i64(-170..170),
        _ => rng.i64(-4..=1),
    };
    let (negative, special) =
        (rng.u8(..3) == 0, [Kind::Infinite, Kind::QuietNan, Kind::SignalingNan]);
    let number = match special.get(rng.usize(..200)) {
        Some(&Kind::Infinite) => Number::infinity(negative),
        Some(&kind) => Number { negative, kind, coefficient, exponent: 0 },
        None => Number::finite(negative, coefficient, exponent),
    };
    fit(context, number).value
}

/// The operations that have an inline tier, and those that have a shortcut.
const INLINE: &str = "neg plus abs reduce logb round_dp floor round_to_integral_exact add sub mul rem div_integer \
    max min copy_sign scaleb quantize mul_dp div_dp mul_add";
const SHORTCUTS: &str = "add sub mul max min max_magnitude min_magnitude round_sf pow";

#[derive(Default)]
struct Twins(Tally);

impl Twins {
    /// Checks an attempt at `operation`, and counts it for that `path`.
    fn path<F: Format, const N: usize>(
        &mut self,
        path: &str,
        attempt: Attempt<F>,
        operation: impl Tiers<N>,
        operands: [Packed<F>; N],
    ) {
        self.of_parts(
            path,
            attempt.map(|outcome| outcome.map(Packed::parts)),
            operation,
            &F::CONTEXT,
            operands.map(Packed::parts),
        );
    }

    /// The reference works in the widest integer, so it also checks that the format's own is wide enough.
    fn of_parts<const N: usize>(
        &mut self,
        path: &str,
        attempt: Option<Outcome<Parts>>,
        operation: impl Tiers<N>,
        context: &Context,
        operands: [Parts; N],
    ) {
        let wide = operands.map(|operand| operand.convert(Uint::resize::<8>));
        let spec =
            || operation.spec(context, wide.each_ref()).map(|result| result.convert(Uint::resize));
        assert!(
            path.starts_with("spec") || attempt.is_none_or(|outcome| outcome.value.is_finite())
        );
        self.0.check(path, attempt, spec, &(operands, context));
    }

    /// Checks each tier of `operation`.
    fn check<F: Format, const N: usize>(
        &mut self,
        operation: impl PackedTiers<N>,
        operands: [Packed<F>; N],
    ) {
        let name = operation.name();
        for (tier, listed, attempt) in [
            ("inline", INLINE, operation.inline(operands)),
            ("shortcut", SHORTCUTS, operation.shortcut(operands)),
            ("word", name, Packed::taken_apart(operation, operands)),
        ] {
            if attempt.is_some() || listed.split(' ').any(|listed| listed == name) {
                self.path(&format!("{tier} {name}"), attempt, operation, operands);
            }
        }
    }

    /// Each format is slow to optimise, so a release build has only one for each kind of storage, and
    /// makes up for that with more rounds.
    fn exercise_in_debug<F: Format>(&mut self, rng: &mut Rng) {
        if cfg!(debug_assertions) {
            self.exercise::<F>(rng);
        }
    }

    fn exercise<F: Format>(&mut self, rng: &mut Rng) {
        let pack = |parts: Parts| {
            let packed = Packed::<F>(F::Storage::from_parts(&parts));
            assert_eq!(packed.parts(), parts);
            packed
        };
        for round in 0..rounds(if cfg!(debug_assertions) { 1000 } else { 5000 }) {
            let first = operand(rng, &F::CONTEXT, None);
            let [b, c] = [(); 2].map(|()| pack(operand(rng, &F::CONTEXT, Some(first))));
            let small = pack(fit(&F::CONTEXT, Number::integer(rng.i64(-12..40))).value);
            let (a, places, mode) = (pack(first), rng.u32(..7), RoundingMode::ALL[round % 8]);
            /// `each!([a]: Neg, Abs)` is `self.check(Neg, [a]); self.check(Abs, [a]);`.
            macro_rules! each {
                ($operands:tt: $($operation:expr),*) => {$(self.check($operation, $operands);)*};
            }
            each!([a]: Neg, Plus, Abs, Sqrt, Reduce, Fract, Logb, NextPlus, RoundToIntegralExact);
            each!([a]: RoundToInteger(&"floor", mode), RoundToPlaces(places, mode), RoundToDigits(places, mode));
            each!([a, b]: Add, Sub, Mul, Div, Rem, RemEuclid, DivInteger, Max, Min, CopySign, Quantize);
            each!([a, b]: MaxMagnitude, MinMagnitude, MulToPlaces(places, mode), DivToPlaces(places, mode));
            each!([a, small]: Scaleb);
            each!([a, b, c]: MulAdd);
            if round % 8 == 0 {
                each!([a]: Exp, Ln);
                let two = pack(Number::integer(2));
                each!([a, small]: Pow);
                each!([a, two]: Pow);
            }
            self.path("spec mul_add", Some(Packed::by_spec(MulAdd, [a, b, c])), MulAdd, [a, b, c]);
            self.single_paths(a, b, places, mode);
            self.total(a, b);
            clamps(a, b, c);
            queries(a, b);
            self.conversions(a, rng.i32(-3..40));
            self.text(a, places as usize, rng);
        }
        self.corners::<F>(rng);
    }

    /// Each path of a tier that has several, so that none can hide behind another.
    fn single_paths<F: Format>(
        &mut self,
        a: Packed<F>,
        b: Packed<F>,
        places: u32,
        mode: RoundingMode,
    ) {
        let target = -i64::from(places);
        self.path("sum of tagged words", sum::of_tagged(a, b, false), Add, [a, b]);
        self.path("sum at one exponent", sum::at_one_exponent(a, b, false), Add, [a, b]);
        self.path("product of tagged words", product::of_tagged(a, b), Mul, [a, b]);
        if Packed::<F>::DIGITS <= 18 {
            self.path("rounded product", product::rounded(a, b), Mul, [a, b]);
        }
        if Packed::<F>::DIGITS > 38 {
            self.path("product of halves", product::of_halves(a, b), Mul, [a, b]);
        }
        self.path("exact shortcut sum", shortcut::exact_sum(a, b, false), Add, [a, b]);
        self.path("rounded shortcut sum", shortcut::rounded_sum(a, b, false), Add, [a, b]);
        self.path("remainder of tagged words", quotient::rem_of_tagged(a, b), Rem, [a, b]);
        self.path("remainder at one exponent", quotient::rem_at_one_exponent(a, b), Rem, [a, b]);
        self.path("product by a small factor", product::by_small_factor(a, b), Mul, [a, b]);

        let approximate = |value: Option<Approximation>| value?.to_exponent(target, mode);
        for (path, attempt) in [
            ("rounding a tagged word", exponent::round_tagged(a, target, mode, 48)),
            ("rounding limbs", exponent::round_limbs(a, target, mode)),
            ("rounding an approximation", approximate(Approximation::of(a))),
            ("padding", exponent::pad(a, target)),
        ] {
            self.path(path, attempt, RoundToPlaces(places, mode), [a]);
        }
        for (path, attempt) in [
            (
                "rounding a product by a small factor",
                product::by_small_factor_to_exponent(a, b, target, mode),
            ),
            ("rounding an approximate product", approximate(Approximation::product(a, b))),
        ] {
            self.path(path, attempt, MulToPlaces(places, mode), [a, b]);
        }
        for (path, attempt) in [
            ("order at one exponent", order::at_one_exponent(a, b).map(|(a, b)| a.cmp(&b))),
            ("order of tagged words", order::of_tagged(a, b).map(|(a, b)| a.cmp(&b))),
            ("order of approximations", approximation::order(a, b)),
        ] {
            let (a, b) = (a.parts(), b.parts());
            self.0.check(path, attempt.map(Some), || compare::partial_order(&a, &b), &[a, b]);
        }
    }

    fn total<F: Format>(&mut self, total: Packed<F>, term: Packed<F>) {
        let (found, left) = total.add_while_rounding(&mut [term].into_iter());
        let sum = Packed::by_spec(Add, [total, term]);
        assert_eq!(found.parts(), if left.is_none() { sum.value } else { total }.parts());
        assert_eq!(left.unwrap_or(term).parts(), term.parts());
        assert!(left.is_some() || (Flags::INEXACT | Flags::ROUNDED).contains(sum.flags));
        self.0.count("rounded total", left.is_none());
    }
}

#[test]
fn each_path_matches_the_spec_tier() {
    let (mut twins, rng) = (Twins::default(), &mut Rng::with_seed(1));
    twins.exercise_in_debug::<Sample<Words<[u64; 0], 2>, 2, 0, 6000>>(rng);
    twins.exercise_in_debug::<Sample<Words<[u64; 0], 2>, 5, 6, 9>>(rng);
    twins.exercise::<Sample<Words<[u64; 0], 2>, 14, 7, 40>>(rng);
    twins.exercise::<Sample<Words<u64, 2>, 16, 0, 384>>(rng);
    twins.exercise_in_debug::<Sample<Words<u64, 2>, 18, 3, 6000>>(rng);
    twins.exercise_in_debug::<Sample<Words<u64, 4>, 19, 2, 6000>>(rng);
    twins.exercise_in_debug::<Sample<Words<u64, 4>, 20, 4, 60>>(rng);
    twins.exercise_in_debug::<Sample<Words<u64, 4>, 25, 5, 6000>>(rng);
    twins.exercise::<Sample<Words<u64, 4>, 34, 0, 6144>>(rng);
    twins.exercise_in_debug::<Sample<Words<[u64; 2], 4>, 36, 6, 6000>>(rng);
    twins.exercise::<Sample<Words<[u64; 2], 4>, 38, 1, 6000>>(rng);
    twins.exercise_in_debug::<Sample<Words<[u64; 4], 8>, 39, 6, 99>>(rng);
    twins.exercise_in_debug::<Sample<Words<[u64; 4], 8>, 66, 2, 6000>>(rng);
    twins.exercise::<Sample<Words<[u64; 4], 8>, 76, 0, 6144>>(rng);
    // A range in which an integer must be padded.
    twins.rounding_corners::<Sample<Words<[u64; 0], 2>, 9, 4, 5>>(rng);
    twins.0.assert_each_answered(200);
}
