//! Times `Fixed` beside the fixed-point crates: `cargo run --release --features fixed --bin fixed`.

mod contenders;
mod rows;

use benches::table::{geometric_mean, markdown, ratio, time};
use benches::timer::take_turns;
use contenders::{ConstDecimal, DecimalScaled, Fixnum, Nexus, Ours, Primitive};
use dec_types::{P18, P38, P76, S4, S18, S36};
use fixnum::typenum::{U4, U18};
use rows::{Cell, Column, ROWS, Width, column};

const NAMES: [&str; 6] = [
    "`Fixed`",
    "fixnum",
    "primitive_fixed_point_decimal",
    "decimal-scaled",
    "nexus-decimal",
    "const-decimal",
];

fn main() {
    let narrow = Width { name: "64 bits", integer_digits: 6, places: 4 };
    let wide = Width { name: "128 bits", integer_digits: 5, places: 18 };
    let widest = Width { name: "256 bits", integer_digits: 5, places: 36 };
    let widths: [(Width, [Option<Column>; 6]); 3] = [
        (
            narrow,
            [
                column::<Ours<P18, S4>>(),
                column::<Fixnum<i64, U4>>(),
                column::<Primitive<i64, 4>>(),
                column::<DecimalScaled<decimal_scaled::D18<4>>>(),
                column::<Nexus<i64, 4>>(),
                column::<ConstDecimal<i64, 4>>(),
            ],
        ),
        (
            wide,
            [
                column::<Ours<P38, S18>>(),
                column::<Fixnum<i128, U18>>(),
                column::<Primitive<i128, 18>>(),
                column::<DecimalScaled<decimal_scaled::D38<18>>>(),
                column::<Nexus<i128, 18>>(),
                column::<ConstDecimal<i128, 18>>(),
            ],
        ),
        (
            widest,
            [
                column::<Ours<P76, S36>>(),
                None,
                None,
                column::<DecimalScaled<decimal_scaled::D76<36>>>(),
                None,
                None,
            ],
        ),
    ];

    let mut lines: Vec<(String, [Option<Cell>; 6])> = Vec::new();
    for (width, columns) in widths {
        for (row, name) in ROWS {
            let work = row.work(width);
            let cells = columns.map(|column| column?(row, &work));
            assert!(cells[0].as_ref().is_some_and(|ours| ours.agrees), "{name} is wrong");
            lines.push((format!("{}: {name}", width.name), cells));
        }
    }
    take_turns(lines.iter_mut().flat_map(|(_, cells)| cells).flatten().map(|cell| &mut cell.timer));

    let heads = ["row"].iter().chain(&NAMES).chain(&["ratio"]);
    let (mut table, mut ratios) = (vec![heads.map(ToString::to_string).collect()], Vec::new());
    for (name, cells) in lines {
        let is_widest = name.starts_with(widest.name);
        let times = cells.each_ref().map(|cell| cell.as_ref().map(|cell| cell.timer.nanoseconds()));
        let fastest = times[1..].iter().flatten().copied().fold(f64::INFINITY, f64::min);
        let lead = fastest / times[0].unwrap();
        let shown =
            |cell: &Cell| time(cell.timer.nanoseconds()) + if cell.agrees { "" } else { "*" };
        let cells = cells.iter().map(|cell| cell.as_ref().map(shown).unwrap_or_default());
        table.push([name].into_iter().chain(cells).chain([ratio(lead)]).collect());
        // One peer alone has 256 bits, so those rows say more about it than about us.
        if !is_widest {
            ratios.push(lead);
        }
    }
    println!(
        "{}\nGeometric mean of the ratios at 64 and 128 bits: {:.2}",
        markdown(1, &table),
        geometric_mean(ratios)
    );
}
