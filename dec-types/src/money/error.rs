//! The words of money's errors.

use core::fmt::{self, Display};
use dec_engine::error::abbreviated;
use dec_engine::{Error, ErrorKind, Flags};

/// An error that no arithmetic raised.
#[cold]
#[inline]
pub(crate) fn refusal(kind: ErrorKind, message: fmt::Arguments<'_>) -> Error {
    Error::new(kind, Flags::empty(), message)
}

/// Text from outside, cut short and in backticks.
#[inline]
pub(crate) fn quoted(text: &str) -> impl Display {
    fmt::from_fn(move |f| write!(f, "`{}`", abbreviated(&text)))
}

/// The `error` of a bare amount, after a `context` that names its currency.
#[cold]
#[inline]
pub(crate) fn within(context: impl Display, error: Error) -> Error {
    Error::new(error.kind(), error.flags(), format_args!("{context}: {error}"))
}
