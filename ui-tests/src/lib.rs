//! Compiles the examples of the lint manual. The trybuild cases are run from `tests`.

#[cfg(doctest)]
#[doc = include_str!("../../docs/lints.md")]
struct LintManual;
