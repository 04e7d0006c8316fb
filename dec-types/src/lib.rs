//! Decimal numbers with precision and rounding in the type.
//!
//! ```
//! use dec_types::{Dec, HalfUp, P18, dec};
//!
//! type Money = Dec<P18, HalfUp>;
//! const VAT: Money = dec!(19%);
//!
//! assert_eq!((dec!(1.20) * dec!(3)).to_string(), "3.60");
//! let net: Money = "1299.99".parse()?;
//! assert_eq!((net * VAT).round_dp(2).to_string(), "247.00");
//! let each = (net.tracked() * VAT / 7).finish()?; // never panics
//! # Ok::<(), dec_types::Error>(())
//! ```
//!
//! Every digit and flag is as IBM's General Decimal Arithmetic Specification defines it.
//!
//! | To | See |
//! |---|---|
//! | write a number | [`dec!`] |
//! | calculate, round, share out and convert | [`Dec`] |
//! | choose the digits, the rounding and what counts as an error | [`Precision`], [`Rounding`], [`Policy`] |
//! | check a whole calculation once | [`Tracked`] |
//! | read and write `1.234,50 €` | [`NumberFormat`] |
//! | choose the precision at run time, up to a million digits | [`Context`], [`Decimal`] |
//!
//! The features `serde`, `postgres`, `sqlx`, `diesel`, `num-traits`, `schemars` and `rust_decimal`
//! each add one integration. Without the default feature `std`, the crate needs only `alloc`.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod bounds;
mod columns;
mod compare;
mod convert;
mod dec;
mod edge;
mod evaluate;
mod fixed;
mod integrations;
mod literal;
mod markers;
mod methods;
mod number_format;
mod operand;
mod operators;
mod text;
mod tracked;

pub use bounds::{FinitePolicy, Holds, Within};
pub use columns::*;
pub use convert::{Decimal32, Decimal64, Decimal128};
pub use dec::Dec;
pub use dec_engine::fixed::{Over, Times};
pub use dec_engine::{
    Class, Context, ContextError, Decimal, DecimalNumber, Error, ErrorKind, Flags, Outcome,
    ParseError, ParseErrorKind, ParseRoundingModeError, RoundingMode, interchange,
};
pub use fixed::{Fixed, Unrounded};
#[allow(unused_imports, reason = "what it exports depends on the features")]
pub use integrations::*;
pub use markers::policy::{
    Exact, ExponentRange, Exponents, FiniteOnly, Ieee32, Ieee64, Ieee128, Policy, Quiet, Strict,
    Values, WithSpecials,
};
pub use markers::precision::*;
pub use markers::rounding::*;
pub use markers::scale::*;
pub use number_format::*;
pub use operand::Operand;
pub use tracked::Tracked;

/// What `dec!` and `fixed!` expand to. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::fixed::literal::fixed_literal;
    pub use crate::literal::{Needs, in_range, literal, non_finite};
    pub use dec_engine::packed::{Literal, ToRound};
    pub use dec_macros::{dec, fixed};
}

mod sealed {
    /// Keeps a trait from being implemented outside this crate.
    pub trait Sealed {}
}
