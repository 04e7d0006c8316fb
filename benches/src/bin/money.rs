//! Times `Money` beside `Fixed`, and `AnyMoney` beside the money crates:
//! `cargo run --release --no-default-features --features money --bin money`.

use benches::check::equal;
use benches::table::{markdown, ratio, time};
use benches::timer::{Timer, take_turns};
use dec_types::money::{AnyMoney, EUR, Money};
use dec_types::{Context, Dec, Decimal, Fixed, HalfUp, P9, P18, RoundingMode, S2, S4};
use doubloon::RoundingStrategy;
use fastrand::Rng;
use rusty_money::{Round, iso};
use std::fmt::{Debug, Display};
use std::hint::black_box;
use std::str::FromStr;

/// Enough that a branch predictor cannot learn the sequence.
const CALLS: usize = 32_768;

type Cents = Fixed<P18, S2, HalfUp>;
type Price = Fixed<P18, S4, HalfUp>;
type Rate = Fixed<P9, S4>;
type Euros = Money<EUR, HalfUp>;
type Rusty = rusty_money::Money<'static, iso::Currency>;
type Doubloon = doubloon::Money<&'static dyn doubloon::Currency>;
/// Makes an operand from its text.
type Reader<T> = fn(&str) -> T;

/// The two operands of each call, and its answer by the heap engine.
struct Work(Vec<([String; 2], String)>);

impl Work {
    /// The first operand has up to six digits and `places` places. A quarter are negative.
    fn new(
        places: usize,
        second: fn(&mut Rng) -> String,
        answer: fn(Decimal, Decimal) -> Decimal,
    ) -> Self {
        let rng = &mut Rng::with_seed(places as u64);
        let call = |_| {
            let operands = [amount(rng, places), second(rng)];
            let answer = answer(parse(&operands[0]), parse(&operands[1])).to_string();
            (operands, answer)
        };
        Self((0..CALLS).map(call).collect())
    }

    /// Times `operation` on each pair, after checking the `bare` number of each result.
    fn timer<A: Copy + 'static, B: Copy + 'static, V, N: Display>(
        &self,
        (first, second): (Reader<A>, Reader<B>),
        operation: impl Fn(A, B) -> V + 'static,
        bare: impl Fn(V) -> N,
    ) -> Timer<'static> {
        let pairs: Vec<(A, B)> = self.0.iter().map(|([a, b], _)| (first(a), second(b))).collect();
        for (&(a, b), (operands, answer)) in pairs.iter().zip(&self.0) {
            assert!(equal(&bare(operation(a, b)).to_string(), answer), "{operands:?}");
        }
        let pass =
            move || black_box(&pairs).iter().for_each(|&(a, b)| _ = black_box(operation(a, b)));
        Timer::new(CALLS, pass)
    }

    /// Times the sum of the first operands.
    fn sum<A, N: Display>(&self, bare: fn(A) -> N) -> Timer<'static>
    where
        A: FromStr<Err: Debug> + for<'a> std::iter::Sum<&'a A> + 'static,
    {
        let texts = || self.0.iter().map(|([a, _], _)| a.as_str());
        let terms: Vec<A> = texts().map(parse).collect();
        let total: Decimal = texts().map(parse::<Decimal>).sum();
        assert!(equal(&bare(terms.iter().sum()).to_string(), &total.to_string()));
        Timer::new(CALLS, move || _ = black_box(black_box(&terms).iter().sum::<A>()))
    }
}

fn amount(rng: &mut Rng, places: usize) -> String {
    let (sign, digits) = (if rng.u8(..4) == 0 { "-" } else { "" }, rng.u32(1..=6));
    let fraction: String = (0..places).map(|_| rng.digit(10)).collect();
    format!("{sign}{}.{fraction}", rng.u32(1..10_u32.pow(digits)))
}

fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

fn to_cents(value: Decimal) -> Decimal {
    Context::new(50, RoundingMode::HalfUp).unwrap().round_dp(&value, 2).value
}

fn any(text: &str) -> AnyMoney {
    parse(&format!("{text} EUR"))
}

fn rusty(text: &str) -> Rusty {
    Rusty::from_decimal(parse(text), iso::EUR)
}

fn doubloon(text: &str) -> Doubloon {
    Doubloon::new(parse::<rust_decimal::Decimal>(text), &doubloon::iso_currencies::EUR)
}

/// A name, our timer, and those of the others.
type Row<const OTHERS: usize> = (&'static str, Timer<'static>, [Timer<'static>; OTHERS]);

fn typed_rows(sums: &Work, products: &Work, roundings: &Work) -> Vec<Row<1>> {
    let (bare, same) = (Euros::amount, |amount: Cents| amount);
    vec![
        ("sum", sums.sum(bare), [sums.sum(same)]),
        (
            "add",
            sums.timer((parse, parse), |a: Euros, b: Euros| a + b, bare),
            [sums.timer((parse, parse), |a: Cents, b: Cents| a + b, same)],
        ),
        (
            "rounded mul by a `Fixed`",
            products.timer((parse, parse), |a: Euros, b: Rate| (a * b).round_to(), bare),
            [products.timer((parse, parse), |a: Cents, b: Rate| (a * b).round_to(), same)],
        ),
        (
            "rounded mul by a `Dec`",
            products.timer((parse, parse), |a: Euros, b: Dec| (a * b).round_to(), bare),
            [products.timer((parse, parse), |a: Cents, b: Dec| (a * b).round_to(), same)],
        ),
        (
            "round four places to two",
            roundings.timer((parse, |_| ()), |a: Money<EUR, HalfUp, S4>, ()| a.round_to(), bare),
            [roundings.timer((parse, |_| ()), |a: Price, ()| a.round_to(), same)],
        ),
    ]
}

fn run_time_rows(sums: &Work, products: &Work) -> Vec<Row<2>> {
    let (of_rusty, of_doubloon) =
        (|money: Rusty| *money.amount(), |money: Doubloon| money.amount());
    let peers_multiply = || {
        let by_rusty = |a: Rusty, b: rust_decimal::Decimal| {
            a.mul(b).unwrap().round(a.currency().exponent, Round::HalfUp)
        };
        let by_doubloon = |a: Doubloon, b: rust_decimal::Decimal| {
            (a * b).round(RoundingStrategy::MidpointAwayFromZero)
        };
        [
            products.timer((rusty, parse), by_rusty, of_rusty),
            products.timer((doubloon, parse), by_doubloon, of_doubloon),
        ]
    };
    let mode = RoundingMode::HalfUp;
    let by_fixed = move |a: AnyMoney, b: Rate| (a * b).checked_round_to_with(mode).unwrap();
    let by_dec = move |a: AnyMoney, b: Dec| (a * b).checked_round_to_with(mode).unwrap();
    vec![
        (
            "add",
            sums.timer((any, any), |a, b| a.checked_add(b).unwrap(), AnyMoney::amount),
            [
                sums.timer((rusty, rusty), |a, b| a.add(b).unwrap(), of_rusty),
                sums.timer((doubloon, doubloon), |a, b| (a + b).unwrap(), of_doubloon),
            ],
        ),
        (
            "rounded mul by a `Fixed`",
            products.timer((any, parse), by_fixed, AnyMoney::amount),
            peers_multiply(),
        ),
        (
            "rounded mul by a `Dec`",
            products.timer((any, parse), by_dec, AnyMoney::amount),
            peers_multiply(),
        ),
    ]
}

/// Times the rows. The ratio is the fastest other's time over ours.
fn table<const OTHERS: usize>(
    names: &[&str],
    mut rows: Vec<Row<OTHERS>>,
    shown: fn(f64) -> String,
) -> String {
    take_turns(rows.iter_mut().flat_map(|(_, ours, others)| [ours].into_iter().chain(others)));
    let heads = ["row"].iter().chain(names).chain(&["ratio"]).map(ToString::to_string).collect();
    let lines = rows.iter().map(|(name, ours, others)| {
        let (ours, others) = (ours.nanoseconds(), others.each_ref().map(Timer::nanoseconds));
        let lead = others.into_iter().fold(f64::INFINITY, f64::min) / ours;
        [name.to_string(), time(ours)]
            .into_iter()
            .chain(others.map(time))
            .chain([shown(lead)])
            .collect()
    });
    markdown(1, &[heads].into_iter().chain(lines).collect::<Vec<_>>())
}

fn main() {
    let sums = Work::new(2, |rng| amount(rng, 2), |a, b| a + b);
    let products = Work::new(2, |rng| format!("{}e-4", rng.u32(1..20_000)), |a, b| to_cents(a * b));
    let roundings = Work::new(4, |_| "0".into(), |a, _| to_cents(a));
    let typed = typed_rows(&sums, &products, &roundings);
    println!("{}", table(&["`Money`", "`Fixed`"], typed, |lead| format!("{lead:.2}")));
    let run_time = run_time_rows(&sums, &products);
    print!("{}", table(&["`AnyMoney`", "rusty-money", "doubloon"], run_time, ratio));
}
