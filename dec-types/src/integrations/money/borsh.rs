//! Borsh. Both money types write an `i128` count, its scale as a `u8`, and the currency as a string.
//!
//! The scale is the currency's, unless the amount needs more places. Only bytes that writing gives
//! are read, so an amount has one form whatever its type.

use super::field::{MoneyField, for_both_money_types};
use crate::fixed::Raw;
use crate::markers::{P38, S0};
use crate::money::AnyCurrency;
use alloc::string::{String, ToString};
use borsh::io::{Read, Result, Write};
use borsh::{BorshDeserialize, BorshSerialize};
use dec_engine::Error;
use dec_engine::edge::Edge;
use dec_engine::error::abbreviated;
use dec_engine::integrations::borsh::invalid;
use dec_engine::integrations::field::malformed;
use dec_engine::parts::{Integer, Parts};

/// The count and its scale.
fn counted<M: MoneyField>(money: M) -> Result<(i128, u8)> {
    let (amount, currency) = M::take_apart(money);
    let parts = Edge::parts_of(&amount).expect("an amount lives on the stack").reduced();
    let scale = i64::from(currency.places()).max(-parts.exponent);
    match Raw::<P38, S0>::exactly(Parts { exponent: parts.exponent + scale, ..parts }) {
        Ok(count) => Ok((count.units(), scale as u8)),
        Err(failure) => Err(invalid(Error::unfit(money.to_string(), "38 digits", failure))),
    }
}

fn read<M: MoneyField>(from: &mut impl Read) -> Result<M> {
    let (count, scale, currency) = <(i128, u8, AnyCurrency)>::deserialize_reader(from)?;
    M::CURRENCY.map_or(Ok(()), |own| own.require(currency)).map_err(invalid)?;
    let integer = Integer { negative: count < 0, magnitude: count.unsigned_abs() };
    let amount = integer.scaled(-i64::from(scale)).to_decimal();
    let money = M::put_together(&amount, currency).map_err(invalid)?;
    if counted(money)? != (count, scale) {
        let cause = format_args!("{money} is never written at scale {scale}");
        return Err(invalid(malformed("borsh money", cause)));
    }
    Ok(money)
}

/// `[] AnyMoney` expands to `impl BorshSerialize for AnyMoney`, and `BorshDeserialize`.
macro_rules! impl_borsh_with_currency {
    ([$($generics:tt)*] $type:ty) => {
        /// An `i128` count, its scale as a `u8`, and the currency as a string.
        impl<$($generics)*> BorshSerialize for $type {
            fn serialize<W: Write>(&self, to: &mut W) -> Result<()> {
                (counted(*self)?, self.currency()).serialize(to)
            }
        }

        impl<$($generics)*> BorshDeserialize for $type {
            fn deserialize_reader<I: Read>(from: &mut I) -> Result<Self> {
                read(from)
            }
        }
    };
}
for_both_money_types!(impl_borsh_with_currency);

/// A string, as `Display` writes it.
impl BorshSerialize for AnyCurrency {
    fn serialize<W: Write>(&self, to: &mut W) -> Result<()> {
        self.to_string().serialize(to)
    }
}

impl BorshDeserialize for AnyCurrency {
    fn deserialize_reader<I: Read>(from: &mut I) -> Result<Self> {
        let code = String::deserialize_reader(from)?;
        let currency: Self = code.parse().map_err(invalid)?;
        if currency.to_string() != code {
            let cause = format_args!("{currency} is never written as `{}`", abbreviated(&code));
            return Err(invalid(malformed("borsh currency", cause)));
        }
        Ok(currency)
    }
}
