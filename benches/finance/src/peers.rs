//! The same work in each library. Their results are compared before anything is timed.

use crate::flows::{self, Series};
use dec_finance::{Due, Loan};
use dec_types::{Dec, Fixed, P16, S2, S10, Within};
use fastrand::Rng;
use harness::table::{geometric_mean, markdown, ratio, time};
use harness::timer::{Timer, take_turns};
use rust_decimal::Decimal;
use rust_finprim::{FloatLike, RoundingMode, amort_dep_tax, rate, tvm};
use std::fmt::{Debug, Display};
use std::hint::black_box;
use std::str::FromStr;

const PERIODS: u32 = 360;

#[derive(Clone, Copy)]
enum Function {
    Pmt,
    Npv,
    Schedule,
    Irr,
    Xirr,
}

/// The operands of one call. Each function takes what it needs.
struct Case {
    cents: i64,
    /// In hundredths of a percent.
    yearly_rate: i64,
    flows: Series,
}

/// One library's calls: their timer, and their results as text.
type Contender = (Timer<'static>, Vec<String>);

fn contender<T: 'static, R: Display>(
    inputs: Vec<T>,
    call: impl Fn(&T) -> R + 'static,
) -> Contender {
    let results = inputs.iter().map(|input| call(input).to_string()).collect();
    let calls = inputs.len();
    let pass = move || inputs.iter().for_each(|input| drop(black_box(call(black_box(input)))));
    (Timer::new(calls, pass), results)
}

fn ours<S: Within<P16> + 'static>(function: Function, cases: &[Case]) -> Contender {
    let inputs = cases.iter().map(|case| {
        let loan = Fixed::<P16, S>::from_scaled(case.cents, 2).unwrap();
        let yearly = Dec::<P16>::from_scaled(case.yearly_rate, 4).unwrap();
        (loan, yearly, flows::amounts::<P16, S>(&case.flows), flows::dated::<P16, S>(&case.flows))
    });
    let inputs: Vec<_> = inputs.collect();
    match function {
        Function::Pmt => contender(inputs, |&(loan, yearly, ..)| {
            dec_finance::pmt(yearly.unrounded() / 12, PERIODS, loan, Fixed::ZERO, Due::End).unwrap()
        }),
        Function::Npv => contender(inputs, |(_, yearly, flows, _)| {
            dec_finance::npv(yearly.unrounded() / 12, flows).unwrap()
        }),
        Function::Schedule => contender(inputs, |&(loan, yearly, ..)| {
            let rows: Vec<_> = Loan::new(loan, yearly, 12, PERIODS).unwrap().schedule().collect();
            black_box(&rows)[100].balance
        }),
        Function::Irr => {
            contender(inputs, |(.., flows, _)| -> Dec<P16> { dec_finance::irr(flows).unwrap() })
        }
        Function::Xirr => {
            contender(inputs, |(.., flows)| -> Dec<P16> { dec_finance::xirr(flows).unwrap() })
        }
    }
}

/// `tolerance` is how near to zero its solver brings the present value.
fn finprim<T: FloatLike + FromStr<Err: Debug> + 'static>(
    function: Function,
    cases: &[Case],
    tolerance: &str,
) -> Contender {
    let number = |text: &str| text.parse::<T>().unwrap();
    let scaled = |units: i64, divisor: &str| number(&units.to_string()) / number(divisor);
    let inputs = cases.iter().map(|case| {
        let dated: Vec<_> =
            case.flows.iter().map(|&(day, cents)| (scaled(cents, "100"), day)).collect();
        let mut flows: Vec<T> = dated.iter().map(|&(amount, _)| amount).collect();
        if let Function::Npv = function {
            // Its first flow is not discounted.
            flows.insert(0, T::zero());
        }
        (scaled(case.cents, "100"), scaled(case.yearly_rate, "120000"), flows, dated)
    });
    let inputs: Vec<_> = inputs.collect();
    let (periods, tolerance) = (T::from_usize(PERIODS as usize), Some(number(tolerance)));
    // With its own guess of 10%, the discount of 1,000 periods overflows rust_decimal. These are near the roots.
    let (per_period, per_year) = (scaled(2, &cases[0].flows.len().to_string()), number("0.15"));
    match function {
        Function::Pmt => {
            contender(inputs, move |&(loan, rate, ..)| tvm::pmt(rate, periods, loan, None, None))
        }
        Function::Npv => contender(inputs, |(_, rate, flows, _)| tvm::npv(*rate, flows)),
        Function::Schedule => contender(inputs, move |&(loan, rate, ..)| {
            let payment = tvm::pmt(rate, periods, loan, None, None);
            let to_cents = Some((2, RoundingMode::HalfToEven, T::zero()));
            let rows = amort_dep_tax::amort_schedule(rate, PERIODS, loan, payment, to_cents);
            black_box(&rows)[100].remaining_balance
        }),
        Function::Irr => contender(inputs, move |(.., flows, _)| {
            rate::irr(flows, Some(per_period), tolerance, None).unwrap()
        }),
        Function::Xirr => contender(inputs, move |(.., flows)| {
            rate::xirr(flows, Some(per_year), tolerance, None).unwrap()
        }),
    }
}

/// The greatest relative difference between two libraries' results.
fn difference(ours: &[String], theirs: &[String]) -> f64 {
    let number = |text: &String| Dec::<dec_types::P34>::parse_rounded(text).unwrap();
    let relative = |(a, b)| ((number(a) - number(b)) / number(a)).abs().to_f64();
    ours.iter().zip(theirs).map(relative).fold(0.0, f64::max)
}

pub fn table() -> String {
    let heads =
        ["microseconds", "cents", "10 places", "rust_finprim", "ratio", "at 10 places", "on `f64`"];
    let mut rows = vec![heads.map(String::from).to_vec()];
    let mut all_ratios = Vec::new();
    let mut rng = Rng::with_seed(1);
    for (name, function, count, calls) in [
        ("`pmt`, 360 periods", Function::Pmt, 1, 200),
        ("`npv`, 120 flows", Function::Npv, 120, 50),
        ("schedule, 360 rows", Function::Schedule, 1, 20),
        ("`irr`, 30 flows", Function::Irr, 30, 20),
        ("`irr`, 1,000 flows", Function::Irr, 1000, 2),
        ("`xirr`, 30 flows", Function::Xirr, 30, 10),
        ("`xirr`, 1,000 flows", Function::Xirr, 1000, 1),
    ] {
        let case = |_| Case {
            cents: rng.i64(5_000_000..90_000_000),
            yearly_rate: rng.i64(200..900),
            flows: flows::investment(count, &mut rng),
        };
        let cases: Vec<Case> = (0..calls).map(case).collect();
        let mut contenders = [
            ours::<S2>(function, &cases),
            ours::<S10>(function, &cases),
            finprim::<Decimal>(function, &cases, "0.00000000001"),
            finprim::<f64>(function, &cases, "0.00001"),
        ];
        // A schedule in cents drifts from one with more places, and from one whose rate is rounded.
        let allowed = if let Function::Schedule = function { 1e-4 } else { 1e-12 };
        let [cents, places, decimal, float] = contenders.each_ref().map(|(_, results)| results);
        assert!(difference(places, decimal) < allowed, "{name}: {places:?} and {decimal:?}");
        assert!(difference(cents, places).max(difference(places, float)) < 1e-4, "{name}");

        take_turns(contenders.iter_mut().map(|(timer, _)| timer));
        let [cents, places, decimal, float] =
            contenders.map(|(timer, _)| timer.nanoseconds() / 1000.0);
        let ratios = [decimal / cents, decimal / places];
        let shown = |value: f64| if value < 1.0 { format!("{value:.2}") } else { time(value) };
        rows.push(vec![
            name.into(),
            shown(cents),
            shown(places),
            shown(decimal),
            ratio(ratios[0]),
            ratio(ratios[1]),
            shown(float),
        ]);
        all_ratios.push(ratios);
    }
    let [cents, places] =
        [0, 1].map(|column| geometric_mean(all_ratios.iter().map(|ratios| ratios[column])));
    format!(
        "{}\nThe geometric mean of the ratios is {cents:.1} in cents, and {places:.1} at 10 places.\n",
        markdown(1, &rows)
    )
}
