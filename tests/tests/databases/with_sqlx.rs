use crate::{Any, Short, UNFIT, explain, samples, url};
use dec_types::dec;
use sqlx::{AssertSqlSafe, Connection, PgConnection, Row, query, query_as, raw_sql};

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn numeric_crosses_both_ways() {
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(run());
}

async fn run() {
    let connection = &mut PgConnection::connect(&url()).await.unwrap();
    for (value, text) in samples(21) {
        let both = query_as("SELECT $1::text, $2::numeric").bind(value).bind(&text);
        let (printed, binary): (String, Any) = both.fetch_one(&mut *connection).await.unwrap();
        // A query without parameters is answered in text.
        let row = raw_sql(AssertSqlSafe(format!("SELECT '{text}'::numeric")))
            .fetch_one(&mut *connection)
            .await
            .unwrap();
        assert_eq!([printed, binary.to_string(), row.get::<Any, _>(0).to_string()], [&*text; 3]);
    }

    let list: Vec<Option<Short>> = vec![Some(dec!(1.10)), None, Some(dec!(-0.005))];
    let arrays = query_as("SELECT $1::text, $1, $2").bind(&list).bind(None::<Short>);
    let row: (String, Vec<Option<Short>>, Option<Short>) =
        arrays.fetch_one(&mut *connection).await.unwrap();
    assert_eq!(row, ("{1.10,NULL,-0.005}".into(), list, None));

    for (sql, words) in UNFIT {
        let row = query(AssertSqlSafe(format!("SELECT {sql}::numeric")))
            .fetch_one(&mut *connection)
            .await
            .unwrap();
        let error = row.try_get::<Short, _>(0).unwrap_err();
        assert!(explain(&error).contains(words), "{error}");
    }
    assert!(
        query("SELECT 1.5::float8")
            .fetch_one(connection)
            .await
            .unwrap()
            .try_get::<Short, _>(0)
            .is_err()
    );
}
