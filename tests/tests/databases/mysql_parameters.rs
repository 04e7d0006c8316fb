//! What the manual says of a bare `?` in MySQL, and of the cast that makes it safe.

use crate::clients::{Client, Sqlx};
use crate::mysql::create_table;
use crate::*;
use dec_types::*;
use sqlx::AssertSqlSafe;
use tests::{decimal, prints};

type Server = Sqlx<sqlx::MySql>;

/// A connection whose table `t` has one row: 1E+40 in `v`, and a balance that no `f64` holds.
fn with_a_row(url: &str) -> Server {
    let mut server = Server::connect_to(url);
    create_table(&mut server, "g INT, v DECIMAL(65, 0), bal DECIMAL(18, 2)");
    // MySQL would treat a MEMORY table of one row as a constant, and group it without a temporary table.
    server.execute("ALTER TABLE t ENGINE InnoDB");
    server.execute(&format!("INSERT INTO t VALUES (1, {}, 1234567890123456.78)", power(40)));
    server
}

fn power(zeros: usize) -> String {
    format!("1{}", "0".repeat(zeros))
}

/// The first value that `sql` gives, if any, with `values` for its parameters.
fn ask(server: &mut Server, sql: &str, values: &[&str]) -> Result<String, String> {
    let query = sqlx::query_scalar::<_, Decimal>(AssertSqlSafe(sql));
    let query = values.iter().fold(query, |query, value| query.bind(decimal(value)));
    let row = server.runtime.block_on(query.fetch_optional(&mut server.connection));
    Ok(row.map_err(explain)?.map_or_else(String::new, |value| value.to_string()))
}

/// What `sql` gives for 0.01 once an `f64` has been bound to the same statement.
fn after_a_float(server: &mut Server, sql: &'static str) -> Result<String, String> {
    server.runtime.block_on(sqlx::query(sql).bind(0.01).execute(&mut server.connection)).unwrap();
    ask(server, sql, &["0.01"])
}

/// What is stored when 1E+40 is inserted through a UNION of two `parameter`s.
fn through_a_union(server: &mut Server, parameter: &str) -> String {
    let sql = format!("INSERT INTO t (g, v) SELECT 2, {parameter} UNION ALL SELECT 3, {parameter}");
    ask(server, &sql, &["1E+40", "1E+40"]).unwrap();
    ask(server, "SELECT v FROM t WHERE g = 2", &[]).unwrap()
}

#[test]
#[ignore = "needs the MySQL server named by MYSQL_URL"]
fn mysql_guesses_the_type_of_a_bare_parameter() {
    let server = &mut with_a_row(&mysql_url());
    refused(ask(server, "SELECT ? + ?", &["0.1", "0.2"]), "SQL type `DOUBLE`");
    prints! {
        ask(server, "SELECT bal + ? FROM t", &["0.01"]).unwrap() => format!("1234567890123456.79{}", "0".repeat(28)),
        ask(server, "SELECT g + 0.0 + ? FROM t", &["6E-31"]).unwrap() => format!("1.{}1", "0".repeat(29)),
        ask(server, "SELECT SUM(v + ?) FROM t GROUP BY g", &["1"]).unwrap() => format!("{}.{}", "9".repeat(35), "9".repeat(30)),
    }
    refused(after_a_float(server, "SELECT bal + ? FROM t"), "SQL type `DOUBLE`");
    after_a_float(server, "UPDATE t SET bal = bal + ?").unwrap();
    server.execute("UPDATE t SET bal = 1234567890123456.78");
    ask(server, "UPDATE t SET bal = bal + ?", &["0.01"]).unwrap();
    prints! {
        // The exact sum ends in .79, and this is the nearest double's shortest text.
        ask(server, "SELECT bal FROM t", &[]).unwrap() => "1234567890123456.80",
        through_a_union(server, "?") => power(35),
    }
}

#[test]
#[ignore = "needs the MariaDB server named by MARIADB_URL"]
fn mariadb_takes_the_type_of_the_value() {
    let server = &mut with_a_row(&mariadb_url());
    prints! {
        ask(server, "SELECT ? + ?", &["0.1", "0.2"]).unwrap() => "0.3",
        ask(server, "SELECT g + 0.0 + ? FROM t", &["6E-31"]).unwrap() => format!("1.{}6", "0".repeat(30)),
        ask(server, "SELECT SUM(v + ?) FROM t GROUP BY g", &["1"]).unwrap() => format!("{}1", power(39)),
        after_a_float(server, "SELECT bal + ? FROM t").unwrap() => "1234567890123456.79",
        through_a_union(server, "?") => power(40),
    }
}

#[test]
#[ignore = "needs the servers named by MYSQL_URL and MARIADB_URL"]
fn a_comparison_and_a_cast_parameter_are_exact_on_both() {
    for url in [mysql_url(), mariadb_url()] {
        let server = &mut with_a_row(&url);
        let matches = "SELECT count(*) FROM t WHERE bal = ?";
        let both = "SELECT CAST(? AS DECIMAL(18, 2)) + CAST(? AS DECIMAL(18, 2))";
        let total = "SELECT SUM(v + CAST(? AS DECIMAL(65, 0))) FROM t GROUP BY g";
        let balance = "SELECT bal + CAST(? AS DECIMAL(18, 2)) FROM t";
        prints! {
            after_a_float(server, matches).unwrap() => "0",
            ask(server, matches, &["1234567890123456.77"]).unwrap() => "0",
            ask(server, matches, &["1234567890123456.78"]).unwrap() => "1",
            ask(server, both, &["0.1", "0.2"]).unwrap() => "0.30",
            ask(server, total, &["1"]).unwrap() => format!("{}1", power(39)),
            after_a_float(server, balance).unwrap() => "1234567890123456.79",
            ask(server, balance, &["1234567890123456.78"]).unwrap() => "2469135780246913.56",
            through_a_union(server, "CAST(? AS DECIMAL(65, 0))") => power(40),
            // A cast that is too narrow clamps, without an error.
            ask(server, "SELECT CAST(? AS DECIMAL(4, 2))", &["100"]).unwrap() => "99.99",
        }
    }
}
