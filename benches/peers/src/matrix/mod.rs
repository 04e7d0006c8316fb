//! The peers in the matrix, each called the way its own documentation advises.

mod bigdecimal;
mod dec_number;
mod decimal_rs;
mod decimax;
mod fastnum;
mod intel;
mod rust_decimal;

use harness::matrix::{Library, Sample};

pub struct Peer<'a> {
    pub library: Library<'a>,
    /// The widest `Dec` that it competes with: 18 for 64 bits, 38 for 128, and otherwise 76.
    pub widest: u32,
    /// Whether its precision is chosen at run time, so that it competes with `Context`.
    pub at_run_time: bool,
}

pub fn all(sample: &Sample) -> Vec<Peer<'_>> {
    let fixed = |widest, library| Peer { library, widest, at_run_time: false };
    let at_run_time = |widest, library| Peer { library, widest, at_run_time: true };
    vec![
        fixed(18, intel::bid64(sample)),
        fixed(18, dec_number::decimal64(sample)),
        fixed(18, decimax::dec64(sample)),
        fixed(18, fastnum::library::<1, 2>(("fastnum D64", 18), sample)),
        fixed(38, intel::bid128(sample)),
        fixed(38, dec_number::decimal128(sample)),
        fixed(38, decimax::dec128(sample)),
        fixed(38, decimal_rs::library(sample)),
        fixed(38, rust_decimal::library(sample)),
        fixed(38, fastnum::library::<2, 4>(("fastnum D128", 38), sample)),
        fixed(76, fastnum::library::<4, 8>(("fastnum D256", 76), sample)),
        at_run_time(38, dec_number::general::<13>(38, sample)),
        at_run_time(76, dec_number::general::<26>(76, sample)),
        at_run_time(76, bigdecimal::library(sample)),
    ]
}
