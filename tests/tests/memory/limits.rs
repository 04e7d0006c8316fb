//! Work follows the digits needed, never the exponent or the nominal precision. Peak memory stands
//! for work here, since a test does not time itself.

use crate::watch;
use dec_types::*;
use tests::{ARITHMETIC, MODES, decimal, heap};

const SMALL: isize = 64 << 10;

fn widest() -> Context {
    Context::new(Context::MAX_PRECISION, RoundingMode::HalfEven).unwrap()
}

#[test]
fn extreme_exponents_cost_nothing_in_any_operation() {
    let values = [
        "7E+999999999",
        "-3E+999999999",
        "7E-999999999",
        "-1E-999999999",
        "0E+999999999",
        "0E-999999999",
        "3",
        "-0.5",
        "Infinity",
    ]
    .map(decimal);
    let others = [
        "and",
        "or",
        "xor",
        "comparetotal",
        "comparetotmag",
        "rescale",
        "rotate",
        "scaleb",
        "shift",
    ]
    .map(|name| (name, 2));
    let operations =
        [&ARITHMETIC[..], &others, &[("invert", 1), ("logb", 1), ("trim", 1)]].concat();
    for (mode, clamp) in [(MODES[0].0, false), (RoundingMode::Floor, true)] {
        for precision in [9, Context::MAX_PRECISION] {
            let context = Context::new(precision, mode).unwrap().with_clamp(clamp);
            for &(name, arity) in &operations {
                for choice in 0..values.len().pow(arity as u32) {
                    let pick =
                        |place| values[choice / values.len().pow(place) % values.len()].clone();
                    let operands: Vec<_> = (0..arity as u32).map(pick).collect();
                    let (result, usage) = watch(|| heap::run(&context, name, &operands).unwrap());
                    assert!(
                        usage.peak < SMALL,
                        "{name} {operands:?} at {precision}: {} bytes",
                        usage.peak
                    );
                    assert!(precision > 9 || !result.flags.contains(Flags::DIGIT_LIMIT));
                }
            }
        }
    }
}

#[test]
fn short_results_come_at_any_precision() {
    for (name, operands, expected) in [
        ("power", "2 117", "166153499473114484112975882535043072"),
        ("power", "2 -10", "0.0009765625"),
        ("power", "7 1E+20", "Infinity"),
        ("divide", "1 1024", "0.0009765625"),
        ("divide", "1E+999999999 3E-999999999", "Infinity"),
        ("divide", "1E-999999999 3E+999999995", "3.33E-1999999995"),
        ("squareroot", "1.44E+999999998", "1.2E+499999999"),
        ("log10", "1E+999999999", "999999999"),
        ("exp", "3E+9", "Infinity"),
        ("add", "1E+999999999 1E+999999998", "1.1E+999999999"),
    ] {
        let operands: Vec<_> = operands.split(' ').map(decimal).collect();
        let (result, usage) = watch(|| heap::run(&widest(), name, &operands).unwrap());
        assert_eq!(result.value, expected, "{name} {operands:?}");
        assert!(usage.peak < SMALL);
    }
}

#[test]
fn results_past_the_limit_are_refused_at_once() {
    let just_over = |limit: u32| Context::new(limit + 2, RoundingMode::HalfEven).unwrap();
    let (digits, math) = (just_over(Context::MAX_DIGITS), just_over(Context::MAX_MATH_DIGITS));
    for (context, name, operands) in [
        (widest(), "divide", "1 3"),
        (widest(), "add", "1E+999999998 1"),
        (widest(), "power", "2 100000000"),
        (widest(), "power", "4 0.5"),
        (widest(), "quantize", "1 1E-5000000"),
        (widest(), "nextplus", "1"),
        (widest(), "invert", "1"),
        (digits, "divide", "1 3"),
        (digits, "squareroot", "2"),
        (math, "exp", "1"),
        (math, "exp", "1E-999999"),
        (math, "ln", "2"),
        (math, "log10", "2"),
        (math, "power", "2 0.5"),
    ] {
        let operands: Vec<_> = operands.split(' ').map(decimal).collect();
        let (result, usage) = watch(|| heap::run(&context, name, &operands).unwrap());
        assert_eq!(
            (&*result.value, result.flags),
            ("NaN", Flags::INVALID_OPERATION | Flags::DIGIT_LIMIT),
            "{name} {operands:?}"
        );
        assert!(usage.peak < SMALL, "{name} {operands:?}");
    }
}

#[test]
fn a_hundred_megabytes_of_digits_parse_in_place() {
    let mut text = "7".repeat(100_000_000);
    text.replace_range(1..2, ".");
    let (results, usage) = watch(|| {
        (text.parse::<Dec<P5>>(), Dec::<P5>::parse_rounded(&text), text.parse::<Decimal>())
    });
    assert_eq!(usage.calls, 0);
    assert_eq!((results.0.unwrap_err().position(), results.1), (6, Ok(dec!(7.7778))));
    assert_eq!(
        results.2.unwrap_err().kind(),
        ParseErrorKind::TooManyDigits { precision: Context::MAX_DIGITS }
    );
}

#[test]
fn a_long_operand_next_to_a_short_result_needs_no_long_series() {
    let nudged = |start: &str| decimal(&format!("{start}.{}1", "0".repeat(20_000)));
    let nearest = Context::new(9, RoundingMode::HalfEven).unwrap();
    for (context, name, operands, expected) in [
        (nearest, "log10", vec![nudged("10")], "1.00000000"),
        (nearest, "power", vec![2.into(), nudged("1")], "2.00000000"),
        (
            nearest.with_rounding(RoundingMode::Up),
            "power",
            vec![nudged("2"), 2.into()],
            "4.00000001",
        ),
    ] {
        let (result, usage) = watch(|| heap::run(&context, name, &operands).unwrap());
        assert_eq!(result.value, expected);
        assert!(usage.calls < 1000, "{name}: {} allocations", usage.calls);
    }
    let narrow = widest().with_exponents(0, 0).unwrap();
    assert!(narrow.ln(&30_000.into()).flags.contains(Flags::OVERFLOW));
}
