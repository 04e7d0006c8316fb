//! `#[allow(..)]`, `#[warn(..)]` and `#[deny(..)]` before the number.

use super::is_punct;
use crate::lint::{Level, MALFORMED_ATTRIBUTE, SETTABLE, UNKNOWN_LINT, nearest_settable};
use crate::report::Report;
use crate::syntax::Place;
use proc_macro2::{Delimiter, Ident, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;

/// Applies the leading attributes and returns the tokens after them.
pub fn read_all<'a>(mut tokens: &'a [TokenTree], report: &mut Report) -> &'a [TokenTree] {
    while let [pound, TokenTree::Group(group), rest @ ..] = tokens
        && is_punct(pound, '#')
        && group.delimiter() == Delimiter::Bracket
    {
        match setting.parse2(group.stream()) {
            Ok((word, level, names)) => {
                names.iter().for_each(|name| apply(&word, level, name, report));
            }
            Err(_) => report.add(
                MALFORMED_ATTRIBUTE,
                Place::of(group.span()),
                "`$macro!` takes only `allow`, `warn` and `deny`, each with a list of lints",
                "write it as `#[allow(float_artifact)]`",
            ),
        }
        tokens = rest;
    }
    tokens
}

fn setting(
    input: ParseStream<'_>,
) -> syn::Result<(Ident, Level, Punctuated<Ident, syn::Token![,]>)> {
    let word: Ident = input.parse()?;
    let level = match word.to_string().as_str() {
        "allow" => Level::Allow,
        "warn" => Level::Warn,
        "deny" => Level::Deny,
        _ => return Err(input.error("not a level")),
    };
    let names;
    syn::parenthesized!(names in input);
    Ok((word, level, Punctuated::parse_terminated(&names)?))
}

fn apply(word: &Ident, level: Level, name: &Ident, report: &mut Report) {
    let (nearest, distance) = nearest_settable(&name.to_string());
    let is_close = distance <= nearest.0.len() / 2;
    if distance > 0 {
        let mut helps = vec![format!("the nearest is `#[{word}({})]`", nearest.0)];
        if !is_close {
            let names = SETTABLE.map(|lint| format!("`{}`", lint.0)).join(", ");
            helps.push(format!("only these have a level: {names}"));
        }
        let message = format!("`$macro!` has no lint named `{name}` to set");
        report.add_with_choices(UNKNOWN_LINT, Place::of(name.span()), message, helps);
    }
    // A slightly misspelt name in `allow` still silences the lint that was meant, so that one mistake
    // gives one diagnostic.
    if distance == 0 || (is_close && level == Level::Allow) {
        report.set_level(nearest, level);
    }
}
