//! A `Money` is the column of its `Fixed`, and an `AnyMoney` is a number beside a code.

use crate::clients::{Client, Sqlx};
use crate::{explain, mariadb_url, mysql_url, refused};
use dec_types::money::*;
use dec_types::{AsUnits, Dec, P38, money};
use diesel::prelude::*;
use sqlx::{AssertSqlSafe, MySql, Postgres};

const TABLE: &str =
    "CREATE TEMPORARY TABLE payments (amount decimal(50, 18) NOT NULL, code char(12) NOT NULL)";
const SQLITE_TABLE: &str = "CREATE TABLE payments (amount TEXT, code TEXT)";

/// A stored amount and its code.
type Row = (Dec<P38>, AnyCurrency);

fn payments() -> [AnyMoney; 4] {
    ["-12.50 EUR", "300 JPY", "1.005 KWD", "99999999999999999999.000000000000000001 ETH/18"]
        .map(|text| text.parse().unwrap())
}

#[track_caller]
fn assert_are_the_payments(rows: impl IntoIterator<Item = Row>) {
    let join = |(amount, currency)| AnyMoney::new(amount, currency).unwrap();
    assert_eq!(rows.into_iter().map(join).collect::<Vec<_>>(), payments());
}

/// `echo` gives the server's own text of its parameter.
fn check_typed(mut client: impl Client, echo: &str) {
    assert_eq!(client.send(echo, Some(money!(-12.5 EUR))), Ok(Some("-12.50".into())));
    assert_eq!(client.read::<Money<KWD>>("1.5"), Ok("1.500 KWD".into()));
    assert_eq!(client.read::<Money<EUR>>("18.150"), Ok("18.15 EUR".into()));
    refused(client.read::<Money<JPY>>("0.5"), "pass that to `Money::new`");
}

/// Declares `fn $name(client)`, which stores and reads both types through SQLx.
macro_rules! sqlx_checks {
    ($($name:ident: $database:ty, $table:expr, $insert:literal;)*) => {$(
        fn $name(mut client: Sqlx<$database>) -> Sqlx<$database> {
            client.execute($table);
            let Sqlx { connection, runtime } = &mut client;
            for payment in payments() {
                let insert = sqlx::query($insert).bind(payment.amount()).bind(payment.currency());
                runtime.block_on(insert.execute(&mut *connection)).unwrap();
            }
            let rows = sqlx::query_as("SELECT amount, code FROM payments").fetch_all(&mut *connection);
            assert_are_the_payments(runtime.block_on(rows).unwrap());

            let count = "SELECT count(*) FROM payments WHERE code IN ('EUR', 'ETH/18')";
            let stored = sqlx::query_scalar::<_, i64>(AssertSqlSafe(count)).fetch_one(&mut *connection);
            assert_eq!(runtime.block_on(stored).unwrap(), 2);
            let unknown = sqlx::query_scalar::<_, AnyCurrency>("SELECT 'ETH'").fetch_one(connection);
            refused(runtime.block_on(unknown).map_err(explain), "unknown currency `ETH`");
            client
        }
    )*};
}

sqlx_checks! {
    sqlx_on_postgresql: Postgres, TABLE, "INSERT INTO payments VALUES ($1, $2)";
    sqlx_on_mysql: MySql, TABLE, "INSERT INTO payments VALUES (?, ?)";
    sqlx_on_sqlite: sqlx_sqlite::Sqlite, SQLITE_TABLE, "INSERT INTO payments VALUES (?, ?)";
}

diesel::table! {
    #[sql_name = "payments"]
    stored (code) {
        amount -> Numeric,
        code -> Text,
    }
}

/// The query builder's bounds are too many to name in a generic function.
macro_rules! check_diesel {
    ($connection:expr) => {{
        let mut connection = $connection;
        Client::execute(&mut connection, TABLE);
        let rows = payments().map(|it| (stored::amount.eq(it.amount()), stored::code.eq(it.currency())));
        diesel::insert_into(stored::table).values(&rows).execute(&mut connection).unwrap();
        assert_are_the_payments(stored::table.load::<Row>(&mut connection).unwrap());
        let refund = stored::table.filter(stored::amount.lt(money!(0 EUR))).select(stored::amount);
        assert_eq!(refund.load::<Money<EUR>>(&mut connection), Ok(vec![money!(-12.5 EUR)]));
        connection
    }};
}

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn on_postgresql() {
    let mut client = <postgres::Client as Client>::connect();
    client.batch_execute(TABLE).unwrap();
    for payment in payments() {
        let insert = "INSERT INTO payments VALUES ($1, $2)";
        client.query(insert, &[&payment.amount(), &payment.currency()]).unwrap();
    }
    let rows = client.query("SELECT amount, code FROM payments", &[]).unwrap();
    assert_are_the_payments(rows.iter().map(|row| (row.get(0), row.get(1))));
    let text = client.query_one("SELECT $1::text", &[&payments()[3].currency()]).unwrap();
    assert_eq!(text.get::<_, &str>(0), "ETH/18");

    let echo = "SELECT $1::numeric::text AS v";
    check_typed(client, echo);
    check_typed(sqlx_on_postgresql(Sqlx::connect()), echo);
    check_typed(check_diesel!(PgConnection::connect()), echo);
}

#[test]
#[ignore = "needs the servers named by MYSQL_URL and MARIADB_URL"]
fn on_mysql_and_mariadb() {
    let echo = "SELECT CAST(CAST(? AS decimal(18, 2)) AS char) AS v";
    for url in [mysql_url(), mariadb_url()] {
        check_typed(sqlx_on_mysql(Sqlx::connect_to(&url)), echo);
        check_typed(check_diesel!(MysqlConnection::connect_to(&url)), echo);
    }
}

#[test]
fn on_sqlite() {
    let client = <rusqlite::Connection as Client>::connect();
    client.execute_batch(SQLITE_TABLE).unwrap();
    for payment in payments() {
        let values = (payment.amount(), payment.currency());
        rusqlite::Connection::execute(&client, "INSERT INTO payments VALUES (?, ?)", values)
            .unwrap();
    }
    let mut query = client.prepare("SELECT amount, code FROM payments").unwrap();
    assert_are_the_payments(
        query.query_map([], |row| Row::try_from(row)).unwrap().map(Result::unwrap),
    );
    drop(query);
    let units =
        client.query_row("SELECT ?1, ?1 + 1", [AsUnits(money!(12.5 EUR))], |row| row.try_into());
    assert_eq!(units, Ok((1250, AsUnits(money!(12.51 EUR)))));

    check_typed(client, "SELECT ? AS v");
    check_typed(sqlx_on_sqlite(Sqlx::connect()), "SELECT ? AS v");
}
