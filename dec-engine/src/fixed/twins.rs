//! Holds each fast path to the general one, and checks that it is really taken.

use super::arithmetic::Operator;
use super::expression::{Expression, Over, Times, described};
use super::rounding::{quickly, shortly};
use super::units::Units;
use super::value::{Scaled, Shape};
use super::wide::I256;
use super::{general, text};
use crate::decimal::Decimal;
use crate::error::Failure;
use crate::int::{Coefficient, U256, Uint};
use crate::parts::{Integer, Parts};
use crate::settings::{Flags, Outcome, RoundingMode};
use crate::spec::number::Number;
use crate::text::Notation;
use alloc::string::ToString;
use core::fmt;
use core::marker::PhantomData;
use fastrand::Rng;

const MODES: [RoundingMode; 8] = {
    use RoundingMode::*;
    [HalfEven, HalfUp, HalfDown, Up, Down, Ceiling, Floor, ZeroFiveUp]
};

/// Up to `most` digits, often next to a power of two or ten, or a tie in the making.
fn magnitude(rng: &mut Rng, most: u32) -> Uint<4> {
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

fn operand(rng: &mut Rng) -> Parts {
    let most = [18, 38, 76][rng.usize(..3)];
    Number::finite(rng.bool(), magnitude(rng, most), -rng.i64(0..12))
}

/// How often the path in each word gave a result.
fn compare<E: Expression>(expression: E, rng: &mut Rng, taken: &mut [usize; 3]) {
    let (scale, mode) = (rng.u32(..24), MODES[rng.usize(..8)]);
    let essence = |outcome: Outcome<Parts>| (outcome.value, outcome.flags & Flags::INEXACT);
    let general = general::round(expression, scale, mode).ok().map(essence);
    let paths = [quickly::<u64, E>, quickly::<u128, E>, quickly::<U256, E>];
    for (path, taken) in paths.into_iter().zip(taken) {
        if let Some(quick) = path(expression, scale, mode) {
            let call = described(expression);
            // A word of 256 bits can hold a 77th digit, which every shape then refuses.
            let quick = Some(essence(quick)).filter(|(value, _)| value.coefficient.digits() <= 76);
            assert_eq!(quick, general, "{call} to {scale} places, {mode:?}");
            *taken += 1;
        }
    }
}

#[test]
fn ratios_in_words_match_the_general_rule() {
    let (rng, mut taken) = (&mut Rng::with_seed(12), [[0; 3]; 6]);
    for _ in 0..8000 {
        let [a, b, c] = [(); 3].map(|()| operand(rng));
        compare(a, rng, &mut taken[0]);
        compare(Times(a, b), rng, &mut taken[1]);
        compare(Over(a, b), rng, &mut taken[2]);
        compare(Over(Times(a, b), c), rng, &mut taken[3]);
        compare(Times(Over(a, b), Over(c, a)), rng, &mut taken[4]);
        compare(Over(Over(a, c), Over(b, c)), rng, &mut taken[5]);
    }
    assert!(taken.as_flattened().iter().all(|&count| count > 500), "{taken:?}");
}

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

#[test]
fn products_in_a_signed_word_match_the_general_rule() {
    fn taken<A: Shape, B: Shape>(rng: &mut Rng) -> usize {
        let attempt = |_: &usize| {
            let product = Times(count::<A>(rng), count::<B>(rng));
            let (scale, mode) = (rng.u32(..A::SCALE + B::SCALE), MODES[rng.usize(..8)]);
            let Some(short) = shortly(product, scale, mode) else { return false };
            let Outcome { value, flags } = general::round(product, scale, mode).ok().unwrap();
            let expected =
                (i128::signed(value.negative, value.coefficient), flags & Flags::INEXACT);
            let call = described(product);
            assert_eq!((short.value.into(), short.flags), expected, "{call} to {scale}, {mode:?}");
            true
        };
        (0..10_000).filter(attempt).count()
    }
    let rng = &mut Rng::with_seed(14);
    assert!(taken::<Sample<i64, 18, 2>, Sample<i32, 2, 1>>(rng) > 3000);
    assert!(taken::<Sample<i32, 9, 6>, Sample<i64, 10, 4>>(rng) > 3000);
    assert!(taken::<Sample<i128, 20, 2>, Sample<I256, 39, 0>>(rng) > 1000);
}

fn exercise<S: Shape>(rng: &mut Rng) {
    let mut taken = 0;
    for _ in 0..1000 {
        let (a, b) = (count::<S>(rng), count::<S>(rng));
        let magnitude = [magnitude(rng, 38).low_u128(), rng.u128(..3)][rng.usize(..2)];
        let integer = Integer { negative: rng.bool() && magnitude > 0, magnitude };
        for operator in [Operator::Add, Operator::Sub, Operator::Mul, Operator::Rem] {
            let general =
                |operands| Scaled::<S>::general(operator, &operands).ok().map(Scaled::units);
            if operator != Operator::Mul {
                let quick = a.with_same(operator, b).map(Scaled::units);
                assert_eq!(
                    quick,
                    general([a.parts(), b.parts()]),
                    "{operator:?} {:?} {:?}",
                    a.0,
                    b.0
                );
            }
            let (own, other) = (a.parts(), integer.scaled(0));
            for (reversed, operands) in [(false, [own, other]), (true, [other, own])] {
                if let Some(quick) = a.with_integer(operator, integer, reversed) {
                    assert_eq!(Some(quick.0), general(operands), "{operator:?} {operands:?}");
                    taken += 1;
                }
            }
        }
    }
    assert!(taken > 1500, "{taken} at {} digits", S::PRECISION);
    compare_text::<S>(rng);
    compare_decimals::<S>(rng);
}

fn compare_decimals<S: Shape>(rng: &mut Rng) {
    for _ in 0..1000 {
        let (near, far) = (rng.i64(-80..80), [1 << 32, Decimal::MAX_EXPONENT - 80][rng.usize(..2)]);
        let shift = [0, 0, 0, near, near + far, near - far][rng.usize(..6)];
        let number = match rng.u8(..50) {
            0 => Number::infinity(rng.bool()),
            _ => operand(rng).shifted(shift),
        };
        let (decimal, mode) = (number.to_decimal(), MODES[rng.usize(..8)]);
        let general = Scaled::<S>::fit(general::round_number(decimal.0.clone(), S::SCALE, mode));
        let general =
            general.map(|rounded| (rounded.value.0, rounded.flags.contains(Flags::INEXACT)));
        let rounded = Scaled::<S>::round_decimal(&decimal, mode)
            .map(|rounded| (rounded.0, Scaled::<S>::exactly_decimal(&decimal).is_err()));
        let cause = |failure: Failure| failure.flags;
        assert_eq!(rounded.map_err(cause), general.map_err(cause), "{decimal}, {mode:?}");
    }
}

fn compare_text<S: Shape>(rng: &mut Rng) {
    let (plain, mode, mut taken) = (Notation::Plain, RoundingMode::Up, [0; 3]);
    for _ in 0..1000 {
        let a = count::<S>(rng);
        let general = fmt::from_fn(|f| text::write(f, a.parts(), plain, mode)).to_string();
        assert_eq!(fmt::from_fn(|f| a.print(f, plain, mode)).to_string(), general);

        let mut written = general;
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
        let longer = written.clone() + ["0", "000", "5", "50", "501", "4999", "9"][rng.usize(..7)];
        let rounding = RoundingMode::ALL.get(rng.usize(..12)).copied();
        let paths = [
            (Scaled::<S>::parse_quickly(&written), &written, None),
            (Scaled::parse_own(written.as_bytes()), &written, None),
            (Scaled::parse_surplus(&longer, rounding), &longer, rounding),
        ];
        for ((quick, written, rounding), taken) in paths.into_iter().zip(&mut taken) {
            let Some(quick) = quick else { continue };
            let general = text::read(written, S::PRECISION, S::SCALE, rounding).unwrap();
            assert_eq!(
                quick.0,
                S::Units::signed(general.negative, general.coefficient),
                "{written}"
            );
            *taken += 1;
        }
    }
    let has_own = (2..=S::PRECISION.min(36)).contains(&S::SCALE);
    let has_surplus = (1..=34).contains(&S::SCALE);
    let enough = taken[0] > 500 && (taken[1] > 200 || !has_own) && (taken[2] > 100 || !has_surplus);
    assert!(enough, "{taken:?} at {} digits", S::PRECISION);
}

#[test]
fn exact_operations_match_the_general_rule() {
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
