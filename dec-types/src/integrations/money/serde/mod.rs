//! Serde's default forms. The helpers, which choose others, are in `serde_helpers`.

mod amount;
mod record;
mod text;

pub(crate) use amount::Amount;
pub(crate) use record::Record;
pub(crate) use text::Code;

use super::field::{MoneyField, for_both_money_types};
use crate::money::{AnyCurrency, AnyMoney, AnyRate, Balances, Currency, ExchangeRate};
use alloc::vec::Vec;
use serde::de::Error as _;
use serde::ser::{Error as _, SerializeSeq};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use text::read_text;

/// The fields of the default form, and of `minor_units`.
pub(crate) const AMOUNT_AND_CURRENCY: Record = Record(&["amount", "currency"]);

/// `[] AnyMoney` expands to `impl Serialize for AnyMoney`, and `Deserialize`.
macro_rules! impl_serde_as_record {
    ([$($generics:tt)*] $type:ty) => {
        /// `{"amount": "12.50", "currency": "EUR"}`.
        impl<$($generics)*> Serialize for $type {
            fn serialize<Z: Serializer>(&self, to: Z) -> Result<Z::Ok, Z::Error> {
                let (amount, currency) = Self::take_apart(*self);
                AMOUNT_AND_CURRENCY.write(&amount, &currency, to)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                let (amount, code): (Amount, Code<Self>) = AMOUNT_AND_CURRENCY.read(from)?;
                amount.in_currency(code.currency).map_err(D::Error::custom)
            }
        }
    };
}
for_both_money_types!(impl_serde_as_record);

/// `[] AnyRate, "a rate"` expands to `impl Serialize for AnyRate` by `Display`, and `Deserialize` by `FromStr`.
macro_rules! impl_serde_as_text {
    ($([$($generics:tt)*] $type:ty, $expected:literal;)*) => {$(
        /// A string, as `Display` writes it.
        impl<$($generics)*> Serialize for $type {
            fn serialize<Z: Serializer>(&self, to: Z) -> Result<Z::Ok, Z::Error> {
                to.collect_str(self)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                read_text($expected, str::parse, from)
            }
        }
    )*};
}

impl_serde_as_text! {
    [] AnyCurrency, "a currency code";
    [] AnyRate, "an exchange rate in a string";
    [Base: Currency, Quote: Currency] ExchangeRate<Base, Quote>, "an exchange rate in a string";
}

/// A sequence of the totals. One of over 38 digits is an error.
impl Serialize for Balances {
    fn serialize<Z: Serializer>(&self, to: Z) -> Result<Z::Ok, Z::Error> {
        let mut totals = to.serialize_seq(Some(self.len()))?;
        for currency in self.currencies() {
            totals.serialize_element(&self.checked_get(currency).map_err(Z::Error::custom)?)?;
        }
        totals.end()
    }
}

/// Totals any sequence of amounts.
impl<'de> Deserialize<'de> for Balances {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Vec::<AnyMoney>::deserialize(from).map(Self::from_iter)
    }
}
