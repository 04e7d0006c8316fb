//! Every function on Parquet files of every width, held to Python's `fractions`.

use crate::program::dec_sql;
use std::fs;
use std::process::Command;

/// Asserts that `dec-sql` with these `options` gives Python's digits, at 1, 2 and 7 partitions.
pub fn assert_agrees_with_python(options: &[&str]) {
    let folder = tempfile::tempdir().unwrap();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sql/expected.py");
    assert!(Command::new("python3").arg(script).arg(folder.path()).status().unwrap().success());
    dec_sql(folder.path(), &["--file=load.sql"]).unwrap();

    for case in ["whole", "groups", "filter", "window", "rows"] {
        let expected = fs::read_to_string(folder.path().join(format!("{case}.answer"))).unwrap();
        let query = format!("{case}.query");
        for partitions in ["1", "2", "7"] {
            let arguments = ["--format=csv", "--partitions", partitions, "--file", &query];
            let printed = dec_sql(folder.path(), &[options, &arguments].concat()).unwrap();
            let difference =
                printed.lines().zip(expected.lines()).find(|(ours, theirs)| ours != theirs);
            assert_eq!(difference, None, "{case} in {partitions} partitions");
            assert_eq!(printed.len(), expected.len(), "{case} in {partitions} partitions");
        }
    }
}

#[test]
#[ignore = "needs Python"]
fn one_process_agrees_with_python() {
    assert_agrees_with_python(&[]);
}
