//! Times every operation of `Dec` beside its peers, on four shapes of operand at four widths:
//! `cargo run --release --bin matrix [operation | shape | width]... [--all] [--chart=FILE]`.

mod chart;
mod context;
mod measure;
mod ours;
mod report;

use harness::matrix::{Op, Sample, Shape};
use measure::{Field, Ours};
use report::Cell;
use std::process::ExitCode;

/// `Context` runs at the precision of the default `Dec`.
const CONTEXT_DIGITS: u32 = 34;

/// A cell takes a twentieth of a second, which one busy spell on the machine can cover.
const SWEEPS: usize = 4;

fn main() -> ExitCode {
    let (options, names): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|word| word.starts_with("--"));
    let ops: Vec<_> = Op::ALL.iter().map(|op| op.name()).collect();
    let axes = [&ops[..], &Shape::ALL.map(Shape::name), &report::WIDTHS];
    if let Some(unknown) = names.iter().find(|name| !axes.concat().contains(&name.as_str())) {
        eprintln!("`{unknown}` is none of: {}", axes.concat().join(" "));
        return ExitCode::FAILURE;
    }
    // Naming nothing on an axis selects all of it.
    let is_named = |name: &&str| names.iter().any(|named| named == name);
    let is_wanted = |name: &str| {
        is_named(&name)
            || axes.iter().any(|axis| axis.contains(&name) && !axis.iter().any(is_named))
    };

    let sweep = || {
        let shapes = Shape::ALL.into_iter().filter(|shape| is_wanted(shape.name()));
        shapes
            .flat_map(|shape| {
                measure(shape, &is_wanted, shape == Shape::Amounts || is_named(&"Context"))
            })
            .collect::<Vec<_>>()
    };
    let mut cells = sweep();
    for again in (1..SWEEPS).flat_map(|_| sweep()) {
        let is_same = |cell: &&mut Cell| {
            (cell.op, cell.shape, cell.times.width) == (again.op, again.shape, again.times.width)
        };
        if let Some(cell) = cells.iter_mut().find(is_same) {
            cell.times.keep_best(&again.times);
        }
    }
    cells.sort_by_key(|cell| cell.op as usize);
    println!("### Lost cells\n\n{}", report::losses(&cells));
    println!("### By shape and width\n\n{}", report::summary(&cells));
    for option in options {
        if option == "--all" {
            println!("### Every cell\n\n{}", report::list(&cells));
        } else if let Some(path) = option.strip_prefix("--chart=") {
            std::fs::write(path, chart::svg(&cells)).expect("the chart's file is writable");
        } else {
            eprintln!("`{option}` is neither `--all` nor `--chart=FILE`");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

/// The wanted cells of one shape. Widths that have the same operands share their peers' timings.
fn measure(shape: Shape, is_wanted: &dyn Fn(&str) -> bool, with_context: bool) -> Vec<Cell> {
    let mut cells = Vec::new();
    for widths in ours::WIDTHS.chunk_by(|a, b| shape.digits(a.0) == shape.digits(b.0)) {
        let digits = shape.digits(widths[0].0);
        let sample = &Sample::new(shape, digits);
        let typed = widths.iter().map(|(_, library)| (library(sample), false));
        let run_time = (with_context && digits == shape.digits(CONTEXT_DIGITS))
            .then(|| (context::contender(CONTEXT_DIGITS, sample), true));
        let wanted = typed.chain(run_time).filter(|(library, _)| is_wanted(library.name));
        let ours = wanted.map(|(library, at_run_time)| Ours {
            reference: context::reference(library.digits, sample),
            library,
            at_run_time,
        });
        let field = Field::new(sample, ours.collect());
        for &op in Op::ALL.iter().filter(|op| is_wanted(op.name())) {
            cells.extend(field.measure(op).into_iter().map(|times| Cell { op, shape, times }));
        }
    }
    cells
}
