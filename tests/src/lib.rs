//! What the test suites share: ways to run one named operation, and seeded operands.

#![allow(clippy::missing_errors_doc)]

pub mod dectest;
pub mod heap;
#[cfg(feature = "integrations")]
pub mod invariants;
pub mod kernels;
pub mod random;
#[cfg(feature = "integrations")]
mod reading;
pub mod typed;

/// Compiles the code in the README and the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    struct Readme;
    #[doc = include_str!("../../docs/guide.md")]
    struct Guide;
    #[doc = include_str!("../../docs/money.md")]
    struct Money;
    #[doc = include_str!("../../docs/formats.md")]
    struct Formats;
    #[cfg(feature = "more-crates")]
    #[doc = include_str!("../../docs/locales.md")]
    struct Locales;
    #[doc = include_str!("../../docs/integrations.md")]
    struct Integrations;
    #[doc = include_str!("../../docs/migrating.md")]
    struct Migrating;
}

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

/// Calls a macro with the name of every precision.
#[macro_export]
macro_rules! every_precision {
    ($each:ident) => {
        $each! {
            P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 P16 P17 P18 P19 P20 P21 P22 P23 P24
            P25 P26 P27 P28 P29 P30 P31 P32 P33 P34 P35 P36 P37 P38 P39 P40 P41 P42 P43 P44 P45 P46
            P47 P48 P49 P50 P51 P52 P53 P54 P55 P56 P57 P58 P59 P60 P61 P62 P63 P64 P65 P66 P67 P68
            P69 P70 P71 P72 P73 P74 P75 P76
        }
    };
}

/// Asserts that each expression prints as the text beside it, so the scale counts too.
#[macro_export]
macro_rules! prints {
    ($($value:expr => $text:expr),+ $(,)?) => {{
        $(assert_eq!($value.to_string(), $text, "{}", stringify!($value));)+
    }};
}
