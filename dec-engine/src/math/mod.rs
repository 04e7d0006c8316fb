//! exp, ln, log10 and power, always correctly rounded.
//!
//! Each function first settles its exact cases. What remains never lies on a rounding boundary,
//! so estimating it with a proven error bound, and retrying wider while the bound straddles one,
//! must end (Ziv's strategy).
//!
//! That is the spec tier. `elementary`, `precise` and `root` serve the word tier: each makes one estimate on
//! the stack, and declines if that does not settle the result.

pub(crate) mod binary;
pub(crate) mod call;
pub(crate) mod elementary;
mod estimate;
mod exact_power;
mod exp;
mod integer_power;
mod log;
mod power;
pub(crate) mod precise;
pub(crate) mod root;

pub(crate) use exp::exp;
pub(crate) use log::{ln, log10};
pub(crate) use power::pow;

/// Enough bits to hold `digits` decimal digits.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn bits_for(digits: i64) -> usize {
    (digits.max(0) * 3322 / 1000 + 1) as usize
}
