//! `Fixed`: its stored form, and its care with floats.

use crate::*;
use dec_types::*;
use serde_json::{from_str, to_string};
use tests::prints;
use tests::random::Operands;

type Cents = Fixed<P18, S2, HalfUp>;
type Token = Fixed<P38, S18>;

#[test]
fn golden_bytes() {
    fn check<T: DecimalNumber + Serialize + DeserializeOwned>(value: T, text: &str) {
        let (json, bytes) =
            (format!("\"{text}\""), [&[text.len() as u8], text.as_bytes()].concat());
        assert_eq!(
            (to_string(&value).unwrap(), postcard::to_allocvec(&value).unwrap()),
            (json.clone(), bytes.clone())
        );
        assert_eq!(
            [from_str(&json).unwrap(), postcard::from_bytes::<T>(&bytes).unwrap()],
            [value.clone(), value]
        );
    }
    check::<Cents>(fixed!(-1.1), "-1.10");
    check(Cents::ZERO, "0.00");
    check::<Token>(fixed!(1e-18), "0.000000000000000001");
    check(Fixed::<P76, S0>::MAX, &"9".repeat(76));

    let amount: Cents = fixed!(1.5);
    prints! {
        to_string(&AsString { a: amount }).unwrap() => r#"{"a":"1.50"}"#,
        to_string(&MaybePlain { a: Some(amount) }).unwrap() => r#"{"a":"1.50"}"#,
        to_string(&AsNumber { a: amount }).unwrap() => if EXACT_JSON { r#"{"a":1.50}"# } else { r#"{"a":1.5}"# },
        to_string(&AsFloat { a: amount }).unwrap() => r#"{"a":1.5}"#,
    }
    assert_eq!(postcard::to_allocvec(&AsNumber { a: amount }).unwrap(), b"\x041.50");
    assert_eq!(postcard::to_allocvec(&AsFloat { a: amount }).unwrap(), 1.5_f64.to_le_bytes());
}

#[test]
fn what_a_dec_stored_opens_as_a_fixed_that_holds_it() {
    for (stored, opened) in [
        ("1.1", "1.10"),
        ("1.2E+3", "1200.00"),
        ("-0.00", "0.00"),
        ("2.50000", "2.50"),
        ("0E-200", "0.00"),
        ("0E+200", "0.00"),
    ] {
        let value: Dec = stored.parse().unwrap();
        prints! {
            from_str::<Cents>(&to_string(&value).unwrap()).unwrap() => opened,
            postcard::from_bytes::<Cents>(&postcard::to_allocvec(&value).unwrap()).unwrap() => opened,
        }
    }
}

#[test]
fn surplus_digits_are_an_error_naming_the_value_and_the_type() {
    for (json, value) in [
        ("\"0.125\"", "0.125"),
        ("0.125", "0.125"),
        ("10000000000000000", "10000000000000000"),
        ("\"NaN\"", "NaN"),
    ] {
        let error = from_str::<Cents>(json).unwrap_err().to_string();
        assert!(error.contains(value) && error.contains("Fixed<P18, S2, HalfUp>"), "{error}");
        assert_eq!(error.contains("Rounded"), value == "0.125", "{error}");
    }
    prints! {
        from_str::<Rounded<Cents>>("\"-0.125\"").unwrap() => "-0.13",
        from_str::<Rounded<Cents>>("1.005").unwrap() => "1.01",
        from_str::<Rounded<Fixed<P18, S2>>>("0.125").unwrap() => "0.12",
    }
}

#[test]
fn a_float_that_may_have_lost_a_unit_is_refused() {
    let read = |number: &str| toml::from_str::<Doc<Cents>>(&format!("a = {number}"));
    prints! {
        read("9999999999999.99").unwrap().a => "9999999999999.99",
        read("9007199254740993").unwrap().a => "9007199254740993.00",
        toml::from_str::<Doc<Token>>("a = 0.0").unwrap().a => "0.000000000000000000",
        toml::from_str::<Doc<Token>>("a = 0.000999").unwrap().a => "0.000999000000000000",
    }
    for number in ["1e13", "-10000000000000.0", "90071992547409.93"] {
        refused(read(number), "from 1e13 up");
        refused(toml::from_str::<Doc<Rounded<Cents>>>(&format!("a = {number}")), "send a string");
    }
    refused(toml::from_str::<Doc<Token>>("a = 0.001"), "send a string");

    // An `f32` keeps only six digits.
    prints!(from_f32::<Cents>(19.99).unwrap() => "19.99");
    prints!(from_f32::<Cents>(1_048_576.25_f64 as f32).unwrap() => "1048576.25");
    refused(from_f32::<Token>(0.000_1), "send a string");

    let large: Cents = fixed!(1e13);
    refused(to_string(&AsFloat { a: large }), "write a string");
    assert_eq!(to_string(&AsNumber { a: large }).is_ok(), EXACT_JSON);
}

#[test]
fn an_unquoted_amount_arrives_exactly_or_not_at_all() {
    let random = &mut Operands::new(33);
    for _ in 0..2000 {
        let amount: Cents = format!("{}E-2", random.coefficient(18)).parse().unwrap();
        let is_safe = amount < fixed!(1e13);
        let cells = format!("a\n{amount}\n");
        let cell = csv::Reader::from_reader(cells.as_bytes()).deserialize().next().unwrap();
        assert_eq!(cell.ok(), is_safe.then_some(Doc { a: amount }));
        assert_eq!(from_str(&amount.to_string()).ok(), (is_safe || EXACT_JSON).then_some(amount));
    }
}
