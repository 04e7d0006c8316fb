//! The last digit, against Python's `fractions` and `decimal`.

use crate::calls::check;
use std::process::Command;

#[test]
#[ignore = "needs python3"]
fn every_function_agrees_with_python_in_every_mode() {
    let rounds = std::env::var("FINANCE_ROUNDS").unwrap_or("500".into());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/python/cases.py");
    let output =
        Command::new("python3").args([script, &rounds]).output().expect("python3 is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let cases = String::from_utf8(output.stdout).unwrap();
    assert!(cases.lines().count() >= 16 * rounds.parse::<usize>().unwrap());
    cases.lines().for_each(check);
}
