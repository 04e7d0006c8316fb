//! Amounts with a currency.

mod any;
mod balances;
mod currencies;
mod official;
mod typed;

use dec_types::money::{AnyCurrency, AnyMoney};
use dec_types::{Error, ErrorKind};
use std::fmt::Debug;

#[track_caller]
fn any(text: &str) -> AnyMoney {
    text.parse().unwrap()
}

#[track_caller]
fn currency(code: &str) -> AnyCurrency {
    code.parse().unwrap()
}

/// Asserts an error of this `kind`, whose message has each of the `words`.
#[track_caller]
fn refused<T: Debug>(result: Result<T, Error>, kind: ErrorKind, words: &[&str]) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    for word in words {
        assert!(error.to_string().contains(word), "{word:?} is not in: {error}");
    }
}
