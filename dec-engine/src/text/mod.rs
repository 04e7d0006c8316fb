//! The one parser and the one printer.

mod error;
mod exponent;
mod notation;
mod print;
pub(crate) mod quick;
mod read;
mod scan;

pub(crate) use error::counted;
pub use error::{ParseError, ParseErrorKind};
pub use notation::Notation;
#[cfg(feature = "serde-core")]
pub(crate) use print::with_quick_text;
pub(crate) use print::{print, to_text};
pub(crate) use read::MAX_EXPONENT;
pub(crate) use scan::Scanned;
