//! Holds each fast path to the rule behind it, and checks that it is really taken.

use super::short::{self, Width};
use super::{Decimal, full, function};
use crate::int::word::Word;
use crate::int::{Coefficient, U256, UBig, powers};
use crate::math;
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::number::{Answer, Number};
use crate::spec::{add, compare, divide, multiply, next, quantize, scale, sqrt};
use core::cmp::Ordering;
use fastrand::Rng;

type Short = Number<u64>;
type Long = Number<UBig>;

const ROUNDS: usize = 12_000;

/// A number that favours zeros, ties, nines and the ends of a word.
fn operand(rng: &mut Rng) -> Short {
    let unit = powers::U64[rng.usize(..19)];
    let coefficient = match rng.u8(..8) {
        0 => unit,
        1 => unit - 1,
        2 => rng.u64(..9) * unit + unit / 2,
        3 => (i64::MAX as u64 >> rng.u32(..2)) - rng.u64(..2),
        4 => rng.u64(..40),
        _ => rng.u64(..unit),
    };
    let exponent = [0, rng.i64(-4..=1), rng.i64(-4..=1), rng.i64(-45..45)][rng.usize(..4)];
    Number::finite(rng.bool(), if rng.u8(..16) == 0 { 0 } else { coefficient.max(1) }, exponent)
}

/// Like [`operand`], below 10^38.
fn operand_of_two_words(rng: &mut Rng) -> Number<u128> {
    let (high, low) = (operand(rng), u128::from(operand(rng).coefficient));
    let unit = powers::U128[rng.usize(..20)];
    let tail = [0, unit - 1, low % unit][rng.usize(..3)];
    let edge = (rng.u8(..16) == 0).then(|| (1 << 126) + rng.u128(..3) - 1);
    high.convert(|&word| edge.unwrap_or(u128::from(word) * unit + tail))
}

/// Like [`operand`], below 10^76.
fn operand_of_four_words(rng: &mut Rng) -> Number<U256> {
    let (high, low) = (operand_of_two_words(rng), operand_of_two_words(rng).coefficient);
    let unit = powers::U128[rng.usize(..39)];
    let tail: U256 = [0, unit - 1, low % unit][rng.usize(..3)].resize();
    high.convert(|&words| words.resize::<U256>() * unit.resize() + tail)
}

fn long(number: Number<impl Word>) -> Long {
    number.convert(|word| word.to_uint().to_heap())
}

/// One that reaches past the results of paths in the word.
fn any_context<W: Word>(rng: &mut Rng) -> Context {
    let most = W::DIGITS.max(u128::DIGITS);
    let (range, mode) =
        ([30, most as i32 + 6, 999][rng.usize(..3)], RoundingMode::ALL[rng.usize(..8)]);
    let context = Context::new(rng.u32(1..most + 4), mode).unwrap().with_clamp(rng.bool());
    context.with_exponents(-range, range).unwrap()
}

fn exercise<W: Word, R: Word>(
    name: &str,
    operand: fn(&mut Rng) -> Number<W>,
    path: impl Fn(&Context, [Number<W>; 3]) -> Option<Outcome<Number<R>>>,
    rule: impl Fn(&Context, &[Long; 3]) -> Answer<UBig>,
) -> usize {
    let (rng, mut taken) = (&mut Rng::with_seed(1), 0);
    for _ in 0..ROUNDS {
        let (context, operands) = (any_context::<W>(rng), [(); 3].map(|()| operand(rng)));
        let [a, b, _] = operands;
        let order = compare::numeric_order(&long(a), &long(b));
        assert!(
            short::order(a, b).is_none_or(|short| short == order),
            "{order:?} {:?}",
            [a, b].map(long)
        );
        if let Some(outcome) = path(&context, operands) {
            let operands = operands.map(long);
            let expected = rule(&context, &operands);
            assert_eq!(short::as_answer(outcome), expected, "{name} {operands:?} {context:?}");
            taken += 1;
        }
    }
    assert!(taken > 500, "{name}: {taken}");
    taken
}

/// `twins!(operand: short::add(a, b) = add::add;)` holds the path to the rule on operands from `operand`,
/// and gives how often each path was taken.
macro_rules! twins {
    ($operand:ident: $($module:ident::$path:ident($($name:ident),+) = $rule:path;)*) => {[$(
        exercise(
            stringify!($path),
            $operand,
            |context, [$($name,)+ ..]| $module::$path(context, $($name),+),
            |context, [$($name,)+ ..]| $rule(context, $($name),+),
        ),
    )*]};
}

fn paths_of_any_word<W: Width>(
    operand: fn(&mut Rng) -> Number<W>,
    or_small: fn(&mut Rng) -> Number<W>,
) {
    twins! { operand:
        short::plus(a) = add::plus;
        short::neg(a) = add::neg;
        short::abs(a) = add::abs;
        short::to_integral_exact(a) = quantize::round_to_integral_exact;
        short::to_integral_value(a) = quantize::round_to_integral_value;
        short::round(a) = quantize::round;
        short::add(a, b) = add::add;
        short::sub(a, b) = add::sub;
        short::mul_add(a, b, c) = multiply::mul_add;
        short::div_integer(a, b) = divide::div_integer;
        short::rem(a, b) = divide::rem;
        short::rem_near(a, b) = divide::rem_near;
        short::quantize(a, b) = quantize::quantize;
        short::max(a, b) = compare::max;
        short::min(a, b) = compare::min;
        short::max_magnitude(a, b) = compare::max_magnitude;
        short::min_magnitude(a, b) = compare::min_magnitude;
        short::compare(a, b) = compare::compare;
        short::next_minus(a) = next::next_minus;
        short::next_plus(a) = next::next_plus;
        short::next_toward(a, b) = next::next_toward;
        short::reduce(a) = quantize::reduce;
        short::logb(a) = scale::logb;
    };
    twins! { or_small:
        short::scaleb(a, b) = scale::scaleb;
        short::rescale(a, b) = quantize::rescale;
    };
}

#[test]
fn every_operand_that_fits_reaches_its_paths() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..ROUNDS {
        let (one, two) = (operand(rng), operand_of_two_words(rng));
        assert_eq!(short::of(&long(one)), Some(one));
        assert_eq!(short::of(&long(two)), Some(two));
        let four = operand_of_four_words(rng);
        assert!(short::of(&long(four)) == Some(four));
    }
    for beyond in [UBig::pow10(76), UBig::ONE << 256] {
        assert!(short::of::<U256>(&Number::finite(false, beyond, 0)).is_none());
    }
}

#[test]
fn paths_of_one_word_match_the_rules() {
    paths_of_any_word(operand, |rng| or_small(rng, operand));
    twins!(operand: short::mul(a, b) = multiply::mul;);
}

fn paths_of_several_words<W: Width>(
    operand: fn(&mut Rng) -> Number<W>,
    or_small: fn(&mut Rng) -> Number<W>,
) {
    paths_of_any_word(operand, or_small);
    let taken = twins! { operand:
        full::add(a, b) = add::add;
        full::sub(a, b) = add::sub;
        full::mul_add(a, b, c) = multiply::mul_add;
        full::product(a, b) = multiply::mul;
        full::quotient(a, b) = divide::div;
    };
    assert!(taken.iter().all(|&count| count > ROUNDS / 10), "{taken:?}");
}

/// Half of the time, an integer that can scale or whose lowest word could.
fn or_small<W: Word>(rng: &mut Rng, operand: fn(&mut Rng) -> Number<W>) -> Number<W> {
    match rng.bool() {
        true => Number::finite(rng.bool(), W::truncate(rng.u128(1..40) + (rng.u128(..2) << 64)), 0),
        false => operand(rng),
    }
}

#[test]
fn paths_of_two_words_match_the_rules() {
    paths_of_several_words(operand_of_two_words, |rng| or_small(rng, operand_of_two_words));
    twins!(operand_of_two_words: short::mul(a, b) = multiply::mul;);
    let or_count = |rng: &mut Rng| match rng.u8(..4) {
        0 => operand_of_two_words(rng),
        1 => operand(rng).convert(|&word| word.into()),
        _ => Number::finite(rng.u8(..4) == 0, rng.u128(..14), 0),
    };
    twins!(or_count: full::pow(a, b) = math::pow;);
    // Squares, and the neighbours whose roots lie closest to an integer or a half.
    let near_square = |rng: &mut Rng| {
        let mut root = operand(rng).with_sign(rng.u8(..8) == 0).convert(|&word| u128::from(word));
        let offset = [0, 1, root.coefficient, 2 * root.coefficient][rng.usize(..4)];
        root.coefficient = root.coefficient.pow(2) + offset;
        root
    };
    twins!(near_square: full::sqrt(a) = sqrt::sqrt;);
    twins!(operand_of_two_words: full::sqrt(a) = sqrt::sqrt;);
}

#[test]
fn paths_of_four_words_match_the_rules() {
    paths_of_several_words(operand_of_four_words, |rng| or_small(rng, operand_of_four_words));
}

#[test]
fn equal_magnitudes_keep_to_their_paths() {
    let context = Context::new(9, RoundingMode::HalfEven).unwrap();
    for digit in [0u64, 7] {
        let all = [(false, 0), (false, 2), (true, 0), (true, 2)].map(|(negative, zeros)| {
            Number::finite(negative, digit * powers::U64[zeros], -(zeros as i64))
        });
        for (a, b) in all.into_iter().flat_map(|a| all.map(|b| (a, b))) {
            let paths = [
                short::max,
                short::min,
                short::max_magnitude,
                short::min_magnitude,
                short::compare,
                short::next_toward,
            ];
            let rules = [
                compare::max,
                compare::min,
                compare::max_magnitude,
                compare::min_magnitude,
                compare::compare,
                next::next_toward,
            ];
            assert_eq!(
                paths.map(|path| path(&context, a, b).map(short::as_answer)),
                rules.map(|rule| Some(rule(&context, &long(a), &long(b))))
            );
            let (a, b) = (Decimal(long(a)), Decimal(long(b)));
            assert_eq!(a.total_cmp(&b), compare::total_order(&a.0, &b.0));
        }
    }
}

#[test]
fn zeros_keep_to_their_paths() {
    for (mode, negative) in
        RoundingMode::ALL.into_iter().flat_map(|mode| [(mode, false), (mode, true)])
    {
        let (context, zero) = (Context::new(9, mode).unwrap(), Number::finite(negative, 0u64, -3));
        let paths = [short::plus, short::neg, short::abs, short::to_integral_exact];
        let rules = [add::plus, add::neg, add::abs, quantize::round_to_integral_exact];
        assert_eq!(
            paths.map(|path| path(&context, zero).map(short::as_answer)),
            rules.map(|rule| Some(rule(&context, &long(zero))))
        );
    }
}

#[test]
fn operands_longer_than_the_precision_keep_to_their_paths() {
    type Path = fn(&Context, Number<u128>, Number<u128>) -> short::Attempt;
    let rng = &mut Rng::with_seed(6);
    for _ in 0..2000 {
        let context = Context::new(rng.u32(5..18), RoundingMode::ALL[rng.usize(..8)]).unwrap();
        // Ending in zeros, a dividend of a short divisor has exact quotients, and ties.
        let zeros = powers::U128[rng.usize(..18)];
        let [a, b] = [(); 2].map(|()| rng.u128(powers::U128[18]..powers::U128[19]) / zeros * zeros);
        let [a, b, small] = [a, b, rng.u128(1..9)].map(|x| Number::finite(rng.bool(), x, 0));
        let check = |path: Path, b, expected: Answer<UBig>| {
            // A carry out of all nines is left to the rule.
            if expected.value.reduced().coefficient != UBig::ONE {
                assert_eq!(
                    path(&context, a, b).map(short::as_answer),
                    Some(expected),
                    "{a:?} {b:?}"
                );
            }
        };
        check(full::quotient, b, divide::div(&context, &long(a), &long(b)));
        check(full::quotient, small, divide::div(&context, &long(a), &long(small)));
        check(short::rem, b, divide::rem(&context, &long(a), &long(b)));
        check(short::rem_near, b, divide::rem_near(&context, &long(a), &long(b)));
        check(short::scaleb, small, scale::scaleb(&context, &long(a), &long(small)));
    }
}

#[test]
fn inverse_powers_of_short_numbers_keep_to_their_paths() {
    fn check<W: Width>(precision: u32) {
        let context = Context::new(precision, RoundingMode::Ceiling).unwrap();
        for (base, count) in [(100, 12), (105, 1), (105, 2), (125, 12), (2, 126)] {
            let [x, y] = [(base, -2), (count, 0)]
                .map(|(digits, exponent)| Number::finite(true, W::truncate(digits), exponent));
            let expected = math::pow(&context, &long(x), &long(y));
            assert_eq!(full::pow(&context, x, y).map(short::as_answer), Some(expected));
        }
    }
    check::<u128>(9);
    check::<U256>(76);
    // Two words hold this power, but no quotient's operand is so long.
    let [x, y] = [(false, 3u128), (true, 80)].map(|(sign, digits)| Number::finite(sign, digits, 0));
    assert!(full::pow(&Context::new(9, RoundingMode::Down).unwrap(), x, y).is_none());
}

#[test]
fn a_sum_that_cancels_keeps_to_its_paths() {
    let rng = &mut Rng::with_seed(5);
    for mode in RoundingMode::ALL {
        let (context, a) = (
            Context::new(9, mode).unwrap(),
            Number { exponent: -2, ..operand(rng) }.convert(|word| word / 2),
        );
        let expected = Some(add::sub(&context, &long(a), &long(a)));
        let two = a.convert(|&word| u128::from(word));
        assert_eq!(short::sub(&context, a, a).map(short::as_answer), expected);
        assert_eq!(full::sub(&context, two, two).map(short::as_answer), expected);
    }
}

#[test]
fn a_nearest_quotient_that_carries_past_the_precision_has_no_remainder() {
    let context = Context::new(2, RoundingMode::HalfEven).unwrap();
    let [dividend, divisor] = [199, 2].map(Decimal::from);
    assert!(context.rem_near(&dividend, &divisor).flags.contains(Flags::DIVISION_IMPOSSIBLE));
}

#[test]
fn operators_squares_and_places_match_the_rules() {
    let (rng, wide) = (&mut Rng::with_seed(2), Context::new(300, RoundingMode::Down).unwrap());
    for _ in 0..6000 {
        let [a, b] = [(); 2].map(|()| match rng.u8(..5) {
            0 | 1 => long(operand(rng)),
            2 | 3 => long(operand_of_two_words(rng)),
            _ => long(operand_of_four_words(rng)),
        });
        let (x, y) = (Decimal(a.clone()), Decimal(b.clone()));
        assert_eq!(x.partial_cmp(&y), compare::partial_order(&a, &b));
        let tenths =
            Decimal(Number::finite(a.negative, a.coefficient.mul_pow10(1), a.exponent - 1));
        assert_eq!([x.partial_cmp(&x), x.partial_cmp(&tenths)], [Some(Ordering::Equal); 2]);
        assert_eq!(x.total_cmp(&tenths), compare::total_order(&a, &tenths.0));
        assert_eq!((&x + &y).0, add::add(&wide, &a, &b).value);
        assert_eq!((&x - &y).0, add::sub(&wide, &a, &b).value);
        assert_eq!((&x * &y).0, multiply::mul(&wide, &a, &b).value);

        let (context, places) = (
            if rng.bool() { any_context::<u128>(rng) } else { any_context::<U256>(rng) },
            rng.u32(..40),
        );
        let power = Number::finite(rng.bool(), UBig::from(2u8), -rng.i64(0..2));
        let raised = context.pow(&x, &Decimal(power.clone()));
        assert_eq!(raised.map(|raised| raised.0), math::pow(&context, &a, &power));

        let expected = quantize::to_exponent(&context, &a, -i64::from(places));
        assert_eq!(context.round_dp(&x, places).map(|rounded| rounded.0), expected);
    }
}

/// A number that favours the neighbours of 1 and exponents that an estimate must decline. Its leading digit is
/// otherwise near the point.
fn argument(rng: &mut Rng) -> Long {
    let mut x = match rng.u8(..3) {
        0 => long(operand(rng)),
        1 => long(operand_of_two_words(rng)),
        _ => long(operand_of_four_words(rng)),
    };
    let digits = x.coefficient.digits();
    x.exponent = match rng.u8(..12) {
        0 => {
            ([6225, 6225, 1 << 14, 1 << 32][rng.usize(..4)] + rng.i64(-75..75))
                * [1, -1][rng.usize(..2)]
        }
        1 => rng.i64(-170..20) - digits,
        2 | 3 => {
            let places = digits + rng.i64(0..20);
            let one = UBig::pow10(places);
            x.coefficient = if rng.bool() { one + x.coefficient } else { one - x.coefficient };
            -places
        }
        _ => rng.i64(-2..4) - digits,
    };
    x.with_sign(rng.u8(..8) == 0)
}

#[test]
fn functions_match_the_rules() {
    let (rng, mut taken) = (&mut Rng::with_seed(7), [0; 5]);
    let rounds = std::env::var("TWIN_ROUNDS").map_or(1000, |rounds| rounds.parse().unwrap());
    for _ in 0..rounds {
        let context = if rng.bool() { any_context::<u128>(rng) } else { any_context::<U256>(rng) };
        let cx =
            &if rng.bool() { context.with_exponents(-99_999, 99_999).unwrap() } else { context };
        let (x, y) = (&argument(rng), &argument(rng));
        let count = &Number::integer([rng.i64(-20..20), rng.i64(-1100..1100)][rng.usize(..2)]);
        let twins: [(_, &dyn Fn() -> _); 5] = [
            (function::estimated_exp(cx, x), &|| math::exp(cx, x)),
            (function::estimated_ln(cx, x), &|| math::ln(cx, x)),
            (function::estimated_log10(cx, x), &|| math::log10(cx, x)),
            (function::estimated_power(cx, x, y), &|| math::pow(cx, x, y)),
            (function::estimated_power(cx, x, count), &|| math::pow(cx, x, count)),
        ];
        for (at, (path, rule)) in twins.into_iter().enumerate() {
            if let Some(answer) = path {
                assert_eq!(answer, rule(), "function {at} of {x:?} {y:?} {count:?} {cx:?}");
                taken[at] += 1;
            }
        }
    }
    assert!(taken.iter().all(|&count| count > rounds / 4), "{taken:?}");
}

#[test]
fn signs_and_small_integers_match_the_rules() {
    let (rng, mut integers) = (&mut Rng::with_seed(3), 0);
    let specials = ["NaN", "-NaN7", "-sNaN", "Infinity", "-Infinity"]
        .map(|text| text.parse::<Decimal>().unwrap());
    for round in 0..5000 {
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
        if let Some(small) = a.0.small_integer(scale) {
            assert_eq!(Some(small.into()), a.integer(scale).ok(), "{a} at {scale}");
            integers += 1;
        }
    }
    assert!(integers > 300, "{integers}");
}
