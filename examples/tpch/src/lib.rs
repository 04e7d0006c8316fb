//! Line items for TPC-H query 1, written to Parquet through the feature `arrow`.
//!
//! The query itself is `query1.sql`, which `dec-sql` runs.

pub mod generate;

/// Compiles the code in the manual's page, which needs Arrow.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/columns.md")]
struct Manual;
