//! `AnyMoney` and `AnyRate`.

use super::{any, currency, refused};
use dec_types::ErrorKind::*;
use dec_types::RoundingMode::{Down, Floor, HalfEven, HalfUp};
use dec_types::money::{AnyMoney, AnyRate};
use dec_types::{Dec, P34, Quiet, dec, fixed};
use std::cmp::Ordering;
use tests::prints;

const MOST_YEN: &str = "99999999999999999999999999999999999999 JPY";

#[test]
fn the_code_stands_on_either_side() {
    for text in [
        "18.15 EUR",
        "EUR 18.15",
        " eur\t+18.150 ",
        "18.15EUR",
        "eur18.15",
        "18.15\u{a0}Eur",
        "1.815e1 EUR",
        "1815E-2EUR",
        "18.15000000000000000000000000000000000000000000000000 EUR",
    ] {
        assert_eq!(any(text).to_string(), "18.15 EUR", "{text:?}");
    }
    prints! {
        any("EUR -0") => "0.00 EUR",
        any("-1.5usdt/6") => "-1.500000 USDT/6",
        any("usdt/6 .5") => "0.500000 USDT/6",
        any("5 e/1") => "5.0 E/1",
        any("0.00012345 XAU") => "0.00012345 XAU",
        any(MOST_YEN) => MOST_YEN,
    }
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    let read = str::parse::<AnyMoney>;
    refused(read("18.155 EUR"), Parse, &["`18.155 EUR`", "more than 2 decimal places"]);
    refused(read("0.5 JPY"), Parse, &["JPY", "more than 0 decimal places"]);
    refused(read("1e36 EUR"), Parse, &["more than 36 digits before the point"]);
    refused(read("1,299.99 EUR"), Parse, &["unexpected character ','"]);
    refused(read("1 299.99 EUR"), Parse, &["unexpected character ' '"]);
    refused(read("EUR NaN"), Parse, &["no NaN"]);
    refused(read("EUR 5 USD"), Parse, &["`EUR 5 USD`"]);
    refused(read("5 EUR USD"), UnknownCurrency, &["`EUR USD`"]);
    refused(read("5 USDT"), UnknownCurrency, &["`USDT`"]);
    for text in ["", "12.50", "EUR", "12 €", "é"] {
        refused(read(text), Parse, &["not an amount and a code"]);
    }
}

#[test]
fn the_width_is_that_of_the_whole() {
    let amount = any("-12.25 EUR");
    prints! {
        format!("{amount:12}|{amount:<12}|{amount:*^13}") => "  -12.25 EUR|-12.25 EUR  |*-12.25 EUR**",
        format!("{amount:012}|{amount:2}|{amount:?}") => "-0012.25 EUR|-12.25 EUR|-12.25 EUR",
        format!("{:+}|{:+11.1}|{amount:.3}", -amount, -amount) => "+12.25 EUR|  +12.2 EUR|-12.250 EUR",
        format!("{:.0}", any("-0.40 EUR")) => "0 EUR",
    }
}

#[test]
fn two_currencies_never_meet() {
    let (euros, dollars) = (any("5 EUR"), any("5 USD"));
    refused(euros.checked_add(dollars), MixedCurrencies, &["add(5.00 EUR, 5.00 USD)"]);
    refused(euros.checked_sub(dollars), MixedCurrencies, &["sub(5.00 EUR, 5.00 USD)"]);
    refused(euros.checked_cmp(dollars), MixedCurrencies, &["EUR", "USD"]);
    refused(euros.checked_add(any("0 USD")), MixedCurrencies, &[]);
    refused(any("1 A/6").checked_add(any("1 A/8")), MixedCurrencies, &["A/6", "A/8"]);
    refused(euros.split_in_steps(2, dollars), MixedCurrencies, &["EUR", "USD"]);
    refused(euros.allocate_in_steps([1], dollars), MixedCurrencies, &["EUR", "USD"]);
    assert_ne!(euros, dollars);
    assert_eq!(euros.checked_cmp(any("5.01 EUR")), Ok(Ordering::Less));
}

#[test]
fn an_overflow_names_the_amounts() {
    let (most, one) = (any(MOST_YEN), any("1 JPY"));
    refused(most.checked_add(one), Overflow, &[MOST_YEN, "1 JPY"]);
    refused((-most).checked_sub(most), Overflow, &["sub(-9"]);
    refused(most.checked_mul(2), Overflow, &["JPY, 2)"]);
    refused((most * dec!(1.5)).checked_round_to_with(Down), Overflow, &["JPY * 1.5"]);
    refused((one / 0).checked_round_to_with(Down), DivisionByZero, &["1 JPY / 0"]);
    refused(AnyMoney::from_minor(i128::MAX, currency("EUR")), Overflow, &["EUR", "7.27"]);
    let francs = AnyMoney::from_minor(most.to_minor().unwrap(), currency("CHF")).unwrap();
    refused(francs.round_to_cash(HalfUp), Overflow, &["round_to_cash("]);
    assert_eq!((most * 7 / 7).round_to_with(Down), most);
}

#[test]
fn a_formula_is_rounded_once_to_the_currency() {
    let line =
        |code| AnyMoney::round_from(fixed!(0.3349) * dec!(3), currency(code), HalfUp).unwrap();
    prints! {
        line("JPY") => "1 JPY",
        line("USD") => "1.00 USD",
        line("KWD") => "1.005 KWD",
        line("ETH/18") => "1.004700000000000000 ETH/18",
        (any("0.25 EUR") * dec!(10%)).round_to_with(HalfEven) => "0.02 EUR",
        (any("0.25 EUR") * fixed!(10%)).round_to_with(HalfUp) => "0.03 EUR",
        (-(&any("200 JPY") / 3)).round_to_with(Floor) => "-67 JPY",
        format!("{:?}", any("1 EUR") * 2 / 3) => "AnyUnrounded(1.00 EUR * 2 / 3)",
    }
    let nan: Dec<P34, dec_types::HalfEven, Quiet> = dec!(NaN);
    refused(AnyMoney::round_from(nan, currency("EUR"), Down), NotFinite, &["NaN", "EUR"]);
    refused(AnyMoney::new(dec!(0.5), currency("JPY")), Inexact, &["0.5", "JPY"]);
    refused(AnyMoney::new(dec!(1e37), currency("EUR")), Overflow, &["1E+37", "EUR"]);
}

#[test]
fn integers_go_in_and_out_exactly() {
    let (kronur, dollars) = (currency("ISK"), currency("USD"));
    assert_eq!(any("-1.250 KWD").to_minor(), Ok(-1250));
    assert_eq!(any("500 ISK").to_scaled_i64(2), Ok(50_000));
    refused(AnyMoney::from_scaled(50_050, 2, kronur), Inexact, &["500.50", "ISK"]);
    refused(any("0.50 HUF").to_scaled_i64(0), Inexact, &["HUF"]);

    for (text, pair) in [
        ("-1.75 USD", (-1, -750_000_000)),
        ("-0.01 USD", (0, -10_000_000)),
        ("0.99 USD", (0, 990_000_000)),
        ("-9223372036854775808.99 USD", (i64::MIN, -990_000_000)),
    ] {
        assert_eq!(any(text).to_units_nanos(), Ok(pair));
        assert_eq!(AnyMoney::from_units_nanos(pair.0, pair.1, dollars), Ok(any(text)));
    }
    refused(AnyMoney::from_units_nanos(-1, 750_000_000, dollars), Parse, &["signs"]);
    refused(AnyMoney::from_units_nanos(1, -750_000_000, dollars), Parse, &["signs"]);
    refused(AnyMoney::from_units_nanos(0, 1_000_000_000, dollars), Parse, &["999999999"]);
    refused(AnyMoney::from_units_nanos(0, i32::MIN, dollars), Parse, &["999999999"]);
    refused(AnyMoney::from_units_nanos(1, 1, dollars), Inexact, &["1.000000001", "USD"]);
    refused(any("9223372036854775808 USD").to_units_nanos(), Overflow, &["i64"]);
    refused(any("1e-10 ETH/18").to_units_nanos(), Inexact, &["ETH/18"]);
}

#[test]
fn a_refund_is_shared_as_the_charge_was() {
    let charge = any("100.00 EUR");
    prints! {
        format!("{:?}", charge.split(3).unwrap()) => "[33.34 EUR, 33.33 EUR, 33.33 EUR]",
        format!("{:?}", (-charge).split(3).unwrap()) => "[-33.34 EUR, -33.33 EUR, -33.33 EUR]",
        format!("{:?}", any("0.005 KWD").allocate([3, 7]).unwrap()) => "[0.002 KWD, 0.003 KWD]",
        format!("{:?}", any("1 CHF").allocate_in_steps([1, 2], any("0.05 CHF")).unwrap())
            => "[0.35 CHF, 0.65 CHF]",
    }
    refused(charge.split(0), InvalidShares, &["split(100.00 EUR)"]);
    refused(charge.allocate([0, 0]), InvalidShares, &["allocate(100.00 EUR)"]);
}

#[test]
fn a_rate_is_positive_and_serves_only_its_pair() {
    let (euro, yen) = (currency("EUR"), currency("JPY"));
    for rate in [dec!(0), dec!(0.00), -dec!(0), dec!(-1.5)] {
        refused(AnyRate::new(euro, yen, rate), InvalidRate, &["EUR", "JPY", "above zero"]);
    }
    refused(AnyRate::new(euro, euro, dec!(1.1)), InvalidRate, &["itself"]);
    let same = AnyRate::new(euro, euro, dec!(1.00)).unwrap();
    assert_eq!(any("5 EUR").convert(same, Down), Ok(any("5 EUR")));

    let rate = AnyRate::new(euro, yen, dec!(162.53)).unwrap();
    assert_eq!(any("10 EUR").convert(rate, HalfUp), Ok(any("1625 JPY")));
    assert_eq!(any("1625 JPY").convert(rate, Down), Ok(any("9.99 EUR")));
    refused(any("5 USD").convert(rate, Down), MixedCurrencies, &["5.00 USD", "1 EUR = 162.53 JPY"]);
    refused(any("9e35 EUR").convert(rate, Down), Overflow, &["convert("]);

    assert_eq!(rate.to_string().parse(), Ok(rate));
    refused("1 EUR = 0 JPY".parse::<AnyRate>(), InvalidRate, &[]);
    refused("1 EUR = 1,5 JPY".parse::<AnyRate>(), Parse, &["`1,5`"]);
    for text in ["162.53", "100 JPY = 0.61 EUR", "1 EUR = 162.53"] {
        refused(text.parse::<AnyRate>(), Parse, &["such as"]);
    }
}
