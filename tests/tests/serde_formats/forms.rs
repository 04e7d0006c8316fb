//! The forms that a `Dec` is written in, and their golden bytes.

use crate::{EXACT_JSON, through_binary};
use dec_types::*;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, to_string};
use std::collections::BTreeMap;
use tests::prints;
use tests::random::Operands;

#[derive(Debug, Serialize, Deserialize)]
struct Plain {
    price: Dec,
}

#[derive(Debug, Serialize, Deserialize)]
struct Helped {
    #[serde(with = "dec_types::serde_helpers::string")]
    string: Dec,
    #[serde(with = "dec_types::serde_helpers::json_number")]
    number: Dec,
    #[serde(with = "dec_types::serde_helpers::float")]
    float: Dec,
    #[serde(default, with = "dec_types::serde_helpers::string::option")]
    maybe_string: Option<Dec>,
    #[serde(default, with = "dec_types::serde_helpers::json_number::option")]
    maybe_number: Option<Dec>,
    #[serde(default, with = "dec_types::serde_helpers::float::option")]
    maybe_float: Option<Dec>,
}

fn helped(value: Dec) -> Helped {
    Helped {
        string: value,
        number: value,
        float: value,
        maybe_string: Some(value),
        maybe_number: None,
        maybe_float: Some(value),
    }
}

/// Stored bytes must keep their meaning: the text, behind each format's length prefix.
#[test]
fn golden_bytes() {
    for text in ["-1.10", "0.00000012", "1.2E+3", "1E-101", "-0", "-Infinity", "sNaN7"] {
        let value: Decimal128 = text.parse().unwrap();
        let (json, short) =
            (format!("\"{text}\""), [&[text.len() as u8], text.as_bytes()].concat());
        let legacy = [&(text.len() as u64).to_le_bytes(), text.as_bytes()].concat();
        assert_eq!(to_string(&value).unwrap(), json);
        assert_eq!(postcard::to_allocvec(&value).unwrap(), short);
        assert_eq!(
            bincode::serde::encode_to_vec(value, bincode::config::standard()).unwrap(),
            short
        );
        assert_eq!(
            bincode::serde::encode_to_vec(value, bincode::config::legacy()).unwrap(),
            legacy
        );

        let from_legacy =
            bincode::serde::decode_from_slice(&legacy, bincode::config::legacy()).unwrap().0;
        for read in [from_str(&json).unwrap(), postcard::from_bytes(&short).unwrap(), from_legacy] {
            assert!(value.total_cmp(&read).is_eq(), "{text}");
        }
    }
    let float = 1.5f64.to_le_bytes();
    let stored = [b"\x041.50\x041.50", &float[..], b"\x01\x041.50\x00\x01", &float].concat();
    assert_eq!(postcard::to_allocvec(&helped(dec!(1.50))).unwrap(), stored);
    let read: Helped = postcard::from_bytes(&stored).unwrap();
    prints!(format!("{} {} {} {:?}", read.string, read.number, read.float, read.maybe_string) => "1.50 1.50 1.5 Some(1.50)");
}

#[test]
fn the_default_form_keeps_every_value_and_scale() {
    let random = &mut Operands::new(16);
    for _ in 0..1000 {
        let plain = Plain { price: random.finite() };
        let json: Plain = from_str(&to_string(&plain).unwrap()).unwrap();
        let toml: Plain = toml::from_str(&toml::to_string(&plain).unwrap()).unwrap();
        for read in through_binary(&plain).into_iter().chain([json, toml]) {
            assert_eq!(read.price.to_sci_string(), plain.price.to_sci_string());
        }
    }
}

#[test]
fn json_numbers_are_read() {
    let read = |json: &str| from_str::<Dec>(json).unwrap();
    prints! {
        read("12") => "12",
        read("-9223372036854775808") => "-9223372036854775808",
        read("0.1") => "0.1",
        read("1.5e3") => "1500",
        read("7e-23").to_sci_string() => "7E-23",
        read("92366242734758.73") => "92366242734758.73",
        read("25E-4") => "0.0025",
        read("\"1.5E-3\"") => "0.0015",
        read("1.10") => if EXACT_JSON { "1.10" } else { "1.1" },
        read("0.12345678901234567891") => if EXACT_JSON { "0.12345678901234567891" } else { "0.12345678901234568" },
        serde_json::from_value::<Dec>(from_str("19.99").unwrap()).unwrap() => "19.99",
        toml::from_str::<Plain>("price = 19.99").unwrap().price => "19.99",
        toml::from_str::<Plain>("price = 1_000").unwrap().price => "1000",
    }
}

#[test]
fn what_does_not_fit_is_an_error_naming_the_value_and_the_type() {
    for (json, value) in [
        ("\"1.23456\"", "1.23456"),
        ("123456", "123456"),
        ("1.23456", "1.23456"),
        ("\"NaN\"", "NaN"),
        ("\"1,5\"", "1,5"),
    ] {
        let error = from_str::<Dec<P5, HalfUp>>(json).unwrap_err().to_string();
        assert!(error.contains(value) && error.contains("Dec<P5, HalfUp, Strict>"), "{error}");
    }
    for json in ["null", "true", "[1]", "{}", r#"{"a":"1"}"#] {
        assert!(
            from_str::<Dec>(json).unwrap_err().to_string().contains("expected a decimal number")
        );
    }
}

#[test]
fn helpers_choose_the_written_form() {
    let number = if EXACT_JSON { "1.10" } else { "1.1" };
    let json = to_string(&helped(dec!(1.10))).unwrap();
    let rest = r#""float":1.1,"maybe_string":"1.10","maybe_number":null,"maybe_float":1.1}"#;
    assert_eq!(json, format!(r#"{{"string":"1.10","number":{number},{rest}"#));
    for read in through_binary(&helped(dec!(1.10))).into_iter().chain([from_str(&json).unwrap()]) {
        assert_eq!(
            [read.string, read.number, read.float, read.maybe_float.unwrap()],
            [dec!(1.1); 4]
        );
    }
    let sparse: Helped = from_str(r#"{"string":"1","number":"2","float":3}"#).unwrap();
    assert_eq!((sparse.number, sparse.maybe_string), (dec!(2), None));
    assert!(
        from_str::<Helped>(r#"{"string":1,"number":2,"float":3}"#)
            .unwrap_err()
            .to_string()
            .contains("in a string")
    );

    match to_string(&helped(dec!(0.12345678901234567891))) {
        Ok(json) => assert!(EXACT_JSON && json.contains(r#""number":0.12345678901234567891,"#)),
        Err(error) => assert!(!EXACT_JSON && error.to_string().contains("would lose digits")),
    }
    for beyond in [dec!(1e400), dec!(1e-400)] {
        assert!(
            to_string(&Helped { float: beyond, ..helped(dec!(1)) })
                .unwrap_err()
                .to_string()
                .contains("range of f64")
        );
    }
}

#[test]
fn csv_cells_keep_their_digits_with_the_string_helper() {
    #[derive(Serialize, Deserialize)]
    struct Row {
        #[serde(with = "dec_types::serde_helpers::string")]
        price: Dec,
        #[serde(with = "dec_types::serde_helpers::string::option")]
        fee: Option<Dec>,
    }
    let text = "price,fee\n1.10,\n12345678901234567890.123,0.50\n";
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in csv::Reader::from_reader(text.as_bytes()).deserialize::<Row>() {
        writer.serialize(row.unwrap()).unwrap();
    }
    assert_eq!(writer.into_inner().unwrap(), text.as_bytes());
}

#[test]
fn flatten_untagged_enums_and_map_keys() {
    #[derive(Serialize, Deserialize)]
    struct Outer {
        #[serde(flatten)]
        inner: Plain,
    }
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(untagged)]
    enum Cell {
        Amount(Dec),
        Note(String),
    }
    for json in [r#"{"price":"2.5"}"#, r#"{"price":2.5}"#, r#"{"price":25e-1}"#] {
        prints!(to_string(&from_str::<Outer>(json).unwrap()).unwrap() => r#"{"price":"2.5"}"#);
    }
    let cells: Vec<Cell> = from_str(r#"["1.10", 2, 0.25, "n/a"]"#).unwrap();
    assert_eq!(
        cells,
        [
            Cell::Amount(dec!(1.1)),
            Cell::Amount(dec!(2)),
            Cell::Amount(dec!(0.25)),
            Cell::Note("n/a".into())
        ]
    );

    let book: BTreeMap<Dec, u32> = from_str(r#"{"99.50":3,"100":1}"#).unwrap();
    prints!(to_string(&book).unwrap() => r#"{"99.50":3,"100":1}"#);
    assert_eq!(
        through_binary(&book),
        [book.clone(), toml::from_str(&toml::to_string(&book).unwrap()).unwrap()]
    );
}
