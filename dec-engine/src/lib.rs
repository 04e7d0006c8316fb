//! IBM's General Decimal Arithmetic Specification, with precision and rounding chosen at run time.
//!
//! Most programs want `dec-types`, which puts the context in the type and re-exports this crate.
//!
//! ```
//! use dec_engine::{Context, Decimal, Flags, RoundingMode};
//!
//! let context = Context::new(50, RoundingMode::HalfEven)?;
//! let root = context.sqrt(&Decimal::from(2));
//! assert_eq!(root.value.to_string(), "1.4142135623730950488016887242096980785696718753769");
//! assert!(root.flags.contains(Flags::INEXACT));
//! # Ok::<(), dec_engine::ContextError>(())
//! ```

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// From the bottom up. A module imports only from those before it, and by their own paths.
#[cfg(test)]
mod tally;

mod settings;

mod int;

mod round;

mod spec;

mod math;

mod word;

#[doc(hidden)]
pub mod operation;

mod text;

#[doc(hidden)]
pub mod parts;

#[doc(hidden)]
pub mod float;

#[doc(hidden)]
pub mod error;

mod decimal;

pub mod interchange;

#[doc(hidden)]
pub mod shares;

#[doc(hidden)]
pub mod dec;

#[doc(hidden)]
pub mod formula;

#[doc(hidden)]
pub mod fixed;

#[doc(hidden)]
pub mod folding;

#[doc(hidden)]
pub mod edge;

#[doc(hidden)]
pub mod columns;

pub mod column_kernels;

#[doc(hidden)]
pub mod integrations;

pub use decimal::{Decimal, DecimalKey};
pub use edge::DecimalNumber;
pub use error::{Error, ErrorKind};
pub use settings::{Context, ContextError, Flags, Outcome, ParseRoundingModeError, RoundingMode};
pub use spec::number::Class;
pub use text::{ParseError, ParseErrorKind};
