//! The example and DuckDB on the same files, each in a process of its own under GNU time.

use benches::table;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const EXAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/tpch");
const RUNS: usize = 5;

/// One run: its time, its peak memory, and what it printed.
struct Run {
    milliseconds: f64,
    megabytes: f64,
    printed: String,
}

fn run(program: &Path, arguments: &[&str]) -> Run {
    let start = Instant::now();
    let mut timed = Command::new("time");
    let output = timed.args(["-f", "%M"]).arg(program).args(arguments).output();
    let (output, elapsed) = (output.expect("GNU time is installed"), start.elapsed());
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{} failed: {errors}", program.display());
    let kibibytes: f64 = errors.lines().last().unwrap().parse().unwrap();
    Run {
        milliseconds: elapsed.as_secs_f64() * 1e3,
        megabytes: kibibytes * 1024.0 / 1e6,
        printed: String::from_utf8(output.stdout).unwrap(),
    }
}

/// The best time and the highest peak.
fn cells(runs: &[Run]) -> [String; 2] {
    let time = runs.iter().map(|run| run.milliseconds).fold(f64::MAX, f64::min);
    let peak = runs.iter().map(|run| run.megabytes).fold(0.0, f64::max);
    [format!("{time:.0}"), format!("{peak:.0}")]
}

pub fn print() {
    // The example is built beside this program, wherever that is.
    let this = std::env::current_exe().unwrap();
    let (release, target) = (this.parent().unwrap(), this.ancestors().nth(2).unwrap());
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--release", "--locked", "--target-dir"]).arg(target);
    assert!(cargo.current_dir(EXAMPLE).stdout(Stdio::null()).status().unwrap().success());

    let (example, peers) = (release.join("tpch"), Path::new(EXAMPLE).join("peers/run"));
    let files = ["lineitem.parquet", "q1.parquet"].map(|name| target.join(name));
    let [input, output] = files.each_ref().map(|file| file.to_str().unwrap());
    let heads = ["rows", "ours, ms", "ours, MB", "DuckDB, ms", "DuckDB, MB"];
    let mut lines = vec![heads.map(String::from).to_vec()];
    for (name, rows) in [("1 million", "1000000"), ("10 million", "10000000")] {
        run(&example, &["--generate", rows, input]);
        let (mut ours, mut theirs) = (Vec::new(), Vec::new());
        for _ in 0..RUNS {
            ours.push(run(&example, &[input, output]));
            // DuckDB times its own query, so that starting Python does not count.
            let duckdb = run(&peers, &["time_query.py", input]);
            theirs.push(Run { milliseconds: duckdb.printed.trim().parse().unwrap(), ..duckdb });
        }
        run(&peers, &["query.py", "check", input, output]);
        lines.push([name.into()].into_iter().chain(cells(&ours)).chain(cells(&theirs)).collect());
    }
    files.iter().for_each(|file| std::fs::remove_file(file).unwrap());
    print!("{}", table::markdown(1, &lines));
}
