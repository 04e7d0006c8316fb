//! The loops around an operation, written once for every library.

use super::{COUNT, Operand, Sample};
use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::hash::RandomState;
use std::hint::black_box;
use std::ops::Range;
use std::rc::Rc;
use std::str::FromStr;

/// The calls whose results are kept at one time. A sum or a sort covers this many numbers.
pub const BATCH: usize = 512;

/// One operation of one library. The loop that is checked is the loop that is timed.
pub struct Job(Box<Run>);

/// Makes a range of calls, and writes out their results if asked.
type Run = dyn FnMut(Range<usize>, Option<&mut Vec<String>>);

impl Job {
    /// `run` makes a range of calls and keeps the results, which `print` then writes out.
    fn new<S: Default + 'static>(
        mut run: impl FnMut(Range<usize>, &mut S) + 'static,
        print: impl Fn(&S) -> Vec<String> + 'static,
    ) -> Option<Self> {
        let mut results = S::default();
        Some(Self(Box::new(move |calls, answers| {
            run(calls, &mut results);
            black_box(&results);
            if let Some(answers) = answers {
                *answers = print(&results);
            }
        })))
    }

    /// Makes the first `count` calls.
    pub fn run(&mut self, count: usize) {
        for start in (0..count).step_by(BATCH) {
            (self.0)(start..count.min(start + BATCH), None);
        }
    }

    /// The results of the first `count` calls, or of one batch.
    pub fn answers(&mut self, count: usize) -> Vec<String> {
        let mut answers = Vec::new();
        (self.0)(0..count.min(BATCH), Some(&mut answers));
        answers
    }
}

/// A sample as one library's numbers.
pub(super) struct Values<'a, V> {
    sample: &'a Sample,
    parse: fn(&str) -> Option<V>,
    print: fn(&V) -> String,
    columns: RefCell<HashMap<Operand, Option<Rc<[V]>>>>,
}

impl<'a, V> Values<'a, V> {
    pub(super) fn new(
        sample: &'a Sample,
        parse: fn(&str) -> Option<V>,
        print: fn(&V) -> String,
    ) -> Self {
        Self { sample, parse, print, columns: RefCell::default() }
    }

    pub(super) fn column(&self, operand: Operand) -> Option<Rc<[V]>> {
        let parse = || self.sample.texts(operand).iter().map(|text| (self.parse)(text)).collect();
        self.columns.borrow_mut().entry(operand).or_insert_with(parse).clone()
    }
}

/// The operands of one operation. Each method turns a closure of one signature into a job.
pub struct Calls<'a, V> {
    values: &'a Values<'a, V>,
    operands: &'static [Operand],
}

impl<'a, V: Clone + 'static> Calls<'a, V> {
    pub(super) fn new(values: &'a Values<'a, V>, operands: &'static [Operand]) -> Self {
        Self { values, operands }
    }

    pub fn constant(&self, text: &str) -> V {
        (self.values.parse)(text).expect("every library holds the constants")
    }

    /// Two more places than the operands have.
    pub fn more_places(&self) -> u32 {
        self.values.sample.places() + 2
    }

    pub fn unary(&self, mut f: impl FnMut(&V) -> V + 'static) -> Option<Job> {
        each((self.column(0)?, none(), none()), self.values.print, move |a, _, _| f(a))
    }

    pub fn binary(&self, mut f: impl FnMut(&V, &V) -> V + 'static) -> Option<Job> {
        each((self.column(0)?, self.column(1)?, none()), self.values.print, move |a, b, _| f(a, b))
    }

    pub fn ternary(&self, f: impl FnMut(&V, &V, &V) -> V + 'static) -> Option<Job> {
        each((self.column(0)?, self.column(1)?, self.column(2)?), self.values.print, f)
    }

    pub fn with_integer(&self, mut f: impl FnMut(&V, i32) -> V + 'static) -> Option<Job> {
        let operands = (self.column(0)?, self.primitives(1)?, none());
        each(operands, self.values.print, move |a, b, _| f(a, *b))
    }

    /// From one number to a value of any other type.
    pub fn query<T: Display + 'static>(&self, f: impl FnMut(&V) -> T + 'static) -> Option<Job> {
        self.convert(T::to_string, f)
    }

    /// Like [`query`](Self::query), for a type without `Display`.
    pub fn convert<T: 'static>(
        &self,
        print: fn(&T) -> String,
        mut f: impl FnMut(&V) -> T + 'static,
    ) -> Option<Job> {
        each((self.column(0)?, none(), none()), print, move |a, _, _| f(a))
    }

    pub fn relation<T: Display + 'static>(
        &self,
        mut f: impl FnMut(&V, &V) -> T + 'static,
    ) -> Option<Job> {
        each((self.column(0)?, self.column(1)?, none()), T::to_string, move |a, b, _| f(a, b))
    }

    /// From a primitive number.
    pub fn from<T: FromStr + Copy + 'static>(
        &self,
        mut f: impl FnMut(T) -> V + 'static,
    ) -> Option<Job> {
        each((self.primitives(0)?, none(), none()), self.values.print, move |a, _, _| f(*a))
    }

    pub fn read(&self, mut f: impl FnMut(&str) -> V + 'static) -> Option<Job> {
        each((self.texts(0), none(), none()), self.values.print, move |text, _, _| f(text))
    }

    /// From text in quotes.
    pub fn read_json(&self, mut f: impl FnMut(&str) -> V + 'static) -> Option<Job> {
        let quoted = format!("\"{}\"", self.texts(0).join("\" \"")).leak().split(' ').collect();
        each((quoted, none(), none()), self.values.print, move |text: &&str, _, _| f(text))
    }

    /// Appends each number to a buffer that has room.
    pub fn write(&self, mut f: impl FnMut(&V, &mut String) + 'static) -> Option<Job> {
        let values = self.column(0)?;
        let run = move |calls: Range<usize>, text: &mut String| {
            text.clear();
            for value in &values[calls] {
                f(value, text);
                text.push(' ');
            }
        };
        Job::new(run, |text| words(text))
    }

    pub fn write_json(&self, mut f: impl FnMut(&V, &mut Vec<u8>) + 'static) -> Option<Job> {
        let values = self.column(0)?;
        let run = move |calls: Range<usize>, bytes: &mut Vec<u8>| {
            bytes.clear();
            for value in &values[calls] {
                f(value, bytes);
                bytes.push(b' ');
            }
        };
        Job::new(run, |bytes| words(&String::from_utf8_lossy(bytes).replace('"', "")))
    }

    /// One result for every `length` numbers.
    pub fn fold(&self, length: usize, mut f: impl FnMut(&[V]) -> V + 'static) -> Option<Job> {
        let (values, print) = (self.column(0)?, self.values.print);
        let run = move |calls: Range<usize>, results: &mut Vec<V>| {
            results.clear();
            results.extend(values[calls].chunks(length).map(&mut f));
        };
        Job::new(run, move |results| results.iter().map(print).collect())
    }

    pub fn sort(&self, mut f: impl FnMut(&mut [V]) + 'static) -> Option<Job> {
        let (values, print) = (self.column(0)?, self.values.print);
        let run = move |calls: Range<usize>, results: &mut Vec<V>| {
            values[calls].clone_into(results);
            f(results);
        };
        Job::new(run, move |results| results.iter().map(print).collect())
    }

    /// Hashes as a `HashMap` does. The answer is the number of distinct hashes.
    pub fn hash(&self, f: impl Fn(&V, &RandomState) -> u64 + 'static) -> Option<Job> {
        let (values, state) = (self.column(0)?, RandomState::new());
        let run = move |calls: Range<usize>, hashes: &mut Vec<u64>| {
            hashes.clear();
            hashes.extend(values[calls].iter().map(|a| f(a, &state)));
        };
        Job::new(run, |hashes| vec![hashes.iter().collect::<HashSet<_>>().len().to_string()])
    }

    fn column(&self, index: usize) -> Option<Rc<[V]>> {
        self.values.column(self.operands[index])
    }

    fn texts(&self, index: usize) -> Rc<[&'static str]> {
        self.values.sample.texts(self.operands[index])
    }

    fn primitives<T: FromStr>(&self, index: usize) -> Option<Rc<[T]>> {
        self.texts(index).iter().map(|text| text.parse().ok()).collect()
    }
}

type Columns<A, B, C> = (Rc<[A]>, Rc<[B]>, Rc<[C]>);

fn each<A: 'static, B: 'static, C: 'static, T: 'static>(
    (a, b, c): Columns<A, B, C>,
    print: fn(&T) -> String,
    mut f: impl FnMut(&A, &B, &C) -> T + 'static,
) -> Option<Job> {
    let run = move |calls: Range<usize>, results: &mut Vec<T>| {
        let operands = a[calls.clone()].iter().zip(&b[calls.clone()]).zip(&c[calls]);
        results.clear();
        results.extend(operands.map(|((a, b), c)| {
            // Keeps the calls apart, so that the compiler cannot vectorise the loop.
            black_box(());
            f(a, b, c)
        }));
    };
    Job::new(run, move |results| results.iter().map(print).collect())
}

fn none() -> Rc<[()]> {
    Rc::new([(); COUNT])
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}
