//! Small tools that every number type uses.

use core::fmt::{self, Debug};
use dec_engine::Error;
use dec_engine::error::Wording;

/// Keeps a trait from being implemented outside this crate.
pub trait Sealed {}

impl<T: Sealed> Sealed for &T {}

/// The `Self` of a trait whose message is about two operands. Were `Self` one of the operands, rustc
/// would replace that message with the operator's.
pub struct Operands;

/// The value, or a panic at the line of the user's call.
#[inline(always)]
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T, Error>) -> T {
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn fail(error: Error) -> ! {
        panic!("{error}")
    }
    match result {
        Ok(value) => value,
        Err(error) => fail(error),
    }
}

/// A value as `{:?}` shows it.
pub(crate) fn debugged(value: impl Debug + Send + Sync + 'static) -> impl Wording {
    fmt::from_fn(move |f| write!(f, "{value:?}"))
}

/// A doc example: `example!("x" => "1")` is a code block with `assert_eq!(x.to_string(), "1");`.
macro_rules! example {
    ($example:literal => $result:literal) => {
        concat!(
            "\n```\n# use dec_types::*;\nassert_eq!(",
            $example,
            ".to_string(), \"",
            $result,
            "\");\n```\n",
        )
    };
}

pub(crate) use example;
