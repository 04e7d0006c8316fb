//! The DECIMAL of MySQL and of MariaDB.

use crate::clients::{Client, Column, Sqlx};
use crate::*;
use dec_types::*;
use diesel::MysqlConnection;
use diesel::mariadb::MariadbConnection;
use tests::random::Operands;
use tests::{decimal, prints};

type WithSqlx = Sqlx<sqlx::MySql>;

#[test]
#[ignore = "needs the MySQL server named by MYSQL_URL"]
fn on_mysql() {
    floats_are_refused(&mut check(WithSqlx::connect(), 30));
    any_number_is_read(&mut check(MysqlConnection::connect(), 30));
}

#[test]
#[ignore = "needs the MariaDB server named by MARIADB_URL"]
fn on_mariadb() {
    floats_are_refused(&mut check(WithSqlx::connect_to(&mariadb_url()), 38));
    any_number_is_read(&mut check(MysqlConnection::connect_to(&mariadb_url()), 38));
    any_number_is_read(&mut check(MariadbConnection::connect(), 38));
}

/// The server's columns have up to `places` places.
fn check<C: Client>(mut client: C, places: u8) -> C {
    every_type_crosses_both_ways(&mut client, places);
    a_parameter_is_a_decimal_and_no_double(&mut client);
    integers_are_read_exactly(&mut client);
    what_does_not_fit_is_refused(&mut client);
    client
}

/// Makes an empty table `t`, in place of any before it.
pub fn create_table(client: &mut impl Client, columns: &str) {
    client.execute("DROP TEMPORARY TABLE IF EXISTS t");
    client.execute(&format!("CREATE TEMPORARY TABLE t ({columns}) ENGINE MEMORY"));
}

fn printed<T: Column>(client: &mut impl Client, value: T) -> Result<String, String> {
    client.send("SELECT CAST(? AS CHAR) AS v", Some(value)).map(Option::unwrap)
}

/// Stores `value` in a column of that SQL type, where both sides must see `text`.
#[track_caller]
fn crosses<T: Column>(client: &mut impl Client, column: &str, value: Option<T>, text: &str) {
    create_table(client, &format!("a {column}"));
    client.send("INSERT INTO t VALUES (?)", value.clone()).unwrap();
    let stored = "SELECT coalesce(CAST(a AS CHAR), 'NULL') AS v FROM t WHERE a <=> ?";
    assert_eq!(client.send(stored, value).unwrap().unwrap(), text);
    assert_eq!(client.read::<T>("SELECT a FROM t").unwrap(), text);
}

fn every_type_crosses_both_ways(client: &mut impl Client, places: u8) {
    let nines = "9".repeat(65);
    let (whole, fraction) = nines.split_at((65 - places).into());
    let (finest, column) = (format!("-{whole}.{fraction}"), format!("DECIMAL(65, {places})"));
    crosses(client, "DECIMAL(18, 2)", Some(Cents::MIN), "-9999999999999999.99");
    crosses(client, "DECIMAL(18, 2)", Some(Cents::ZERO), "0.00");
    crosses(client, "DECIMAL(18, 2)", None::<Cents>, "NULL");
    crosses(client, "DECIMAL(12, 4)", Some::<Short>(dec!(2.5)), "2.5000");
    crosses(client, "DECIMAL(65, 0)", Some(decimal(&nines)), &nines);
    crosses(client, &column, Some(decimal(&finest)), &finest);
    match places {
        30 => crosses(client, &column, Some(Fixed::<P65, S30>::MIN), &finest),
        _ => crosses(client, &column, Some(Fixed::<P65, S38>::MIN), &finest),
    }

    let random = &mut Operands::new(23);
    for _ in 0..300 {
        let text = format!(
            "{}{}E-{}",
            random.pick(&["", "-"]),
            random.coefficient(65),
            random.rng.u8(..=places)
        );
        let value: Any = text.parse().unwrap();
        // The server has no negative zero.
        let text = value.plus().to_string();
        prints!(printed(client, value).unwrap() => text);
        prints!(client.read::<Any>(&format!("CAST({text} AS DECIMAL(65, {}))", value.scale())).unwrap() => text);
    }
    prints! {
        printed(client, decimal("1.2E+3")).unwrap() => "1200",
        printed(client, Fixed::<P76, S40>::ONE).unwrap() => format!("1.{}", "0".repeat(38)),
        client.read::<Cents>("CAST(2.5 AS DECIMAL(12, 4))").unwrap() => "2.50",
    }
}

fn a_parameter_is_a_decimal_and_no_double(client: &mut impl Client) {
    create_table(client, "a DECIMAL(18, 2)");
    client.execute("INSERT INTO t VALUES (1234567890123456.78)");
    client.send::<Cents>("UPDATE t SET a = a + ?", Some(fixed!(0.01))).unwrap();
    prints!(client.read::<Cents>("SELECT a FROM t").unwrap() => "1234567890123456.79");
}

fn integers_are_read_exactly(client: &mut impl Client) {
    for (kind, bits) in
        [("TINYINT", 8), ("SMALLINT", 16), ("MEDIUMINT", 24), ("INT", 32), ("BIGINT", 64)]
    {
        let (least, most) = (-(1_i128 << (bits - 1)), (1_i128 << bits) - 1);
        create_table(client, &format!("a {kind}, b {kind} UNSIGNED"));
        client.execute(&format!("INSERT INTO t VALUES ({least}, {most})"));
        for (column, expected) in [("a", least), ("b", most)] {
            let read = client.fetch::<Decimal>(&format!("SELECT {column} AS v FROM t"));
            assert_eq!(read, Ok(Some(expected.into())), "{kind}");
        }
    }
    prints! {
        client.read::<Cents>("FLOOR(CAST(-12.34 AS DECIMAL(18, 2)))").unwrap() => "-13.00",
        client.read::<Cents>("9007199254740993").unwrap() => "9007199254740993.00",
        client.read::<Short>("SELECT count(*) FROM t").unwrap() => "1",
        client.read::<Rounded<Short>>("1234567891").unwrap() => "1234567890",
    }
    refused(client.read::<Short>("1234567891"), "read a `Rounded<_>`");
}

fn floats_are_refused(client: &mut WithSqlx) {
    refused(client.read::<Cents>("1.5e0"), "mismatched types");
}

fn what_does_not_fit_is_refused(client: &mut impl Client) {
    refused(client.read::<Cents>("2.00 / 3"), "`0.666667` does not fit Fixed<P18, S2, HalfUp>");
    refused(client.read::<Short>("1234567.891"), "read a `Rounded<_>`");
    refused(client.read::<Cents>("10000000000000000.0"), "does not fit");
    prints!(client.read::<Rounded<Cents>>("2.00 / 3").unwrap() => "0.67");

    let too_long = format!("{}.{}", "1".repeat(40), "1".repeat(26));
    for text in ["1E+65", "1E-39", "1E+999999999999", "NaN", "-Infinity", &too_long] {
        refused(printed(client, decimal(text)), "does not fit MySQL's DECIMAL");
    }
    create_table(client, "a DECIMAL(4, 2)");
    refused(client.send::<Cents>("INSERT INTO t VALUES (?)", Some(fixed!(100))), "Out of range");
    // The column rounds, half away from zero.
    client.send::<Short>("INSERT INTO t VALUES (?)", Some(dec!(-0.125))).unwrap();
    prints!(client.read::<Cents>("SELECT a FROM t").unwrap() => "-0.13");
}

/// Diesel takes the program's word that an expression is `Numeric`.
fn any_number_is_read(client: &mut impl Client) {
    prints! {
        client.read::<Cents>("19.99e0").unwrap() => "19.99",
        client.read::<Cents>("CAST(19.99 AS FLOAT)").unwrap() => "19.99",
        client.read::<Cents>("'19.99'").unwrap() => "19.99",
    }
    refused(client.read::<Cents>("1e13"), "came as a float");
    assert!(client.read::<Cents>("DATE '2020-01-01'").is_err());
}
