//! Holds `Dec` and `Context`, with all their fast paths, to the spec tier alone.

use dec_types::*;
use tests::random::Operands;
use tests::typed::Typed;
use tests::{ARITHMETIC, Written, count_from_env, heap, kernels};

/// The result of the spec tier in its widest integer.
fn by_spec(context: &Context, name: &str, operands: &[Decimal]) -> Option<Written> {
    match name {
        // `Context` has no other tier for these.
        "class" | "samequantum" => heap::run(context, name, operands),
        _ => Some(kernels::run(context, name, operands).pop().expect("the operands fit 76 digits")),
    }
}

#[test]
fn every_operation_matches_the_spec_tier() {
    let mut random = Operands::new(1);
    let others = [
        ("comparetotal", 2),
        ("comparetotmag", 2),
        ("logb", 1),
        ("scaleb", 2),
        ("rescale", 2),
        ("class", 1),
        ("samequantum", 2),
        ("copysign", 2),
    ];
    for typed in Typed::all() {
        for &(name, arity) in ARITHMETIC.iter().chain(&others) {
            for _ in 0..count_from_env("TWIN_CASES", 40) {
                let operands = random.for_operation(&typed.context, name, arity);
                let (context, expected) =
                    (&typed.context, by_spec(&typed.context, name, &operands));
                assert_eq!(
                    (typed.run)(name, &operands),
                    expected,
                    "Dec: {name} {operands:?} in {context:?}"
                );
                assert_eq!(
                    heap::run(context, name, &operands),
                    expected,
                    "Context: {name} {operands:?} in {context:?}"
                );
            }
        }
    }
}

/// Totals that grow to every digit, cancel, and meet terms of any length.
fn sums_match_the_spec_tier<P: Precision, R: Rounding>() {
    let (mut random, context) = (Operands::new(2), Dec::<P, R>::CONTEXT);
    for _ in 0..20 {
        let places = random.pick(&[0, 2, 18]);
        let terms: Vec<Dec<P, R>> = (0..60)
            .map(|_| {
                let length = random.pick(&[1, P::DIGITS - 1, P::DIGITS, P::DIGITS]) as usize;
                let (sign, shift) =
                    (random.pick(&["", "", "-"]), random.pick(&[0, 0, 0, 0, 1, -2, -25]));
                format!("{sign}{}E{}", random.digits(length), shift - places).parse().unwrap()
            })
            .collect();
        let mut expected = Decimal::ZERO;
        for (at, &term) in terms.iter().enumerate() {
            expected =
                by_spec(&context, "add", &[expected, term.into()]).unwrap().value.parse().unwrap();
            let total: Dec<P, R> = terms[..=at].iter().sum();
            assert_eq!(total.to_sci_string(), expected.to_sci_string(), "{:?}", &terms[..=at]);
        }
    }
}

#[test]
fn a_sum_rounds_at_each_term() {
    sums_match_the_spec_tier::<P2, Floor>();
    sums_match_the_spec_tier::<P9, HalfUp>();
    sums_match_the_spec_tier::<P18, HalfEven>();
    sums_match_the_spec_tier::<P34, Down>();
    sums_match_the_spec_tier::<P38, ZeroFiveUp>();
    sums_match_the_spec_tier::<P76, HalfEven>();
}

#[test]
#[should_panic(expected = "add(1.20E+3, 1)")]
fn a_sum_that_uses_every_digit_still_traps() {
    let terms = ["600", "600", "1"].map(|term| term.parse::<Dec<P3, HalfEven, Exact>>().unwrap());
    let _: Dec<P3, HalfEven, Exact> = terms.iter().sum();
}
