use crate::Cents;
use dec_types::serde_helpers::{float, json_number, plain, string};
use dec_types::*;
use regex_lite::Regex;
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::de::DeserializeOwned;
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

#[test]
#[expect(dead_code, reason = "the fields are only filled")]
fn a_pattern_for_reading_matches_just_the_strings_that_serde_reads() {
    #[derive(Deserialize, JsonSchema)]
    struct Text(#[serde(with = "string::Any")] Decimal);
    #[derive(Deserialize, JsonSchema)]
    struct MaybeText(#[serde(with = "string::option::Any")] Option<Decimal>);
    #[derive(Deserialize, JsonSchema)]
    struct MaybePlain(#[serde(with = "plain::option::Any")] Option<Decimal>);

    fn check<T: DeserializeOwned + JsonSchema>() {
        let schema =
            SchemaSettings::default().for_deserialize().into_generator().root_schema_for::<T>();
        let pattern = Regex::new(schema.get("pattern").unwrap().as_str().unwrap()).unwrap();
        let bodies = "|1.5|01.500|1.|.5|.|1e2|1E|0.125|1 5|inf|INFINITY|infin|nan|SNaN12|inf1|x";
        for body in bodies.split('|') {
            for (before, after) in
                [("", ""), (" ", ""), ("\t-", "\r\n"), ("\u{a0}+", "\u{85}"), ("- ", "")]
            {
                let text = format!("{before}{body}{after}");
                let is_read = serde_json::from_value::<T>(json!(text)).is_ok();
                assert_eq!(pattern.is_match(&text), is_read, "{text:?} as {}", T::schema_name());
            }
        }
    }
    check::<Cents>();
    check::<Rounded<Cents>>();
    check::<Dec>();
    check::<Decimal>();
    check::<Option<Decimal>>();
    check::<Text>();
    check::<MaybeText>();
    check::<MaybePlain>();
}
