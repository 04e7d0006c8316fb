//! How a number lies in its words.

mod source;
pub(super) mod storage;
mod value;
mod words;

pub use source::{Constant, Source};
pub use storage::Storage;
pub(crate) use value::{Attempt, WordOf};
pub use value::{Format, MAX_EMAX, MIN_EMIN, Packed};
pub use words::Words;
