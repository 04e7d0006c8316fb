//! Integers: `Word` for the word tier, and `Coefficient` for the spec tier, on the stack or the heap.

mod contract;
pub(crate) mod digits;
mod division;
mod heap;
pub(crate) mod loss;
pub(crate) mod powers;
mod primitive;
pub(crate) mod product;
pub(crate) mod quotient;
pub(crate) mod signed;
mod stack;
#[cfg(test)]
mod tests;
mod u256;
mod uint;
pub(crate) mod word;

pub use contract::Coefficient;
pub(crate) use dashu_int::UBig;
pub use u256::U256;
pub use uint::Uint;
