//! SQLite, with a `Fixed` stored as an INTEGER of units.

use crate::clients::{Client, ForSqlx, Sqlx};
use crate::*;
use dec_types::*;
use rusqlite::types::{FromSql, ToSql};
use sqlx::AssertSqlSafe;
use sqlx_sqlite::Sqlite;

type Token = Fixed<P38, S18>;

trait Value: Clone + Debug + PartialEq + Send + Unpin + ToSql + FromSql + ForSqlx<Sqlite> {}

impl<T: Clone + Debug + PartialEq + Send + Unpin + ToSql + FromSql + ForSqlx<Sqlite>> Value for T {}

/// A database in each client, which are given the same statements and must agree.
struct Both(rusqlite::Connection, Sqlx<Sqlite>);

impl Both {
    fn with_table(table: &str) -> Self {
        let mut both = Self(Client::connect(), Client::connect());
        Client::execute(&mut both.0, table);
        both.1.execute(table);
        both
    }

    /// The first value that `sql` gives, or both clients' errors.
    #[track_caller]
    fn ask<T: Value>(&mut self, sql: &str, values: &[impl Value]) -> Result<T, [String; 2]> {
        let first =
            self.0.query_row(sql, rusqlite::params_from_iter(values), |row| row.get::<_, T>(0));
        let query = sqlx::query_scalar(AssertSqlSafe(sql));
        let query = values.iter().fold(query, |query, value| query.bind(value.clone()));
        match (first, self.1.runtime.block_on(query.fetch_one(&mut self.1.connection))) {
            (Ok(first), Ok(second)) if first == second => Ok(second),
            (Err(first), Err(second)) => Err([explain(first), explain(second)]),
            other => panic!("the clients differ: {other:?}"),
        }
    }

    #[track_caller]
    fn cents(&mut self, sql: &str, values: &[&str]) -> Result<String, [String; 2]> {
        let values: Vec<AsUnits<Cents>> =
            values.iter().map(|it| AsUnits(it.parse().unwrap())).collect();
        self.ask::<AsUnits<Cents>>(sql, &values).map(|value| value.to_string())
    }
}

#[track_caller]
fn both_refuse(result: Result<impl Debug, [String; 2]>, words: &str) {
    let errors = result.unwrap_err();
    assert!(errors.iter().all(|error| error.contains(words)), "{errors:?}");
}

#[test]
fn golden_integers() {
    let database = &mut Both::with_table("CREATE TABLE t (v INTEGER)");
    let insert = "INSERT INTO t VALUES (?) RETURNING typeof(v) || ' ' || v";
    for (text, units) in
        [("19.99", 1999_i64), ("0.00", 0), ("-9999999999999999.99", -999_999_999_999_999_999)]
    {
        let value = AsUnits::<Cents>(text.parse().unwrap());
        assert_eq!(database.ask(insert, &[value]), Ok(format!("integer {units}")));
        assert_eq!(database.ask("SELECT ?", &[units]), Ok(value));
    }
    let least = AsUnits::<Token>(fixed!(-9.223372036854775808));
    assert_eq!(database.ask("SELECT ?", &[least]), Ok(i64::MIN));
    assert_eq!(database.ask("SELECT ?", &[i64::MIN]), Ok(least));
    assert_eq!(database.ask("SELECT ?", &[None::<AsUnits<Cents>>]), Ok(None::<AsUnits<Cents>>));
}

#[test]
fn sql_adds_and_compares_exactly() {
    let database = &mut Both::with_table("CREATE TABLE t (g INTEGER, v INTEGER) STRICT");
    for amount in ["9.00", "10.00", "9007199254740993.00"] {
        assert_eq!(
            database.cents("INSERT INTO t VALUES (1, ?) RETURNING v", &[amount]).unwrap(),
            amount
        );
    }
    tests::prints! {
        database.cents("SELECT max(v) FROM t WHERE v < ?", &["100"]).unwrap() => "10.00",
        database.cents("SELECT sum(v) FROM t GROUP BY g HAVING sum(v) > ?", &["1"]).unwrap() => "9007199254741012.00",
        database.cents("UPDATE t SET v = v + ? WHERE v > ? RETURNING v", &["0.01", "10"]).unwrap() => "9007199254740993.01",
        // SQL's division of integers truncates.
        database.cents("SELECT ? / 3", &["2"]).unwrap() => "0.66",
    }
    both_refuse(
        database.cents("UPDATE t SET v = v + 9223372036854775807 RETURNING v", &[]),
        "cannot store REAL",
    );
}

#[test]
fn what_is_not_a_count_of_units_is_refused() {
    let database = &mut Both::with_table("CREATE TABLE t (v TEXT)");
    for inexact in ["avg(?)", "? * 1.19", "? * 1.0", "? + 9223372036854775807"] {
        both_refuse(
            database.cents(&format!("SELECT {inexact}"), &["1"]),
            "calculated it in floats",
        );
    }
    both_refuse(
        database.cents("INSERT INTO t VALUES (?) RETURNING v", &["1"]),
        "declare the column INTEGER",
    );
    both_refuse(
        database.cents("SELECT 1000000000000000000", &[]),
        "at scale 2 does not fit Fixed<P18",
    );
    assert!(
        database.cents("SELECT NULL", &[]).is_err() && database.cents("SELECT x'01'", &[]).is_err()
    );
    let large = AsUnits::<Token>(fixed!(9.223372036854775808));
    both_refuse(database.ask::<i64>("SELECT ?", &[large]), "does not fit SQLite's INTEGER");
}
