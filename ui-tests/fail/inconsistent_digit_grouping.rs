#![deny(warnings)]

use dec_types::dec;

fn main() {
    let _ = dec!(1_00_0000);
    let _ = dec!(0.12_345);
}
