//! Times `Dec` beside its peers on the 18 headline rows: `cargo run --release [row...]`.

mod ours;
mod table;

use dec_types::{P9, P16, P34, P38, P76};
use harness::rows::Entry;
use ours::Ours;

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let other_widths = vec![
        Entry::new(Ours::<P9>::default()),
        Entry::new(Ours::<P38>::default()),
        Entry::new(Ours::<P76>::default()),
        Entry::floor(),
    ];
    let tables = [
        ("16 digits", vec![Entry::new(Ours::<P16>::default())], peers::rows::of_16_digits()),
        ("34 digits", vec![Entry::new(Ours::<P34>::default())], peers::rows::of_34_digits()),
        ("Other widths, and the floor", other_widths, Vec::new()),
    ];
    println!("Nanoseconds per operation. \"ratio\" is the fastest peer's time over ours.");
    println!("A `*` marks a peer whose answers are wrong before their last three digits.");
    for (title, ours, peers) in tables {
        println!("\n### {title}\n");
        table::print(&ours, &peers, &wanted);
    }
}
