//! Holds the folding of named constants to that of the same numbers written out. The engine's
//! `const fn`s run here as ordinary code, so thousands of expressions are cheap, faulty ones too.

use crate::check::{self, Constant, Needs, Step, Value};
use crate::flavour::Flavour;
use crate::lint::{INEXACT_CONSTANT, Lint, NEGATIVE_ZERO, WARNINGS};
use crate::parse;
use crate::report::Report;
use dec_engine::Decimal;
use dec_engine::dec::literal_arguments;
use dec_engine::folding::{Folded, Quotient};
use dec_engine::parts::{Kind, Parts};
use fastrand::Rng;
use std::collections::BTreeMap;

/// A literal whose exponent is near `base`.
fn number(rng: &mut Rng, base: i32) -> String {
    let count = *rng.choice(&[1, 1, 2, 5, 9, 10, 18, 28, 76]).unwrap();
    let digits: String = match rng.u8(..12) {
        0 => "0".into(),
        1 => "9".repeat(count),
        2 => 2_u128.pow(rng.u32(..128)).to_string(),
        3 => 5_u128.pow(rng.u32(..55)).to_string(),
        4 => format!("1{}", "0".repeat(count - 1)),
        _ => (0..count).map(|_| *rng.choice(b"0000123456789999").unwrap() as char).collect(),
    };
    let reach = *rng.choice(&[0, 2, 2, 2, 4, 40, 40, 1000]).unwrap();
    format!("{}{digits}e{}", rng.choice(["", "", "-"]).unwrap(), base + rng.i32(-reach..=reach))
}

/// An expression in which `C0`, `C1` and so on name the `values` that it adds.
fn expression(rng: &mut Rng, depth: u32, base: i32, values: &mut Vec<String>) -> [String; 2] {
    let texts = if depth == 0 {
        // The first is always named, so that the expression is deferred.
        let (value, name) = (number(rng, base), format!("C{}", values.len()));
        let shown = if values.is_empty() || rng.bool() { name } else { value.clone() };
        values.push(value.clone());
        [shown, value]
    } else {
        let (operator, right_depth) = (rng.choice(['+', '-', '*', '/']).unwrap(), rng.u32(..depth));
        let [left, right] =
            [depth - 1, right_depth].map(|depth| expression(rng, depth, base, values));
        [0, 1].map(|form| format!("({} {operator} {})", left[form], right[form]))
    };
    match rng.u8(..12) {
        0 => texts.map(|text| format!("(-{text})")),
        1 => texts.map(|text| format!("({text}%)")),
        _ => texts,
    }
}

/// What the compiler would make of the expansion.
fn evaluate(step: &Step, values: &[String]) -> Quotient {
    match step {
        Step::Number { negative, digits, exponent } => {
            Quotient::number(*negative, digits, *exponent)
        }
        Step::Named(path, _) => {
            let value = &values[path.to_string()[1..].parse::<usize>().unwrap()];
            Quotient::named(Parts::of_constant(&value.parse::<Decimal>().unwrap()))
        }
        Step::Flipped(inner) => evaluate(inner, values).flipped(),
        Step::Negated(inner) => evaluate(inner, values).negated(),
        Step::Percent(inner) => evaluate(inner, values).percent(),
        Step::Binary(a, operator, b) => evaluate(a, values).apply(*operator, evaluate(b, values)),
    }
}

fn checked(flavour: Flavour, source: &str) -> (Option<Value>, Report) {
    let mut report = Report::new(flavour);
    let invocation = parse::invocation(source.parse().unwrap(), &mut report);
    (check::value(&invocation, &mut report), report)
}

fn assert_same(Constant { parts, needs, .. }: Constant, folded: &Folded, source: &str) {
    let literal: Vec<u128> = literal_arguments(&parts).chain([0, 0]).take(3).collect();
    assert_eq!(
        (&literal[..], parts.kind != Kind::Finite),
        (&folded.literal[..], folded.is_special),
        "{source}"
    );
    match needs {
        Needs::Dec { digits, adjusted, in_ranges } => {
            let in_ranges = in_ranges.map(|need| if need > digits { need as usize } else { 1 });
            let found = (folded.digits, folded.adjusted.into(), folded.in_ranges);
            assert_eq!((digits as usize, adjusted, in_ranges), found, "{source}");
        }
        Needs::Fixed { integer_digits, places, written_places } => {
            let own_digits = (integer_digits + written_places).max(1);
            let wanted = [integer_digits, places, own_digits, written_places].map(|n| n as usize);
            assert_eq!(
                wanted,
                [folded.digits, folded.places, folded.own[0], folded.own[1]],
                "{source}"
            );
        }
    }
}

#[test]
fn a_name_folds_as_its_value_does() {
    let (mut rng, mut outcomes) = (Rng::with_seed(30), BTreeMap::new());
    let worth_comparing = |lint: &Lint| *lint == NEGATIVE_ZERO || !WARNINGS.contains(lint);
    for _ in 0..3000 {
        let (flavour, depth) = (rng.choice([Flavour::Dec, Flavour::Fixed]).unwrap(), rng.u32(..5));
        let attribute = rng.choice(["", "#[warn(inexact_constant)] "]).unwrap();
        let (base, mut values) = (rng.choice([0, 0, 0, 0, 0, 0, 3050, -3100]).unwrap(), Vec::new());
        let [named, source] =
            expression(&mut rng, depth, base, &mut values).map(|text| attribute.to_owned() + &text);

        let (Some(Value::Deferred(deferred)), report) = checked(flavour, &named) else {
            panic!("{named} is not deferred");
        };
        let finish = if flavour == Flavour::Dec { Folded::dec } else { Folded::fixed };
        let folded = finish(evaluate(&deferred.result, &values), deferred.rounds);
        let mut found = report.lints(|fault| folded.has(fault));
        let (written, report) = checked(flavour, &source);
        let mut wanted = report.lints(|_| false);
        for lints in [&mut found, &mut wanted] {
            lints.retain(worth_comparing);
            lints.dedup();
        }

        if let Some(Value::Known(constant)) = written {
            assert_same(constant, &folded, &source);
            assert!(found == wanted, "{source}");
        } else {
            // The macro reports the faults of every branch, and the compiler at least one of them.
            found.retain(|&lint| !deferred.rounds || lint != INEXACT_CONSTANT);
            assert!(found.iter().any(|lint| wanted.contains(lint)), "{source}");
        }
        *outcomes.entry(found.last().map_or("none", |lint| lint.0)).or_insert(0) += 1;
    }
    // Success, and every fault that finite operands can have.
    assert!(outcomes.len() == 7 && outcomes.values().all(|&count| count >= 20), "{outcomes:?}");
}
