//! SQLx's arrays, and its checked queries.

use crate::clients::{Client, Sqlx};
use crate::postgresql::DOMAINS;
use crate::{Cents, Short, refused};
use dec_types::{Dec, dec, fixed};
use sqlx::{AssertSqlSafe, Executor, Postgres, Row, query_as};

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn arrays_cross_and_other_types_do_not() {
    let mut client = Sqlx::<Postgres>::connect();
    client.execute(DOMAINS);
    // Without parameters, the driver knows no more of a new type than its OID.
    let unknown = client.connection.fetch_one("SELECT '{}'::pg_temp.fee[]");
    assert!(client.runtime.block_on(unknown).unwrap().try_get::<Cents, _>(0).is_err());

    let list: Vec<Option<Cents>> = vec![Some(fixed!(1.10)), None];
    for array in ["$1", "$1::pg_temp.fee[]"] {
        let query = query_as(AssertSqlSafe(format!("SELECT {array}::text, {array}"))).bind(&list);
        let row = client.runtime.block_on(query.fetch_one(&mut client.connection)).unwrap();
        assert_eq!(("{1.10,NULL}".to_owned(), list.clone()), row);
    }
    refused(client.read::<Short>("1.5::float8"), "mismatched types");
}

/// With DATABASE_URL set, this is compiled against the server; without, against `tests/.sqlx`.
#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn a_checked_query_names_the_type() {
    let Sqlx { mut connection, runtime } = Sqlx::<Postgres>::connect();
    let net: Cents = fixed!(100);
    let query = sqlx::query!(
        r#"SELECT $1::numeric * 1.19 AS "gross!: Cents", 0.19 AS "rate: Dec""#,
        net as Cents
    );
    let row = runtime.block_on(query.fetch_one(&mut connection)).unwrap();
    assert_eq!((row.gross, row.rate), (fixed!(119), Some(dec!(0.19))));
}
