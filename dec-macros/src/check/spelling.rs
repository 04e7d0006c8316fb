//! Reads one number with the engine's parser, and explains the usual ways of misspelling it.

use super::Checker;
use crate::lint::{
    COMMA_IN_LITERAL, CURRENCY_SIGN, EMPTY_LITERAL, Lint, MALFORMED_LITERAL, NON_DECIMAL_LITERAL,
    TYPE_SUFFIX,
};
use crate::syntax::{Expression, abbreviate};
use dec_engine::{Decimal, ParseError, ParseErrorKind};

/// What is wrong with a number, and each way to mend it: some advice and the new text.
struct Misspelling {
    lint: Lint,
    fault: String,
    fixes: Vec<(&'static str, String)>,
}

impl Checker<'_> {
    pub(super) fn number(&mut self, part: &Expression, text: &str) -> Option<Decimal> {
        let error = match read(text) {
            Ok(value) => {
                self.style(part, text, &value);
                return self.within_reach(part, value);
            }
            Err(error) => error,
        };
        if matches!(
            error.kind(),
            ParseErrorKind::TooLarge
                | ParseErrorKind::TooSmall
                | ParseErrorKind::TooManyDigits { .. }
        ) {
            self.beyond_parser(part, error.kind());
            return None;
        }

        // Mend one fault at a time, so that `$1,234.50` reports both of its own.
        let mut faults = vec![diagnose(text, error)];
        while let Some((_, mended)) = faults[faults.len() - 1].fixes.first()
            && let Err(error) = read(mended)
            && faults.len() < 4
        {
            faults.push(diagnose(mended, error));
        }
        let last_fixes = faults[faults.len() - 1].fixes.clone();
        for Misspelling { lint, fault, fixes } in faults {
            let helps = match &fixes[..] {
                [(advice, _)] => vec![self.help(advice, part, &last_fixes[0].1)],
                _ => fixes.iter().map(|(advice, text)| self.help(advice, part, text)).collect(),
            };
            self.report.add_with_choices(
                lint,
                part.place,
                format!("`{}` {fault}", part.source()),
                helps,
            );
        }
        None
    }
}

/// The specification's grammar, plus underscores after a digit and, in a string, a final `%`.
fn read(text: &str) -> Result<Decimal, ParseError> {
    let mut plain = String::with_capacity(text.len());
    for symbol in text.chars() {
        if symbol != '_' || !plain.ends_with(|last: char| last.is_ascii_digit()) {
            plain.push(symbol);
        }
    }
    let Some(percent) = plain.strip_suffix('%') else { return plain.parse() };
    let value: Decimal = percent.parse()?;
    let hundredth = super::WORKING.scaleb(&value, &(-2).into());
    // `NaN%` is no number, so it gets the parser's error. Scaling fails only for a value that is far
    // out of range or too long, which is returned unscaled for `within_reach` to report.
    if !value.is_finite() {
        plain.parse()
    } else if hundredth.flags.is_empty() {
        Ok(hundredth.value)
    } else {
        Ok(value)
    }
}

fn diagnose(text: &str, error: ParseError) -> Misspelling {
    let checks = [empty, accounting_sign, other_base, type_suffix, currency, commas];
    checks.iter().find_map(|check| check(text)).unwrap_or_else(|| malformed(text, error))
}

fn one_fix(
    lint: Lint,
    fault: String,
    advice: &'static str,
    text: impl Into<String>,
) -> Option<Misspelling> {
    Some(Misspelling { lint, fault, fixes: vec![(advice, text.into())] })
}

fn empty(text: &str) -> Option<Misspelling> {
    text.trim()
        .is_empty()
        .then(|| one_fix(EMPTY_LITERAL, "has no digits".into(), "for zero, write", "0"))?
}

fn accounting_sign(text: &str) -> Option<Misspelling> {
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let magnitude = bracketed
        .or(text.strip_suffix('-'))
        .filter(|rest| rest.ends_with(|c: char| c.is_ascii_digit()))?;
    let fault = "is negative in a ledger's notation, which `$macro!` does not read".into();
    one_fix(MALFORMED_LITERAL, fault, "put a minus in front", format!("-{magnitude}"))
}

fn other_base(text: &str) -> Option<Misspelling> {
    let unsigned = text.trim_start_matches(['+', '-']);
    let (name, radix) = match unsigned.get(..2)? {
        "0x" | "0X" => ("hexadecimal", 16),
        "0o" | "0O" => ("octal", 8),
        "0b" | "0B" => ("binary", 2),
        _ => return None,
    };
    let digits: String =
        unsigned[2..].chars().filter(|&c| c != '_').take_while(|c| c.is_digit(radix)).collect();
    let (value, sign) =
        (u128::from_str_radix(&digits, radix).ok()?, &text[..text.len() - unsigned.len()]);
    let fault = format!("is {name}, and `$macro!` reads only decimal digits");
    one_fix(NON_DECIMAL_LITERAL, fault, "write it in decimal", format!("{sign}{value}"))
}

fn type_suffix(text: &str) -> Option<Misspelling> {
    let (number, suffix) = text.split_at(text.rfind(['f', 'i', 'u'])?);
    let is_type = matches!(&suffix[1..], "8" | "16" | "32" | "64" | "128" | "size");
    let fault = format!("has the suffix `{suffix}`, but its type is a `$Type`");
    is_type
        .then(|| one_fix(TYPE_SUFFIX, fault, "remove the suffix", number.trim_end_matches('_')))?
}

fn currency(text: &str) -> Option<Misspelling> {
    let is_sign = |c: char| matches!(c, '$' | '¢'..='¥' | '฿' | '\u{20a0}'..='\u{20c1}');
    let is_part = |c: char| is_sign(c) || c.is_ascii_uppercase() || c == ' ';
    let unsigned = text.trim_start_matches(['+', '-']);
    let number = unsigned.trim_matches(is_part);
    let (before, after) = unsigned.split_once(number).filter(|_| !number.is_empty())?;
    let is_currency = |affix: &&str| affix.contains(is_sign) || affix.len() == 3;
    let found = [before.trim(), after.trim()].into_iter().find(is_currency)?;
    let fault = format!("names the currency `{found}`, which is not part of a number");
    let sign = &text[..text.len() - unsigned.len()];
    one_fix(CURRENCY_SIGN, fault, "write only the amount", format!("{sign}{number}"))
}

fn commas(text: &str) -> Option<Misspelling> {
    let (before, after) = text.rsplit_once(',')?;
    let grouped = ("to group digits, use underscores", text.replace(',', "_"));
    let decimal =
        ("for a decimal point, use a dot", format!("{}.{after}", before.replace(['.', ' '], "_")));
    let digits_after = after.bytes().take_while(u8::is_ascii_digit).count();
    let whole = before.trim_start_matches(['+', '-']);
    let fixes = if after.is_empty() {
        vec![("remove the comma", before.to_owned())]
    } else if after.contains('.') || before.contains(',') {
        vec![grouped]
    } else if digits_after != 3
        || !(1..=3).contains(&whole.len())
        || whole.starts_with('0')
        || whole.contains('.')
    {
        vec![decimal]
    } else {
        vec![grouped, decimal]
    };
    let fault = match fixes.len() {
        1 => "has a comma, which is not part of a number",
        _ => "has a comma that could group digits or mark the decimals",
    };
    Some(Misspelling { lint: COMMA_IN_LITERAL, fault: fault.into(), fixes })
}

fn malformed(text: &str, error: ParseError) -> Misspelling {
    let spaced = text.trim().replace([' ', '\'', '\u{a0}', '\u{202f}'], "_").replace('−', "-");
    let dotted = text.replace('.', "_");
    let in_threes = text.split('.').skip(1).all(|group| group.len() == 3);
    let longest_number = (1..=text.len().min(200))
        .rev()
        .filter_map(|len| text.get(..len))
        .find(|start| read(start).is_ok());
    let fix = if spaced != text && read(&spaced).is_ok() {
        ("use only digits, underscores and `-`", spaced)
    } else if in_threes && read(&dotted).is_ok() {
        ("to group digits, use underscores", dotted)
    } else if let Some(thousands) = text.strip_suffix(['k', 'K']).filter(|rest| read(rest).is_ok())
    {
        ("for thousands, use an exponent", format!("{thousands}e3"))
    } else if let Some(start) = longest_number {
        ("if the rest is a slip, remove it", start.to_owned())
    } else {
        ("write digits with an optional point and exponent, for example", "1.5e3".to_owned())
    };
    let fault = abbreviate(format!("is not a number: {}", error.kind()));
    Misspelling { lint: MALFORMED_LITERAL, fault, fixes: vec![fix] }
}
