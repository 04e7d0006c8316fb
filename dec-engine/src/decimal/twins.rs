//! Holds each fast path to the rule behind it, and checks that it is really taken.

use super::short::{self, Attempt, Short};
use super::{Decimal, two_words};
use crate::coefficient::{UBig, powers};
use crate::number::{Answer, Number};
use crate::ops::{add, compare, divide, multiply, next, quantize, scale};
use crate::settings::{Context, RoundingMode};
use core::cmp::Ordering;
use fastrand::Rng;

type Long = Number<UBig>;

/// A number that favours ties, nines and the ends of a word.
fn operand(rng: &mut Rng) -> Short {
    let unit = powers::U64[rng.usize(..19)];
    let coefficient = match rng.u8(..8) {
        0 => unit,
        1 => unit - 1,
        2 => rng.u64(..9) * unit + unit / 2,
        3 => i64::MAX as u64 - rng.u64(..2),
        4 => rng.u64(..40),
        _ => rng.u64(..unit),
    };
    let exponent = [0, rng.i64(-4..=1), rng.i64(-4..=1), rng.i64(-45..45)][rng.usize(..4)];
    Number::finite(rng.bool(), coefficient.max(1), exponent)
}

fn any_context(rng: &mut Rng) -> Context {
    let (range, mode) = ([30, 44, 999][rng.usize(..3)], RoundingMode::ALL[rng.usize(..8)]);
    let context = Context::new(rng.u32(1..42), mode).unwrap().with_clamp(rng.bool());
    context.with_exponents(-range, range).unwrap()
}

fn exercise(
    name: &str,
    short: impl Fn(&Context, Short, Short) -> Attempt,
    rule: impl Fn(&Context, &Long, &Long) -> Answer<UBig>,
) {
    let (rng, mut taken) = (&mut Rng::with_seed(1), 0);
    for _ in 0..12_000 {
        let context = any_context(rng);
        let (a, b) = (operand(rng), operand(rng));
        let [x, y] = [a, b].map(|short| short.convert(|&word| UBig::from(word)));
        assert_eq!(short::of(&x), Some(a));
        assert!(short::order(a, b).is_none_or(|order| order == compare::numeric_order(&x, &y)));
        if let Some(outcome) = short(&context, a, b) {
            let outcome = outcome.map(|number| number.convert(|&words| UBig::from(words)));
            assert_eq!(outcome, rule(&context, &x, &y), "{name} {a:?} {b:?} {context:?}");
            taken += 1;
        }
    }
    assert!(taken > 500, "{name}: {taken}");
}

#[test]
fn short_paths_match_the_rules() {
    exercise("add", short::add, add::add);
    exercise("sub", short::sub, add::sub);
    exercise("mul", short::mul, multiply::mul);
    exercise("rem", short::rem, divide::rem);
    exercise("max", short::max, compare::max);
    exercise("min", short::min, compare::min);
    exercise("next_toward", short::next_toward, next::next_toward);
    exercise("quantize", short::quantize, quantize::quantize);
    exercise("scaleb", short::scaleb, scale::scaleb);

    type Unary = (fn(&Context, Short) -> Attempt, fn(&Context, &Long) -> Answer<UBig>);
    let unary: [(&str, Unary); _] = [
        ("plus", (short::plus, add::plus)),
        ("neg", (short::neg, add::neg)),
        ("abs", (short::abs, add::abs)),
        ("round", (short::plus, quantize::round)),
        ("reduce", (short::reduce, quantize::reduce)),
        ("next_minus", (short::next_minus, next::next_minus)),
        ("next_plus", (short::next_plus, next::next_plus)),
    ];
    for (name, (short, rule)) in unary {
        exercise(name, |context, a, _| short(context, a), |context, a, _| rule(context, a));
    }
}

#[test]
fn paths_of_two_words_match_the_rules() {
    let (rng, mut taken) = (&mut Rng::with_seed(2), [0; 2]);
    for _ in 0..30_000 {
        let context = any_context(rng);
        let [a, b] = [(); 2].map(|()| {
            let (high, low) = (operand(rng), u128::from(operand(rng).coefficient));
            let unit = powers::U128[rng.usize(..20)];
            let tail = [0, unit - 1, low % unit][rng.usize(..3)];
            high.convert(|&word| u128::from(word) * unit + tail)
        });
        let heap = |number: Number<u128>| number.convert(|&words| UBig::from(words));
        let paths = [two_words::product(&context, a, b), two_words::quotient(&context, a, b)];
        for (at, rule) in [multiply::mul, divide::div].into_iter().enumerate() {
            if let Some(outcome) = paths[at] {
                assert_eq!(
                    outcome.map(heap),
                    rule(&context, &heap(a), &heap(b)),
                    "{a:?} {b:?} {context:?}"
                );
                taken[at] += 1;
            }
        }
    }
    assert!(taken.iter().all(|&count| count > 3000), "{taken:?}");
}

#[test]
fn signs_and_small_integers_match_the_rules() {
    let (rng, mut integers) = (&mut Rng::with_seed(3), 0);
    let specials = ["NaN", "-NaN7", "-sNaN", "Infinity", "-Infinity"]
        .map(|text| text.parse::<Decimal>().unwrap());
    for round in 0..5000 {
        let long = |short: Short| short.convert(|&word| UBig::from(word));
        let zero = Decimal(long(Number { coefficient: 0, ..operand(rng) }));
        let a = match round % 10 {
            0 => specials[rng.usize(..5)].clone(),
            1 => Decimal(long(Number { coefficient: 0, ..operand(rng) })),
            _ => Decimal(long(operand(rng))),
        };
        let sign = compare::partial_order(&a.0, &zero.0);
        assert_eq!(
            (a.partial_cmp(&zero), zero.partial_cmp(&a)),
            (sign, sign.map(Ordering::reverse))
        );
        assert_eq!(a.total_cmp(&zero), compare::total_order(&a.0, &zero.0));
        let sides = [Ordering::Less, Ordering::Greater].map(|side| sign == Some(side));
        assert_eq!([a.is_negative(), a.is_positive()], sides, "{a}");

        let scale = rng.i32(-20..5);
        if let Some(small) = a.small_integer(scale) {
            assert_eq!(Some(small.into()), a.integer(scale).ok(), "{a} at {scale}");
            integers += 1;
        }
    }
    assert!(integers > 300, "{integers}");
}
