//! The General Decimal Arithmetic testcases, and the specification's worked examples.

use dec_types::{Exponents, Flags, HalfUp, P9, ParseError, ParseErrorKind, Policy, WithSpecials};
use tests::dectest::{self, describe};
use tests::typed::Typed;

#[test]
#[ignore = "needs the decTest 2.62 files in the folder named by DECTEST_DIR"]
fn every_applicable_dectest_case_passes() {
    assert_eq!(dectest::check_folder(&Typed::all()), 26_967, "an IEEE type declined cases");
}

/// The context that the specification's examples assume.
struct Examples;

impl Policy for Examples {
    type Exponents = Exponents<-999, 999>;
    type Values = WithSpecials;
    const TRAPS: Flags = Flags::empty();
}

#[test]
fn the_worked_examples_pass_through_dec() {
    let typed = Typed::of::<P9, HalfUp, Examples>();
    let mut rows = 0;
    for line in
        include_str!("../data/worked_examples.txt").lines().filter(|line| !line.starts_with('#'))
    {
        let (operation, examples) = line.split_once(':').unwrap();
        for example in examples.split(';') {
            let text =
                format!("maxExponent: 999\nminExponent: -999\nexample {operation} {example}");
            let case = &dectest::read(&text).unwrap()[0];
            let coverage = dectest::check(case, &[typed])
                .unwrap_or_else(|fault| panic!("{}", describe(case, &fault)));
            assert!(coverage.typed, "{line} did not run through `Dec`");
            rows += 1;
        }
    }
    assert_eq!(rows, 155);
}

#[test]
fn the_runner_is_strict() {
    let outcome = |text: &str| dectest::check(&dectest::read(text)?[0], &[]).map(|_| ());
    assert_eq!(outcome("t add 1.0 1 -> 2.0"), Ok(()));
    for wrong in [
        "t add 1.0 1 -> 2",
        "t add 1.0 1 -> 2.0 Rounded",
        "t divide 1 3 -> 0.333333333 Inexact",
        "t divide 0 0 -> NaN Invalid_operation",
        "t add 1 1 -> 2 Lost_digits",
        "t frobnicate 1 -> 1",
        "traps: 1\nt add 1 1 -> 2",
        "extended: 0\nt add 1 1 -> 2",
        "t apply 1 -> #22500002",
        // The encoder must not round, or raise a condition, on the operation's behalf.
        "t add 1.00000001 0 -> 32#1.000000 Inexact Rounded",
        "t add 1.00000000 0 -> 32#1.000000 Rounded",
        "t add 1E-100 0E-100 -> 32#1E-100 Subnormal",
        "t multiply 1E+96 1 -> 32#1E+96 Clamped",
    ] {
        assert!(outcome(wrong).is_err(), "{wrong}");
    }
}

#[test]
fn the_typed_conversion_check_is_strict() {
    let honest = Typed::of::<P9, HalfUp, Examples>();
    let passes = |typed, case: &str| {
        let cases = dectest::read(&format!("maxExponent: 999\nminExponent: -999\nt tosci {case}"));
        dectest::check(&cases.unwrap()[0], &[typed]).is_ok()
    };
    let wrong_cause = |_: &str| Err(ParseError::new(ParseErrorKind::TooLarge, 0));
    let long = "1.0000000001 -> 1.00000000 Inexact Rounded";
    for (faulty, case) in [
        (Typed { parse: wrong_cause, ..honest }, "x -> NaN Conversion_syntax"),
        (Typed { parse: |_| "NaN".parse(), ..honest }, "x -> NaN Conversion_syntax"),
        (Typed { parse: honest.parse_exact, ..honest }, long),
        (Typed { parse_exact: honest.parse, ..honest }, long),
        (Typed { parse_exact: wrong_cause, ..honest }, long),
    ] {
        assert!(passes(honest, case) && !passes(faulty, case), "{case}");
    }
}
