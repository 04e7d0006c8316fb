//! What is read, from the formats of a plain `cargo test`.

use crate::*;
use dec_types::*;
use serde_json::{from_str, from_value};
use tests::prints;

#[test]
fn an_f32_is_read_as_it_was_written() {
    for (float, text) in [
        (19.99, "19.99"),
        (0.1, "0.1"),
        (-1.234_567, "-1.234567"),
        (1e20, "100000000000000000000"),
        (1e-20, "0.00000000000000000001"),
        (-0.0, "-0"),
        // These were narrowed from an `f64`, and their own shortest digits are other numbers.
        (1_048_576.25_f64 as f32, "1048576.25"),
        (1_073_741_824_f64 as f32, "1073741824"),
        (0.000_030_517_578_125_f64 as f32, "0.000030517578125"),
        (9_007_199_254_740_992_f64 as f32, "9007199254740992"),
    ] {
        prints!(from_f32::<Dec>(float).unwrap() => text);
    }
    refused(from_f32::<Dec<P8>>(1_048_576.25_f64 as f32), "1048576.25 does not fit");
    refused(from_f32::<Dec>(f32::NAN), "not a finite number");
    prints!(from_f32::<Decimal>(f32::NEG_INFINITY).unwrap() => "-Infinity");
}

#[test]
fn white_space_around_the_digits_is_passed_over() {
    for json in [r#"" 1.50""#, r#""1.50 ""#, r#""\n\t1.50\r\n""#, r#""\u00a01.50""#] {
        prints!(from_str::<Dec>(json).unwrap() => "1.50");
    }
    refused(from_str::<Dec>(r#""1 500""#), "unexpected character ' '");
    let mut cells = csv::Reader::from_reader("a\n 1.50 \n".as_bytes());
    prints!(cells.deserialize::<AsString<Dec>>().next().unwrap().unwrap().a => "1.50");
}

#[test]
fn blank_text_is_none_for_the_option_helpers() {
    for json in [r#"{"a":""}"#, r#"{"a":"  "}"#, r#"{"a":null}"#] {
        let read: [Option<Dec>; 4] = [
            from_str::<MaybeString<_>>(json).unwrap().a,
            from_str::<MaybePlain<_>>(json).unwrap().a,
            from_str::<MaybeNumber<_>>(json).unwrap().a,
            from_str::<MaybeFloat<_>>(json).unwrap().a,
        ];
        assert_eq!(read, [None; 4], "{json}");
    }
    refused(from_str::<MaybeFloat<Dec>>(r#"{"a":{}}"#), "expected a decimal number");
    refused(from_str::<MaybeFloat<Dec>>(r#"{"a":"-"}"#), "is not a number");
    refused(from_str::<AsString<Dec>>(r#"{"a":""}"#), "the text is empty");
}

#[test]
fn extended_json_is_read() {
    prints! {
        from_str::<Dec>(r#"{"$numberDecimal":"1.50"}"#).unwrap() => "1.50",
        from_str::<Dec>(r#"{"$numberDecimal":"-1.5E+3"}"#).unwrap() => "-1500",
        from_str::<Dec>(r#"{"$numberLong":"9007199254740993"}"#).unwrap() => "9007199254740993",
        from_str::<Dec>(r#"{"$numberInt":"-7"}"#).unwrap() => "-7",
        from_str::<Dec>(r#"{"$numberDouble":"19.989999999999998437"}"#).unwrap() => "19.99",
    }
    refused(from_str::<Dec>(r#"{"$numberDecimal":"1","scale":2}"#), r#"without "scale""#);
    refused(from_str::<Dec>(r#"{"$numberDecimal":"1","@unit":"k"}"#), r#"without "@unit""#);
    refused(from_str::<Dec>(r#"{"$numberDecimal":1.5}"#), "expected a string");
    refused(from_str::<Dec>(r#"{"$numberDouble":"many"}"#), "expected a float");
    refused(from_value::<Dec<P2>>(serde_json::json!({"$numberDecimal": "1.25"})), "does not fit");
}

#[test]
fn a_syntax_error_is_not_a_misfit() {
    for json in [r#""1,5""#, r#""""#, r#""1e""#, r#""abc""#] {
        let error = from_str::<Dec>(json).unwrap_err().to_string();
        assert!(error.contains("is not a number") && !error.contains("fit"), "{error}");
    }
}

#[test]
fn rounded_takes_surplus_digits_and_the_plain_read_points_to_it() {
    type Short = Dec<P5, HalfUp>;
    for (json, rounded) in
        [("\"1.23445\"", "1.2345"), ("-1.23445", "-1.2345"), ("123445", "123450")]
    {
        refused(from_str::<Short>(json), "read a `Rounded<_>`");
        prints!(from_str::<Rounded<Short>>(json).unwrap().0 => rounded);
    }
    let field: AsString<Rounded<Dec<P5, Floor>>> = from_str(r#"{"a":"-1.00001"}"#).unwrap();
    prints!(serde_json::to_string(&field).unwrap() => r#"{"a":"-1.0001"}"#);
    prints!(postcard::from_bytes::<Rounded<Short>>(b"\x071.23445").unwrap() => "1.2345");
    for json in [r#""1e7000""#, r#""NaN""#, r#""1,5""#] {
        let error = from_str::<Rounded<Short>>(json).unwrap_err().to_string();
        assert!(error.contains("Dec<P5, HalfUp, Strict>") && !error.contains("Rounded"), "{error}");
    }
}

/// With `arbitrary_precision`, a `Value` hands over an `f64` wherever that prints as its text.
/// Each of these lies midway between two shortest spellings, and Python's `repr` gives this one.
#[test]
fn a_json_value_keeps_its_digits() {
    for text in ["70368744177664.12", "70368744177664.38", "-562949953421312.2", "19.99"] {
        prints!(from_value::<Dec>(from_str(text).unwrap()).unwrap() => text);
    }
}
