//! The first stage: from tokens to attributes, an expression, a currency and a type.

mod attribute;
mod currency;
mod expression;
mod path;

use crate::flavour::Flavour;
use crate::lint::{EMPTY_LITERAL, INVALID_TYPE};
use crate::report::Report;
use crate::syntax::{Invocation, Place};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

pub fn invocation(tokens: TokenStream, report: &mut Report) -> Invocation {
    let all = unwrapped(tokens);
    let body = attribute::read_all(&all, report);
    let body = unwrapped(body.iter().cloned().collect());
    let (value, cast) = body.split_at(before_cast(&body));

    let mut currency = None;
    let expression = if value.is_empty() {
        let place = all.first().map_or_else(Span::call_site, TokenTree::span);
        report.add(
            EMPTY_LITERAL,
            Place::of(place),
            "`$macro!` needs a number",
            "for zero, write `$macro!(0$code)`",
        );
        None
    } else if report.flavour == Flavour::Money {
        currency::split(value, report).and_then(|(amount, path)| {
            currency = Some(path);
            expression::read(amount, report)
        })
    } else {
        expression::read(value, report)
    };
    Invocation { expression, currency, target: target(cast, report) }
}

/// How many tokens come before the `as` that names the type. One inside a path does not count.
fn before_cast(tokens: &[TokenTree]) -> usize {
    let mut at = 0;
    while tokens.get(at).is_some_and(|token| !is_word(token, "as")) {
        at += path::constant_len(&tokens[at..]).unwrap_or(1);
    }
    at
}

/// The tokens, without the invisible groups that `macro_rules!` puts around a whole `$x:expr`.
fn unwrapped(tokens: TokenStream) -> Vec<TokenTree> {
    let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
    while let [TokenTree::Group(group)] = &tokens[..]
        && group.delimiter() == Delimiter::None
    {
        tokens = group.stream().into_iter().collect();
    }
    tokens
}

/// The type after `as`. The compiler resolves it; this only turns away what cannot be a path.
fn target(cast: &[TokenTree], report: &mut Report) -> Option<TokenStream> {
    let (keyword, path) = cast.split_first()?;
    let mut depth = 0;
    let stray = path.iter().find(|token| {
        depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
        let part_of_path = match token {
            TokenTree::Ident(word) => word != "as",
            TokenTree::Group(group) => group.delimiter() == Delimiter::None,
            TokenTree::Punct(punct) => matches!(punct.as_char(), ':' | '>'),
            TokenTree::Literal(_) => false,
        };
        depth < 0 || (depth == 0 && !part_of_path)
    });
    if stray.is_none() && depth == 0 && !path.is_empty() {
        return Some(path.iter().cloned().collect());
    }
    let place = Place::of(stray.unwrap_or(keyword).span());
    let help = match report.flavour {
        Flavour::Dec => "put the type last, as in `dec!(1.20 * 3 as Dec<P18>)`",
        Flavour::Fixed => "put the type last, as in `fixed!(1.20 * 3 as Fixed<P18, S2>)`",
        Flavour::Money => "put the type last, as in `money!(1.20 * 3 EUR as Money<EUR>)`",
    };
    report.add(INVALID_TYPE, place, "`as` must be followed by a type and nothing else", help);
    None
}

fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

fn is_word(token: &TokenTree, wanted: &str) -> bool {
    matches!(token, TokenTree::Ident(word) if word == wanted)
}
