//! Exact values that wait to be rounded.

mod exact_product;
mod mistakes;
mod operators;
mod unrounded;

pub use exact_product::ExactProduct;
pub use unrounded::Unrounded;
