//! SQLite, which stores the text.

use crate::clients::{Client, Column, Sqlx};
use crate::*;
use dec_types::*;
use tests::{decimal, prints};

#[test]
fn through_rusqlite() {
    let client = &mut check::<rusqlite::Connection>();
    assert!(client.query_row("SELECT NULL", [], |row| row.get::<_, Cents>(0)).is_err());
}

#[test]
fn through_sqlx() {
    let Sqlx { connection, runtime } = &mut check::<Sqlx<sqlx_sqlite::Sqlite>>();
    let null = sqlx::query_scalar::<_, Cents>("SELECT NULL").fetch_one(connection);
    refused(runtime.block_on(null).map_err(explain), "unexpected null");
}

fn check<C: Client>() -> C {
    let mut client = C::connect();
    client.execute("CREATE TABLE t (a TEXT); CREATE TABLE lossy (a DECIMAL(18, 2))");
    golden_text(&mut client);
    integers_and_reals_are_read_as_serde_reads_them(&mut client);
    numeric_affinity_makes_a_float(&mut client);
    sql_calculates_on_text_in_floats(&mut client);
    client
}

#[track_caller]
fn stored_as<T: Column>(client: &mut impl Client, value: T, text: &str) {
    let insert = "INSERT INTO t VALUES (?) RETURNING typeof(a) || ' ' || a";
    assert_eq!(client.send(insert, Some(value.clone())).unwrap().unwrap(), format!("text {text}"));
    assert_eq!(client.read::<T>(&format!("'{text}'")).unwrap(), value.to_string());
}

fn golden_text(client: &mut impl Client) {
    stored_as(client, Cents::MIN, "-9999999999999999.99");
    stored_as(client, Cents::ZERO, "0.00");
    stored_as(client, Rounded(Cents::ONE), "1.00");
    stored_as(client, Short::MAX, "9.99999999E+6144");
    stored_as::<Short>(client, dec!(0.00000120), "0.00000120");
    stored_as::<Any>(client, dec!(-Infinity), "-Infinity");
    stored_as(client, decimal(UINT256_MAX), UINT256_MAX);
    assert_eq!(client.send("SELECT typeof(?)", None::<Cents>), Ok(Some("null".into())));
    prints! {
        client.read::<Cents>("NULL").unwrap() => "NULL",
        client.read::<Cents>("'1.2E+3'").unwrap() => "1200.00",
    }
    refused(client.read::<Cents>("'0.125'"), "`0.125` does not fit Fixed<P18, S2, HalfUp>");
    refused(client.read::<Cents>("'1,5'"), "`1,5` is not a number");
    refused(client.read::<Cents>("''"), "the text is empty");
    assert!(client.read::<Cents>("x'3132'").is_err());
}

fn integers_and_reals_are_read_as_serde_reads_them(client: &mut impl Client) {
    prints! {
        client.read::<Decimal>("-9223372036854775807").unwrap() => "-9223372036854775807",
        client.read::<Cents>("9007199254740993").unwrap() => "9007199254740993.00",
        client.read::<Cents>("9999999999999.99").unwrap() => "9999999999999.99",
        client.read::<Any>("0.1 + 0.2").unwrap() => "0.30000000000000004",
        client.read::<Rounded<Cents>>("0.1 + 0.2").unwrap() => "0.30",
    }
    refused(client.read::<Cents>("0.1 + 0.2"), "read a `Rounded<_>`");
    refused(client.read::<Cents>("10000000000000.01"), "came as a float");
    refused(client.read::<Cents>("9223372036854775807"), "does not fit");
    refused(client.read::<Short>("1e999"), "not a finite number");
}

/// The manual warns of this.
fn numeric_affinity_makes_a_float(client: &mut impl Client) {
    let amount: Cents = fixed!(90071992547409.93);
    client.send("INSERT INTO lossy VALUES (?)", Some(amount)).unwrap();
    prints!(client.read::<Any>("SELECT a FROM lossy").unwrap() => "90071992547409.94");
    refused(client.read::<Cents>("SELECT a FROM lossy"), "came as a float");

    // The float is whole, so it is stored as an INTEGER, and nothing shows that it was rounded.
    client.execute("DELETE FROM lossy");
    client.send::<Cents>("INSERT INTO lossy VALUES (?)", Some(fixed!(9007199254740993))).unwrap();
    prints!(client.read::<Cents>("SELECT a FROM lossy").unwrap() => "9007199254740992.00");
}

/// The manual warns of this too.
fn sql_calculates_on_text_in_floats(client: &mut impl Client) {
    client.execute("DELETE FROM t; INSERT INTO t VALUES ('9.00'), ('10.00')");
    let over_one = "SELECT 'found' FROM t GROUP BY a HAVING sum(a) > ?";
    assert_eq!(client.send(over_one, Some(Cents::ONE)), Ok(None));
    prints!(client.read::<Cents>("SELECT max(a) FROM t").unwrap() => "9.00");

    client.execute("DELETE FROM t; INSERT INTO t VALUES ('1234567890123456.78')");
    client.send::<Cents>("UPDATE t SET a = a + ?", Some(fixed!(0.01))).unwrap();
    assert_ne!(client.read::<Cents>("SELECT a FROM t").unwrap(), "1234567890123456.79");
}
