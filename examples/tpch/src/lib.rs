//! TPC-H query 1, the pricing summary, over a Parquet file of line items.
//!
//! ```sql
//! SELECT l_returnflag, l_linestatus,
//!        sum(l_quantity), sum(l_extendedprice),
//!        sum(l_extendedprice * (1 - l_discount)),
//!        sum(l_extendedprice * (1 - l_discount) * (1 + l_tax)),
//!        avg(l_quantity), avg(l_extendedprice), avg(l_discount), count(*)
//! FROM lineitem WHERE l_shipdate <= DATE '1998-09-02'
//! GROUP BY ALL ORDER BY ALL
//! ```

pub mod generate;
pub mod items;
pub mod query;
pub mod report;

/// Compiles the code in the manual's page, which needs Arrow.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/columns.md")]
struct Manual;
