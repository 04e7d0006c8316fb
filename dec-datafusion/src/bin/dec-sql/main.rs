//! `dec-sql`: DataFusion's SQL with exact decimal functions, in this process or on a Ballista cluster.

#[cfg(feature = "cluster")]
mod cluster;
mod output;
mod query;
mod tables;

use clap::Parser;
use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

/// Any failure. It is only ever shown.
type Failure = Box<dyn Error + Send + Sync>;

/// Runs SQL with exact decimals.
///
/// Beside DataFusion's own functions there are:
///   dec_sum(x)                        dec_mul(a, b, places [, mode])
///   dec_avg(x, places [, mode])       dec_div(a, b, places [, mode])
///   dec_dot(a, b, places [, mode])    dec_round(x, places [, mode])
///   dec_parse(text, places [, format])
#[derive(Parser)]
#[command(name = "dec-sql", version, verbatim_doc_comment, arg_required_else_help = true)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
struct Arguments {
    #[command(flatten)]
    query: query::Query,
    #[cfg(feature = "cluster")]
    #[command(subcommand)]
    server: Option<cluster::Server>,
}

async fn run(arguments: Arguments) -> Result<(), Failure> {
    #[cfg(feature = "cluster")]
    if let Some(server) = arguments.server {
        return server.run().await;
    }
    arguments.query.run().await
}

#[tokio::main]
async fn main() -> ExitCode {
    let Err(failure) = run(Arguments::parse()).await else { return ExitCode::SUCCESS };
    // A reader such as `head` has seen all that it wants.
    if failure.downcast_ref().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    #[cfg(feature = "cluster")]
    let failure = cluster::without_wrapping(failure);
    let _ = writeln!(io::stderr(), "error: {failure}");
    ExitCode::FAILURE
}
