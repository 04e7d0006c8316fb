//! The functions as expressions of the `DataFrame` API. They fail as they do in SQL.
//!
//! ```
//! use datafusion::arrow::util::display::array_value_to_string;
//! use datafusion::prelude::{col, dataframe, lit};
//! use dec_datafusion::RoundingMode::HalfUp;
//! use dec_datafusion::expr_fn::*;
//!
//! # #[tokio::main]
//! # async fn main() -> datafusion::error::Result<()> {
//! let sales = dataframe!("price" => ["1.299,99", "0,05"], "quantity" => [1, 3])?;
//! let (price, quantity) = (|| dec_parse(col("price"), 2, "german"), || col("quantity"));
//! let totals = sales.aggregate(vec![], vec![
//!     dec_dot(price(), quantity(), 2, HalfUp),
//!     dec_sum(dec_mul(price(), quantity(), 1, HalfUp)),
//!     dec_sum(dec_div(price(), lit(2), 2, HalfUp)),
//!     dec_avg(dec_round(price(), 0, HalfUp), 1, HalfUp),
//! ])?;
//!
//! let rows = totals.collect().await?;
//! let shown = rows[0].columns().iter().map(|column| array_value_to_string(column, 0).unwrap());
//! assert!(shown.eq(["1300.14", "1300.2", "650.03", "650.0"]));
//! # Ok(())
//! # }
//! ```

use crate::aggregate::{Aggregate, typed_places};
use crate::parse::Parse;
use crate::rowwise::Rowwise;
use datafusion::logical_expr::{AggregateUDF, Expr, ScalarUDF, lit};
use dec_types::RoundingMode;

/// The exact total, at the scale of `x`.
pub fn dec_sum(x: Expr) -> Expr {
    AggregateUDF::from(Aggregate::Sum).call(vec![x])
}

/// The exact mean, rounded once.
pub fn dec_avg(x: Expr, places: i8, mode: RoundingMode) -> Expr {
    AggregateUDF::from(Aggregate::Avg).call(vec![x, typed_places(places), lit(mode.to_string())])
}

/// The exact sum of products, rounded once.
pub fn dec_dot(a: Expr, b: Expr, places: i8, mode: RoundingMode) -> Expr {
    AggregateUDF::from(Aggregate::Dot).call(vec![a, b, typed_places(places), lit(mode.to_string())])
}

/// The exact product, rounded once.
pub fn dec_mul(a: Expr, b: Expr, places: i8, mode: RoundingMode) -> Expr {
    ScalarUDF::from(Rowwise::Mul).call(vec![a, b, lit(places), lit(mode.to_string())])
}

/// The exact quotient, rounded once.
pub fn dec_div(a: Expr, b: Expr, places: i8, mode: RoundingMode) -> Expr {
    ScalarUDF::from(Rowwise::Div).call(vec![a, b, lit(places), lit(mode.to_string())])
}

/// `x`, rounded.
pub fn dec_round(x: Expr, places: i8, mode: RoundingMode) -> Expr {
    ScalarUDF::from(Rowwise::Round).call(vec![x, lit(places), lit(mode.to_string())])
}

/// `text`, read exactly in the `format` of that name, such as `"plain"` or `"german"`.
pub fn dec_parse(text: Expr, places: i8, format: &str) -> Expr {
    ScalarUDF::from(Parse).call(vec![text, lit(places), lit(format)])
}
