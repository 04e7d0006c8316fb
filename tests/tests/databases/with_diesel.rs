use crate::{Any, Short, UNFIT, explain, samples, url};
use dec_types::dec;
use diesel::dsl::{select, sql};
use diesel::prelude::*;
use diesel::sql_types::{Numeric, Text};

diesel::table! {
    prices (id) {
        id -> Integer,
        amount -> Numeric,
        fee -> Nullable<Numeric>,
        history -> Array<Nullable<Numeric>>,
    }
}

#[derive(Debug, PartialEq, Queryable, Insertable)]
struct Price {
    id: i32,
    amount: Short,
    fee: Option<Short>,
    history: Vec<Option<Short>>,
}

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn numeric_crosses_both_ways() {
    let connection = &mut PgConnection::establish(&url()).unwrap();
    for (value, text) in samples(22) {
        let printed = sql::<Text>("").bind::<Numeric, _>(value).sql("::text");
        let parsed = sql::<Numeric>("").bind::<Text, _>(&text).sql("::numeric");
        let (printed, parsed): (String, Any) =
            select((printed, parsed)).get_result(connection).unwrap();
        assert_eq!([printed, parsed.to_string()], [&*text; 2]);
    }

    let table = "CREATE TEMPORARY TABLE prices (id int, amount numeric NOT NULL, fee numeric, history numeric[] NOT NULL)";
    diesel::sql_query(table).execute(connection).unwrap();
    let price =
        Price { id: 1, amount: dec!(19.90), fee: None, history: vec![Some(dec!(1.10)), None] };
    diesel::insert_into(prices::table).values(&price).execute(connection).unwrap();
    let matching = prices::table.filter(prices::amount.gt(dec!(19.89 as Short)));
    assert_eq!(matching.first(connection), Ok(price));
    let stored = prices::table
        .select(sql::<Text>("amount::text || history::text"))
        .first::<String>(connection);
    assert_eq!(stored.unwrap(), "19.90{1.10,NULL}");

    for (value, words) in UNFIT {
        let error = select(sql::<Numeric>(&format!("{value}::numeric")))
            .get_result::<Short>(connection)
            .unwrap_err();
        assert!(explain(&error).contains(words), "{error}");
    }
}
