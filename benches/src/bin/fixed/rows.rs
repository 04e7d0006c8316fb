//! The work of each row, written once for every library, and its right answers.

use crate::contenders::Contender;
use benches::check::equal;
use benches::timer::Timer;
use dec_types::{Context, Decimal, RoundingMode};
use fastrand::Rng;
use std::fmt::Write;
use std::hint::black_box;

/// Enough that a branch predictor cannot learn the sequence.
const CALLS: usize = 32_768;

#[derive(Clone, Copy)]
pub struct Width {
    pub name: &'static str,
    pub integer_digits: usize,
    pub places: usize,
}

#[derive(Clone, Copy)]
pub enum Row {
    Sum,
    Add,
    Mul(RoundingMode),
    Div(RoundingMode),
    Parse,
    Print,
}

pub const ROWS: [(Row, &str); 8] = [
    (Row::Sum, "sum"),
    (Row::Add, "add"),
    (Row::Mul(RoundingMode::HalfUp), "rounded mul"),
    (Row::Div(RoundingMode::HalfUp), "rounded div"),
    (Row::Mul(RoundingMode::Down), "truncated mul"),
    (Row::Div(RoundingMode::Down), "truncated div"),
    (Row::Parse, "parse"),
    (Row::Print, "print"),
];

pub struct Work {
    operands: &'static [[&'static str; 2]],
    answers: Vec<String>,
}

impl Row {
    /// The answers come from the heap engine.
    pub fn work(self, width: Width) -> Work {
        let rng = &mut Rng::with_seed(width.places as u64);
        // One buffer, or the time to parse would depend on where the allocator put each string.
        let texts = (0..2 * CALLS).map(|_| number(rng, width)).collect::<Vec<_>>().join(" ").leak();
        let operands = texts.split(' ').collect::<Vec<_>>().leak().as_chunks().0;
        let pairs = operands.iter().map(|pair| pair.map(|text| text.parse::<Decimal>().unwrap()));
        let exact = Context::new(200, RoundingMode::ZeroFiveUp).unwrap();
        let round = |value: Decimal, mode| {
            exact.with_rounding(mode).round_dp(&value, width.places as u32).value
        };
        let answers: Vec<Decimal> = match self {
            Self::Sum => vec![pairs.map(|[a, _]| a).sum()],
            Self::Add => pairs.map(|[a, b]| a + b).collect(),
            Self::Mul(mode) => pairs.map(|[a, b]| round(a * b, mode)).collect(),
            Self::Div(mode) => pairs.map(|[a, b]| round(exact.div(&a, &b).value, mode)).collect(),
            Self::Parse | Self::Print => pairs.map(|[a, _]| a).collect(),
        };
        Work { operands, answers: answers.iter().map(Decimal::to_string).collect() }
    }
}

/// Every place is used, and a quarter are negative.
fn number(rng: &mut Rng, width: Width) -> String {
    let mut text = String::from(if rng.u8(..4) == 0 { "-" } else { "" });
    text.push(rng.char('1'..='9'));
    text.extend((1..rng.usize(1..=width.integer_digits)).map(|_| rng.digit(10)));
    text.push('.');
    text.extend((0..width.places).map(|_| rng.digit(10)));
    text
}

pub struct Cell {
    pub timer: Timer<'static>,
    pub agrees: bool,
}

/// Prepares a row for one library; `None` if it lacks the row's rounding.
pub type Column = fn(Row, &Work) -> Option<Cell>;

pub fn column<C: Contender>() -> Option<Column> {
    Some(cell::<C>)
}

fn cell<C: Contender>(row: Row, work: &Work) -> Option<Cell> {
    let parse = |text: &str| text.parse::<C::Value>().ok().unwrap();
    let pairs: &[_] = work.operands.iter().map(|pair| pair.map(parse)).collect::<Vec<_>>().leak();
    let firsts: &[_] = pairs.iter().map(|pair| pair[0]).collect::<Vec<_>>().leak();
    let (down, zero) = (RoundingMode::Down, parse("0.0"));
    let (answers, timer) = match row {
        Row::Sum => {
            let sum = move || C::sum(zero, black_box(firsts));
            (vec![sum().to_string()], Timer::new(CALLS, move || _ = black_box(sum())))
        }
        Row::Add => each(pairs, |&[a, b]| Some(C::add(a, b)))?,
        Row::Mul(mode) if mode == down => each(pairs, |&[a, b]| C::truncated_mul(a, b))?,
        Row::Div(mode) if mode == down => each(pairs, |&[a, b]| C::truncated_div(a, b))?,
        Row::Mul(_) => each(pairs, |&[a, b]| C::rounded_mul(a, b))?,
        Row::Div(_) => each(pairs, |&[a, b]| C::rounded_div(a, b))?,
        Row::Parse => each(work.operands, move |[text, _]| Some(parse(text)))?,
        Row::Print => {
            let mut text = String::with_capacity(100);
            let pass = move || {
                for value in black_box(firsts) {
                    text.clear();
                    write!(text, "{value}").unwrap();
                    black_box(&text);
                }
            };
            (firsts.iter().map(ToString::to_string).collect(), Timer::new(CALLS, pass))
        }
    };
    let agrees = answers.iter().zip(&work.answers).all(|(got, wanted)| equal(got, wanted));
    Some(Cell { timer, agrees })
}

fn each<T, V: ToString>(
    calls: &'static [T],
    operation: impl Fn(&T) -> Option<V> + 'static,
) -> Option<(Vec<String>, Timer<'static>)> {
    let answers =
        calls.iter().map(|call| Some(operation(call)?.to_string())).collect::<Option<_>>()?;
    let pass =
        move || black_box(calls).iter().for_each(|call| _ = black_box(operation(call).unwrap()));
    Some((answers, Timer::new(CALLS, pass)))
}
