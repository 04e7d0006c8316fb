//! The functions in a session, in the program, and on a cluster.

mod aggregates;
#[cfg(feature = "cluster")]
mod cluster;
mod errors;
#[cfg(feature = "cli")]
mod fractions;
#[cfg(feature = "cli")]
mod program;
mod rows;

use datafusion::arrow::array::RecordBatch;
use datafusion::arrow::util::display::{ArrayFormatter, FormatOptions};
use datafusion::prelude::{SessionConfig, SessionContext};

fn session_with(config: SessionConfig) -> SessionContext {
    let config = config.set_bool("datafusion.sql_parser.parse_float_as_decimal", true);
    let context = SessionContext::new_with_config(config);
    dec_datafusion::register(&context);
    context
}

fn session() -> SessionContext {
    session_with(SessionConfig::new())
}

/// The result, with spaces between cells and semicolons between rows.
async fn shown(context: &SessionContext, sql: &str) -> String {
    let row = |batch: &RecordBatch, row| {
        let options = FormatOptions::new().with_null("NULL");
        let cell = |array| ArrayFormatter::try_new(array, &options).unwrap().value(row).to_string();
        Vec::from_iter(batch.columns().iter().map(|array| cell(array.as_ref()))).join(" ")
    };
    let batches = async { context.sql(sql).await?.collect().await };
    let batches = batches.await.unwrap_or_else(|error| panic!("{sql}: {error}"));
    let rows = batches.iter().flat_map(|batch| (0..batch.num_rows()).map(move |at| row(batch, at)));
    Vec::from_iter(rows).join("; ")
}

/// Asserts what each query gives after `SELECT`.
async fn assert_selects(context: &SessionContext, cases: &[(&str, &str)]) {
    for (query, expected) in cases {
        assert_eq!(shown(context, &format!("SELECT {query}")).await, *expected, "{query}");
    }
}
