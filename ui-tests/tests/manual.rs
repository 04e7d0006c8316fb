//! Keeps the lints in the code, the manual, the failing cases and the fixes in step.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

fn read(relative: &str) -> String {
    fs::read_to_string(path(relative)).unwrap()
}

/// Each piece of `text` between `start` and the next `end`.
fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0))
}

/// The macro's own lints, and those that open the message of a trait bound.
fn lints_in_code() -> BTreeSet<String> {
    let mut lints: BTreeSet<_> =
        between(&read("../dec-macros/src/lint.rs"), "Lint(\"", "\"").map(String::from).collect();
    for file in ["bounds", "literal", "operand"] {
        let source = read(&format!("../dec-types/src/{file}.rs"));
        let names =
            between(&source, "message = \"", "\"").filter_map(|message| message.split_once(": "));
        lints.extend(names.map(|(name, _)| name.to_owned()));
    }
    lints
}

#[test]
fn the_manual_explains_exactly_the_lints_in_the_code() {
    let manual = read("../docs/lints.md");
    let mut documented = BTreeSet::new();
    for section in manual.split("\n### `").skip(1) {
        let (name, body) = section.split_once("`\n").unwrap();
        assert!(body.contains("```compile_fail\n"), "{name} has no bad example");
        assert!(body.contains("```rust\n"), "{name} has no fix");
        documented.insert(name.to_owned());
    }
    assert_eq!(documented, lints_in_code());
}

#[test]
fn every_lint_has_a_case_with_one_diagnostic_and_a_help_for_each_mistake() {
    for lint in lints_in_code() {
        let snapshot = read(&format!("fail/{lint}.stderr"));
        let mut places = BTreeSet::new();
        for diagnostic in format!("\n{snapshot}").split("\nerror").skip(1) {
            assert!(diagnostic.lines().next().unwrap().contains(&lint), "{lint}: {diagnostic}");
            assert!(
                diagnostic.contains("help: ") && !diagnostic.contains("UInt<"),
                "{lint}: {diagnostic}"
            );
            let line = between(diagnostic, ".rs:", ":").next().unwrap().to_owned();
            assert!(places.insert(line), "{lint} is reported twice on one line");
        }
        assert!(!places.is_empty(), "{lint} has no diagnostic");
    }
}

#[test]
fn every_suggested_invocation_is_in_the_passing_case() {
    let fixes = read("pass/suggested_fixes.rs");
    let mut suggestions = 0;
    for entry in fs::read_dir(path("fail")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        // Each help for several faults mends one of them.
        if !file.ends_with(".stderr") || file == "several_faults.stderr" {
            continue;
        }
        let snapshot = read(&format!("fail/{file}"));
        let helps = snapshot.lines().filter_map(|line| line.split_once("help: "));
        for code in helps.flat_map(|(_, help)| between(help, "`dec!(", "`")) {
            let code = format!("dec!({}", code.trim_end_matches("...)"));
            assert!(fixes.contains(&code), "{file} suggests {code}");
            suggestions += 1;
        }
    }
    assert!(suggestions > 40);
}
