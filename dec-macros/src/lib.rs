//! The implementation of `dec_types::dec!`. Use it through that crate.
//!
//! An invocation passes three stages: `parse` builds a tree, `check` reads and folds its numbers,
//! and `expand` writes the call. Each reports what it finds and carries on, so that one
//! compilation shows every fault.

#![forbid(unsafe_code)]

mod check;
mod expand;
mod lint;
mod parse;
mod report;
mod syntax;

use proc_macro2::TokenStream;
use report::Report;

/// Takes the path of `dec-types`, followed by the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn dec(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let mut tokens = TokenStream::from(input).into_iter();
    let library = tokens.next();
    let mut report = Report::default();
    let invocation = parse::invocation(tokens.collect(), &mut report);
    let value = check::value(&invocation, &mut report);
    expand::expand(library.as_ref(), &invocation, value, report).into()
}
