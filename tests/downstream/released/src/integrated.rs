//! The features, and what they stored.

use dec_types::serde_helpers::{float, json_number, string};
use dec_types::{Dec, Error, HalfEven, P9, Strict, dec};
use num_traits::{CheckedDiv, Pow, ToPrimitive};
use postgres_types::{FromSql, Type};
use serde_json::Value;
use serde_json::value::Serializer;

#[derive(serde::Serialize, serde::Deserialize)]
struct Line {
    price: Dec,
    #[serde(with = "string")]
    exact: Dec<P9>,
    #[serde(default, with = "json_number::option")]
    discount: Option<Dec>,
    #[serde(serialize_with = "float::serialize", deserialize_with = "float::deserialize")]
    weight: Dec,
}

fn mean<T: num_traits::Num + num_traits::FromPrimitive + Copy>(values: &[T]) -> Option<T> {
    Some(values.iter().fold(T::zero(), |sum, &value| sum + value) / T::from_usize(values.len())?)
}

pub fn run() -> crate::Outcome {
    let stored = r#"{"price":"2.0E+2","exact":"1.10","discount":0.25,"weight":1.5}"#;
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Line>(stored)?)?, stored);

    let x: Dec<P9> = string::deserialize::<P9, HalfEven, Strict, Value>("1.10".into())?;
    assert_eq!(string::serialize::<P9, HalfEven, Strict, Serializer>(&x, Serializer)?, "1.10");
    assert_eq!(
        float::option::serialize::<P9, HalfEven, Strict, _>(&None, Serializer)?,
        Value::Null
    );
    assert_eq!(
        json_number::option::deserialize::<P9, HalfEven, Strict, _>(Value::from(2))?,
        Some(dec!(2))
    );
    // The helpers take only a `Dec`, so its parameters may be left to inference.
    assert_eq!(float::deserialize(Value::from(0.5))?.max(x), x);
    assert_eq!(string::serialize(&dec!(1.20), Serializer)?, "1.20");
    assert_eq!(
        schemars::schema_for!(Dec).get("type"),
        Some(&serde_json::json!(["string", "number"]))
    );

    assert_eq!(mean(&[x, dec!(2)]), Some(dec!(1.55)));
    assert_eq!((CheckedDiv::checked_div(&x, &dec!(0)), x.to_i64()), (None, Some(1)));
    assert_eq!(Pow::pow(x, "2".parse()?), dec!(1.21));
    assert_eq!(x, rust_decimal::Decimal::try_from(x)?.try_into()?);

    let numeric = [0, 2, 0, 0, 0, 0, 0, 2, 0, 1, 0x03, 0xE8];
    assert_eq!(Dec::from_sql(&Type::NUMERIC, &numeric).ok(), Some(x));
    assert!(Dec::<P9>::from_sql(&Type::NUMERIC, &[0]).is_err_and(|error| error.is::<Error>()));
    Ok(())
}
