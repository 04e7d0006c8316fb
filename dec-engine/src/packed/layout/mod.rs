//! How a number lies in its words.

mod source;
pub(super) mod storage;
mod value;

pub use source::{Constant, Source};
pub use storage::{Storage, Words};
pub use value::{Format, MAX_EMAX, MIN_EMIN, Packed};
