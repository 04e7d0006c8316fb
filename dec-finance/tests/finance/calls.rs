//! Calls written as text, so that one table can try every function in every mode.
//!
//! A call is `precision mode function arguments...`. The precision of the rates also chooses the type of the
//! amounts. A rate is a decimal or a quotient of two, `;` separates flows, and a dated flow is `day:amount`.

use dec_finance::*;
use dec_types::*;
use std::fmt::{Debug, Display};
use std::str::{FromStr, SplitWhitespace};

/// The results of a call, or its error.
pub fn call(line: &str) -> Result<Vec<String>, FinanceError> {
    let mut words = Arguments(line.split_whitespace());
    let run = match (words.word(), words.word()) {
        ("3", mode) => in_mode::<P3>(mode),
        ("16", mode) => in_mode::<P16>(mode),
        ("34", "Floor") => run::<Fixed<P38, S18, Floor>, P34, Floor>,
        ("76", "Up") => run::<Fixed<P76, S30, Up>, P76, Up>,
        types => panic!("no types for {types:?}"),
    };
    run(words)
}

/// Checks a line of the form `call => results`, where an error is written as its kind.
#[track_caller]
pub fn check(line: &str) {
    let (asked, expected) = line.split_once("=>").expect("a line has a result");
    match call(asked) {
        Ok(results) => {
            let ours: Vec<_> =
                results.iter().map(|result| result.parse::<Decimal>().ok()).collect();
            let expected: Vec<_> =
                expected.split_whitespace().map(|word| word.parse().ok()).collect();
            assert!(ours == expected, "{line}\nbut we give {results:?}");
        }
        Err(error) => {
            assert!(format!("{:?}", error.kind()) == expected.trim(), "{line}\nbut {error}");
        }
    }
}

pub const MODES: [&str; 8] =
    ["HalfEven", "HalfUp", "HalfDown", "Up", "Down", "Ceiling", "Floor", "ZeroFiveUp"];

type Long = Dec<P76, HalfEven, Quiet>;
type Run = fn(Arguments) -> Result<Vec<String>, FinanceError>;

fn in_mode<P: Precision>(mode: &str) -> Run {
    fn with<P: Precision, R: Rounding>() -> Run {
        run::<Fixed<P18, S2, R>, P, R>
    }
    match mode {
        "HalfEven" => with::<P, HalfEven>(),
        "HalfUp" => with::<P, HalfUp>(),
        "HalfDown" => with::<P, HalfDown>(),
        "Up" => with::<P, Up>(),
        "Down" => with::<P, Down>(),
        "Ceiling" => with::<P, Ceiling>(),
        "Floor" => with::<P, Floor>(),
        "ZeroFiveUp" => with::<P, ZeroFiveUp>(),
        _ => panic!("no mode {mode}"),
    }
}

fn run<A: FixedPoint, P: Precision, R: Rounding>(
    mut a: Arguments,
) -> Result<Vec<String>, FinanceError> {
    fn shown<T: Display>(results: impl IntoIterator<Item = T>) -> Vec<String> {
        results.into_iter().map(|result| result.to_string()).collect()
    }
    let amount = |amount: A| shown([amount]);
    let rates = |rates: Vec<Dec<P, R>>| shown(rates.iter().map(|rate| rate.to_sci_string()));
    let one_rate = |rate: Dec<P, R>| rates(vec![rate]);
    match a.word() {
        "pmt" => pmt(a.rate(), a.get(), a.get(), a.get(), a.due()).map(amount),
        "pv" => pv(a.rate(), a.get(), a.get(), a.get(), a.due()).map(amount),
        "fv" => fv(a.rate(), a.get(), a.get(), a.get(), a.due()).map(amount),
        "ipmt" => ipmt(a.rate(), a.get(), a.get(), a.get(), a.get(), a.due()).map(amount),
        "ppmt" => ppmt(a.rate(), a.get(), a.get(), a.get(), a.get(), a.due()).map(amount),
        "npv" => npv(a.rate(), &a.flows()).map(amount),
        "xnpv" => xnpv(a.rate(), &a.dated()).map(amount),
        "nper" => nper(a.rate(), a.get::<A>(), a.get(), a.get(), a.due()).map(one_rate),
        "rate" => rate(a.get(), a.get::<A>(), a.get(), a.get(), a.due()).map(one_rate),
        "irr" => irr(&a.flows::<A>()).map(one_rate),
        "irr_all" => irr_all(&a.flows::<A>()).map(rates),
        "xirr" => xirr(&a.dated::<A>()).map(one_rate),
        "xirr_all" => xirr_all(&a.dated::<A>()).map(rates),
        "mirr" => mirr(&a.flows::<A>(), a.rate(), a.rate()).map(one_rate),
        "effect" => effect(a.rate(), a.get()).map(one_rate),
        "nominal" => nominal(a.rate(), a.get()).map(one_rate),
        "loan" => Loan::new(a.get::<A>(), a.rate(), a.get(), a.get()).map(|loan| {
            shown(
                loan.schedule()
                    .flat_map(|row| [row.payment, row.interest, row.principal, row.balance]),
            )
        }),
        function => panic!("no function {function}"),
    }
}

fn parsed<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap_or_else(|error| panic!("`{text}`: {error:?}"))
}

struct Arguments<'a>(SplitWhitespace<'a>);

impl<'a> Arguments<'a> {
    fn word(&mut self) -> &'a str {
        self.0.next().expect("another argument")
    }

    fn get<T: FromStr<Err: Debug>>(&mut self) -> T {
        parsed(self.word())
    }

    fn rate(&mut self) -> Unrounded<Over<Long, Long>> {
        let word = self.word();
        let (numerator, denominator) = word.split_once('/').unwrap_or((word, "1"));
        parsed::<Long>(numerator).unrounded() / parsed::<Long>(denominator)
    }

    fn due(&mut self) -> Due {
        match self.word() {
            "End" => Due::End,
            "Start" => Due::Start,
            word => panic!("`{word}` is neither End nor Start"),
        }
    }

    /// `amount*count` repeats a flow, and `;` alone is no flows.
    fn flows<A: FromStr<Err: Debug> + Copy>(&mut self) -> Vec<A> {
        let runs = self.word().split(';').filter(|run| !run.is_empty());
        let runs = runs.map(|run| run.split_once('*').unwrap_or((run, "1")));
        runs.flat_map(|(amount, count)| std::iter::repeat_n(parsed(amount), parsed(count)))
            .collect()
    }

    /// Days count from the start of 2000.
    fn dated<A: FromStr<Err: Debug>>(&mut self) -> Vec<(Date, A)> {
        let on = |day: &str| date(2000, 1, 1) + jiff::Span::new().days(parsed::<i64>(day));
        let flows = self.word().split(';').filter_map(|flow| flow.split_once(':'));
        flows.map(|(day, amount)| (on(day), parsed(amount))).collect()
    }
}
