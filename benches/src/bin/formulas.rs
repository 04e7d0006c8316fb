//! Times whole formulas on 8-byte amounts, beside the same work in rust_decimal:
//! `cargo run --release --no-default-features --features formulas --bin formulas`.

use benches::table::{geometric_mean, markdown, ratio, time};
use benches::timer::{Timer, take_turns};
use dec_types::{Fixed, HalfUp, P18, S2, S4};
use fastrand::Rng;
use rust_decimal::RoundingStrategy::MidpointAwayFromZero;
use std::fmt::{Debug, Display};
use std::hint::black_box;
use std::str::FromStr;

/// Enough that a branch predictor cannot learn the sequence.
const CALLS: usize = 32_768;

type Cents = Fixed<P18, S2, HalfUp>;
type Rate = Fixed<P18, S4>;
type Peer = rust_decimal::Decimal;

/// The operands of one call.
#[derive(Clone, Copy)]
struct Line<Amount, Rate> {
    a: Amount,
    b: Amount,
    c: Amount,
    r: Rate,
    s: Rate,
}

/// The same seeded operands in any types. Amounts have up to six integer digits, and a quarter are negative.
fn lines<A: FromStr<Err: Debug>, R: FromStr<Err: Debug>>() -> &'static [Line<A, R>] {
    let amount = |rng: &mut Rng| {
        let (sign, limit) = (if rng.u8(..4) == 0 { "-" } else { "" }, 10_u32.pow(rng.u32(1..=6)));
        format!("{sign}{}.{:02}", rng.u32(1..limit), rng.u8(..100)).parse().unwrap()
    };
    let rate =
        |rng: &mut Rng| format!("{}.{:04}", rng.u8(..2), rng.u16(1..10_000)).parse().unwrap();
    let rng = &mut Rng::with_seed(1);
    let line =
        |_| Line { a: amount(rng), b: amount(rng), c: amount(rng), r: rate(rng), s: rate(rng) };
    (0..CALLS).map(line).collect::<Vec<_>>().leak()
}

/// The timers of one formula, ours first. Both libraries must give the same answers.
fn timers<A: Display, B: Display>(
    ours: impl Fn(Line<Cents, Rate>) -> A + 'static,
    theirs: impl Fn(Line<Peer, Peer>) -> B + 'static,
) -> [Timer<'static>; 2] {
    let (our_lines, their_lines) = (lines(), lines());
    for (&our_line, &their_line) in our_lines.iter().zip(their_lines) {
        let (ours, theirs) = (ours(our_line).to_string(), theirs(their_line).to_string());
        assert!(benches::check::equal(&ours, &theirs), "{ours} is not {theirs}");
    }
    [timer(our_lines, ours), timer(their_lines, theirs)]
}

fn timer<T: Copy, V>(lines: &'static [T], formula: impl Fn(T) -> V + 'static) -> Timer<'static> {
    Timer::new(CALLS, move || {
        black_box(lines).iter().for_each(|&line| _ = black_box(formula(line)))
    })
}

fn cents(value: Peer) -> Peer {
    value.round_dp_with_strategy(2, MidpointAwayFromZero)
}

fn main() {
    let mut rows = [
        (
            "`a * r - b * r - fee`, rounded",
            timers(
                |Line { a, b, c, r, .. }| Cents::round_from(a * r - b * r - c),
                |Line { a, b, c, r, .. }| cents(a * r - b * r - c),
            ),
        ),
        (
            "`a * r > limit`",
            timers(|Line { a, c, r, .. }| a * r > c, |Line { a, c, r, .. }| a * r > c),
        ),
        (
            "`a / r + b / s`, rounded",
            timers(
                |Line { a, b, r, s, .. }| Cents::round_from(a / r + b / s),
                |Line { a, b, r, s, .. }| cents(a / r + b / s),
            ),
        ),
    ];
    take_turns(rows.iter_mut().flat_map(|(_, timers)| timers));

    let times = rows.map(|(name, timers)| (name, timers.map(|timer| timer.nanoseconds())));
    let mut table =
        vec![["formula", "`Fixed`", "rust_decimal", "ratio"].map(String::from).to_vec()];
    for (name, [ours, theirs]) in times {
        table.push(vec![name.into(), time(ours), time(theirs), ratio(theirs / ours)]);
    }
    let mean = geometric_mean(times.map(|(_, [ours, theirs])| theirs / ours));
    println!("{}\nGeometric mean of the ratios: {mean:.2}", markdown(1, &table));
}
