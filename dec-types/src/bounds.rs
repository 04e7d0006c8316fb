//! What the compiler proves about precisions, scales, policies and operands.
//!
//! These traits carry the messages for a mismatch. Name them only in the bounds of generic code;
//! they are not meant to be implemented.

pub use crate::fixed::{Bytes, Multiplier, Term, Weight, WholeFactor, Widens};
pub use crate::formula::exact_product::ExactProduct;
#[cfg(feature = "money")]
pub use crate::money::typed::{FitsAnyMoney, InCurrency, MoneyTerm, Quantity};
pub use crate::traits::{
    AtLeast, Covers, Factor, FinitePolicy, Holds, HoldsEvery, HoldsEveryFixed, HoldsIntegerDigits,
    HoldsIntegers, HoldsPlaces, NonFinitePolicy, Plus, PrimitiveInteger, Roundable, Within,
};
#[doc(inline)]
pub use dec_engine::edge::Rounds;
#[cfg(any(feature = "sqlx-sqlite", feature = "rusqlite"))]
#[doc(inline)]
pub use dec_engine::integrations::sqlite::units::FixedScale;
