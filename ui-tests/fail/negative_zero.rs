#![deny(warnings)]

use dec_types::dec;

fn main() {
    let _ = dec!(-0.00);
}
