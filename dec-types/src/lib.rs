//! Decimal numbers with precision, scale and rounding in the type.
//!
//! ```
//! use dec_types::{Fixed, HalfUp, P18, S2, dec};
//!
//! assert_eq!((dec!(1.20) * dec!(3)).to_string(), "3.60");
//!
//! type Cents = Fixed<P18, S2, HalfUp>;
//! let net: Cents = "1299.99".parse()?;
//! let tax: Cents = (net * dec!(19%)).round_to(); // does not compile without the rounding
//! assert_eq!(tax.to_string(), "247.00");
//! # Ok::<(), dec_types::Error>(())
//! ```
//!
//! | Type | For | Literal | The type fixes |
//! |---|---|---|---|
//! | [`Money`](money::Money) | amounts in a currency; the module [`money`](mod@money) has the rest | [`money!`] | the currency, and what `Fixed` does |
//! | [`Fixed`] | amounts: what is booked, stored and paid | [`fixed!`] | [`Precision`], [`Scale`], [`Rounding`] |
//! | [`Dec`] | rates and calculations, as IBM's General Decimal Arithmetic Specification defines them | [`dec!`] | [`Precision`], [`Rounding`], [`Policy`] |
//! | [`Decimal`] | up to a million digits, with a [`Context`] chosen at run time | | nothing |
//!
//! | To | See |
//! |---|---|
//! | calculate, compare and round a whole formula once | [`Unrounded`] |
//! | write code for any amount | [`FixedPoint`] |
//! | check a whole calculation of a `Dec` once | [`Tracked`] |
//! | total many values exactly | [`ExactSum`] |
//! | read and write `1.234,50 €` | [`NumberFormat`] |
//! | round what a database or serde gives | [`Rounded`] |
//!
//! Rust applies the defaults of `Dec` only where a type is expected, so `let x = Dec::ZERO` asks for
//! an annotation. Write `let x: Dec = Dec::ZERO`, or name your type with an alias.
//!
//! # Features
//!
//! | For | Features |
//! |---|---|
//! | formats | `serde`, `serde-core`, `borsh`, `arrow`, `schemars`, `utoipa` |
//! | PostgreSQL | `postgres`, `sqlx`, `diesel` |
//! | MySQL and MariaDB | `sqlx-mysql`, `diesel-mysql`, `diesel-mariadb` |
//! | SQLite | `sqlx-sqlite`, `rusqlite` |
//! | other crates | `num-traits`, `rust_decimal`, `bigdecimal`, `fixed_decimal`, `proptest` |
//!
//! `avx2` lets [`ExactSum`] choose wider vectors at run time. Without the default feature `std`, the
//! crate needs only `alloc`. Without the default feature `money`, it builds sooner.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// From the bottom up. A module imports only from those before it, and by their own paths.
mod support;

mod markers;

mod traits;

mod dec;

mod fixed;

mod named;

pub mod formula;

#[cfg(feature = "money")]
pub mod money;

mod columns;

mod number_format;

mod integrations;

pub mod bounds;

pub use columns::*;
pub use dec::{Dec, Decimal32, Decimal64, Decimal128, Operand, Tracked};
pub use dec_engine::{
    Class, Context, ContextError, Decimal, DecimalKey, DecimalNumber, Error, ErrorKind, Flags,
    Outcome, ParseError, ParseErrorKind, ParseRoundingModeError, RoundingMode, column_kernels,
    interchange,
};
pub use fixed::Fixed;
pub use formula::{FixedPoint, Over, Times, Unrounded};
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
pub use traits::{FinitePolicy, Holds, Within};

/// What the macros expand to. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::dec::literal::{If, Needs, literal};
    pub use crate::fixed::literal::fixed_literal;
    #[cfg(feature = "utoipa")]
    pub use crate::integrations::utoipa::{MarkerSchema, marker_schema};
    #[cfg(feature = "money")]
    pub use crate::money::{currencies::any::declared_by, typed::literal::money_literal};
    pub use crate::named::{FixedOf, Named};
    pub use dec_engine::dec::{Literal, ToRound};
    pub use dec_engine::folding::{Fault, Folded, Quotient};
    pub use dec_macros::{dec, fixed, money};
    #[cfg(feature = "utoipa")]
    pub use utoipa::{PartialSchema, ToSchema};

    /// The markers that `currency!` takes without an import.
    pub mod shapes {
        pub use crate::markers::precision::*;
        pub use crate::markers::scale::*;
    }
}
