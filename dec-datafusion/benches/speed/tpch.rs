//! Query 1 with the exact functions, with DataFusion's own, and in DuckDB, each in a process under GNU time.

use std::path::Path;
use std::process::Command;
use std::time::Instant;

const EXAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/tpch");
const DEC_SQL: &str = env!("CARGO_BIN_EXE_dec-sql");
const RUNS: usize = 5;

const EXACT: &str = include_str!("../../../examples/tpch/query1.sql");
const INEXACT: &str = "
    SELECT l_returnflag, l_linestatus, sum(l_quantity), sum(l_extendedprice),
           sum(l_extendedprice * (1.00 - l_discount)),
           sum(l_extendedprice * (1.00 - l_discount) * (1.00 + l_tax)),
           avg(l_quantity), avg(l_extendedprice), avg(l_discount), count(*)
    FROM lineitem WHERE l_shipdate <= DATE '1998-09-02'
    GROUP BY 1, 2 ORDER BY 1, 2";

struct Run {
    milliseconds: f64,
    megabytes: f64,
    printed: String,
}

fn run(program: &str, arguments: &[&str]) -> Run {
    let start = Instant::now();
    let output = Command::new("time").args(["-f", "%M", program]).args(arguments).output();
    let (output, elapsed) = (output.expect("GNU time is installed"), start.elapsed());
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{program} failed: {errors}");
    let kibibytes: f64 = errors.lines().last().unwrap().parse().unwrap();
    Run {
        milliseconds: elapsed.as_secs_f64() * 1e3,
        megabytes: kibibytes * 1024.0 / 1e6,
        printed: String::from_utf8(output.stdout).unwrap(),
    }
}

/// The example's line items. They are kept in the build folder for the next time.
fn line_items(rows: &str) -> String {
    let path = format!("{}/lineitem-{rows}.parquet", env!("CARGO_TARGET_TMPDIR"));
    if !Path::new(&path).exists() {
        let (manifest, unfinished) =
            (format!("--manifest-path={EXAMPLE}/Cargo.toml"), path.clone() + ".part");
        run(env!("CARGO"), &["run", "--release", &manifest, "--", "--generate", rows, &unfinished]);
        std::fs::rename(unfinished, &path).unwrap();
    }
    path
}

pub fn print() {
    let peers = format!("{EXAMPLE}/peers/run");
    let result = concat!(env!("CARGO_TARGET_TMPDIR"), "/query1.parquet");
    println!("| rows | exact, ms | MB | DataFusion's own, ms | MB | ratio | DuckDB, ms | MB |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (name, rows) in [("1 million", "1000000"), ("10 million", "10000000")] {
        let input = line_items(rows);
        let table = format!("--table=lineitem={input}");
        let dec_sql = |sql: &str| run(DEC_SQL, &[&table, "--", sql]);
        // DuckDB times its own query, so that starting Python does not count.
        let duckdb = || {
            let whole = run(&peers, &["time_query.py", &input]);
            Run { milliseconds: whole.printed.trim().parse().unwrap(), ..whole }
        };
        let runs = [(); RUNS].map(|()| [dec_sql(EXACT), dec_sql(INEXACT), duckdb()]);
        dec_sql(&format!("COPY ({EXACT}) TO '{result}'"));
        run(&peers, &["query.py", "check", &input, result]);

        let [exact, inexact, duckdb] = [0, 1, 2].map(|side| {
            let best = runs.iter().map(|run| run[side].milliseconds).fold(f64::MAX, f64::min);
            (best, runs.iter().map(|run| run[side].megabytes).fold(0.0, f64::max))
        });
        let cells = |(time, memory): (f64, f64)| format!("{time:.0} | {memory:.0}");
        let ratio = inexact.0 / exact.0;
        println!(
            "| {name} | {} | {} | {ratio:.2} | {} |",
            cells(exact),
            cells(inexact),
            cells(duckdb)
        );
    }
}
