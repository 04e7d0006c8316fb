//! Money through borsh, both schemas and proptest.

use borsh::{from_slice, to_vec};
use dec_types::money::*;
use dec_types::{HalfEven, P76, RoundingMode, S4, money};
use proptest::prelude::any;
use proptest::test_runner::TestRunner;
use regex_lite::Regex;
use schemars::generate::SchemaSettings;
use serde_json::{Value, json};
use utoipa::OpenApi;

currency!(USDT, S6, P38);

type Price = Money<USD, HalfEven, S4>;

/// The layout of the manual: the count, its scale, and the currency after its length.
fn bytes(count: i128, scale: u8, currency: &str) -> Vec<u8> {
    let length = (currency.len() as u32).to_le_bytes();
    [&count.to_le_bytes()[..], &[scale], &length, currency.as_bytes()].concat()
}

#[test]
fn borsh_gives_an_amount_one_form_whatever_its_type() {
    let golden = b"\xE2\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\x03\0\0\0USD";
    let untyped: AnyMoney = "12.50 USD".parse().unwrap();
    for written in [to_vec(&money!(12.5 USD)), to_vec(&money!(12.5 USD as Price)), to_vec(&untyped)]
    {
        assert_eq!(written.unwrap(), golden);
    }
    assert_eq!(from_slice::<AnyMoney>(golden).unwrap(), untyped);
    assert_eq!(from_slice::<Price>(golden).unwrap(), money!(12.5 USD));
    assert_eq!(to_vec(&money!(0.335 USD as Price)).unwrap(), bytes(335, 3, "USD"));
    assert_eq!(to_vec(&Price::ZERO).unwrap(), bytes(0, 2, "USD"));
    assert_eq!(to_vec(&money!(-100 USDT)).unwrap(), bytes(-100_000_000, 6, "USDT/6"));
    assert!(to_vec(&Money::<USD, HalfEven, S4, P76>::MAX).is_err());
}

#[test]
fn borsh_refuses_what_it_would_not_write() {
    for (input, words) in [
        (bytes(1250, 2, "EUR"), "this one is in EUR"),
        (bytes(1250, 2, "usd"), "never written as `usd`"),
        (bytes(1250, 2, "ZZZ"), "unknown currency"),
        (bytes(125, 1, "USD"), "never written at scale 1"),
        (bytes(12500, 3, "USD"), "never written at scale 3"),
        (bytes(12501, 3, "USD"), "inexact"),
        (bytes(i128::MIN, 2, "USD"), "overflow"),
        (bytes(1250, 2, "USD")[..23].to_vec(), "Unexpected length"),
    ] {
        let error = from_slice::<Money<USD>>(&input).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn what_proptest_draws_survives_every_form() {
    let drawn = any::<(AnyMoney, Money<KWD>, Money<USDT>, RoundingMode)>();
    let checked = TestRunner::deterministic().run(&drawn, |(untyped, dinars, tether, mode)| {
        for money in [untyped, dinars.into(), tether.into()] {
            assert_eq!(money.to_string().parse(), Ok(money));
            assert_eq!(from_slice::<AnyMoney>(&to_vec(&money).unwrap()).unwrap(), money);
            assert_eq!(serde_json::from_value::<AnyMoney>(json!(money)).unwrap(), money);
            assert_eq!(AnyMoney::new(money.amount(), money.currency()), Ok(money));
        }
        let typed: Money<KWD> = (dinars / 7).round_to_with(mode);
        assert_eq!((AnyMoney::from(dinars) / 7).round_to_with(mode), typed.into());
        Ok(())
    });
    checked.unwrap();
}

#[derive(schemars::JsonSchema, utoipa::ToSchema)]
#[expect(dead_code, reason = "only its schema is used")]
struct Order {
    net: Money<EUR>,
    deposit: Money<USDT>,
    paid: AnyMoney,
    payout: AnyCurrency,
}

#[derive(OpenApi)]
#[openapi(components(schemas(Order)))]
struct Api;

/// Whether the string at `path` of `Order` may be `text`, by the schema at `root` of the `document`.
fn allows(document: &Value, root: &str, path: &str, text: &str) -> bool {
    let mut schema = document.pointer(root).unwrap();
    for field in path.split('.') {
        schema = &schema["properties"][field];
        schema = schema["$ref"].as_str().map_or(schema, |to| document.pointer(&to[1..]).expect(to));
    }
    match schema["pattern"].as_str() {
        Some(pattern) => Regex::new(pattern).unwrap().is_match(text),
        None => schema["const"].as_str().expect(path) == text,
    }
}

#[test]
fn each_schema_describes_the_amount_and_the_code() {
    let of = |settings: SchemaSettings| json!(settings.into_generator().root_schema_for::<Order>());
    let writing = (of(SchemaSettings::default().for_serialize()), "");
    let reading = (of(SchemaSettings::default().for_deserialize()), "");
    let api = (json!(Api::openapi()), "/components/schemas/Order");
    for (document, root) in [&writing, &reading, &api] {
        for (path, valid, invalid) in [
            ("net.amount", "-12.50", "0.125"),
            ("net.currency", "EUR", "USD"),
            ("deposit.amount", "0.125000", "0.0000001"),
            ("deposit.currency", "USDT/6", "USD"),
            ("paid.amount", "0.125", "NaN"),
            ("paid.currency", "USDT/6", "978"),
            ("payout", "JPY", ""),
        ] {
            assert!(allows(document, root, path, valid), "{path}");
            assert!(!allows(document, root, path, invalid), "{path}");
        }
    }
    let allow_lower_case =
        [writing, reading, api].map(|(at, root)| allows(&at, root, "net.currency", " eur"));
    assert_eq!(allow_lower_case, [false, true, true]);
}
