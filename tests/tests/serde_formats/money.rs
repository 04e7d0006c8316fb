//! Money and its helpers. The golden forms are written from the manual's table.

use crate::{Doc, EXACT_JSON, refused, through_binary};
use dec_types::money::*;
use dec_types::serde_helpers::{iso20022, minor_units};
use dec_types::{HalfEven, S4, money};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, to_string};

currency!(USDT, S6, P38);
currency!(ETH, S18, P38);

type Price = Money<USD, HalfEven, S4>;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent, bound = "M: dec_types::serde_helpers::minor_units::HasMinorUnits")]
struct Minor<M>(#[serde(with = "minor_units::Any")] M);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename = "Tx", bound = "M: dec_types::serde_helpers::MoneyField")]
struct Transfer<M> {
    #[serde(rename = "Amt", with = "iso20022::Any")]
    amount: M,
    #[serde(rename = "Fee", default, skip_serializing_if = "Option::is_none")]
    #[serde(with = "iso20022::option::Any")]
    fee: Option<M>,
}

fn any(text: &str) -> AnyMoney {
    text.parse().unwrap()
}

/// Asserts that `value` is written as `json`, and read back from that and from binary formats.
#[track_caller]
fn golden<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(value: T, json: &str) {
    assert_eq!(to_string(&value).unwrap(), json);
    assert_eq!(from_str::<T>(json).unwrap(), value);
    assert_eq!(serde_json::from_reader::<_, T>(json.as_bytes()).unwrap(), value);
    assert!(through_binary(&value).iter().all(|read| *read == value));
}

#[test]
fn both_types_have_one_form() {
    let euros = r#"{"amount":"12.50","currency":"EUR"}"#;
    golden(money!(12.5 EUR), euros);
    golden(any("12.5 EUR"), euros);
    let tether = r#"{"amount":"-0.000001","currency":"USDT/6"}"#;
    golden(money!(-1e-6 USDT), tether);
    golden(any("-1e-6 USDT/6"), tether);
    golden(any("300 DEM"), r#"{"amount":"300.00","currency":"DEM"}"#);
    golden(money!(0.3349 USD as Price), r#"{"amount":"0.3349","currency":"USD"}"#);
    assert_eq!(postcard::to_allocvec(&money!(12.5 EUR)).unwrap(), b"\x0512.50\x03EUR");
    assert_eq!(postcard::from_bytes(b"\x0512.50\x03EUR"), Ok(any("12.5 EUR")));
}

#[test]
fn currencies_rates_and_balances_have_theirs() {
    golden(AnyCurrency::from(USDT), r#""USDT/6""#);
    golden(std::collections::BTreeMap::from([(AnyCurrency::from(EUR), 1)]), r#"{"EUR":1}"#);
    let rate: ExchangeRate<EUR, USD> = "1.0842".parse().unwrap();
    golden(rate, r#""1 EUR = 1.0842 USD""#);
    golden(AnyRate::from(rate), r#""1 EUR = 1.0842 USD""#);
    refused(from_str::<ExchangeRate<USD, EUR>>(r#""1 EUR = 1.0842 USD""#), "1 USD in EUR");
    refused(from_str::<AnyRate>(r#""1 EUR = 0 USD""#), "above zero");
    golden(
        Balances::from_iter([any("3 JPY"), any("1 EUR")]),
        r#"[{"amount":"1.00","currency":"EUR"},{"amount":"3","currency":"JPY"}]"#,
    );
    refused(to_string(&Balances::from_iter([any("9e37 JPY"); 2])), "overflow");
}

#[test]
fn ordinary_variations_are_read() {
    for json in [
        r#"{"currency":" eur ","amount":"18.150"}"#,
        r#"{"amount":18.15,"note":[{}],"currency":"\u0045UR"}"#,
        r#"["1815e-2","EUR"]"#,
    ] {
        assert_eq!(from_str::<Money<EUR>>(json).unwrap(), money!(18.15 EUR), "{json}");
        assert_eq!(from_str::<AnyMoney>(json).unwrap(), any("18.15 EUR"), "{json}");
    }
    let bare = r#"{"amount":5,"currency":"usdt"}"#;
    assert_eq!(from_str::<Money<USDT>>(bare).unwrap(), money!(5 USDT));
    refused(from_str::<AnyMoney>(bare), "unknown currency `usdt`");

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Flat {
        id: u8,
        #[serde(flatten)]
        price: AnyMoney,
    }
    let flat = Flat { id: 1, price: any("5 JPY") };
    assert_eq!(from_str::<Flat>(&to_string(&flat).unwrap()).unwrap(), flat);
    let document = Doc { a: money!(5 KWD) };
    assert_eq!(toml::from_str(&toml::to_string(&document).unwrap()), Ok(document));
    let mut rows = csv::Reader::from_reader("currency,amount\nEUR,1.10\n".as_bytes());
    assert_eq!(rows.deserialize::<AnyMoney>().next().unwrap().unwrap(), any("1.10 EUR"));
}

#[test]
fn bad_input_names_its_cause() {
    for (json, words) in [
        (r#"{"amount":"18.155","currency":"EUR"}"#, "18.155 does not fit"),
        (r#"{"amount":"1e999999999","currency":"EUR"}"#, "overflow"),
        (r#"{"amount":"1e-999999999","currency":"EUR"}"#, "inexact"),
        (r#"{"amount":"NaN","currency":"EUR"}"#, "not a finite number"),
        (r#"{"amount":"1,5","currency":"EUR"}"#, "`1,5` is not a number"),
        (r#"{"amount":"1","currency":"EURO"}"#, "unknown currency `EURO`"),
        (r#"{"amount":"1","currency":978}"#, "a currency code"),
        (r#"{"amount":"1"}"#, "missing field `currency`"),
        (r#"{"currency":"EUR"}"#, "missing field `amount`"),
        (r#"{"amount":"1","currency":"EUR","currency":"EUR"}"#, "duplicate field `currency`"),
        (r#"{"amount":"1","amount":"2","currency":"EUR"}"#, "duplicate field `amount`"),
        (r#""12.50""#, "the fields `amount` and `currency`"),
    ] {
        refused(from_str::<Money<EUR>>(json), words);
        refused(from_str::<AnyMoney>(json), words);
    }
    let euros = r#"{"amount":"12.50","currency":"EUR"}"#;
    refused(from_str::<Money<JPY>>(euros), "expected an amount in JPY, but this one is in EUR");
    refused(from_str::<Money<USDT>>(r#"{"amount":"1","currency":"USDT/8"}"#), "USDT/8");
}

#[test]
fn a_float_that_may_have_lost_a_minor_unit_is_refused() {
    let json = r#"{"amount":90071992547409.93,"currency":"EUR"}"#;
    if EXACT_JSON {
        assert_eq!(from_str::<AnyMoney>(json).unwrap(), any("90071992547409.93 EUR"));
    } else {
        refused(from_str::<AnyMoney>(json), "came as a float");
        refused(from_str::<Money<EUR>>(json), "came as a float");
        refused(from_str::<AnyMoney>(r#"{"amount":0.1,"currency":"ETH/18"}"#), "came as a float");
    }
}

#[test]
fn minor_units_count_in_the_currencys_places() {
    let euros = r#"{"amount":1250,"currency":"eur"}"#;
    golden(Minor(money!(12.5 EUR)), euros);
    golden(Minor(any("12.5 EUR")), euros);
    golden(Minor(any("-1.25 KWD")), r#"{"amount":-1250,"currency":"kwd"}"#);
    golden(Minor(money!(0.33 USD as Price)), r#"{"amount":33,"currency":"usd"}"#);
    golden(Minor(money!(1 USDT)), r#"{"amount":1000000,"currency":"usdt/6"}"#);
    let ether = r#"{"amount":100000000000000000000,"currency":"eth/18"}"#;
    assert_eq!(to_string(&Minor(money!(100 ETH))).unwrap(), ether);
    assert_eq!(from_str(ether).ok(), Some(Minor(any("100 ETH/18"))));
    assert_eq!(from_str(ether).ok(), Some(Minor(money!(100 ETH))));
    assert!(postcard::to_allocvec(&Minor(money!(100 ETH))).is_err());

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "object")]
    enum Event {
        Charge {
            #[serde(flatten, with = "minor_units::Any")]
            price: AnyMoney,
        },
    }
    let (charge, json) = (
        Event::Charge { price: any("3 JPY") },
        r#"{"object":"Charge","amount":3,"currency":"jpy"}"#,
    );
    assert_eq!((to_string(&charge).unwrap(), from_str(json).unwrap()), (json.into(), charge));

    refused(to_string(&Minor(money!(0.3349 USD as Price))), "inexact");
    refused(from_str::<Minor<Money<USD>>>(euros), "this one is in EUR");
    for amount in ["12.5", r#""12.50""#] {
        let json = format!(r#"{{"amount":{amount},"currency":"eur"}}"#);
        assert!(from_str::<Minor<AnyMoney>>(&json).is_err(), "{json}");
    }
}

#[test]
fn iso_20022_refuses_what_its_schema_does() {
    let write = |text| to_string(&Transfer { amount: any(text), fee: None });
    assert_eq!(write("1.5 XAU").unwrap(), r#"{"Amt":{"@Ccy":"XAU","$text":"1.50000"}}"#);
    assert!(write("9999999999999999.99 EUR").is_ok() && write("0 EUR").is_ok());
    refused(write("-0.01 EUR"), "-0.01 EUR is no ISO 20022 amount: it is negative");
    refused(write("10000000000000000.01 EUR"), "over 18 digits");
    refused(write("1e18 JPY"), "over 18 digits");
    refused(write("0.000001 XAU"), "over 5 places");
}

#[cfg(feature = "more-formats")]
#[test]
fn iso_20022_is_an_element_with_an_attribute() {
    use quick_xml::{de::from_str, se::to_string};

    let xml = r#"<Tx><Amt Ccy="EUR">12.50</Amt><Fee Ccy="EUR">0.00</Fee></Tx>"#;
    let typed = Transfer { amount: money!(12.5 EUR), fee: Some(Money::ZERO) };
    let untyped = Transfer { amount: any("12.5 EUR"), fee: Some(any("0 EUR")) };
    assert_eq!([to_string(&typed).unwrap(), to_string(&untyped).unwrap()], [xml; 2]);
    assert_eq!((from_str(xml).unwrap(), from_str(xml).unwrap()), (typed, untyped));

    let read = |amount: &str| from_str::<Transfer<AnyMoney>>(&format!("<Tx>{amount}</Tx>"));
    let padded = read("<Amt xmlns='urn:x' Ccy='jpy'>\n  300.00000\n</Amt>").unwrap();
    assert_eq!(padded, Transfer { amount: any("300 JPY"), fee: None });
    refused(read(r#"<Amt Ccy="EUR">-1</Amt>"#), "it is negative");
    refused(read(r#"<Amt Ccy="EUR">0.125</Amt>"#), "0.125 does not fit");
    refused(read("<Amt>1</Amt>"), "missing field `@Ccy`");
    refused(from_str::<Transfer<Money<USD>>>(xml), "this one is in EUR");
}

#[cfg(feature = "more-formats")]
#[test]
fn other_formats_read_either_type_as_the_other() {
    let (typed, untyped) = (Doc { a: money!(12.5 EUR) }, Doc { a: any("12.5 EUR") });
    let named = ron::ser::PrettyConfig::new().struct_names(true);
    let mut cbor = Vec::new();
    ciborium::into_writer(&typed, &mut cbor).unwrap();
    for read in [
        ron::from_str::<Doc<AnyMoney>>(&ron::ser::to_string_pretty(&typed, named).unwrap())
            .unwrap(),
        ciborium::from_reader(&cbor[..]).unwrap(),
        serde_cbor::from_slice(&serde_cbor::ser::to_vec_packed(&typed).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(&typed).unwrap()).unwrap(),
        serde_yaml_ng::from_str(&serde_yaml_ng::to_string(&typed).unwrap()).unwrap(),
        bson::deserialize_from_slice(&bson::serialize_to_vec(&typed).unwrap()).unwrap(),
        quick_xml::de::from_str(&quick_xml::se::to_string(&typed).unwrap()).unwrap(),
    ] {
        assert_eq!(read, untyped);
    }
}

#[cfg(feature = "more-formats")]
#[test]
fn minor_units_are_a_plain_integer_in_every_format() {
    use crate::more_formats::through_each;

    let (typed, untyped) = (Minor(money!(-12.5 EUR)), Minor(any("9 ETH/18")));
    // MessagePack: an array of two, -1250 as an int 16, and a string of three bytes.
    assert_eq!(rmp_serde::to_vec(&typed).unwrap(), b"\x92\xD1\xFB\x1E\xA3eur");
    let document = bson::doc! { "amount": -1250_i64, "currency": "eur" };
    assert_eq!(bson::serialize_to_document(&typed).unwrap(), document);

    let (typed, untyped) = (Doc { a: typed }, Doc { a: untyped });
    assert!(through_each(&typed).iter().all(|read| *read == typed));
    assert!(through_each(&untyped).iter().all(|read| *read == untyped));
    let beyond = Minor(any("10 ETH/18"));
    refused(rmp_serde::to_vec(&beyond), "10000000000000000000 minor units do not fit an i64");
    refused(serde_yaml_ng::to_string(&beyond), "do not fit an i64");
}
