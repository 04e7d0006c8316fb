//! Money whose currency is known only at run time.

mod arithmetic;
mod balances;
mod convert;
mod mistakes;
mod product;
mod rate;
mod sharing;
mod value;

pub use balances::Balances;
pub(super) use mistakes::KnowsItsCurrency;
pub use product::AnyUnrounded;
pub use rate::AnyRate;
pub use value::AnyMoney;
