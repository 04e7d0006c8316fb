//! A crate's modules import only from below, in the order of its `lib.rs`.

use std::fs;
use std::path::{Path, PathBuf};

fn files_of(module: &Path) -> Vec<PathBuf> {
    match fs::read_dir(module) {
        Ok(entries) => entries.flat_map(|entry| files_of(&entry.unwrap().path())).collect(),
        Err(_) => vec![module.with_extension("rs")],
    }
}

#[test]
fn each_module_of_the_engine_imports_only_from_below() {
    check_layers("dec-engine");
}

#[test]
fn each_module_of_the_types_imports_only_from_below() {
    check_layers("dec-types");
}

fn check_layers(name: &str) {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name).join("src");
    let root = fs::read_to_string(source.join("lib.rs")).unwrap();
    let declared =
        root.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod "));
    let layers: Vec<&str> = declared.filter_map(|name| name.strip_suffix(';')).collect();

    let mut imports = 0;
    for (height, layer) in layers.iter().enumerate() {
        for file in files_of(&source.join(layer)) {
            let text = fs::read_to_string(&file).unwrap();
            // A test may reach up for something to compare with, and so may a link in the docs.
            let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let code = product.lines().filter(|line| !line.trim_start().starts_with("//"));
            for line in code.filter(|line| !line.contains("$crate::")) {
                for path in line.split("crate::").skip(1) {
                    let name =
                        path.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
                    // An exported macro has no path but the root's.
                    let is_macro = path[name.len()..].starts_with('!');
                    assert!(
                        is_macro || layers[..=height].contains(&name),
                        "{}: {line}",
                        file.display()
                    );
                    imports += 1;
                }
            }
        }
    }
    assert!(imports > 200, "only {imports} imports were found");
}
