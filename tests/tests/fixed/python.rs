//! Runs an oracle.

use dec_types::Error;
use std::fmt::Display;
use std::io::Write;
use std::process::{Command, Stdio};

/// A result as the oracles write it: the value, or the kind of the error.
pub fn shown<T: Display>(result: Result<T, Error>) -> String {
    result.map_or_else(|error| format!("{:?}", error.kind()), |value| value.to_string())
}

/// What `script` answers, a line for each case.
pub fn answers<'a>(script: &str, cases: impl Iterator<Item = &'a String>) -> String {
    let mut python = Command::new("python3")
        .args(["-B", &format!("{}/python/{script}", env!("CARGO_MANIFEST_DIR"))])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("python3 is installed");
    let input: String = cases.map(|case| format!("{case}\n")).collect();
    python.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let answers = String::from_utf8(python.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(answers.lines().count(), input.lines().count());
    answers
}
