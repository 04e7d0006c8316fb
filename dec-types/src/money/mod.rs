//! Amounts with a currency. Euros cannot be added to dollars, nor a rate to an amount.
//!
//! ```
//! use dec_types::money::{AnyMoney, EUR, ExchangeRate, Money, USD};
//! use dec_types::{dec, money};
//!
//! let net = money!(1299.99 EUR);
//! let gross = net + (net * dec!(19%)).round_to();
//! let eur_usd: ExchangeRate<EUR, USD> = "1.0842".parse()?;
//! let dollars: Money<USD> = (gross * eur_usd).round_to();
//! assert_eq!(AnyMoney::from(dollars), "1677.25 USD".parse()?);
//! # Ok::<(), dec_types::Error>(())
//! ```
//!
//! | Currency known | Amount | Currency | Exchange rate |
//! |---|---|---|---|
//! | at compile time | [`Money`], [`money!`](crate::money!) | [`Currency`], [`currency!`] | [`ExchangeRate`] |
//! | at run time | [`AnyMoney`], [`Balances`] | [`AnyCurrency`] | [`AnyRate`] |

// From the bottom up.
mod error;

pub(crate) mod currencies;

mod nanos;

mod text;

mod any;

pub(crate) mod typed;

pub use any::{AnyMoney, AnyRate, AnyUnrounded, Balances};
#[doc(inline)]
pub use currencies::marker::currency;
pub use currencies::*;
pub use typed::{ExchangeRate, Money};
