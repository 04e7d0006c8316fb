//! Writes seeded invocations of `dec!` and `fixed!`, which a test cannot make up while it runs.

mod literals;
mod named;

use std::{env, fs, path::Path};

fn main() {
    let folder = env::var("OUT_DIR").unwrap();
    fs::write(Path::new(&folder).join("literals.rs"), literals::source()).unwrap();
    fs::write(Path::new(&folder).join("named.rs"), named::source()).unwrap();
    println!("cargo::rerun-if-changed=build");
}
