//! Holds each fast path to the spec tier, and checks that it is really taken.

use super::arithmetic::Operator;
use super::rounding::ToCount;
use super::text;
use super::units::Units;
use super::value::{Scaled, Shape};
use super::wide::I256;
use crate::decimal::Decimal;
use crate::error::Failure;
use crate::formula::spec::ExactRatio;
use crate::formula::twins::{magnitude, mode, on_the_heap, operand};
use crate::formula::{Abs, Expression, Minus, Plus, Sign, Times, ToPlaces, described, tiers};
use crate::int::Coefficient;
use crate::parts::Integer;
use crate::settings::{Flags, Outcome, RoundingMode};
use crate::spec::number::Number;
use crate::tally::Tally;
use crate::text::Notation;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::marker::PhantomData;
use fastrand::Rng;

struct Sample<U, const PRECISION: u32, const SCALE: u32>(PhantomData<U>);

impl<U: Units, const P: u32, const S: u32> Shape for Sample<U, P, S> {
    type Units = U;
    const PRECISION: u32 = P;
    const SCALE: u32 = S;
}

fn count<S: Shape>(rng: &mut Rng) -> Scaled<S> {
    let value = Scaled::from_magnitude(rng.bool(), magnitude(rng, S::PRECISION)).unwrap();
    if rng.u8(..8) == 0 { Scaled(Scaled::<S>::LARGEST.wrapping_sub(value.abs().0)) } else { value }
}

/// What every tier must agree on: the count and whether it is inexact, or the cause of a failure.
fn essence<S: Shape>(
    reply: Result<Outcome<Scaled<S>>, Failure>,
) -> Result<(S::Units, bool), Flags> {
    let reply = reply.map_err(|failure| failure.flags)?;
    Ok((reply.value.0, reply.flags.contains(Flags::INEXACT)))
}

#[test]
fn formulas_in_a_signed_word_match_the_spec_tier() {
    fn compare(tally: &mut Tally, rng: &mut Rng, form: &str, formula: impl Expression) {
        let places = ToPlaces { scale: rng.u32(..3), mode: mode(rng) };
        let query = ToCount::<Sample<i64, 17, 0>>(places, PhantomData);
        let call = format_args!("{} to {}, {:?}", described(formula), places.scale, places.mode);
        let rounded = tiers::inline(formula, query).map(essence);
        let expected = || on_the_heap(formula, query, essence);
        tally.check(&format!("rounding {form}"), rounded, expected, &call);
        let sign = tiers::inline(formula, Sign).map(Result::ok);
        let expected = || on_the_heap(formula, Sign, Result::ok);
        tally.check(&format!("the sign of {form}"), sign, expected, &call);
    }
    fn compare_all<A: Shape, B: Shape>(rng: &mut Rng) {
        let tally = &mut Tally::default();
        for _ in 0..5000 {
            let (a, b, rate) = (count::<A>(rng), count::<A>(rng), count::<B>(rng));
            compare(tally, rng, "a product", Times(a, rate));
            compare(tally, rng, "a difference", Minus(Times(a, rate), b));
            compare(tally, rng, "a magnitude", Abs(Plus(Times(a, rate), Times(rate, b))));
        }
        tally.assert_each_answered(150);
    }
    let rng = &mut Rng::with_seed(14);
    compare_all::<Sample<i64, 18, 2>, Sample<i32, 2, 1>>(rng);
    compare_all::<Sample<i32, 9, 6>, Sample<i64, 10, 4>>(rng);
    compare_all::<Sample<i128, 20, 2>, Sample<I256, 39, 0>>(rng);
}

fn compare_operators<S: Shape>(tally: &mut Tally, rng: &mut Rng) {
    let (a, b) = (count::<S>(rng), count::<S>(rng));
    let magnitude = [magnitude(rng, 38).low_u128(), rng.u128(..3)][rng.usize(..2)];
    let integer = Integer { negative: rng.bool() && magnitude > 0, magnitude };
    for operator in [Operator::Add, Operator::Sub, Operator::Mul, Operator::Rem] {
        let spec = |operands| Scaled::<S>::spec(operator, &operands).ok().map(Scaled::units);
        if operator != Operator::Mul {
            // This path declines only what fails.
            let inline = a.with_same(operator, b).map(Scaled::units);
            assert_eq!(inline, spec([a.parts(), b.parts()]), "{operator:?} {:?} {:?}", a.0, b.0);
        }
        let (own, other) = (a.parts(), integer.scaled(0));
        for (reversed, operands) in [(false, [own, other]), (true, [other, own])] {
            let inline = a.with_integer(operator, integer, reversed).map(|it| Some(it.0));
            let path = format!("{operator:?} with an integer, reversed: {reversed}");
            tally.check(&path, inline, || spec(operands), &operands);
        }
    }
}

fn compare_decimals<S: Shape>(rng: &mut Rng) {
    let (near, far) = (rng.i64(-80..80), [1 << 32, Decimal::MAX_EXPONENT - 250][rng.usize(..2)]);
    let shift = [0, 0, 0, near, near + far, near - far][rng.usize(..6)];
    let number = match rng.u8(..50) {
        0 => Number::infinity(rng.bool()),
        _ => operand(rng).shifted(shift),
    };
    let (decimal, mode) = (number.to_decimal(), mode(rng));
    let spec = ExactRatio::lone(decimal.0.clone()).round(S::SCALE, mode).and_then(Scaled::<S>::fit);
    assert_eq!(essence(Scaled::<S>::rounded(&decimal, mode)), essence(spec), "{decimal}, {mode:?}");
}

/// The digits of the count with a point put in, which shares no step with the printer.
fn written_by_hand<S: Shape>(value: Scaled<S>) -> String {
    let (places, digits) = (S::SCALE as usize, value.0.magnitude().to_heap().to_string());
    let mut text = format!("{digits:0>width$}", width = places + 1);
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    if value.0.is_negative() { format!("-{text}") } else { text }
}

fn compare_text<S: Shape>(tally: &mut Tally, rng: &mut Rng) {
    let value = count::<S>(rng);
    let mut written = written_by_hand(value);
    let printed = fmt::from_fn(|f| value.print(f, Notation::Plain, RoundingMode::Up));
    assert_eq!(printed.to_string(), written);

    match rng.u8(..6) {
        0 => written.truncate(rng.usize(..written.len())),
        1 => written.insert(
            rng.usize(..=written.len()),
            ['0', '9', '.', 'e', ':', '/', 'é'][rng.usize(..7)],
        ),
        2 => {
            let at = rng.usize(..written.len());
            written.replace_range(at..=at, ["0", "-", ".", ":", "/"][rng.usize(..5)]);
        }
        _ => {}
    }
    let mut check = |path, attempt: Option<Scaled<S>>, text: &str, mode| {
        let spec = || text::read(text, S::PRECISION, S::SCALE, mode).unwrap();
        let units = |parts: Number<_>| S::Units::signed(parts.negative, parts.coefficient);
        tally.check(path, attempt.map(Scaled::units), || units(spec()), &text);
    };
    check("parsing in a word", Scaled::parse_in_word(&written), &written, None);
    if (2..=S::PRECISION.min(36)).contains(&S::SCALE) {
        check("parsing its own form", Scaled::parse_own(written.as_bytes()), &written, None);
    }
    if (1..=34).contains(&S::SCALE) {
        let longer = written + ["0", "000", "5", "50", "501", "4999", "9"][rng.usize(..7)];
        let mode = RoundingMode::ALL.get(rng.usize(..12)).copied();
        check("parsing surplus places", Scaled::parse_surplus(&longer, mode), &longer, mode);
    }
}

fn exercise<S: Shape>(rng: &mut Rng) {
    let tally = &mut Tally::default();
    for _ in 0..1000 {
        compare_operators::<S>(tally, rng);
        compare_text::<S>(tally, rng);
        compare_decimals::<S>(rng);
    }
    tally.assert_each_answered(100);
}

#[test]
fn exact_operations_match_the_spec_tier() {
    let rng = &mut Rng::with_seed(13);
    exercise::<Sample<i32, 9, 2>>(rng);
    exercise::<Sample<i32, 9, 9>>(rng);
    exercise::<Sample<i64, 18, 0>>(rng);
    exercise::<Sample<i64, 10, 1>>(rng);
    exercise::<Sample<i64, 12, 5>>(rng);
    exercise::<Sample<i64, 18, 8>>(rng);
    exercise::<Sample<i128, 38, 18>>(rng);
    exercise::<Sample<i128, 38, 38>>(rng);
    exercise::<Sample<I256, 39, 4>>(rng);
    exercise::<Sample<I256, 76, 36>>(rng);
}
