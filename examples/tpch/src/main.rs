//! Runs TPC-H query 1: `cargo run --release`.

use anyhow::{Context, Result, bail, ensure};
use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;
use tpch::{generate, query, report};

const USAGE: &str = "\
usage: tpch                        run the query on 300,000 made-up line items
       tpch INPUT [OUTPUT]         run it on a Parquet file; OUTPUT defaults to q1.parquet
       tpch --generate ROWS FILE   only make line items";

const DEFAULT_ROWS: usize = 300_000;
const DEFAULT_OUTPUT: &str = "q1.parquet";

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
    let is_option = |argument: &OsString| argument.as_encoded_bytes().starts_with(b"-");
    match arguments {
        [] => {
            let input = tempfile::NamedTempFile::new().context("cannot make a temporary file")?;
            generate::line_items(DEFAULT_ROWS, input.path())?;
            summarise(input.path(), DEFAULT_OUTPUT.as_ref())
        }
        [option] if option == "--help" || option == "-h" => print(USAGE),
        [option, rows, file] if option == "--generate" => {
            let count = rows.to_str().and_then(|rows| rows.parse().ok());
            let count = count.with_context(|| format!("{rows:?} is not a number of rows"))?;
            generate::line_items(count, file.as_ref())
        }
        [input] if !is_option(input) => summarise(input.as_ref(), DEFAULT_OUTPUT.as_ref()),
        [input, output] if !arguments.iter().any(is_option) => {
            summarise(input.as_ref(), output.as_ref())
        }
        _ => bail!("these arguments are not understood\n{USAGE}"),
    }
}

fn summarise(input: &Path, output: &Path) -> Result<()> {
    if let (Ok(read), Ok(written)) = (input.canonicalize(), output.canonicalize()) {
        ensure!(read != written, "the result would overwrite the input, {}", input.display());
    }
    let groups = query::run(input).with_context(|| format!("cannot read {}", input.display()))?;
    let summary = report::summary(&groups)?;
    report::save(&summary, output).with_context(|| format!("cannot write {}", output.display()))?;
    print(&format!("{}\nWritten to {}", report::table(&summary)?, output.display()))
}

fn print(text: &str) -> Result<()> {
    writeln!(std::io::stdout(), "{text}").context("cannot print")
}
