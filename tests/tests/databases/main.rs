//! Every client against its real database, whose own text and arithmetic give the expected values.

mod clients;
mod money;
mod mysql;
mod mysql_parameters;
mod oracle;
mod postgresql;
mod sqlite;
mod sqlite_units;
mod with_diesel;
mod with_sqlx;

use dec_types::{Dec, Fixed, HalfEven, HalfUp, P9, P18, P76, Quiet, S2};
use std::fmt::Debug;

type Any = Dec<P76, HalfEven, Quiet>;
type Short = Dec<P9>;
type Cents = Fixed<P18, S2, HalfUp>;

const UINT256_MAX: &str =
    "115792089237316195423570985008687907853269984665640564039457584007913129639935";

fn postgres_url() -> String {
    std::env::var("DATABASE_URL").expect("DATABASE_URL names a PostgreSQL 14 or later")
}

fn mysql_url() -> String {
    std::env::var("MYSQL_URL").expect("MYSQL_URL names a MySQL database")
}

fn mariadb_url() -> String {
    std::env::var("MARIADB_URL").expect("MARIADB_URL names a MariaDB database")
}

/// An error's message, with those of its causes.
fn explain(error: impl std::error::Error) -> String {
    let causes = std::iter::successors(error.source(), |cause| cause.source());
    causes.fold(error.to_string(), |text, cause| format!("{text}: {cause}"))
}

/// Asserts that `result` is an error that has `words`.
#[track_caller]
fn refused<T: Debug>(result: Result<T, String>, words: &str) {
    let error = result.unwrap_err();
    assert!(error.contains(words), "{error}");
}
