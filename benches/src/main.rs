//! Times `Dec` beside its peers: `cargo run --release [row...]`.

mod contenders;
mod operands;
mod rows;
mod table;

use contenders::*;
use dec_types::{P9, P16, P34, P38, P76};
use table::{Entry, Table};

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let tables = [
        Table::against_peers(
            "16 digits",
            vec![
                Entry::ours(Ours::<P16>::default()),
                Entry::peer(Intel64::default()),
                Entry::peer(DecNumber64::default()),
                Entry::peer(Fastnum64),
            ],
        ),
        Table::against_peers(
            "34 digits",
            vec![
                Entry::ours(Ours::<P34>::default()),
                Entry::peer(Intel128::default()),
                Entry::peer(DecNumber128::default()),
                Entry::peer(RustDecimal),
                Entry::peer(DecimalRs),
                Entry::peer(Fastnum128),
                Entry::peer(BigDecimals::default()),
            ],
        ),
        Table::alone(
            "Other widths, and the floor",
            vec![
                Entry::ours(Ours::<P9>::default()),
                Entry::ours(Ours::<P38>::default()),
                Entry::ours(Ours::<P76>::default()),
                Entry::floor(),
            ],
        ),
    ];
    println!("Nanoseconds per operation. \"ratio\" is the fastest peer's time over ours.");
    println!("A * marks a peer whose answers are wrong before their last three digits.");
    for table in tables {
        table.print(&wanted);
    }
}
