//! Checks each library's answers, times them in turns, and prints a Markdown table.

use crate::contenders::{Contender, Reference};
use crate::operands::{ROWS, Row, operands};
use crate::rows::{Job, integer_sum, prepare};
use dec_types::{Context, Decimal, RoundingMode};
use std::time::{Duration, Instant};

/// Every cell takes a short turn in each round, so that a busy spell on the machine hits all alike.
const ROUNDS: usize = 40;
const TURN: Duration = Duration::from_millis(2);
/// A slow cell sits out the remaining rounds once it has used this much time.
const BUDGET: Duration = Duration::from_millis(250);

type Prepare = Box<dyn Fn(Row, &[Vec<String>]) -> Option<Job>>;

/// One column.
pub struct Entry {
    name: String,
    precision: u32,
    ties: RoundingMode,
    /// Whether every answer must equal the reference's to the last digit.
    exact: bool,
    prepare: Prepare,
}

impl Entry {
    pub fn peer<C: Contender>(library: C) -> Self {
        let name = library.name();
        let prepare: Prepare = Box::new(move |row, calls| prepare(library.clone(), row, calls));
        Self { name, precision: C::DIGITS, ties: C::TIES, exact: false, prepare }
    }

    pub fn ours(library: impl Contender) -> Self {
        Self { exact: true, ..Self::peer(library) }
    }

    pub fn floor() -> Self {
        let prepare: Prepare =
            Box::new(|row, calls| (row == Row::SumCents).then(|| integer_sum(calls)));
        Self {
            name: "checked i64".into(),
            precision: 18,
            ties: RoundingMode::HalfEven,
            exact: true,
            prepare,
        }
    }

    fn cell(&self, row: Row) -> Option<Cell> {
        let calls = operands(row, self.precision);
        let job = (self.prepare)(row, &calls)?;
        let expected = prepare(Reference::new(self.precision, self.ties), row, &calls)?.answers;
        assert_eq!(job.answers.len(), expected.len());
        let agrees =
            job.answers.iter().zip(&expected).all(|(got, wanted)| self.agrees(got, wanted));
        assert!(agrees || !self.exact, "{} disagrees with the heap engine", self.name);
        Some(Cell {
            job,
            agrees,
            calls: calls.len(),
            nanoseconds: f64::INFINITY,
            spent: Duration::ZERO,
        })
    }

    fn agrees(&self, got: &str, wanted: &str) -> bool {
        let (Ok(got), Ok(wanted)) = (got.parse::<Decimal>(), wanted.parse::<Decimal>()) else {
            return false;
        };
        // rust_decimal counts its digits from the point, so below 1 the bound is absolute.
        let leading = (wanted.exponent() + i64::from(wanted.digits())).max(0);
        let bound: Decimal =
            format!("1E{}", leading - i64::from(self.precision) + 3).parse().unwrap();
        let wide = Context::new(200, RoundingMode::HalfEven).unwrap();
        got == wanted || (!self.exact && wide.abs(&wide.sub(&got, &wanted).value).value < bound)
    }
}

struct Cell {
    job: Job,
    agrees: bool,
    calls: usize,
    nanoseconds: f64,
    spent: Duration,
}

impl Cell {
    /// Keeps the best pass, since other load on the machine can only add time.
    fn take_turn(&mut self) {
        let until = (self.spent + TURN).min(BUDGET);
        while self.spent < until {
            let start = Instant::now();
            (self.job.pass)();
            let elapsed = start.elapsed();
            self.nanoseconds = self.nanoseconds.min(elapsed.as_nanos() as f64 / self.calls as f64);
            self.spent += elapsed;
        }
    }

    fn text(&self) -> String {
        let places = usize::from(self.nanoseconds < 100.0);
        format!("{:.places$}{}", self.nanoseconds, if self.agrees { "" } else { "*" })
    }
}

pub struct Table {
    title: &'static str,
    entries: Vec<Entry>,
    /// Whether the first entry is ours and the rest are its peers.
    has_peers: bool,
}

impl Table {
    pub fn against_peers(title: &'static str, entries: Vec<Entry>) -> Self {
        Self { title, entries, has_peers: true }
    }

    pub fn alone(title: &'static str, entries: Vec<Entry>) -> Self {
        Self { title, entries, has_peers: false }
    }

    /// Prints the `wanted` rows, or all if none is named.
    pub fn print(&self, wanted: &[String]) {
        let mut heads: Vec<String> = self.entries.iter().map(|entry| entry.name.clone()).collect();
        heads.extend(self.has_peers.then(|| "ratio".into()));
        let line = |row: &str, cells: &[String]| {
            let padded = cells
                .iter()
                .zip(&heads)
                .map(|(cell, head)| format!(" {cell:>0$} |", head.len().max(6)));
            println!("| {row:<11} |{}", padded.collect::<String>());
        };
        println!("\n### {}\n", self.title);
        line("row", &heads);
        line("---", &vec!["--:".into(); heads.len()]);

        let is_wanted =
            |name: &str| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name);
        let cells = |row| self.entries.iter().map(|entry| entry.cell(row)).collect::<Vec<_>>();
        let mut rows: Vec<_> = ROWS
            .iter()
            .filter(|(_, name)| is_wanted(name))
            .map(|&(row, name)| (name, cells(row)))
            .collect();
        for _ in 0..ROUNDS {
            rows.iter_mut().flat_map(|(_, cells)| cells).flatten().for_each(Cell::take_turn);
        }

        let mut ratios = Vec::new();
        for (name, cells) in rows {
            let mut texts: Vec<_> =
                cells.iter().map(|cell| cell.as_ref().map_or("".into(), Cell::text)).collect();
            if self.has_peers
                && let [Some(ours), peers @ ..] = &cells[..]
            {
                let fastest = peers
                    .iter()
                    .flatten()
                    .map(|peer| peer.nanoseconds)
                    .fold(f64::INFINITY, f64::min);
                let ratio = fastest / ours.nanoseconds;
                texts.push(format!("{ratio:.2}{}", if ratio < 1.0 { " lost" } else { "" }));
                ratios.push(ratio.ln());
            }
            line(name, &texts);
        }
        if !ratios.is_empty() {
            println!(
                "\nGeometric mean of the ratios: {:.2}",
                (ratios.iter().sum::<f64>() / ratios.len() as f64).exp()
            );
        }
    }
}
