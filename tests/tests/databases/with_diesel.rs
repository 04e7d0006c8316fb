//! Diesel's query builder and derives.

use crate::clients::Client;
use crate::{Cents, Short};
use dec_types::{Decimal, Rounded, dec, fixed};
use diesel::dsl::{avg, sql};
use diesel::prelude::*;
use diesel::sql_types::Text;

diesel::table! {
    prices (id) {
        id -> Integer,
        amount -> Numeric,
        fee -> Nullable<Numeric>,
        supply -> Numeric,
    }
}

#[derive(Debug, PartialEq, Queryable, Insertable)]
struct Price {
    id: i32,
    amount: Cents,
    fee: Option<Short>,
    supply: Decimal,
}

/// The query builder's bounds are too many to name in a generic function.
macro_rules! check_query_builder {
    ($connection:expr) => {
        let table = "CREATE TEMPORARY TABLE prices \
            (id int, amount decimal(18, 2) NOT NULL, fee decimal(9, 2), supply decimal(65) NOT NULL)";
        Client::execute($connection, table);
        let supply = || Decimal::from(u128::MAX);
        let rows = [
            Price { id: 1, amount: fixed!(19.90), fee: None, supply: supply() },
            Price { id: 2, amount: fixed!(0.01), fee: Some(dec!(1.10)), supply: supply() },
        ];
        diesel::insert_into(prices::table).values(&rows).execute($connection).unwrap();
        let dear = prices::amount.gt(dec!(19.89 as Short)).and(prices::supply.eq(supply()));
        let cheap = prices::amount.eq(rows[1].amount);
        assert_eq!(prices::table.filter(dear).first($connection).as_ref(), Ok::<&Price, _>(&rows[0]));
        assert_eq!(prices::table.filter(cheap).first($connection).as_ref(), Ok::<&Price, _>(&rows[1]));
        let average = prices::table.select(avg(prices::amount)).first($connection);
        assert_eq!(average, Ok(Some(Rounded::<Cents>(fixed!(9.96)))));
    };
}

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn on_postgresql() {
    use diesel::sql_types::{Array, Nullable, Numeric};

    let connection = &mut PgConnection::connect();
    check_query_builder!(connection);
    let list: Vec<Option<Short>> = vec![Some(dec!(1.10)), None];
    let printed = sql::<Text>("").bind::<Array<Nullable<Numeric>>, _>(&list).sql("::text");
    let read = sql::<Array<Nullable<Numeric>>>("'{1.10,NULL}'::numeric[]");
    let row = diesel::select((printed, read)).get_result(connection);
    assert_eq!(row, Ok(("{1.10,NULL}".to_owned(), list.clone())));
}

#[test]
#[ignore = "needs the servers named by MYSQL_URL and MARIADB_URL"]
fn on_mysql_and_mariadb() {
    for url in [crate::mysql_url(), crate::mariadb_url()] {
        let connection = &mut MysqlConnection::connect_to(&url);
        check_query_builder!(connection);
    }
}
