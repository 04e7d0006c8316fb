//! The one parser and the one printer.

mod error;
mod exponent;
pub(crate) mod in_word;
mod notation;
mod print;
mod read;
mod scan;

pub(crate) use error::counted;
pub use error::{ParseError, ParseErrorKind};
pub use notation::Notation;
#[cfg(feature = "serde-core")]
pub(crate) use print::with_plain_text;
pub(crate) use print::{print, to_text};
pub(crate) use read::MAX_EXPONENT;
pub(crate) use scan::Scanned;
