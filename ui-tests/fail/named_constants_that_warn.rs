#![deny(deprecated)]

use dec_types::{Dec, dec};

const DISCOUNT: Dec = dec!(0.00);
const YEARLY: Dec = dec!(5%);

fn main() {
    let _ = dec!(-DISCOUNT);
    let _ = dec!(#[warn(inexact_constant)] YEARLY / 12);
    // These two have nothing to warn of.
    let _ = dec!(-YEARLY);
    let _ = dec!(#[warn(inexact_constant)] YEARLY / 4);
}
