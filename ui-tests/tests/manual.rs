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

fn sources(at: &Path) -> Vec<String> {
    match fs::read_dir(at) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![fs::read_to_string(at).unwrap()],
    }
}

/// The macro's own lints, and those that open the message of a trait bound.
fn lints_in_code() -> BTreeSet<String> {
    let mut lints: BTreeSet<_> =
        between(&read("../dec-macros/src/lint.rs"), "Lint(\"", "\"").map(String::from).collect();
    for source in sources(&path("../dec-types/src")) {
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
        let mut snapshot = format!("\n{}", read(&format!("fail/{lint}.stderr")));
        snapshot += &fs::read_to_string(path(&format!("fail/{lint}_of_a_fixed.stderr")))
            .unwrap_or_default();
        let mut places = BTreeSet::new();
        for diagnostic in snapshot.split("\nerror").skip(1) {
            assert!(diagnostic.lines().next().unwrap().contains(&lint), "{lint}: {diagnostic}");
            assert!(diagnostic.contains("help: "), "{lint}: {diagnostic}");
            let place = between(diagnostic, "--> ", "\n").next().unwrap();
            let line = place.rsplit_once(':').unwrap().0.to_owned();
            assert!(places.insert(line), "{lint} is reported twice on one line");
        }
        assert!(!places.is_empty(), "{lint} has no diagnostic");
    }
}

#[test]
fn every_suggested_invocation_is_in_the_passing_case() {
    let fixes = read("pass/suggested_fixes.rs") + &read("pass/suggested_fixes_for_money.rs");
    let mut suggestions = 0;
    for entry in fs::read_dir(path("fail")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        let snapshot = read(&format!("fail/{file}"));
        assert!(!snapshot.contains("UInt<"), "{file} shows typenum");
        // Each help for several faults mends one of them.
        if !file.ends_with(".stderr") || file == "several_faults.stderr" {
            continue;
        }
        let helps = snapshot.lines().filter_map(|line| line.split_once("help: "));
        let quoted = helps.flat_map(|(_, help)| help.split('`').skip(1).step_by(2));
        for code in quoted
            .filter(|code| ["dec!(", "fixed!(", "money!("].iter().any(|it| code.starts_with(it)))
        {
            assert!(fixes.contains(code.trim_end_matches("...)")), "{file} suggests {code}");
            suggestions += 1;
        }
    }
    assert!(suggestions > 40);
}

#[test]
fn rustc_prints_the_words_that_the_manual_lists() {
    let (manual, snapshot) = (read("../docs/lints.md"), read("fail/worded_by_rustc.stderr"));
    let headings: Vec<_> = between(&manual, "\n### \"", "\"\n").collect();
    for heading in &headings {
        // Two dots stand for any type arguments.
        let is_printed = |line: &str| {
            heading
                .split("..")
                .try_fold(line, |rest, piece| Some(rest.split_once(piece)?.1))
                .is_some()
        };
        assert!(snapshot.lines().any(is_printed), "rustc does not print {heading}");
    }
    assert!(headings.len() >= 5);
}
