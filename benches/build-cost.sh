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

# Prints the seconds of five runs of a cargo command, each after a `cargo clean` with the given options.
five_runs() {
    local command="$1" TIMEFORMAT='%1R'
    shift
    for _ in 1 2 3 4 5; do
        cargo clean -q "$@"
        { time cargo "$command" -q 2>&3; } 3>&2 2>&1
    done | sort -n | xargs
}

echo 'fn main() { println!("{}", dec_types::dec!(1.20) * dec_types::dec!(3)); }' >src/main.rs
printf 'cold debug build, in seconds: '
five_runs build
cargo check -q

{
    echo 'use dec_types::{Dec, P18, dec};'
    echo 'static TABLE: [Dec<P18>; 3000] = ['
    for n in $(seq 3000); do echo "dec!($((n * 7919)).$((n % 90 + 10))),"; done
    echo '];'
    echo 'fn main() { println!("{}", TABLE[0]); }'
} >src/main.rs
printf 'check of 3,000 typed literals, in seconds: '
five_runs check -p user
