//! The features, for `Fixed`, `Decimal` and `Rounded`, and what they stored.

use super::Cents;
use dec_types::serde_helpers::{NumberField, float, json_number, plain, string};
use dec_types::{Decimal, Error, ExactSum, Rounded, fixed};
use num_traits::{CheckedAdd, ToPrimitive, Zero};
use postgres_types::{FromSql, Type};
use serde_json::value::Serializer;
use serde_json::{Value, json};

#[derive(serde::Serialize, serde::Deserialize)]
struct Line {
    net: Cents,
    long: Decimal,
    #[serde(with = "string::Any")]
    exact: Cents,
    #[serde(with = "plain")]
    flat: Decimal,
    #[serde(default, with = "json_number::option::Any")]
    discount: Option<Cents>,
    #[serde(with = "float::Any")]
    average: Rounded<Cents>,
    #[serde(with = "plain::option")]
    missing: Option<Cents>,
}

fn written<T: NumberField>(value: &T) -> serde_json::Result<Value> {
    string::Any::serialize::<T, Serializer>(value, Serializer)
}

pub fn run() -> crate::Outcome {
    let stored = r#"{"net":"1.20","long":"2E+2","exact":"3.00","flat":"200","discount":0.25,"average":1.5,"missing":null}"#;
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Line>(stored)?)?, stored);

    let x: Cents = string::Any::deserialize::<Cents, Value>("1.10".into())?;
    assert_eq!((written(&x)?, written(&Rounded(x))?), (json!("1.10"), json!("1.10")));
    assert_eq!(plain::serialize::<Cents, Serializer>(&x, Serializer)?, "1.10");
    assert_eq!(plain::option::deserialize::<Cents, Value>(json!(1.1))?, Some(x));
    assert_eq!(float::option::Any::serialize::<Cents, _>(&Some(x), Serializer)?, 1.1);
    assert_eq!(x, json_number::Any::deserialize(json!(1.1))?);
    assert_eq!(Rounded(x), serde_json::from_value(json!("1.104"))?);
    assert_eq!(schemars::schema_for!(Cents).get("type"), Some(&json!(["string", "number"])));
    assert_eq!(schemars::schema_for!(float::Any).get("type"), Some(&json!("number")));

    let sum = ExactSum::of(&[x, x]);
    assert_eq!(sum, serde_json::from_value(serde_json::to_value(&sum)?)?);

    assert_eq!((CheckedAdd::checked_add(&x, &Zero::zero()), x.to_i64()), (Some(x), Some(1)));
    assert_eq!(x, rust_decimal::Decimal::try_from(x)?.try_into()?);

    let numeric = [0, 2, 0, 0, 0, 0, 0, 3, 0, 1, 0x04, 0x1A];
    assert!(Cents::from_sql(&Type::NUMERIC, &numeric).is_err_and(|error| error.is::<Error>()));
    let read = Rounded::<Cents>::from_sql(&Type::NUMERIC, &numeric).ok();
    assert_eq!(read, Some(Rounded(fixed!(1.11))));
    Ok(())
}
