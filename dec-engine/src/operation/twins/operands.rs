//! Seeded operands and contexts for the twins of the word tier and of `Decimal`.

use crate::int::word::Word;
use crate::int::{Coefficient, UBig};
use crate::settings::{Context, RoundingMode};
use crate::spec::number::Number;
use fastrand::Rng;

pub(crate) type Heap = Number<UBig>;

/// A number of at most so many `digits` that favours zeros, ties, nines and the ends of a limb.
pub(crate) fn operand(rng: &mut Rng, digits: u32) -> Heap {
    let most = i64::from(digits);
    let length =
        [most, rng.i64(1..=most), rng.i64(1..=most), rng.i64(1..=most.min(4))][rng.usize(..4)];
    let any = UBig::from_le_bytes(&[(); 32].map(|()| rng.u8(..))).last_digits(length);
    let zeros = rng.i64(0..length);
    let round = any.split(zeros).0.mul_pow10(zeros);
    let coefficient = match rng.u8(..16) {
        0 => UBig::ZERO,
        1 => UBig::pow10(length - 1),
        2 => UBig::pow10(length) - 1u8,
        3 | 4 => round,
        5 | 6 => round + UBig::pow10(zeros) / 2u8,
        7 => ((UBig::ONE << [59, 63, 64, 126, 128, 192][rng.usize(..6)]) - rng.u8(..2))
            .last_digits(most),
        8 => (UBig::from(5u8).pow(rng.usize(..12)) << rng.usize(..12)).last_digits(most),
        _ => any,
    };
    let exponent = [0, rng.i64(-4..=1), rng.i64(-4..=1), rng.i64(-45 - most..45)][rng.usize(..4)];
    Number::finite(rng.bool(), coefficient, exponent)
}

/// An argument of a function. It favours the neighbours of 1 and exponents that an estimate must decline, and
/// otherwise has its leading digit near the point.
pub(crate) fn argument(rng: &mut Rng, digits: u32) -> Heap {
    let mut x = operand(rng, digits);
    let length = x.coefficient.digits();
    x.exponent = match rng.u8(..12) {
        0 => rng.i64(6150..6250) * [1, -1][rng.usize(..2)],
        1 => rng.i64(-170..20) - length,
        2 | 3 if length < digits.into() => {
            let places = rng.i64(length..digits.into());
            let one = UBig::pow10(places);
            x.coefficient = if rng.bool() { one + x.coefficient } else { one - x.coefficient };
            -places
        }
        _ => rng.i64(-2..4) - length,
    };
    x.with_sign(rng.u8(..8) == 0)
}

/// A context whose precision is often all that the word `W` holds, and sometimes more.
pub(crate) fn context<W: Word>(rng: &mut Rng) -> Context {
    let precision = [W::DIGITS, rng.u32(1..W::DIGITS), rng.u32(1..W::DIGITS + 8)][rng.usize(..3)];
    let range = [30, W::DIGITS as i32 + 6, 999, 99_999][rng.usize(..4)];
    let context = Context::new(precision, RoundingMode::ALL[rng.usize(..8)]).unwrap();
    context.with_clamp(rng.bool()).with_exponents(-range, range).unwrap()
}

/// How many rounds a twin test runs: `TWIN_ROUNDS`, or else the `usual` number.
pub(crate) fn rounds(usual: usize) -> usize {
    std::env::var("TWIN_ROUNDS").map_or(usual, |count| count.parse().unwrap())
}
