//! Currencies as values, and those of one's own.

use super::{currency, refused};
use dec_types::ErrorKind::UnknownCurrency;
use dec_types::money::{self, AnyCurrency, DEM, EUR, XAU};
use tests::prints;

money::currency!(USDT, S6, P38);
money::currency!(Points, dec_types::S0, dec_types::P9,);

#[test]
fn a_code_is_read_in_any_case_and_within_white_space() {
    for text in ["EUR", "eur", "eUr", " EUR\t", "\u{a0}eur\n", "EUR/2"] {
        assert_eq!(currency(text), EUR.into(), "{text:?}");
    }
    assert_eq!(currency(" usdt/6 "), USDT.into());
    assert_eq!(currency("dem"), DEM.into());
}

#[test]
fn an_unknown_code_is_named() {
    for text in
        ["", "EU", "EURO", "ZZZ", "AAA", "USDT", "€", "E R", "978", "USDT/", "USDT/+6", "EUR\0"]
    {
        refused(text.parse::<AnyCurrency>(), UnknownCurrency, &[&format!("`{text}`")]);
    }
    let long = "X".repeat(1 << 20).parse::<AnyCurrency>().unwrap_err();
    assert!(long.to_string().len() < 300);
    refused(AnyCurrency::from_number(0), UnknownCurrency, &["000"]);
    refused(AnyCurrency::from_number(1), UnknownCurrency, &["001"]);
}

#[test]
fn ones_own_currency_is_its_code_and_its_places() {
    let tether = AnyCurrency::custom("Usdt", 6).unwrap();
    assert_eq!((tether.code(), tether.places(), tether.number()), ("USDT", 6, None));
    assert_eq!(tether, AnyCurrency::of::<USDT>());
    assert_ne!(tether, AnyCurrency::custom("USDT", 18).unwrap());
    assert!(!tether.is_withdrawn());
    prints! {
        tether => "USDT/6",
        AnyCurrency::of::<Points>() => "POINTS/0",
        AnyCurrency::custom("A", 38).unwrap() => "A/38",
        AnyCurrency::custom("abcdefghijk123", 0).unwrap() => "ABCDEFGHIJK123/0",
        format!("[{:>8}|{:<5}]", tether, currency("EUR")) => "[  USDT/6|EUR  ]",
    }
}

#[test]
fn ones_own_currency_cannot_pose_as_a_listed_one() {
    assert_eq!(AnyCurrency::custom("eur", 2), Ok(EUR.into()));
    refused(AnyCurrency::custom("EUR", 4), UnknownCurrency, &["`EUR` with 4", "other places"]);
    refused("DEM/0".parse::<AnyCurrency>(), UnknownCurrency, &["other places"]);
    // Gold has no minor unit, so anyone may choose one, and it is then a currency apart.
    let gold = AnyCurrency::custom("XAU", 3).unwrap();
    assert_ne!(gold, XAU.into());
    assert_eq!(currency(&gold.to_string()), gold);
}

#[test]
fn a_code_that_could_not_be_read_back_is_refused() {
    for code in ["", "1A", "A B", "A/2", "A-B", "ÄÖÜ", "ABCDEFGHIJKLMNO"] {
        refused(AnyCurrency::custom(code, 2), UnknownCurrency, &["letters and digits"]);
    }
    for places in [39, 256 + 2, u32::MAX] {
        refused(AnyCurrency::custom("ABC", places), UnknownCurrency, &["at most 38 places"]);
    }
}

#[test]
fn every_listed_currency_is_found_by_its_code() {
    assert_eq!(AnyCurrency::iso().count(), 178 + 129);
    for listed in AnyCurrency::iso() {
        assert_eq!(currency(&listed.code().to_lowercase()), listed);
    }
    assert!(currency("CHF") < currency("CHFX/0") && currency("CHFX/0") < currency("CHW"));
}
