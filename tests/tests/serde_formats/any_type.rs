//! `Decimal`, `RoundingMode`, and the helpers that take every type.

use crate::*;
use dec_types::*;
use serde_json::{from_str, to_string};
use tests::{MODES, decimal, prints};

const UINT256_MAX: &str =
    "115792089237316195423570985008687907853269984665640564039457584007913129639935";

/// A `Decimal` is stored as a `Dec` is.
#[test]
fn golden_bytes_of_a_decimal() {
    for text in [
        "-1.10",
        "0.00000012",
        "1.2E+3",
        "1E-101",
        "-0",
        "sNaN7",
        "1E+999999999999999",
        UINT256_MAX,
    ] {
        let (value, json) = (decimal(text), format!("\"{text}\""));
        let bytes = [&[text.len() as u8], text.as_bytes()].concat();
        assert_eq!(to_string(&value).unwrap(), json);
        assert_eq!(postcard::to_allocvec(&value).unwrap(), bytes);
        for read in [from_str(&json).unwrap(), postcard::from_bytes(&bytes).unwrap()] {
            assert!(value.total_cmp(&read).is_eq(), "{text}");
        }
    }
}

#[test]
fn a_decimal_reads_numbers_and_has_a_limit() {
    prints! {
        from_str::<Decimal>("18446744073709551615").unwrap() => "18446744073709551615",
        from_str::<Decimal>("1.5e3").unwrap() + 0 => "1500",
        from_str::<Decimal>("0.1").unwrap() => "0.1",
    }
    if EXACT_JSON {
        prints!(from_str::<Decimal>(UINT256_MAX).unwrap() => UINT256_MAX);
    }
    let error = from_str::<Decimal>(&format!("\"{}\"", "7".repeat(1_000_001))).unwrap_err();
    let error = error.to_string();
    assert!(error.contains("more than 1000000 significant digits"), "{error}");
    assert!(error.len() < 250 && !error.contains("Rounded"), "{error}");
}

#[test]
fn plain_never_writes_an_exponent() {
    #[derive(Serialize, Deserialize)]
    struct ByModule {
        #[serde(with = "dec_types::serde_helpers::plain")]
        a: Dec,
        #[serde(with = "dec_types::serde_helpers::plain::option")]
        b: Option<Decimal>,
    }
    let both = ByModule { a: dec!(30.0).reduce(), b: Some(decimal("1.50E-7")) };
    prints!(to_string(&both).unwrap() => r#"{"a":"30","b":"0.000000150"}"#);
    assert_eq!(postcard::to_allocvec(&both).unwrap(), b"\x0230\x01\x0b0.000000150");
    prints!(to_string(&both.a).unwrap() => r#""3E+1""#);

    let tiny = format!("0.{}1", "0".repeat(119));
    for (text, plain) in [("0E+3", "0"), ("-1.2E+3", "-1200"), ("1E-120", &tiny), ("1.10", "1.10")]
    {
        let json = format!(r#"{{"a":"{plain}"}}"#);
        let value: Dec<P3> = text.parse().unwrap();
        prints!(to_string(&AsPlain { a: value }).unwrap() => json);
        prints!(to_string(&MaybePlain { a: Some(decimal(text)) }).unwrap() => json);
        assert_eq!(from_str::<AsPlain<Dec<P3>>>(&json).unwrap().a, value);
    }
    for text in ["1E+1000000", "1E-999999999999", "0E-999999999999"] {
        refused(to_string(&AsPlain { a: decimal(text) }), "over 1000000 digits");
    }
}

#[test]
fn a_decimal_takes_the_number_helpers() {
    prints! {
        to_string(&AsFloat { a: decimal(UINT256_MAX) }).unwrap() => r#"{"a":1.157920892373162e+77}"#,
        to_string(&MaybeNumber { a: Some(decimal("0.25")) }).unwrap() => r#"{"a":0.25}"#,
    }
    match to_string(&AsNumber { a: decimal(UINT256_MAX) }) {
        Ok(json) => assert!(EXACT_JSON && json == format!(r#"{{"a":{UINT256_MAX}}}"#)),
        Err(error) => assert!(!EXACT_JSON && error.to_string().contains("would lose digits")),
    }
    refused(to_string(&AsNumber { a: decimal("NaN") }), "JSON has no number for NaN");
    refused(to_string(&AsFloat { a: decimal(&format!("{UINT256_MAX}E-999")) }), "range of f64");
}

#[test]
fn a_rounding_mode_goes_by_its_name() {
    let names = ["HalfEven", "HalfUp", "HalfDown", "Up", "Down", "Ceiling", "Floor", "ZeroFiveUp"];
    for (position, ((mode, _), name)) in (0..).zip(MODES.into_iter().zip(names)) {
        prints!(to_string(&mode).unwrap() => format!("\"{name}\""));
        assert_eq!(from_str::<RoundingMode>(&format!("\"{name}\"")).unwrap(), mode);
        assert_eq!(toml::from_str(&format!("a = '{name}'")), Ok(Doc { a: mode }));
        assert_eq!(postcard::to_allocvec(&mode).unwrap(), [position]);
        assert_eq!(through_binary(&mode), [mode; 2]);
    }
    refused(from_str::<RoundingMode>(r#""Nearest""#), "expected one of `HalfEven`, `HalfUp`");
    assert!(postcard::from_bytes::<RoundingMode>(&[8]).is_err());
}
