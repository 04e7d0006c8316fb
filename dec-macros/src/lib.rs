//! The implementation of `dec_types::dec!`, `fixed!` and `money!`. Use them through that crate.
//!
//! An invocation passes three stages: `parse` builds a tree, `check` reads and folds its numbers,
//! and `expand` writes the call. Each reports what it finds and carries on, so that one
//! compilation shows every fault.

#![forbid(unsafe_code)]

mod check;
mod expand;
mod flavour;
mod lint;
mod parse;
mod report;
mod syntax;
#[cfg(test)]
mod twins;

use flavour::Flavour;
use proc_macro2::TokenStream;
use report::Report;

/// Takes the path of `dec-types`, followed by the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn dec(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    run(Flavour::Dec, input.into()).into()
}

/// Takes the path of `dec-types`, followed by the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn fixed(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    run(Flavour::Fixed, input.into()).into()
}

/// Takes the path of `dec-types`, followed by the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn money(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    run(Flavour::Money, input.into()).into()
}

fn run(flavour: Flavour, input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let library = tokens.next();
    let mut report = Report::new(flavour);
    let invocation = parse::invocation(tokens.collect(), &mut report);
    let value = check::value(&invocation, &mut report);
    expand::expand(library.as_ref(), &invocation, value, report)
}
