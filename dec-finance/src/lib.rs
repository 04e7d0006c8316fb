//! The spreadsheet's financial functions on [`dec_types`], with its names, argument order and signs.
//!
//! Each result is the exact mathematical value, rounded once by its type. That holds in all eight rounding
//! modes, and on exact ties.
//!
//! ```
//! use dec_finance::{Due, irr, pmt};
//! use dec_types::{Dec, Fixed, P9, P18, S2, dec, fixed};
//!
//! type Cents = Fixed<P18, S2>;
//! const YEARLY: Dec = dec!(6.35%);
//!
//! let loan: Cents = fixed!(25_000);
//! let monthly = pmt(YEARLY.unrounded() / 12, 24, loan, Cents::ZERO, Due::End)?;
//! assert_eq!(monthly, fixed!(-1111.96));
//!
//! let rate: Dec<P9> = irr(&[-loan, fixed!(15_000), fixed!(14_000)])?;
//! assert_eq!(rate, dec!(0.106_225_775));
//! # Ok::<(), dec_finance::FinanceError>(())
//! ```
//!
//! | For | See |
//! |---|---|
//! | equal payments | [`pmt`], [`pv`], [`fv`], [`ipmt`], [`ppmt`], [`nper`], [`rate`] |
//! | flows a period apart | [`npv`], [`irr`], [`irr_all`], [`mirr`] |
//! | dated flows | [`xnpv`], [`xirr`], [`xirr_all`] |
//! | yearly rates | [`effect`], [`nominal`] |
//! | the rows of a loan | [`Loan`] |
//! | the part of a year between two dates | [`DayCount`] |
//!
//! An amount is any `Fixed` or `Money`. Money paid out is negative, and money received is positive. A rate
//! is a `Fixed`, a `Dec`, an integer or a formula, and is used exactly: 0.05 is 5%.
//!
//! The features `chrono`, `time` and `jiff02` take those crates' dates wherever jiff's [`Date`] is taken. The crate
//! needs only `alloc`.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

// From the bottom up: a module imports only from those before it.
mod error;

mod float;
mod polynomial;
mod real;
mod roots;

mod boundary;
mod date;

mod annuity;
mod compounding;
mod day_count;
mod flows;
mod loan;
mod mirr;

pub use annuity::{Due, fv, ipmt, nper, pmt, ppmt, pv, rate};
pub use compounding::{effect, nominal};
pub use date::CivilDate;
pub use day_count::{CouponPeriod, DayCount};
pub use error::{FinanceError, FinanceErrorKind, MAX_FLOWS, MAX_PERIODS};
pub use flows::{irr, irr_all, npv, xirr, xirr_all, xnpv};
pub use jiff::civil::{Date, date};
pub use loan::{Installment, Loan, Schedule};
pub use mirr::mirr;

/// Compiles the code in the manual's page.
#[cfg(doctest)]
#[doc = include_str!("../../docs/finance.md")]
struct Manual;
