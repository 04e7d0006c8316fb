//! The DECIMAL of MySQL, on a MariaDB server.

use crate::clients::{Client, Column, Sqlx};
use crate::*;
use dec_types::*;
use tests::random::Operands;
use tests::{decimal, prints};

#[test]
#[ignore = "needs the MariaDB server named by MYSQL_URL"]
fn through_sqlx() {
    let client = &mut check::<Sqlx<sqlx::MySql>>();
    refused(client.read::<Cents>("1.5e0"), "mismatched types");
}

#[test]
#[ignore = "needs the MariaDB server named by MYSQL_URL"]
fn through_diesel() {
    any_number_is_read(&mut check::<diesel::MysqlConnection>());
    any_number_is_read(&mut check::<diesel::mariadb::MariadbConnection>());
}

fn check<C: Client>() -> C {
    let mut client = C::connect();
    every_type_crosses_both_ways(&mut client);
    a_parameter_is_a_decimal_and_no_double(&mut client);
    what_does_not_fit_is_refused(&mut client);
    client
}

fn printed<T: Column>(client: &mut impl Client, value: T) -> Result<String, String> {
    client.send("SELECT CAST(? AS CHAR) AS v", Some(value)).map(Option::unwrap)
}

/// Stores `value` in a column of that SQL type, where both sides must see `text`.
#[track_caller]
fn crosses<T: Column>(client: &mut impl Client, column: &str, value: Option<T>, text: &str) {
    client.execute(&format!("CREATE OR REPLACE TEMPORARY TABLE t (a {column}) ENGINE MEMORY"));
    client.send("INSERT INTO t VALUES (?)", value.clone()).unwrap();
    let stored = "SELECT coalesce(CAST(a AS CHAR), 'NULL') AS v FROM t WHERE a <=> ?";
    assert_eq!(client.send(stored, value).unwrap().unwrap(), text);
    assert_eq!(client.read::<T>("SELECT a FROM t").unwrap(), text);
}

fn every_type_crosses_both_ways(client: &mut impl Client) {
    let (nines, finest) = ("9".repeat(65), format!("-{}.{}", "9".repeat(27), "9".repeat(38)));
    crosses(client, "DECIMAL(18, 2)", Some(Cents::MIN), "-9999999999999999.99");
    crosses(client, "DECIMAL(18, 2)", Some(Cents::ZERO), "0.00");
    crosses(client, "DECIMAL(18, 2)", None::<Cents>, "NULL");
    crosses(client, "DECIMAL(12, 4)", Some::<Short>(dec!(2.5)), "2.5000");
    crosses(client, "DECIMAL(65, 0)", Some(decimal(&nines)), &nines);
    crosses(client, "DECIMAL(65, 38)", Some(decimal(&finest)), &finest);
    crosses(client, "DECIMAL(65, 38)", Some(Fixed::<P65, S38>::MIN), &finest);

    let random = &mut Operands::new(23);
    for _ in 0..300 {
        let text = format!(
            "{}{}E-{}",
            random.pick(&["", "-"]),
            random.coefficient(65),
            random.rng.u8(..=38)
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
    let sum = "SELECT CAST(1234567890123456.78 + ? AS CHAR) AS v";
    prints!(client.send::<Cents>(sum, Some(fixed!(0.01))).unwrap().unwrap() => "1234567890123456.79");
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
    client.execute("CREATE OR REPLACE TEMPORARY TABLE t (a DECIMAL(4, 2)) ENGINE MEMORY");
    refused(client.send::<Cents>("INSERT INTO t VALUES (?)", Some(fixed!(100))), "Out of range");
    // The column rounds, half away from zero.
    client.send::<Short>("INSERT INTO t VALUES (?)", Some(dec!(-0.125))).unwrap();
    prints!(client.read::<Cents>("SELECT a FROM t").unwrap() => "-0.13");
}

/// Diesel takes the program's word that an expression is `Numeric`.
fn any_number_is_read(client: &mut impl Client) {
    prints! {
        client.read::<Cents>("-7").unwrap() => "-7.00",
        client.read::<Decimal>("18446744073709551615").unwrap() => "18446744073709551615",
        client.read::<Cents>("19.99e0").unwrap() => "19.99",
        client.read::<Cents>("CAST(19.99 AS FLOAT)").unwrap() => "19.99",
        client.read::<Cents>("'19.99'").unwrap() => "19.99",
    }
    refused(client.read::<Cents>("1e13"), "came as a float");
    assert!(client.read::<Cents>("DATE '2020-01-01'").is_err());
}
