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

mod coefficient;
mod context;
mod decimal;
mod finish;
#[doc(hidden)]
pub mod fixed;
mod flags;
pub mod interchange;
mod math;
mod number;
mod ops;
mod rounding;
mod text;

pub use context::{Context, ContextError};
pub use decimal::Decimal;
pub use flags::{Flags, Outcome};
pub use number::Class;
pub use rounding::RoundingMode;
pub use text::{ParseError, ParseErrorKind};
