//! The currency that ends the amount in `money!`.

use super::is_punct;
use crate::lint::MISSING_CURRENCY;
use crate::report::Report;
use crate::syntax::{Place, abbreviate, tidy};
use dec_engine::Decimal;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The amount, and the path of its currency; `None` after reporting that there is none.
pub fn split<'a>(
    tokens: &'a [TokenTree],
    report: &mut Report,
) -> Option<(&'a [TokenTree], TokenStream)> {
    let (amount, path) = tokens.split_at(tokens.len() - trailing_path_len(tokens));
    // After an operator or a dot, the path is an operand or a field.
    let ends_amount =
        |last: &TokenTree| !matches!(last, TokenTree::Punct(_)) || is_punct(last, '%');
    if !path.is_empty() && amount.last().is_some_and(ends_amount) {
        let path = path.iter().cloned().collect();
        report.currency = tidy(&path);
        return Some((amount, path));
    }
    let source = abbreviate(tidy(&tokens.iter().cloned().collect()));
    let (message, help) = match misplaced_code(&source) {
        Some((amount, code)) => (
            format!("the currency of `{source}` must stand last, and on its own"),
            format!("write `money!({amount} {code})`"),
        ),
        None => (
            format!("`{source}` needs both an amount and a currency"),
            "put the currency's marker after the amount, as in `money!(12.50 EUR)`".into(),
        ),
    };
    let place = Place { first: tokens[0].span(), last: tokens[tokens.len() - 1].span() };
    report.add(MISSING_CURRENCY, place, message, help);
    None
}

/// The length of the path that `tokens` end with, such as `EUR` or `money::EUR`.
fn trailing_path_len(tokens: &[TokenTree]) -> usize {
    match tokens {
        [before @ .., first, second, TokenTree::Ident(_)]
            if is_punct(first, ':') && is_punct(second, ':') =>
        {
            trailing_path_len(before) + 3
        }
        [.., TokenTree::Ident(_)] => 1,
        // A type that `macro_rules!` passed on.
        [.., TokenTree::Group(group)] if group.delimiter() == Delimiter::None => 1,
        _ => 0,
    }
}

/// The amount and the code of `EUR 5`, `5USD` or `"5 EUR"`.
fn misplaced_code(source: &str) -> Option<(&str, &str)> {
    let text = source.trim_matches('"');
    let is_capital = |c: char| c.is_ascii_uppercase();
    let amount = text.trim_matches(is_capital);
    let code = text.strip_suffix(amount).or_else(|| text.strip_prefix(amount))?;
    let amount = amount.trim();
    let is_number = amount.replace('_', "").parse::<Decimal>().is_ok();
    (is_number && code.len() >= 3).then_some((amount, code))
}
