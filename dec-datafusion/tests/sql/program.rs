//! `dec-sql` as its user runs it.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Output, Stdio};

pub fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dec-sql"));
    command.current_dir(folder).args(arguments).env("RUST_BACKTRACE", "1").env_remove("RUST_LOG");
    command
}

/// What the program printed if it succeeded, and its complaint if not. It must not have panicked.
pub fn outcome(output: Output) -> Result<String, String> {
    let [printed, errors] = [output.stdout, output.stderr].map(|x| String::from_utf8(x).unwrap());
    assert!(
        matches!(output.status.code(), Some(0..=2)) && !errors.contains("backtrace"),
        "{errors}"
    );
    if output.status.success() { Ok(printed) } else { Err(errors) }
}

pub fn dec_sql(folder: &Path, arguments: &[&str]) -> Result<String, String> {
    outcome(command(folder, arguments).output().unwrap())
}

#[test]
fn each_format_prints_every_digit() {
    let rows = "SELECT dec_div(column1, 3, 20) AS third FROM (VALUES (2), (NULL)) t";
    let print = |format, sql: &str| dec_sql(".".as_ref(), &["--format", format, sql]).unwrap();
    assert_eq!(print("csv", rows), "third\n0.66666666666666666667\n\"\"\n");
    assert_eq!(print("json", rows), "{\"third\":0.66666666666666666667}\n{\"third\":null}\n");
    let table = print("table", rows);
    assert!(table.contains("| 0.66666666666666666667 |\n| NULL "), "{table}");

    let none = format!("{rows} WHERE column1 > 5");
    assert_eq!([print("csv", &none), print("json", &none)], ["third\n", ""]);
    assert!(print("table", &none).contains("| third |"));
    let many = "SELECT value FROM range(20000)";
    assert_eq!(print("csv", many).lines().count(), 20_001);
    let is_row = |line: &&str| line.contains(|c: char| c.is_ascii_digit());
    assert_eq!(print("table", many).lines().filter(is_row).count(), 20_000);
}

#[test]
fn rows_are_printed_long_before_the_last_is_computed() {
    for format in ["table", "csv", "json"] {
        let sql = "SELECT dec_mul(value, 0.19, 2) AS tax FROM range(1000000000000000)";
        let mut program = command(".".as_ref(), &["--format", format, sql]);
        let mut program = program.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(program.stdout.take().unwrap()).lines();
        assert_eq!(lines.take(20_000).count(), 20_000);
        assert_eq!(outcome(program.wait_with_output().unwrap()), Ok(String::new()));
    }
}

#[test]
fn a_table_is_a_file_or_all_the_files_in_a_folder() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str]| dec_sql(folder.path(), arguments).unwrap();
    run(&[
        "COPY (SELECT 0.10 AS x) TO 'all/a.parquet'; COPY (SELECT 0.25 AS x) TO 'all/more/b.parquet'",
    ]);
    fs::copy(folder.path().join("all/a.parquet"), folder.path().join("one [1]*")).unwrap();
    fs::write(folder.path().join("all/_SUCCESS"), "").unwrap();
    fs::write(folder.path().join("sum.sql"), "-- A comment\nSELECT dec_sum(x) AS sum FROM t;")
        .unwrap();
    for (table, sum) in [("t=all", "0.35"), ("t=all/more/", "0.25"), ("t=one [1]*", "0.10")] {
        assert_eq!(
            run(&["--table", table, "--format=csv", "--file=sum.sql"]),
            format!("sum\n{sum}\n")
        );
    }
}

#[test]
fn narrow_decimals_are_widened_so_that_integers_do_not_cut_them() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str]| dec_sql(folder.path(), arguments).unwrap();
    let row = "arrow_cast(0.07, 'Decimal32(9, 2)') AS x, arrow_cast(0.5, 'Decimal64(18, 1)') AS y";
    run(&[&format!("COPY (SELECT {row}) TO 't.parquet'")]);
    let sql = "SELECT 1 - x AS x, y * 3 AS y FROM t";
    assert_eq!(run(&["--table=t=t.parquet", "--format=csv", sql]), "x,y\n0.93,1.5\n");
}

#[test]
fn amounts_in_a_csv_file_never_become_floats() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str]| dec_sql(folder.path(), arguments).unwrap();
    fs::write(folder.path().join("plain.csv"), "n,net\n2,9007199254740993.01\n1,\n3,0.10\n")
        .unwrap();
    let sql = "SELECT dec_dot(dec_parse(net, 2), n, 2) AS total FROM t";
    assert_eq!(run(&["--table=t=plain.csv", "--format=csv", sql]), "total\n18014398509481986.32\n");
}

/// Runs the commands under a heading of the manual in a shell, and compares with the output shown there.
#[test]
fn the_manuals_csv_example_prints_what_it_says() {
    let page = include_str!("../../../docs/sql.md");
    let blocks = Vec::from_iter(page.split_once("## A CSV file").unwrap().1.split("```"));
    let (script, expected) = (blocks[1].strip_prefix("sh\n"), blocks[3].strip_prefix("text\n"));
    let folder = tempfile::tempdir().unwrap();
    let script =
        script.unwrap().replace("dec-sql", concat!("'", env!("CARGO_BIN_EXE_dec-sql"), "'"));
    let output = Command::new("sh").current_dir(&folder).args(["-ec", &script]).output().unwrap();
    assert_eq!(outcome(output).unwrap(), expected.unwrap());
}

#[test]
fn a_failure_is_a_message_and_a_status() {
    let folder = tempfile::tempdir().unwrap();
    dec_sql(folder.path(), &["COPY (SELECT value AS x FROM range(5000)) TO 'whole.parquet'"])
        .unwrap();
    let whole = fs::read(folder.path().join("whole.parquet")).unwrap();
    fs::write(folder.path().join("cut"), &whole[..whole.len() - 1]).unwrap();
    fs::write(folder.path().join("blank"), "").unwrap();
    fs::create_dir(folder.path().join("empty")).unwrap();
    let sum = "SELECT dec_sum(x) FROM t";
    let cases: [(&[&str], &str); 11] = [
        (
            &["SELECT dec_div(1.50, 0, 2)"],
            "error: Execution error: dec_div: 1.50 / 0: division by zero\n",
        ),
        (&["SELECT dec_sum(1::DOUBLE)"], "dec_sum: x is Float64"),
        (&["SELEC 1"], "found: SELEC"),
        (&[" ; "], "there is no statement to run"),
        (&["--file", "absent.sql"], "cannot read absent.sql"),
        (&["--table", "t=absent", sum], "cannot read absent as the table t"),
        (&["--table", "t=cut", sum], "cannot read cut as the table t"),
        (&["--table", "t=blank", sum], "cannot read blank as the table t"),
        (&["--table", "t=empty", sum], "it holds no .parquet or .csv file"),
        (&["--table", "whole.parquet", sum], "expected a name and a path"),
        (&["--partitions", "0", sum], "invalid value '0'"),
    ];
    for (arguments, message) in cases {
        let error = dec_sql(folder.path(), arguments).unwrap_err();
        assert!(error.contains(message), "{arguments:?}: {error}");
    }
}
