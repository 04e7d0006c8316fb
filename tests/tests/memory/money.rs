//! Neither money type allocates to calculate, to parse or to print an ISO currency.

use crate::watch;
use dec_types::money::{AnyMoney, AnyRate, EUR, ExchangeRate, Money, USD};
use dec_types::{RoundingMode::HalfUp, dec, fixed};
use std::fmt::Write;
use std::hint::black_box;

#[test]
fn money_does_not_allocate() {
    let mut buffer = String::with_capacity(200);
    let (result, usage) = watch(|| {
        let rate: ExchangeRate<EUR, USD> = "1.0842".parse()?;
        let typed: Money<EUR> = "EUR 1299.99".parse()?;
        let dollars: Money<USD> = ((typed + typed) * rate).round_to();
        for text in ["1299.99 eur", "9999999999999999999999999999999999.99 EUR"] {
            let net: AnyMoney = text.parse()?;
            let gross = net.checked_add((net * dec!(19%)).checked_round_to_with(HalfUp)?)?;
            black_box((net * fixed!(0.19) / 7).checked_round_to_with(HalfUp)?);
            black_box(gross.convert(AnyRate::from(rate), HalfUp)?.convert(rate.into(), HalfUp)?);
            write!(buffer, "{gross} {dollars}").unwrap();
        }
        Ok::<(), dec_types::Error>(())
    });
    assert_eq!((result, usage.calls), (Ok(()), 0));
}
