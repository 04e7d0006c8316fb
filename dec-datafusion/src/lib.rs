//! Exact decimal functions for DataFusion, on one machine or on a Ballista cluster.
//!
//! ```
//! use datafusion::arrow::util::display::array_value_to_string;
//! use datafusion::prelude::SessionContext;
//!
//! # #[tokio::main]
//! # async fn main() -> datafusion::error::Result<()> {
//! let context = SessionContext::new();
//! dec_datafusion::register(&context);
//!
//! let rows = context.sql("SELECT dec_div(2, 3, 6)").await?.collect().await?;
//! assert_eq!(array_value_to_string(rows[0].column(0), 0)?, "0.666667");
//! # Ok(())
//! # }
//! ```
//!
//! | Function | Gives |
//! |---|---|
//! | `dec_sum(x)` | the exact total, at the scale of `x` |
//! | `dec_avg(x, places [, mode])` | the exact mean, rounded once |
//! | `dec_dot(a, b, places [, mode])` | the exact sum of products, rounded once |
//! | `dec_mul(a, b, places [, mode])`, `dec_div(a, b, places [, mode])` | the exact product or quotient, rounded once |
//! | `dec_round(x, places [, mode])` | `x`, rounded |
//! | `dec_parse(text, places [, format])` | text read exactly, by a `NumberFormat` preset such as `'german'` |
//!
//! Operands are decimals of any width and scale, or integers. `places` is an integer literal, and
//! `mode` is the name of a [`RoundingMode`] in quotes, `'HalfEven'` if left out. A result is a
//! `Decimal128(38, _)`, or a `Decimal256(76, _)` if an operand is that wide.
//!
//! A wrong argument fails when the query is planned. An overflow, a zero divisor or unreadable text
//! fails when it runs. [`expr_fn`] has the same functions for the `DataFrame` API.
//!
//! The feature `cli` builds the program `dec-sql`, and `cluster` adds Ballista to it.

#![forbid(unsafe_code)]

mod aggregate;
mod arrays;
pub mod expr_fn;
mod parse;
mod rowwise;
mod signature;

pub use dec_types::RoundingMode;

use aggregate::{Aggregate, PlacesPlanner};
use datafusion::execution::FunctionRegistry;
use datafusion::prelude::SessionContext;
use parse::Parse;
use rowwise::Rowwise;
use std::sync::Arc;

/// Adds the seven functions to a session. The [crate's documentation](crate) has an example.
///
/// On a Ballista cluster, the client, the scheduler and every executor need them. A node without
/// them fails the query, since none of DataFusion's own functions has these names.
pub fn register(context: &SessionContext) {
    for function in [Aggregate::Sum, Aggregate::Avg, Aggregate::Dot] {
        context.register_udaf(function.into());
    }
    for function in [Rowwise::Round, Rowwise::Mul, Rowwise::Div] {
        context.register_udf(function.into());
    }
    context.register_udf(Parse.into());
    let planner = context.state_ref().write().register_expr_planner(Arc::new(PlacesPlanner));
    planner.expect("a session accepts any planner");
}

/// Compiles the code in the manual's page.
#[cfg(doctest)]
#[doc = include_str!("../../docs/sql.md")]
struct Manual;
