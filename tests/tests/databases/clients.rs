//! One face for all the clients, so that each check is written once for its database.

use crate::{explain, mariadb_url, mysql_url, postgres_url};
use diesel::mariadb::{Mariadb, MariadbConnection};
use diesel::mysql::Mysql;
use diesel::pg::Pg;
use diesel::sql_types::{Nullable, Numeric, Text};
use diesel::{Connection as _, QueryableByName, RunQueryDsl};
use sqlx::{AssertSqlSafe, Connection as _, Executor, MySql, Postgres};
use sqlx_sqlite::Sqlite;
use std::fmt::{Debug, Display};
use tokio::runtime::{Builder, Runtime};

pub trait ForSqlx<DB: sqlx::Database>:
    sqlx::Type<DB> + for<'a> sqlx::Encode<'a, DB> + for<'a> sqlx::Decode<'a, DB>
{
}

impl<DB: sqlx::Database, T> ForSqlx<DB> for T where
    T: sqlx::Type<DB> + for<'a> sqlx::Encode<'a, DB> + for<'a> sqlx::Decode<'a, DB>
{
}

pub trait ForDiesel<DB: diesel::backend::Backend>:
    diesel::serialize::ToSql<Numeric, DB> + diesel::deserialize::FromSql<Numeric, DB>
{
}

impl<DB: diesel::backend::Backend, T> ForDiesel<DB> for T where
    T: diesel::serialize::ToSql<Numeric, DB> + diesel::deserialize::FromSql<Numeric, DB>
{
}

/// Declares a trait for the types that have all of these bounds.
macro_rules! column_trait {
    ($($bounds:tt)*) => {
        pub trait Column: $($bounds)* {}
        impl<T: $($bounds)*> Column for T {}
    };
}

column_trait!(
    Clone
        + Debug
        + Display
        + Send
        + Sync
        + Unpin
        + 'static
        + postgres::types::ToSql
        + postgres::types::FromSqlOwned
        + rusqlite::ToSql
        + rusqlite::types::FromSql
        + ForSqlx<Postgres>
        + ForSqlx<MySql>
        + ForSqlx<Sqlite>
        + ForDiesel<Pg>
        + ForDiesel<Mysql>
        + ForDiesel<Mariadb>
);

/// A connection. A query that gives rows names its one column `v`.
pub trait Client: Sized {
    /// The database that this client is made for.
    fn url() -> String;

    fn connect_to(url: &str) -> Self;

    fn connect() -> Self {
        Self::connect_to(&Self::url())
    }

    fn execute(&mut self, sql: &str);

    /// Runs `sql`, which has one parameter, and gives the text of its first row if it has one.
    fn send<T: Column>(&mut self, sql: &str, value: Option<T>) -> Result<Option<String>, String>;

    fn fetch<T: Column>(&mut self, sql: &str) -> Result<Option<T>, String>;

    /// How the value of the SQL `expression` prints as a `T`.
    fn read<T: Column>(&mut self, expression: &str) -> Result<String, String> {
        let value = self.fetch::<T>(&format!("SELECT ({expression}) AS v"))?;
        Ok(value.map_or("NULL".into(), |value| value.to_string()))
    }
}

impl Client for postgres::Client {
    fn url() -> String {
        postgres_url()
    }

    fn connect_to(url: &str) -> Self {
        Self::connect(url, postgres::NoTls).unwrap()
    }

    fn execute(&mut self, sql: &str) {
        self.batch_execute(sql).unwrap();
    }

    fn send<T: Column>(&mut self, sql: &str, value: Option<T>) -> Result<Option<String>, String> {
        Ok(self.query_opt(sql, &[&value]).map_err(explain)?.and_then(|row| row.get(0)))
    }

    fn fetch<T: Column>(&mut self, sql: &str) -> Result<Option<T>, String> {
        self.query_one(sql, &[]).and_then(|row| row.try_get(0)).map_err(explain)
    }
}

impl Client for rusqlite::Connection {
    fn url() -> String {
        ":memory:".into()
    }

    fn connect_to(url: &str) -> Self {
        Self::open(url).unwrap()
    }

    fn execute(&mut self, sql: &str) {
        self.execute_batch(sql).unwrap();
    }

    fn send<T: Column>(&mut self, sql: &str, value: Option<T>) -> Result<Option<String>, String> {
        let row = self.query_row(sql, [value], |row| row.get(0));
        rusqlite::OptionalExtension::optional(row).map(Option::flatten).map_err(explain)
    }

    fn fetch<T: Column>(&mut self, sql: &str) -> Result<Option<T>, String> {
        self.query_row(sql, [], |row| row.get(0)).map_err(explain)
    }
}

pub struct Sqlx<DB: sqlx::Database> {
    pub connection: DB::Connection,
    pub runtime: Runtime,
}

/// `Postgres: url` expands to `impl Client for Sqlx<Postgres>`.
macro_rules! sqlx_clients {
    ($($database:ident: $url:expr;)*) => {$(
        impl Client for Sqlx<$database> {
            fn url() -> String {
                $url
            }

            fn connect_to(url: &str) -> Self {
                let runtime = Builder::new_current_thread().enable_all().build().unwrap();
                let connection = <$database as sqlx::Database>::Connection::connect(url);
                Self { connection: runtime.block_on(connection).unwrap(), runtime }
            }

            fn execute(&mut self, sql: &str) {
                self.runtime.block_on(self.connection.execute(AssertSqlSafe(sql))).unwrap();
            }

            fn send<T: Column>(&mut self, sql: &str, value: Option<T>) -> Result<Option<String>, String> {
                let query = sqlx::query_scalar(AssertSqlSafe(sql)).bind(value);
                let row = self.runtime.block_on(query.fetch_optional(&mut self.connection));
                row.map(Option::flatten).map_err(explain)
            }

            /// A query without parameters is answered in text, so both protocols must agree.
            fn fetch<T: Column>(&mut self, sql: &str) -> Result<Option<T>, String> {
                let prepared = sqlx::query_scalar(AssertSqlSafe(sql)).fetch_one(&mut self.connection);
                let binary = self.runtime.block_on(prepared).map_err(explain);
                let row = self.runtime.block_on(self.connection.fetch_one(AssertSqlSafe(sql)));
                let text = row.and_then(|row| sqlx::Row::try_get::<Option<T>, _>(&row, 0));
                assert_eq!(format!("{:?}", text.ok()), format!("{:?}", binary.as_ref().ok()));
                binary
            }
        }
    )*};
}

sqlx_clients! {
    Postgres: postgres_url();
    MySql: mysql_url();
    Sqlite: "sqlite::memory:".into();
}

#[derive(QueryableByName)]
struct NumberRow<T> {
    #[diesel(sql_type = Nullable<Numeric>)]
    v: Option<T>,
}

#[derive(QueryableByName)]
struct TextRow {
    #[diesel(sql_type = Nullable<Text>)]
    v: Option<String>,
}

/// `PgConnection: url` expands to `impl Client for PgConnection`.
macro_rules! diesel_clients {
    ($($connection:ty: $url:expr;)*) => {$(
        impl Client for $connection {
            fn url() -> String {
                $url
            }

            fn connect_to(url: &str) -> Self {
                Self::establish(url).unwrap()
            }

            fn execute(&mut self, sql: &str) {
                diesel::connection::SimpleConnection::batch_execute(self, sql).unwrap();
            }

            fn send<T: Column>(&mut self, sql: &str, value: Option<T>) -> Result<Option<String>, String> {
                let query = diesel::sql_query(sql).bind::<Nullable<Numeric>, _>(value);
                if !sql.starts_with("SELECT") {
                    return query.execute(self).map(|_| None).map_err(explain);
                }
                Ok(query.load::<TextRow>(self).map_err(explain)?.pop().and_then(|row| row.v))
            }

            fn fetch<T: Column>(&mut self, sql: &str) -> Result<Option<T>, String> {
                let row = diesel::sql_query(sql).get_result::<NumberRow<T>>(self);
                row.map(|row| row.v).map_err(explain)
            }
        }
    )*};
}

diesel_clients! {
    diesel::PgConnection: postgres_url();
    diesel::MysqlConnection: mysql_url();
    MariadbConnection: mariadb_url().replacen("mysql", "mariadb", 1);
}
