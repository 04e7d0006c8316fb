//! Any order and any split of the terms gives the heap engine's total.

use crate::{Wild, amount, assert_sums, heap_product};
use dec_types::*;
use tests::count_from_env;
use tests::random::Operands;

#[derive(Clone, Copy)]
enum Term {
    Amount(Fixed<P18, S2>),
    Token(Fixed<P38, S18>),
    Huge(Fixed<P76, S0>),
    Float(Wild),
    Integer(i128),
    Line(Fixed<P18, S2>, Fixed<P38, S18>),
    Pair(Wild, Wild),
    Triple(Fixed<P76, S0>, Wild, Wild),
}

impl Term {
    /// A term of one of the first `kinds`. Unless `far`, its exponent is within 200 of zero.
    fn random(random: &mut Operands, kinds: u8, far: bool) -> Self {
        let narrow = Wild::CONTEXT.with_exponents(-20, 90).unwrap();
        let mut float = || {
            let context = if far { &Wild::CONTEXT } else { &narrow };
            Wild::try_from(random.finite_in(context)).unwrap()
        };
        let (a, b) = (float(), float());
        match random.rng.u8(..kinds) {
            0 => Self::Amount(amount(random, 18)),
            1 => Self::Token(amount(random, 38)),
            2 => Self::Integer(random.pick(&[i128::MAX, -i128::MAX, 1 << 64, 7, 0])),
            3 => Self::Line(amount(random, 18), amount(random, 38)),
            4 => Self::Huge(amount(random, 76)),
            5 => Self::Float(a),
            6 => Self::Pair(a, b),
            _ => Self::Triple(amount(random, 76), a, b),
        }
    }

    fn negated(self) -> Self {
        match self {
            Self::Amount(a) => Self::Amount(-a),
            Self::Token(a) => Self::Token(-a),
            Self::Huge(a) => Self::Huge(-a),
            Self::Float(a) => Self::Float(-a),
            Self::Integer(a) => Self::Integer(-a),
            Self::Line(a, b) => Self::Line(-a, b),
            Self::Pair(a, b) => Self::Pair(a, -b),
            Self::Triple(a, b, c) => Self::Triple(a, -b, c),
        }
    }

    fn add_to(self, sum: &mut ExactSum) {
        match self {
            Self::Amount(a) => *sum += a,
            Self::Token(a) => *sum += a,
            Self::Huge(a) => *sum += a,
            Self::Float(a) => *sum += a,
            Self::Integer(a) => *sum += a,
            Self::Line(a, b) => *sum += a * b,
            Self::Pair(a, b) => sum.add_product(a, b),
            Self::Triple(a, b, c) => *sum += a * b * c,
        }
    }
}

impl From<Term> for Decimal {
    fn from(term: Term) -> Self {
        match term {
            Term::Amount(a) => a.into(),
            Term::Token(a) => a.into(),
            Term::Huge(a) => a.into(),
            Term::Float(a) => a.into(),
            Term::Integer(a) => a.into(),
            Term::Line(a, b) => heap_product(a, b),
            Term::Pair(a, b) => heap_product(a, b),
            Term::Triple(a, b, c) => heap_product(heap_product(a, b), c),
        }
    }
}

/// The total by a random tree of merges, in which some parts travel through serde.
fn split_sum(random: &mut Operands, terms: &[Term]) -> ExactSum {
    if terms.len() < 2 || random.rng.u8(..3) == 0 {
        let mut sum = ExactSum::new();
        terms.iter().for_each(|term| term.add_to(&mut sum));
        return sum;
    }
    let (left, right) = terms.split_at(random.rng.usize(..=terms.len()));
    let merged = split_sum(random, left) + split_sum(random, right);
    if random.rng.u8(..8) > 0 {
        return merged;
    }
    serde_json::from_str(&serde_json::to_string(&merged).unwrap()).unwrap()
}

fn check(seed: u64, rounds: usize, far: bool) {
    let random = &mut Operands::new(seed);
    for _ in 0..rounds {
        let (len, kinds) = (random.rng.usize(..24), if far { 8 } else { random.rng.u8(1..=8) });
        let mut terms: Vec<Term> = (0..len).map(|_| Term::random(random, kinds, far)).collect();
        let cancelled = random.pick(&[0, len / 2, len]);
        terms.extend(terms[..cancelled].iter().map(|term| term.negated()).collect::<Vec<_>>());
        let first = split_sum(random, &terms);
        assert_sums(&first, terms.iter().copied());
        for _ in 0..3 {
            random.rng.shuffle(&mut terms);
            assert_eq!(split_sum(random, &terms), first);
        }
    }
}

#[test]
fn terms_of_every_kind_mix() {
    check(1, count_from_env("SUM_ROUNDS", 600), false);
}

#[test]
fn terms_span_the_exponent_range() {
    check(2, count_from_env("SUM_ROUNDS", 600) / 60, true);
}

#[test]
fn the_smallest_term_survives_the_largest() {
    let least: Wild = "1E-6218".parse().unwrap();
    let sum = ExactSum::of(&[Wild::MAX, least, Wild::MAX, -Wild::MAX, -Wild::MAX]);
    assert_eq!(sum.finish(), Ok(least));
    let products = ExactSum::dot(&[Wild::MAX, least, -Wild::MAX], &[Wild::MAX, least, Wild::MAX]);
    assert_eq!(products.unwrap().to_decimal().to_sci_string(), "1E-12436");
}

#[test]
fn a_sum_doubles_past_every_accumulator() {
    let (mut sum, mut expected) =
        (ExactSum::new() + 3 + dec!(-0.5), Decimal::try_from("2.5").unwrap());
    for _ in 0..700 {
        sum += sum.clone();
        expected = heap_product(expected, 2);
        assert_eq!(sum.to_decimal().to_sci_string(), expected.to_sci_string());
    }
    assert_eq!(sum.count(), u64::MAX);
    assert_eq!(sum.mean::<Wild>().unwrap_err().kind(), ErrorKind::Overflow);
}
