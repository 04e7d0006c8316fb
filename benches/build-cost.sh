#!/usr/bin/env bash
# Times a cold debug build of a crate that uses dec-types, and `cargo check` on a table of literals.
set -euo pipefail
library="$(cd "$(dirname "$0")/../dec-types" && pwd)"
crate="$(mktemp -d)"
trap 'rm -rf "$crate"' EXIT
cd "$crate"
unset CARGO_TARGET_DIR CARGO_INCREMENTAL
cargo init -q --name user --vcs none
cargo add -q dec-types --path "$library"
cargo fetch -q

echo 'fn main() { println!("{}", dec_types::dec!(1.20) * dec_types::dec!(3)); }' >src/main.rs
TIMEFORMAT='cold debug build: %1R s'
time cargo build -q
cargo check -q

{
    echo 'use dec_types::{Dec, P18, dec};'
    echo 'static TABLE: [Dec<P18>; 3000] = ['
    for n in $(seq 3000); do echo "dec!($((n * 7919)).$((n % 90 + 10))),"; done
    echo '];'
    echo 'fn main() { println!("{}", TABLE[0]); }'
} >src/main.rs
TIMEFORMAT='check of 3,000 typed literals: %1R s'
time cargo check -q
