//! PostgreSQL's NUMERIC.

use crate::clients::{Client, Column, Sqlx};
use crate::*;
use dec_types::*;
use tests::invariants::numeric_bytes;
use tests::random::Operands;
use tests::{decimal, prints};

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn through_postgres() {
    check::<postgres::Client>();
}

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn through_sqlx() {
    check::<Sqlx<sqlx::Postgres>>();
}

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn through_diesel() {
    check::<diesel::PgConnection>();
}

fn check<C: Client>() {
    let client = &mut C::connect();
    every_type_crosses_both_ways(client);
    what_does_not_fit_is_refused(client);
    a_decimal_reaches_the_limits_of_the_server(client);
    rounded_reads_an_average(client);
    domains_are_numeric_too(client);
}

fn printed<T: Column>(client: &mut impl Client, value: T) -> Result<String, String> {
    client.send("SELECT $1::numeric::text AS v", Some(value)).map(Option::unwrap)
}

#[track_caller]
fn crosses<T: Column>(client: &mut impl Client, value: T, text: &str) {
    assert_eq!(printed(client, value).unwrap(), text);
    let read = client.fetch::<T>(&format!("SELECT '{text}'::numeric AS v")).unwrap().unwrap();
    assert_eq!(decimal(&read.to_string()).to_sci_string(), decimal(text).to_sci_string());
}

/// Values to send, each with the text that the server must print for it.
fn samples() -> impl Iterator<Item = (Any, String)> {
    let mut random = Operands::new(20);
    let named = ["NaN", "Infinity", "-Infinity", "0.00", "1.10", "-123456789012345678901.2345"];
    let values = named.into_iter().map(|text| text.parse::<Any>().unwrap());
    // The server has no negative zero.
    values.chain((0..400).map(move |_| random.finite())).map(|v| (v, v.plus().to_string()))
}

fn every_type_crosses_both_ways(client: &mut impl Client) {
    for (value, text) in samples() {
        crosses(client, value, &text);
    }
    for text in
        [UINT256_MAX, "0.000000000000120", "-Infinity", &format!("-{UINT256_MAX}.{UINT256_MAX}")]
    {
        crosses(client, decimal(text), text);
    }
    crosses(client, Cents::MIN, "-9999999999999999.99");
    crosses(client, Cents::ZERO, "0.00");
    crosses(client, Fixed::<P76, S76>::MAX, &format!("0.{}", "9".repeat(76)));
    assert_eq!(client.send("SELECT $1::numeric::text AS v", None::<Cents>), Ok(None));
    prints! {
        client.read::<Cents>("NULL::numeric").unwrap() => "NULL",
        client.read::<Cents>("2.5::numeric(12, 4)").unwrap() => "2.50",
        client.read::<Cents>("12e3").unwrap() => "12000.00",
        client.read::<Short>("2.5::numeric(12, 4)").unwrap() => "2.5000",
    }
}

fn what_does_not_fit_is_refused(client: &mut impl Client) {
    for (value, words) in [
        ("'NaN'::numeric", "`NaN` does not fit Dec<P9, HalfEven, Strict>"),
        ("'-Infinity'::numeric", "`-Infinity` does not fit"),
        ("1234567.891", "`1234567.891` does not fit"),
        ("1e100000", "too large"),
        ("1e-16000", "too small"),
    ] {
        refused(client.read::<Short>(value), words);
    }
    for (value, words) in [
        ("0.125", "`0.125` does not fit Fixed<P18, S2, HalfUp>: more than 2 decimal places"),
        ("1e16", "`10000000000000000` does not fit Fixed<P18, S2, HalfUp>"),
        ("'NaN'::numeric", "`NaN` does not fit Fixed<P18, S2, HalfUp>"),
    ] {
        refused(client.read::<Cents>(value), words);
    }
}

fn a_decimal_reaches_the_limits_of_the_server(client: &mut impl Client) {
    let longest = format!("{}.{}", "9".repeat(131_072), "9".repeat(16_383));
    crosses(client, decimal(&longest), &longest);
    for (text, words) in [("1E+131072", "too large"), ("1E-16384", "would be lost")] {
        refused(client.read::<Decimal>(text), "overflows numeric format");
        refused(printed(client, decimal(text)), words);
    }
    refused(printed(client, decimal("-1E+999999999999")), "does not fit PostgreSQL's NUMERIC");
    prints! {
        printed(client, decimal("0E+999999999999")).unwrap() => "0",
        printed(client, decimal("0E-999999999999")).unwrap() => format!("0.{}", "0".repeat(16_383)),
        printed(client, decimal("100E-16385")).unwrap() => format!("0.{}1", "0".repeat(16_382)),
    }
}

fn rounded_reads_an_average(client: &mut impl Client) {
    let average = "SELECT avg(price) FROM (VALUES (1.00), (1.00), (0.00)) AS lines (price)";
    refused(client.read::<Cents>(average), "read a `Rounded<_>`");
    refused(client.read::<Dec<P18, HalfUp>>("1::numeric / 3"), "read a `Rounded<_>`");
    prints! {
        client.read::<Rounded<Cents>>(average).unwrap() => "0.67",
        client.read::<Rounded<Cents>>("-0.125").unwrap() => "-0.13",
        client.read::<Rounded<Dec<P9, Down>>>("2::numeric / 3").unwrap() => "0.666666666",
        printed(client, Rounded(Cents::ONE)).unwrap() => "1.00",
    }
    refused(client.read::<Rounded<Cents>>("9999999999999999.995"), "does not fit");
}

fn domains_are_numeric_too(client: &mut impl Client) {
    client.execute(DOMAINS);
    let insert = "INSERT INTO fees VALUES ($1)";
    client.send::<Cents>(insert, Some(fixed!(19.90))).unwrap();
    prints!(client.read::<Cents>("SELECT fee FROM fees").unwrap() => "19.90");
    refused(client.send::<Cents>(insert, Some(fixed!(-1))), "violates check constraint");
}

pub const DOMAINS: &str = "
    CREATE DOMAIN pg_temp.amount AS numeric(18, 2);
    CREATE DOMAIN pg_temp.fee AS pg_temp.amount CHECK (VALUE >= 0);
    CREATE TEMPORARY TABLE fees (fee pg_temp.fee, history pg_temp.fee[]);
";

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn the_bytes_are_those_of_numeric_send() {
    let mut client = <postgres::Client as Client>::connect();
    for (value, text) in samples().filter(|(value, _)| !value.is_infinite()) {
        let row = client.query_one("SELECT numeric_send($1::text::numeric)", &[&text]).unwrap();
        assert_eq!(row.get::<_, Vec<u8>>(0), numeric_bytes(value), "{text}");
    }
}

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn arrays_cross_through_postgres_and_other_types_do_not() {
    let mut client = <postgres::Client as Client>::connect();
    client.batch_execute(DOMAINS).unwrap();
    let list: Vec<Option<Cents>> = vec![Some(fixed!(1.10)), None];
    for array in ["$1::numeric[]", "$1::pg_temp.fee[]"] {
        let row = client.query_one(&format!("SELECT {array}::text, {array}"), &[&list]).unwrap();
        assert_eq!((row.get(0), row.get(1)), ("{1.10,NULL}", list.clone()));
    }
    refused(client.read::<Short>("1.5::float8"), "cannot convert");
}
