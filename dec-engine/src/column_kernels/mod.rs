//! Exact arithmetic on decimal columns whose scales are known only at run time, for query engines.
//!
//! A [`Column`] borrows a plain slice of integers in Arrow's layout, so no version of any Arrow crate
//! is involved. Every bit pattern counts as the integer that it is, whatever precision was declared.
//! Nothing on the way to a result can overflow, and the result is rounded once.
//!
//! | For | Use |
//! |---|---|
//! | one result for each row | [`round_values`], [`round_products`], [`round_quotients`] |
//! | sums, means and sums of products, by group, in parts that merge | [`Totals`] |
//!
//! ```
//! use dec_engine::RoundingMode;
//! use dec_engine::column_kernels::{Column, Integers, Results, round_products};
//!
//! let prices = Column::new(Integers::I64(&[19_99, 5]), 2);
//! let rates = Column::new(Integers::I32(&[19, 7]), 2);
//! let taxes = round_products(prices, rates, 2, RoundingMode::HalfUp)?;
//! assert_eq!(taxes, Results::I128(vec![3_80, 0]));
//! # Ok::<(), dec_engine::Error>(())
//! ```

// The public functions are `#[inline]` so that only a program that calls them compiles the kernels.

mod column;
mod error;
mod rounding;
mod rows;
mod sums;
mod terms;
mod totals;

pub use column::{Column, Integers};
pub use error::KernelError;
pub use rounding::Results;
pub use rows::{round_products, round_quotients, round_values};
pub use terms::{Groups, Terms};
pub use totals::Totals;
