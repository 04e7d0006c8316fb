//! The work of each row, written once for every library.

use super::contender::{Contender, Function};
use super::operands::Row;
use std::hint::black_box;

type Prepare = Box<dyn Fn(Row, &[Vec<String>]) -> Option<Job>>;

/// One library: a column of the table.
pub struct Entry {
    pub name: String,
    pub precision: u32,
    pub ties_up: bool,
    prepare: Prepare,
}

impl Entry {
    pub fn new<C: Contender>(library: C) -> Self {
        let name = library.name();
        let prepare: Prepare = Box::new(move |row, calls| prepare(library.clone(), row, calls));
        Self { name, precision: C::DIGITS, ties_up: C::TIES_UP, prepare }
    }

    /// A sum of cents in a checked `i64`: what no decimal type can beat.
    pub fn floor() -> Self {
        let prepare: Prepare =
            Box::new(|row, calls| (row == Row::SumCents).then(|| integer_sum(calls)));
        Self { name: "checked i64".into(), precision: 18, ties_up: false, prepare }
    }

    /// `None` if the library lacks the row's function.
    pub fn prepare(&self, row: Row, calls: &[Vec<String>]) -> Option<Job> {
        (self.prepare)(row, calls)
    }
}

/// A row, prepared for one library.
pub struct Job {
    /// The results as text, for checking.
    pub answers: Vec<String>,
    /// One pass over all the operands.
    pub pass: Box<dyn FnMut()>,
}

/// Where the results of a pass go: into a list to check, or into a black box to time.
trait Sink<C: Contender> {
    fn value(&mut self, library: &mut C, value: C::Value);
    fn truth(&mut self, truth: bool);
    fn text(&mut self, text: &str);
}

impl<C: Contender> Sink<C> for Vec<String> {
    fn value(&mut self, library: &mut C, value: C::Value) {
        let mut text = String::new();
        library.format(&value, &mut text);
        self.push(text);
    }
    fn truth(&mut self, truth: bool) {
        self.push(u8::from(truth).to_string());
    }
    fn text(&mut self, text: &str) {
        self.push(text.into());
    }
}

struct Discard;

impl<C: Contender> Sink<C> for Discard {
    #[inline(always)]
    fn value(&mut self, _: &mut C, value: C::Value) {
        black_box(value);
    }
    #[inline(always)]
    fn truth(&mut self, truth: bool) {
        black_box(truth);
    }
    #[inline(always)]
    fn text(&mut self, text: &str) {
        black_box(text);
    }
}

struct Inputs<V> {
    /// Every operand of every call, in order.
    values: Vec<V>,
    texts: Vec<&'static str>,
    /// For telco, whether each call is a distance call.
    distance: Vec<bool>,
}

fn prepare<C: Contender>(mut library: C, row: Row, calls: &[Vec<String>]) -> Option<Job> {
    // One buffer, or the time to parse would depend on where the allocator put each string.
    let texts: Vec<&str> = calls.concat().join(" ").leak().split(' ').collect();
    let inputs = Inputs {
        values: texts.iter().map(|text| library.parse(text)).collect(),
        distance: texts.iter().map(|text| text.ends_with(['1', '3', '5', '7', '9'])).collect(),
        texts,
    };
    let mut answers = Vec::new();
    pass(&mut library, row, &inputs, &mut answers)?;
    let pass =
        move || pass(&mut library, row, black_box(&inputs), &mut Discard).unwrap_or_default();
    Some(Job { answers, pass: Box::new(pass) })
}

fn pass<C: Contender>(
    library: &mut C,
    row: Row,
    inputs: &Inputs<C::Value>,
    sink: &mut impl Sink<C>,
) -> Option<()> {
    let values = &inputs.values[..];
    let singles = values.as_chunks::<1>().0;
    let pairs = values.as_chunks::<2>().0;
    match row {
        Row::SumCents => sum(library, values, sink),
        Row::AddMixed | Row::AddFull => each(library, pairs, sink, |c, [a, b]| Some(c.add(a, b))),
        Row::MulExact | Row::MulFull => each(library, pairs, sink, |c, [a, b]| Some(c.mul(a, b))),
        Row::DivMoney | Row::DivFull => each(library, pairs, sink, |c, [a, b]| Some(c.div(a, b))),
        Row::RoundCents => each(library, singles, sink, |c, [a]| Some(c.round_cents(a))),
        Row::Compare => compare(library, pairs, sink),
        Row::Parse => {
            each(library, inputs.texts.as_chunks::<1>().0, sink, |c, [text]| Some(c.parse(text)))
        }
        Row::Format => format(library, values, sink),
        Row::Telco => telco(library, inputs, sink),
        Row::TpchQ1 => tpch_q1(library, values.as_chunks().0, sink),
        Row::Sqrt => each(library, singles, sink, |c, [a]| c.function(Function::Sqrt, a)),
        Row::Exp => each(library, singles, sink, |c, [a]| c.function(Function::Exp, a)),
        Row::Ln => each(library, singles, sink, |c, [a]| c.function(Function::Ln, a)),
        Row::PowInt | Row::PowFrac => each(library, pairs, sink, |c, [a, b]| c.pow(a, b)),
    }
}

#[inline(never)]
fn each<C: Contender, T>(
    library: &mut C,
    calls: &[T],
    sink: &mut impl Sink<C>,
    operation: impl Fn(&mut C, &T) -> Option<C::Value>,
) -> Option<()> {
    for call in calls {
        let result = operation(library, call)?;
        sink.value(library, result);
    }
    Some(())
}

#[inline(never)]
fn sum<C: Contender>(library: &mut C, amounts: &[C::Value], sink: &mut impl Sink<C>) -> Option<()> {
    let mut total = library.parse("0.00");
    for amount in amounts {
        library.add_assign(&mut total, amount);
    }
    sink.value(library, total);
    Some(())
}

#[inline(never)]
fn compare<C: Contender>(
    library: &mut C,
    pairs: &[[C::Value; 2]],
    sink: &mut impl Sink<C>,
) -> Option<()> {
    for [a, b] in pairs {
        sink.truth(library.less(a, b));
    }
    Some(())
}

#[inline(never)]
fn format<C: Contender>(
    library: &mut C,
    amounts: &[C::Value],
    sink: &mut impl Sink<C>,
) -> Option<()> {
    let mut text = String::with_capacity(64);
    for amount in amounts {
        text.clear();
        library.format(amount, &mut text);
        sink.text(&text);
    }
    Some(())
}

/// Cowlishaw's billing benchmark, without its input and output.
#[inline(never)]
fn telco<C: Contender>(c: &mut C, calls: &Inputs<C::Value>, sink: &mut impl Sink<C>) -> Option<()> {
    let rates = ["0.0013", "0.00894"].map(|rate| c.parse(black_box(rate)));
    let [basic_rate, distance_rate] = ["0.0675", "0.0341"].map(|rate| c.parse(black_box(rate)));
    let [mut billed, mut basic_taxes, mut distance_taxes] = ["0.00"; 3].map(|zero| c.parse(zero));
    for (seconds, &is_distance) in calls.values.iter().zip(&calls.distance) {
        let price = c.mul(seconds, &rates[usize::from(is_distance)]);
        let price = c.round_cents(&price);
        let tax = c.mul(&price, &basic_rate);
        let tax = c.truncate_cents(&tax);
        c.add_assign(&mut basic_taxes, &tax);
        let mut total = c.add(&price, &tax);
        if is_distance {
            let tax = c.mul(&price, &distance_rate);
            let tax = c.truncate_cents(&tax);
            c.add_assign(&mut distance_taxes, &tax);
            c.add_assign(&mut total, &tax);
        }
        c.add_assign(&mut billed, &total);
    }
    for total in [billed, basic_taxes, distance_taxes] {
        sink.value(c, total);
    }
    Some(())
}

/// The charge column of TPC-H query 1.
#[inline(never)]
fn tpch_q1<C: Contender>(
    c: &mut C,
    items: &[[C::Value; 3]],
    sink: &mut impl Sink<C>,
) -> Option<()> {
    let (one, mut total) = (c.parse(black_box("1")), c.parse("0"));
    for [price, discount, tax] in items {
        let (kept, taxed) = (c.sub(&one, discount), c.add(&one, tax));
        let discounted = c.mul(price, &kept);
        let charge = c.mul(&discounted, &taxed);
        c.add_assign(&mut total, &charge);
    }
    sink.value(c, total);
    Some(())
}

fn integer_sum(calls: &[Vec<String>]) -> Job {
    let cents: Vec<i64> =
        calls.iter().map(|call| call[0].replace('.', "").parse().unwrap()).collect();
    let total = move || {
        black_box(&cents).iter().try_fold(0i64, |sum, &amount| sum.checked_add(amount)).unwrap()
    };
    let answers = vec![format!("{}E-2", total())];
    Job { answers, pass: Box::new(move || _ = black_box(total())) }
}
