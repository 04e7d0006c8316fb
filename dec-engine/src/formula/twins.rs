//! Holds each tier of a formula to the spec tier on the heap, and checks that it is really taken.

use super::expression::{Expression, described};
use super::nodes::{Abs, Minus, Over, Plus, Times};
use super::queries::{Sign, ToContext, ToPlaces};
use super::spec::{ForSums, unbounded};
use super::tiers::{self, Query, Reply};
use crate::int::{Coefficient, U256, UBig, Uint};
use crate::parts::Parts;
use crate::settings::{Flags, Outcome, RoundingMode};
use crate::spec::number::Number;
use crate::tally::Tally;
use alloc::format;
use core::fmt::Debug;
use fastrand::Rng;

/// Up to `most` digits: often next to a power of two or ten, or a 1, 2, 5 or 25 that makes ties.
pub(crate) fn magnitude(rng: &mut Rng, most: u32) -> Uint<4> {
    let digits = [rng.i64(1..=most.into()), rng.i64(1..=most.min(9).into())][rng.usize(..2)];
    let random = Uint([0; 4].map(|_| rng.u64(..)));
    let mut power_of_two = Uint::ZERO;
    let bit = [31, 32, 63, 64, 127, 128, 192][rng.usize(..7)];
    power_of_two.0[bit / 64] = 1 << (bit % 64);
    let near = |edge: Uint<4>| edge.add(&Uint::from_u64(random.0[0] % 3)).sub(&Uint::ONE);
    let value = match rng.u8(..8) {
        0 => near(power_of_two),
        1 => near(Uint::pow10(digits)),
        2 => Uint::from_u64([1, 2, 5, 25][rng.usize(..4)]).mul_pow10(digits - 1),
        _ => random.last_digits(digits),
    };
    value.last_digits(most.into())
}

pub(crate) fn operand(rng: &mut Rng) -> Parts {
    let (most, places) = ([18, 38, 76][rng.usize(..3)], [4, 12, 12, 160][rng.usize(..4)]);
    Number::finite(rng.bool(), magnitude(rng, most), -rng.i64(0..places))
}

pub(crate) fn mode(rng: &mut Rng) -> RoundingMode {
    RoundingMode::ALL[rng.usize(..8)]
}

/// The reference: the spec tier on the heap, reduced to what every tier must agree on.
pub(crate) fn on_the_heap<E: Expression, Q: Query, T>(
    expression: E,
    query: Q,
    essence: impl Fn(Reply<Q>) -> T,
) -> T {
    essence(tiers::spec_in::<UBig, E, Q>(expression, query).unwrap())
}

/// Checks the spec tier on the stack and, if the query has one, the word tier at each width.
fn compare<E: Expression, Q: Query, T: PartialEq + Debug>(
    tally: &mut Tally,
    (name, has_words): (&str, bool),
    (expression, query): (E, Q),
    essence: impl Fn(Reply<Q>) -> T,
) {
    let paths = [
        ("the spec tier", Some(tiers::spec(expression, query))),
        ("16 words", tiers::spec_in::<ForSums, E, Q>(expression, query)),
        ("64 bits", tiers::word::<u64, E, Q>(expression, query)),
        ("128 bits", tiers::word::<u128, E, Q>(expression, query)),
        ("256 bits", tiers::word::<U256, E, Q>(expression, query)),
    ];
    for (path, reply) in paths.into_iter().take(if has_words { 5 } else { 2 }) {
        let expected = || on_the_heap(expression, query, &essence);
        let call = format_args!("{}", described(expression));
        tally.check(&format!("{name} in {path}"), reply.map(&essence), expected, &call);
    }
}

fn ask_all<E: Expression>(tally: &mut Tally, rng: &mut Rng, form: &str, expression: E) {
    let places = ToPlaces { scale: rng.u32(..24), mode: mode(rng) };
    compare(tally, (&format!("rounding {form}"), true), (expression, places), |reply| {
        // A word of 256 bits can hold a 77th digit, which every type then refuses.
        let Outcome { value, flags } =
            reply.ok().filter(|it| it.value.coefficient.digits() <= 76)?;
        Some((value.with_sign(value.negative && !value.is_zero()), flags & Flags::INEXACT))
    });
    compare(tally, (&format!("the sign of {form}"), true), (expression, Sign), Result::ok);
    let context = unbounded(rng.u32(1..=76), mode(rng));
    let floating = (expression, ToContext(&context));
    compare(tally, (&format!("floating {form}"), false), floating, |reply| {
        reply.ok().map(|outcome| (outcome.value, outcome.flags))
    });
}

#[test]
fn each_tier_matches_the_rules_on_the_heap() {
    let (rng, tally) = (&mut Rng::with_seed(12), &mut Tally::default());
    for _ in 0..3000 {
        let [a, b, c] = [(); 3].map(|()| operand(rng));
        ask_all(tally, rng, "a", a);
        ask_all(tally, rng, "ab", Times(a, b));
        ask_all(tally, rng, "a/b", Over(a, b));
        ask_all(tally, rng, "ab/c", Over(Times(a, b), c));
        ask_all(tally, rng, "(a/b)(c/a)", Times(Over(a, b), Over(c, a)));
        ask_all(tally, rng, "(a/c)/(b/c)", Over(Over(a, c), Over(b, c)));
        ask_all(tally, rng, "ab-ac", Minus(Times(a, b), Times(a, c)));
        ask_all(tally, rng, "|a/b+c/a|", Abs(Plus(Over(a, b), Over(c, a))));
        ask_all(tally, rng, "c/(a+b)", Over(c, Plus(a, b)));
    }
    tally.assert_each_answered(40);
}
