//! Writes money as ISO 20022's messages do, through quick-xml: `<Amt Ccy="EUR">12.50</Amt>`.
//!
//! ```
//! use dec_types::money::AnyMoney;
//! use dec_types::serde_helpers::iso20022;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Transfer {
//!     #[serde(rename = "Amt", with = "iso20022::Any")]
//!     amount: AnyMoney,
//! }
//!
//! // quick-xml makes an attribute of `@Ccy`, and the element's content of `$text`.
//! let transfer = Transfer { amount: "12.5 EUR".parse().unwrap() };
//! assert_eq!(serde_json::to_string(&transfer)?, r#"{"Amt":{"@Ccy":"EUR","$text":"12.50"}}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! Such an amount is never negative, since another element says whether it is a debit or a credit.
//! Writing also refuses one that needs over 18 digits or 5 places.

use crate::integrations::money::field::MoneyField;
use crate::integrations::money::serde::{Amount, Code, Record};
use core::fmt::{self, Display};
use dec_engine::Decimal;
use dec_engine::edge::Edge;
use serde::de::Error as _;
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const ELEMENT: Record = Record(&["@Ccy", "$text"]);
const MOST_DIGITS: i64 = 18;
const MOST_PLACES: i64 = 5;
const NEGATIVE: &str = "it is negative";

/// Money as such an element.
struct Element<M>(M);

impl<M: MoneyField> Serialize for Element<M> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let (amount, currency) = M::take_apart(self.0);
        let needed = Edge::parts_of(&amount).expect("an amount lives on the stack").reduced();
        let places = -needed.exponent.min(0);
        let digits = i64::from(needed.to_decimal().digits()) + needed.exponent.max(0);
        let cause = if needed.negative {
            NEGATIVE
        } else if places > MOST_PLACES {
            "it has over 5 places"
        } else if digits > MOST_DIGITS {
            "it has over 18 digits"
        } else {
            let shown = M::scale_in(currency).min(MOST_PLACES as u32) as usize;
            return ELEMENT.write(&currency, &format_args!("{amount:.shown$}"), to);
        };
        Err(S::Error::custom(refusal(self.0, cause)))
    }
}

impl<'de, M: MoneyField> Deserialize<'de> for Element<M> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let (code, amount): (Code<M>, Amount) = ELEMENT.read(from)?;
        let money: M = amount.in_currency(code.currency).map_err(D::Error::custom)?;
        if amount.value < Decimal::ZERO {
            return Err(D::Error::custom(refusal(money, NEGATIVE)));
        }
        Ok(Self(money))
    }
}

fn refusal(money: impl Display, cause: &str) -> impl Display {
    fmt::from_fn(move |f| write!(f, "{money} is no ISO 20022 amount: {cause}"))
}

/// The helper: name it in `#[serde(with = "...")]`.
#[derive(Clone, Copy, Debug)]
pub enum Any {}

impl Any {
    /// Writes the field.
    ///
    /// # Errors
    /// If the amount is negative or too long, or the serializer fails.
    pub fn serialize<M: MoneyField, S: Serializer>(money: &M, to: S) -> Result<S::Ok, S::Error> {
        Element(*money).serialize(to)
    }

    /// Reads the field.
    ///
    /// # Errors
    /// If the amount is negative, or the type does not have it or its currency.
    pub fn deserialize<'de, M: MoneyField, D: Deserializer<'de>>(from: D) -> Result<M, D::Error> {
        Element::deserialize(from).map(|Element(money)| money)
    }
}

/// The same for an `Option`. Add `#[serde(default, skip_serializing_if = "Option::is_none")]` for an
/// element that may be absent.
pub mod option {
    use super::{Element, MoneyField};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    /// The helper: name it in `#[serde(with = "...")]`.
    #[derive(Clone, Copy, Debug)]
    pub enum Any {}

    impl Any {
        /// Writes the field.
        ///
        /// # Errors
        /// As [`super::Any::serialize`].
        pub fn serialize<M: MoneyField, S: Serializer>(
            money: &Option<M>,
            to: S,
        ) -> Result<S::Ok, S::Error> {
            money.map(Element).serialize(to)
        }

        /// Reads the field.
        ///
        /// # Errors
        /// As [`super::Any::deserialize`].
        pub fn deserialize<'de, M: MoneyField, D: Deserializer<'de>>(
            from: D,
        ) -> Result<Option<M>, D::Error> {
            Ok(Option::deserialize(from)?.map(|Element(money)| money))
        }
    }
}
