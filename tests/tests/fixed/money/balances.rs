//! `Balances`.

use super::{any, currency, refused};
use dec_types::ErrorKind;
use dec_types::money::Balances;
use tests::prints;

#[test]
fn each_currency_has_a_total_of_its_own() {
    let entries = ["1.5 USDT/6", "300 JPY", "12.50 EUR", "1 USDT/8", "-2 EUR"].map(any);
    let balances: Balances = entries.iter().sum();
    prints! {
        balances => "10.50 EUR, 300 JPY, 1.500000 USDT/6, 1.00000000 USDT/8",
        balances.get(currency("KWD")) => "0.000 KWD",
        Balances::new() => "0",
    }
    assert_eq!((balances.len(), balances.iter().nth(1)), (4, Some(any("300 JPY"))));
    assert_eq!(balances, entries.into_iter().rev().collect());

    let mut twice = balances.clone();
    twice += &balances;
    assert_eq!(twice, balances.iter().chain(&balances).collect());
    assert_eq!(twice.get(currency("EUR")), any("21 EUR"));
    assert_ne!(twice, balances);
    twice.extend(entries.map(|entry| -entry));
    twice -= &balances;
    assert!(twice.is_zero() && !twice.is_empty() && !balances.is_zero());
    assert_eq!(twice, Balances::new());
}

#[test]
fn only_the_total_has_to_fit() {
    let large = any("9e37 JPY");
    let mut balances: Balances = [large; 5].into_iter().collect();
    refused(balances.checked_get(large.currency()), ErrorKind::Overflow, &["450000", "JPY"]);
    assert_eq!(format!("{balances:?}"), format!("Balances [45{} JPY]", "0".repeat(37)));
    (0..4).for_each(|_| balances -= large);
    assert_eq!(balances.get(large.currency()), large);
}
