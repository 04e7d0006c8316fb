//! The path of a named constant: `RATE`, `limits::BASE`, `Dec::<P9>::PI` or `<T as Taxed>::RATE`.

use super::is_punct;
use dec_engine::Decimal;
use proc_macro2::{Delimiter, TokenTree};

/// The length of the path that `tokens` start with, if it ends in a name in capitals.
pub fn constant_len(tokens: &[TokenTree]) -> Option<usize> {
    let has_separator = |at: usize| {
        tokens.get(at..at + 2).is_some_and(|pair| pair.iter().all(|token| is_punct(token, ':')))
    };
    let mut len = if has_separator(0) { 0 } else { segment_len(tokens)? };
    while has_separator(len) {
        len += 2 + segment_len(&tokens[len + 2..])?;
    }
    let TokenTree::Ident(name) = &tokens[len - 1] else { return None };
    let name = name.to_string();
    let is_capital = name.contains(char::is_uppercase) && !name.contains(char::is_lowercase);
    // `NAN` and `INF` on their own are numbers.
    (is_capital && (len > 1 || name.parse::<Decimal>().is_err())).then_some(len)
}

/// The length of a name, of a type that `macro_rules!` passed on, or of a run in angle brackets.
fn segment_len(tokens: &[TokenTree]) -> Option<usize> {
    match tokens.first()? {
        TokenTree::Ident(_) => Some(1),
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => Some(1),
        first if is_punct(first, '<') => {
            let mut depth = 0;
            let closing = tokens.iter().position(|token| {
                depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
                depth == 0
            });
            closing.map(|at| at + 1)
        }
        _ => None,
    }
}
