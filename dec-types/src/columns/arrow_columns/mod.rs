//! Arrow's decimal arrays, to and from a `Fixed`, a `Dec` or a `Decimal`.
//!
//! Any of the four widths, at any precision and scale that Arrow allows, meets any of those types. Each
//! value is converted exactly or gives an error that names its row.
//!
//! Arrow does not check values against the
//! precision that an array declares, so that is checked too.
//!
//! ```
//! use arrow_array::Decimal128Array;
//! use dec_types::{Fixed, P9, S2, arrow_columns, fixed};
//!
//! let array = Decimal128Array::from(vec![Some(12_500), None]).with_precision_and_scale(38, 4)?;
//! let amounts = arrow_columns::read::<Fixed<P9, S2>>(&array)?;
//! assert_eq!(amounts, [Some(fixed!(1.25)), None]);
//! assert_eq!(arrow_columns::write(&amounts).data_type().to_string(), "Decimal32(9, 2)");
//! # Ok::<(), arrow_schema::ArrowError>(())
//! ```
//!
//! [`ExactSum::of_array`](crate::ExactSum::of_array) totals an array without converting it, and
//! [`round_products`] and its neighbours compute a new array from others.

mod error;
mod reading;
mod rounding;
mod width;
mod writing;

pub use error::ColumnError;
pub use reading::{read, read_non_null};
pub use rounding::{round_products, round_quotients, round_values};
pub use writing::{Row, data_type, write, write_as};
