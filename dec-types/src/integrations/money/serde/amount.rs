//! An amount that may be read before its currency, and so before its scale is known.

use crate::integrations::money::field::MoneyField;
use crate::money::AnyCurrency;
use dec_engine::error::Failure;
use dec_engine::integrations::field::{Field, check_float};
use dec_engine::integrations::serde::{Expect, read};
use dec_engine::parts::Parts;
use dec_engine::{Decimal, Error, ParseError};
use serde::{Deserialize, Deserializer};

/// A number in any form that a `Fixed` reads.
pub(crate) struct Amount {
    pub(crate) value: Decimal,
    /// If it came as a float, how many digits that kind of float keeps.
    float_digits: Option<u32>,
}

impl Amount {
    /// Exactly this amount of `currency`.
    pub(crate) fn in_currency<M: MoneyField>(&self, currency: AnyCurrency) -> Result<M, Error> {
        let money = M::put_together(&self.value, currency)?;
        if let (Some(kept), Some(parts)) = (self.float_digits, Parts::of(&self.value)) {
            check_float(&self.value, &parts, kept, Some(M::scale_in(currency)), &currency)?;
        }
        Ok(money)
    }
}

impl Field for Amount {
    type Number = Decimal;
    const ROUNDS: bool = false;

    #[inline]
    fn number_of(field: &Self) -> &Decimal {
        &field.value
    }

    #[inline]
    fn read_text(text: &str) -> Result<Self, ParseError> {
        Ok(Self { value: text.parse()?, float_digits: None })
    }

    #[inline]
    fn read_parts(parts: &Parts) -> Result<Self, Failure> {
        Ok(Self { value: parts.to_decimal(), float_digits: None })
    }

    #[inline]
    fn came_as_float(field: Self, kept: u32) -> Self {
        Self { float_digits: Some(kept), ..field }
    }
}

impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        read(Expect::Anything, from)
    }
}
