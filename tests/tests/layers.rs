//! A crate's modules import only from below, in the order of its `lib.rs`, and the files of a folder
//! import from each other in no circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// Each crate, and a count of imports below which this test must be failing to see them.
const CRATES: [(&str, u32); 3] = [("dec-engine", 100), ("dec-finance", 40), ("dec-types", 100)];

#[test]
fn each_module_imports_only_from_below() {
    for (source, least) in CRATES.map(|(name, least)| (source_of(name), least)) {
        let (layers, mut imports) = (children(&source.join("lib.rs")), 0);
        for (height, layer) in layers.iter().enumerate() {
            for file in files_of(&source.join(layer)) {
                for name in names_after(&code_of(&file), "crate::") {
                    assert!(layers[..=height].contains(&name), "{} imports {name}", file.display());
                    imports += 1;
                }
            }
        }
        assert!(imports > least, "only {imports} imports were found in {}", source.display());
    }
}

#[test]
fn no_folder_has_a_circle() {
    let (mut circles, mut imports) = (Vec::new(), 0);
    for source in CRATES.map(|(name, _)| source_of(name)) {
        for index in files_of(&source).iter().filter(|file| file.ends_with("mod.rs")) {
            let graph = imports_within(&source, index.parent().unwrap());
            imports += graph.values().map(BTreeSet::len).sum::<usize>();
            let circle = in_circles(graph);
            circles
                .extend((!circle.is_empty()).then(|| format!("{}: {circle:?}", index.display())));
        }
    }
    assert!(circles.is_empty(), "{circles:#?}");
    assert!(imports > 200, "only {imports} imports were found");
}

#[test]
fn a_circle_is_found_among_other_imports() {
    let graph = [("a", "b"), ("b", "c"), ("c", "b"), ("d", "e")];
    let graph = graph.map(|(from, to)| (from.into(), BTreeSet::from([to.into()])));
    assert!(in_circles(graph.into()).keys().eq(["b", "c"]));
    assert_eq!(names_after("use super::{a::{b, c}, d}; super::e::f()", "super::"), ["a", "d", "e"]);
}

/// Each module, and those that it imports from.
type Graph = BTreeMap<String, BTreeSet<String>>;

/// What remains after removing, again and again, each module that imports none or that none imports.
fn in_circles(mut graph: Graph) -> Graph {
    loop {
        let before = graph.clone();
        graph.retain(|name, imports| {
            imports.iter().any(|other| before.contains_key(other))
                && before.values().any(|imports| imports.contains(name))
        });
        if graph.len() == before.len() {
            return graph;
        }
    }
}

/// The imports among the modules of one `folder`, including those that go through a re-export.
fn imports_within(source: &Path, folder: &Path) -> Graph {
    let (modules, index) = (children(&folder.join("mod.rs")), code_of(&folder.join("mod.rs")));
    let steps = folder.strip_prefix(source).unwrap().iter();
    let absolute =
        steps.fold("crate::".to_owned(), |path, step| path + step.to_str().unwrap() + "::");
    let owner = |name: &String| {
        let owns = |module: &&String| {
            *module == name || names_after(&index, &format!("use {module}::")).contains(name)
        };
        modules.iter().find(owns).cloned()
    };
    let imports_of = |module: &String| {
        let names = files_of(&folder.join(module)).into_iter().flat_map(|file| {
            let depth = file.strip_prefix(folder).unwrap().iter().count()
                - usize::from(file.ends_with("mod.rs"));
            let code = code_of(&file);
            [names_after(&code, &absolute), names_after(&code, &"super::".repeat(depth))].concat()
        });
        names.filter_map(|name| owner(&name)).filter(|other| other != module).collect()
    };
    modules.iter().map(|module| (module.clone(), imports_of(module))).collect()
}

/// The next step of each path that starts with `prefix`, or of each path in the braces after it.
fn names_after(code: &str, prefix: &str) -> Vec<String> {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let mut names = Vec::new();
    for (at, _) in code.match_indices(prefix).filter(|&(at, _)| !code[..at].ends_with([':', '$'])) {
        let (rest, mut depth) = (&code[at + prefix.len()..], 0);
        let mut starts = vec![0];
        for (at, c) in rest.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (..=0, _) => break,
                (1, '{' | ',') => starts.push(at + 1),
                _ => {}
            }
        }
        for path in starts.into_iter().map(|start| rest[start..].trim_start()) {
            let (name, after) = path.split_at(path.find(|c| !is_in_name(c)).unwrap_or(path.len()));
            // An exported macro has no path but the root's.
            if !name.is_empty() && !after.starts_with('!') {
                names.push(name.to_owned());
            }
        }
    }
    names
}

fn source_of(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name).join("src")
}

/// The modules that a file declares, in order.
fn children(file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).unwrap();
    let declared = text
        .lines()
        .filter(|line| !line.starts_with("//"))
        .filter_map(|line| line.split_once("mod "));
    let names = declared.filter_map(|(_, name)| name.strip_suffix(';'));
    names.filter(|name| !name.contains(' ')).map(str::to_owned).collect()
}

fn files_of(module: &Path) -> Vec<PathBuf> {
    match fs::read_dir(module) {
        Ok(entries) => entries.flat_map(|entry| files_of(&entry.unwrap().path())).collect(),
        Err(_) => vec![module.with_extension("rs")],
    }
}

/// A file without its comments and its inner tests, which may both refer upward.
fn code_of(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    product
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect::<Vec<_>>()
        .join("\n")
}
