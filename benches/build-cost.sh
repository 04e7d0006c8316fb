#!/usr/bin/env bash
# Prints what a small program costs to build with dec-types and with rust_decimal, and times
# `cargo check` on a table of literals. Each time is the best of RUNS runs, by default 5.
set -euo pipefail
library="$(cd "$(dirname "$0")/../dec-types" && pwd)"
runs="${RUNS:-5}"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset CARGO_TARGET_DIR CARGO_INCREMENTAL

# Makes the crate $1, which parses, multiplies, divides, rounds and prints. $2 imports `Money` and
# `dec`, and the rest goes to `cargo add`.
new_program() {
    cargo new -q --vcs none "$1"
    cat >"$1/src/main.rs" <<END
$2

fn main() {
    let mut words = std::env::args().skip(1).map(|word| word.parse::<Money>().unwrap());
    let (net, shares) = (words.next().unwrap(), words.next().unwrap());
    println!("{}", (net * dec!(1.19) / shares).round_dp(2));
}
END
    (cd "$1" && cargo add -q "${@:3}" && cargo fetch -q)
}

# Appends to the file $1 the seconds of the cargo command $3 in the crate $2, after a `cargo clean` with
# the other options.
record() (
    cd "$2"
    TIMEFORMAT='%1R'
    cargo clean -q "${@:4}"
    { time cargo "$3" -q 2>&3; } 3>&2 2>>"../$1"
)

best() { sort -n "$1" | sed -n 1p; }

stripped_kilobytes() (
    cd "$1"
    CARGO_PROFILE_RELEASE_STRIP=true cargo build -q --release
    test "$("target/release/$1" 100 3)" = 39.67 || exit
    echo $(($(wc -c <"target/release/$1") / 1000))
)

new_program ours 'use dec_types::{Dec as Money, dec};' dec-types --path "$library"
new_program lean 'use dec_types::{Dec as Money, dec};' dec-types --path "$library" --no-default-features --features std
new_program theirs 'use rust_decimal::{Decimal as Money, dec};' rust_decimal@1.43 --features macros
# The builds take turns, so that a busy spell slows all alike. Cargo compiles a dependency
# incrementally, which is slower when cold, only if it comes by path.
for _ in $(seq "$runs"); do
    CARGO_INCREMENTAL=0 record ours.times ours build
    CARGO_INCREMENTAL=0 record lean.times lean build
    record theirs.times theirs build
    record path.times ours build
done
ours_size="$(stripped_kilobytes ours)"
theirs_size="$(stripped_kilobytes theirs)"

{
    echo 'use dec_types::{Dec, P18, dec};'
    echo 'static TABLE: [Dec<P18>; 3000] = ['
    for n in $(seq 3000); do echo "dec!($((n * 7919)).$((n % 90 + 10))),"; done
    echo '];'
    echo 'fn main() { println!("{}", TABLE[0]); }'
} >ours/src/main.rs
(cd ours && cargo check -q)
for _ in $(seq "$runs"); do record table.times ours check -p ours; done

cat <<END
| | dec-types | rust_decimal |
| --- | --: | --: |
| cold debug build, as a git or registry dependency | $(best ours.times) s | $(best theirs.times) s |
| the same without the feature \`money\` | $(best lean.times) s | |
| with it, as a path dependency, which Cargo compiles incrementally | $(best path.times) s | |
| stripped release program | $ours_size kB | $theirs_size kB |
| \`cargo check\` of 3,000 typed literals | $(best table.times) s | |
END
