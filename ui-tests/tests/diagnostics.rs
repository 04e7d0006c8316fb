//! Each mistake's exact diagnostic. `TRYBUILD=overwrite` rewrites the snapshots: read them after.

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots are those of Rust 1.95")]
#[test]
fn each_mistake_gives_its_diagnostic() {
    // With no passing case beside them, trybuild runs these under `cargo check`.
    trybuild::TestCases::new().compile_fail("fail/*.rs");
}

#[test]
fn each_suggested_fix_compiles() {
    trybuild::TestCases::new().pass("pass/*.rs");
}
