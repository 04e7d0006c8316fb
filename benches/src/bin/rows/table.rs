//! Checks each library's answers, times them in turns, and prints a Markdown table.

use crate::ours::Reference;
use benches::timer::{Timer, take_turns};
use benches::{check, table};
use harness::rows::{Entry, ROWS, Row, operands};

struct Cell {
    timer: Timer<'static>,
    agrees: bool,
}

impl Cell {
    /// If `exact`, every answer must equal the reference's to the last digit.
    fn new(entry: &Entry, row: Row, exact: bool) -> Option<Self> {
        let calls = operands(row, entry.precision);
        let job = entry.prepare(row, &calls)?;
        let reference = Entry::new(Reference::new(entry.precision, entry.ties_up));
        let expected = reference.prepare(row, &calls)?.answers;
        assert_eq!(job.answers.len(), expected.len());
        let agrees = job.answers.iter().zip(&expected).all(|(got, wanted)| {
            if exact {
                check::equal(got, wanted)
            } else {
                check::close(got, wanted, entry.precision)
            }
        });
        assert!(agrees || !exact, "{} disagrees with the heap engine", entry.name);
        Some(Self { timer: Timer::new(calls.len(), job.pass), agrees })
    }

    fn text(&self) -> String {
        table::time(self.timer.nanoseconds()) + if self.agrees { "" } else { "*" }
    }
}

/// Prints the `wanted` rows, or all if none is named. Ratios are for the first of `ours`.
pub fn print(ours: &[Entry], peers: &[Entry], wanted: &[String]) {
    let cells = |row| -> Vec<_> {
        let ours = ours.iter().map(|entry| Cell::new(entry, row, true));
        ours.chain(peers.iter().map(|entry| Cell::new(entry, row, false))).collect()
    };
    let is_wanted = |name: &str| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name);
    let rows = ROWS.iter().filter(|(_, name)| is_wanted(name));
    let mut rows: Vec<_> = rows.map(|&(row, name)| (name, cells(row))).collect();
    take_turns(rows.iter_mut().flat_map(|(_, cells)| cells).flatten().map(|cell| &mut cell.timer));

    let mut heads = vec![String::from("row")];
    heads.extend(ours.iter().chain(peers).map(|entry| entry.name.clone()));
    heads.extend((!peers.is_empty()).then(|| "ratio".into()));
    let (mut lines, mut ratios) = (vec![heads], Vec::new());
    for (name, cells) in rows {
        let mut line = vec![String::from(name)];
        line.extend(cells.iter().map(|cell| cell.as_ref().map_or("".into(), Cell::text)));
        let times = cells[ours.len()..].iter().flatten().map(|peer| peer.timer.nanoseconds());
        if let (Some(ours), Some(fastest)) = (&cells[0], times.reduce(f64::min)) {
            let ratio = fastest / ours.timer.nanoseconds();
            line.push(table::ratio(ratio));
            ratios.push(ratio);
        }
        lines.push(line);
    }
    print!("{}", table::markdown(1, &lines));
    if !ratios.is_empty() {
        println!("\nGeometric mean of the ratios: {:.2}", table::geometric_mean(ratios));
    }
}
