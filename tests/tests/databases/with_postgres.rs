use crate::{Any, Short, UNFIT, explain, samples, url};
use dec_types::dec;
use postgres::{Client, NoTls};
use tests::invariants::numeric_bytes;

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn numeric_crosses_both_ways() {
    let mut client = Client::connect(&url(), NoTls).unwrap();
    for (value, text) in samples(20) {
        let query = "SELECT $1::numeric::text, $2::text::numeric, numeric_send($2::text::numeric)";
        let row = client.query_one(query, &[&value, &text]).unwrap();
        assert_eq!(
            (row.get::<_, &str>(0), row.get::<_, Any>(1).to_string()),
            (&*text, text.clone())
        );
        assert!(value.is_infinite() || row.get::<_, Vec<u8>>(2) == numeric_bytes(value), "{text}");
    }

    let list: Vec<Option<Short>> = vec![Some(dec!(1.10)), None, Some(dec!(-0.005))];
    let row = client
        .query_one(
            "SELECT $1::numeric[]::text, $1, $2::numeric, 2.5::numeric(12, 4)",
            &[&list, &None::<Short>],
        )
        .unwrap();
    assert_eq!(row.get::<_, &str>(0), "{1.10,NULL,-0.005}");
    assert_eq!((row.get(1), row.get(2)), (list, None::<Short>));
    assert_eq!(row.get::<_, Short>(3).to_string(), "2.5000");

    for (sql, words) in UNFIT {
        let error = client
            .query_one(&format!("SELECT {sql}::numeric"), &[])
            .unwrap()
            .try_get::<_, Short>(0)
            .unwrap_err();
        assert!(explain(&error).contains(words), "{}", explain(&error));
    }
    assert!(client.query_one("SELECT 1.5::float8", &[]).unwrap().try_get::<_, Short>(0).is_err());
}
