//! Money whose currency is in its type.

mod convert;
mod formula;
pub(crate) mod literal;
mod methods;
mod mistakes;
mod operand;
mod operators;
mod rate;
mod text;
mod value;

pub use convert::FitsAnyMoney;
pub use formula::InCurrency;
pub use operand::{MoneyTerm, Quantity};
pub use rate::ExchangeRate;
pub use value::Money;
