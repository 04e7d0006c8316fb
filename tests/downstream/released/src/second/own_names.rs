//! Two glob imports side by side: a name that both export can no longer be used.

use dec_types::bounds::*;
use dec_types::*;
use domain::*;

mod domain {
    use dec_types::{Fixed, P9, P18, S2, S4};

    pub type Amount = Fixed<P18, S2>;
    pub type Price = Fixed<P18, S4>;
    pub type Rate = Fixed<P9, S4>;
    pub type ExchangeRate = Rate;
    pub type Balances = Vec<Money>;

    #[derive(Debug, PartialEq)]
    pub struct Currency(pub &'static str);
    pub const EUR: Currency = Currency("EUR");
    pub const USD: Currency = Currency("USD");

    #[derive(Debug, PartialEq)]
    pub struct Money(pub Amount, pub Currency);
}

/// A module of one's own hides an imported one.
mod money {
    pub const VAT: super::Rate = dec_types::fixed!(19%);
}

macro_rules! money {
    ($amount:literal $currency:ident) => {
        Money(fixed!($amount), $currency)
    };
}

fn converted(amount: Amount, rate: impl Factor, to: Currency) -> Money {
    Money((amount / rate).round_to(), to)
}

pub fn run() -> crate::Outcome {
    let (price, usd_eur): (Price, ExchangeRate) = (fixed!(100), fixed!(0.8));
    let tax: Amount = (price * money::VAT).round_to();
    let balances: Balances = vec![Money(tax, EUR), converted(tax, usd_eur, USD)];
    assert_eq!(balances, [money!(19 EUR), money!(23.75 USD)]);
    Ok(())
}
