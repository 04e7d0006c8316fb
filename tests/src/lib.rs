//! What the test suites share: ways to run one named operation, and seeded operands.

#![allow(clippy::missing_errors_doc)]

pub mod dectest;
pub mod heap;
pub mod kernels;
pub mod random;
pub mod typed;

use dec_types::{Decimal, Flags, Outcome, RoundingMode};

/// The eight modes, with their names in decTest files.
pub const MODES: [(RoundingMode, &str); 8] = [
    (RoundingMode::HalfEven, "half_even"),
    (RoundingMode::HalfUp, "half_up"),
    (RoundingMode::HalfDown, "half_down"),
    (RoundingMode::Up, "up"),
    (RoundingMode::Down, "down"),
    (RoundingMode::Ceiling, "ceiling"),
    (RoundingMode::Floor, "floor"),
    (RoundingMode::ZeroFiveUp, "05up"),
];

/// The 29 arithmetic operations by their decTest names, with the number of operands.
pub const ARITHMETIC: [(&str, usize); 29] = [
    ("abs", 1),
    ("add", 2),
    ("compare", 2),
    ("comparesig", 2),
    ("divide", 2),
    ("divideint", 2),
    ("exp", 1),
    ("fma", 3),
    ("ln", 1),
    ("log10", 1),
    ("max", 2),
    ("maxmag", 2),
    ("min", 2),
    ("minmag", 2),
    ("minus", 1),
    ("multiply", 2),
    ("nextminus", 1),
    ("nextplus", 1),
    ("nexttoward", 2),
    ("plus", 1),
    ("power", 2),
    ("quantize", 2),
    ("reduce", 1),
    ("remainder", 2),
    ("remaindernear", 2),
    ("squareroot", 1),
    ("subtract", 2),
    ("tointegral", 1),
    ("tointegralx", 1),
];

/// A result as decTest writes it, and its conditions. Equality is exact: `1.0` is not `1.00`.
pub type Written = Outcome<String>;

/// A number in its scientific form.
pub fn written(outcome: Outcome<Decimal>) -> Written {
    outcome.map(|value| value.to_sci_string())
}

/// A result that is not a number and raises nothing, such as a class.
pub fn plain(value: impl ToString) -> Written {
    Outcome { value: value.to_string(), flags: Flags::empty() }
}

/// Parses text that a test knows to be a number.
#[track_caller]
pub fn decimal(text: &str) -> Decimal {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The count in the environment variable `name`, or `default`.
pub fn count_from_env(name: &str, default: usize) -> usize {
    std::env::var(name).map_or(default, |count| count.parse().expect("a count is a number"))
}
