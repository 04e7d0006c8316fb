use crate::Cents;
use dec_types::serde_helpers::{float, json_number, plain, string};
use dec_types::*;
use regex_lite::Regex;
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::{Deserialize, Serialize};
use serde_json::json;

#[derive(Serialize, Deserialize, JsonSchema)]
struct Order {
    #[serde(with = "string::Any")]
    text: Cents,
    #[serde(with = "plain::Any")]
    digits: Decimal,
    #[serde(with = "json_number::Any")]
    number: Dec,
    #[serde(with = "float::Any")]
    approximate: Rounded<Cents>,
    #[serde(default, with = "json_number::option::Any")]
    maybe_number: Option<Cents>,
    #[serde(default, with = "string::option::Any")]
    maybe_text: Option<Dec>,
    bare: Cents,
    mode: RoundingMode,
}

#[test]
fn the_derive_describes_what_each_helper_writes() {
    let settings = SchemaSettings::default();
    let writing = settings.clone().for_serialize().into_generator().root_schema_for::<Order>();
    let reading = settings.for_deserialize().into_generator().root_schema_for::<Order>();
    let either = json!(["string", "number"]);
    for (field, written, read) in [
        ("text", json!("string"), json!("string")),
        ("digits", json!("string"), either.clone()),
        ("number", json!("number"), json!("number")),
        ("approximate", json!("number"), json!("number")),
        ("maybe_number", json!(["number", "null"]), json!(["number", "null"])),
        ("maybe_text", json!(["string", "null"]), json!(["string", "null"])),
        ("bare", json!("string"), either),
    ] {
        let pointer = format!("/properties/{field}/type");
        assert_eq!(
            [writing.pointer(&pointer), reading.pointer(&pointer)],
            [Some(&written), Some(&read)]
        );
    }
    let required = json!(["text", "digits", "number", "approximate", "bare", "mode"]);
    assert_eq!(reading.get("required"), Some(&required));
    assert_eq!(reading.pointer("/$defs/RoundingMode/enum/1"), Some(&json!("HalfUp")));

    let plain = writing.pointer("/properties/digits/pattern").unwrap().as_str().unwrap();
    let plain = Regex::new(plain).unwrap();
    assert!(plain.is_match("-30.5") && !plain.is_match("3E+1"));
}
