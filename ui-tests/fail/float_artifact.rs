#![deny(warnings)]

use dec_types::dec;

fn main() {
    let _ = dec!(0.30000000000000004);
    let _ = dec!(19.989999999999998);
    let _ = dec!(0.10000000149011612);
}
