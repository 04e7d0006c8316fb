//! Makes line items for TPC-H query 1: `cargo run -- --generate 300000 lineitem.parquet`.

use anyhow::{Context, Result, bail};
use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;
use tpch::generate;

const USAGE: &str = "\
usage: tpch --generate ROWS FILE   make up so many line items, and write them as Parquet

To run query 1 on them: dec-sql --table lineitem=FILE --file examples/tpch/query1.sql";

fn main() -> ExitCode {
    match run(&std::env::args_os().skip(1).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[OsString]) -> Result<()> {
    match arguments {
        [option] if option == "--help" || option == "-h" => {
            writeln!(std::io::stdout(), "{USAGE}").context("cannot print")
        }
        [option, rows, file] if option == "--generate" => {
            let count = rows.to_str().and_then(|rows| rows.parse().ok());
            let count = count.with_context(|| format!("{rows:?} is not a number of rows"))?;
            generate::line_items(count, file.as_ref())
        }
        _ => bail!("expected --generate, a number and a file\n{USAGE}"),
    }
}
