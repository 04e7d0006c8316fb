//! Three clients against a real PostgreSQL server, whose own text is the expected value.

mod with_diesel;
mod with_postgres;
mod with_sqlx;

use dec_types::{Dec, HalfEven, P9, P76, Quiet};
use tests::random::Operands;

type Any = Dec<P76, HalfEven, Quiet>;
type Short = Dec<P9>;

fn url() -> String {
    std::env::var("DATABASE_URL").expect("DATABASE_URL names a PostgreSQL 14 or later")
}

/// Values to send, each with the text that the server must print for it.
fn samples(seed: u64) -> Vec<(Any, String)> {
    let mut random = Operands::new(seed);
    let named = [
        "NaN",
        "Infinity",
        "-Infinity",
        "0.00",
        "1.10",
        "-123456789012345678901.234567890123456789",
    ];
    let values = named
        .map(|text| text.parse::<Any>().unwrap())
        .into_iter()
        .chain((0..400).map(|_| random.finite()));
    // The server has no negative zero.
    values.map(|value| (value, value.plus().to_string())).collect()
}

/// SQL values that `Short` cannot hold, each with words that the error must have.
const UNFIT: [(&str, &str); 5] = [
    ("'NaN'", "`NaN` does not fit Dec<P9, HalfEven, Strict>"),
    ("'-Infinity'", "`-Infinity` does not fit"),
    ("1234567.891", "`1234567.891` does not fit"),
    ("1e100000", "too large"),
    ("1e-16000", "too small"),
];

/// An error's message, with those of its causes.
fn explain(error: &dyn std::error::Error) -> String {
    format!("{error}: {}", error.source().map(explain).unwrap_or_default())
}
