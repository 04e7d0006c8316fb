//! Formulas: exact values that wait to be rounded. [`Unrounded`] explains them.
//!
//! The rest of this module is what the type of a formula is made from, and the bounds of its
//! operators. Name those only in generic code; they are not meant to be implemented.

mod borrowed;
mod compare;
pub(crate) mod exact_product;
mod fixed_point;
mod measure;
mod mistakes;
mod operators;
mod rounding;
mod unit;
mod unrounded;

pub use borrowed::Borrowed;
pub use dec_engine::formula::{Abs, Minus, Over, Plus, Times};
pub use fixed_point::{FixedOf, FixedPoint};
pub use measure::{Measured, Product, Quotient};
pub use unit::{Beside, Step, Unit};
pub use unrounded::Unrounded;
#[cfg(feature = "money")]
pub(crate) use {
    mistakes::{BesideUnrounded, IsRounded},
    unit::SameCurrency,
};
