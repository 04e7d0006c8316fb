//! What the number types share: the compiler's proofs about markers, and the kinds of operand.

mod integer;
mod late_default;
mod policy;
mod precision;
mod scale;
mod source;

pub use integer::PrimitiveInteger;
pub(crate) use late_default::{Becomes, Delayed};
pub use policy::{Covers, FinitePolicy, NonFinitePolicy};
pub use precision::{AtLeast, Holds, HoldsEvery, Plus};
pub(crate) use scale::Leaves;
pub use scale::{HoldsEveryFixed, HoldsIntegerDigits, HoldsIntegers, HoldsPlaces, Within};
pub use source::{Factor, Roundable};
