//! The tests of dec-finance, in one program so that each generic function is compiled once.

mod calls;
mod day_counts;
mod errors;
mod exact;
mod loans;
mod published;
mod python;
mod roots;
