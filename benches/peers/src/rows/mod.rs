//! The peers in the 18 headline rows.

mod c_libraries;
mod rust_libraries;

use c_libraries::{DecNumber64, DecNumber128, Intel64, Intel128};
use harness::rows::Entry;
use rust_libraries::{BigDecimals, DecimalRs, Fastnum64, Fastnum128, RustDecimal};

pub fn of_16_digits() -> Vec<Entry> {
    vec![Entry::new(Intel64::default()), Entry::new(DecNumber64::default()), Entry::new(Fastnum64)]
}

pub fn of_34_digits() -> Vec<Entry> {
    vec![
        Entry::new(Intel128::default()),
        Entry::new(DecNumber128::default()),
        Entry::new(RustDecimal),
        Entry::new(DecimalRs),
        Entry::new(Fastnum128),
        Entry::new(BigDecimals::default()),
    ]
}
