//! Runs every file of the suite.

use super::{Case, check, exclusion, read};
use crate::typed::Typed;
use std::collections::BTreeMap;
use std::{env, fs};

/// Checks every case in the folder named by `DECTEST_DIR`, and returns how many of the ds, dd and dq
/// cases also ran through one of the `types`.
pub fn check_folder(types: &[Typed]) -> usize {
    let folder = env::var("DECTEST_DIR").expect("DECTEST_DIR names the folder of .decTest files");
    let (mut passed, mut on_kernels, mut ieee, mut ieee_typed) = (0, 0, 0, 0);
    let (mut failures, mut excluded) = (Vec::new(), BTreeMap::<&str, usize>::new());

    for entry in fs::read_dir(&folder).expect("DECTEST_DIR is a folder") {
        let path = entry.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "decTest") {
            continue;
        }
        let name = path.file_name().unwrap().to_string_lossy().into_owned();
        let is_ieee = ["ds", "dd", "dq"].iter().any(|prefix| name.starts_with(prefix));
        let text = String::from_utf8_lossy(&fs::read(&path).unwrap()).into_owned();
        for case in read(&text).unwrap_or_else(|fault| panic!("{name}: {fault}")) {
            if let Some(reason) = exclusion(&case) {
                *excluded.entry(reason).or_default() += 1;
                continue;
            }
            match check(&case, types) {
                Ok(coverage) => {
                    passed += 1;
                    on_kernels += usize::from(coverage.kernels);
                    ieee += usize::from(is_ieee);
                    ieee_typed += usize::from(is_ieee && coverage.typed);
                }
                Err(fault) => failures.push(describe(&case, &fault)),
            }
        }
    }

    let total_excluded: usize = excluded.values().sum();
    println!("decTest: {passed} passed, {} failed, {total_excluded} excluded", failures.len());
    excluded.iter().for_each(|(reason, count)| println!("  {count} excluded: {reason}"));
    println!("  {on_kernels} also ran on the fixed-width kernels");
    println!("  {ieee_typed} of the {ieee} ds, dd and dq cases also ran through the IEEE types");
    assert!(failures.is_empty(), "{}", failures[..failures.len().min(60)].join("\n"));
    assert_eq!((passed, total_excluded), (64_964, 163), "the folder must hold all of version 2.62");
    assert_eq!((on_kernels, ieee), (57_929, 30_321), "a runner declined cases");
    ieee_typed
}

/// A failure, with the case that it belongs to.
pub fn describe(case: &Case, fault: &str) -> String {
    format!("{} {} {}: {fault}", case.id, case.operation, case.operands.join(" "))
}
