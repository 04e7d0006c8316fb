//! Reads the decTest file format. Anything unknown is an error.

use crate::MODES;
use dec_types::{Context, ContextError, Flags, RoundingMode};

/// One line of a file, with the context that the directives before it set.
#[derive(Debug)]
pub struct Case {
    /// Such as `addx001`.
    pub id: String,
    /// In lower case.
    pub operation: String,
    /// As written, without quotes.
    pub operands: Vec<String>,
    /// As written, without quotes.
    pub result: String,
    /// The conditions, with Invalid operation added to its finer forms.
    pub flags: Flags,
    /// The context.
    pub context: Context,
}

/// The cases in the text of a file.
pub fn read(text: &str) -> Result<Vec<Case>, String> {
    let mut context = Context::new(9, RoundingMode::HalfUp).expect("9 is a precision");
    let mut cases = Vec::new();
    for line in text.lines() {
        let at_line = |fault| format!("{fault} in: {line}");
        match &words(line).map_err(at_line)?[..] {
            [] => {}
            [keyword, value] if keyword.ends_with(':') => {
                context = direct(context, &keyword.to_lowercase(), value).map_err(at_line)?;
            }
            words => cases.push(case(words, context).map_err(at_line)?),
        }
    }
    Ok(cases)
}

fn direct(context: Context, keyword: &str, value: &str) -> Result<Context, String> {
    let number = || value.parse::<i32>().map_err(|error| error.to_string());
    let valid = |context: Result<Context, ContextError>| context.map_err(|error| error.to_string());
    match (keyword, value) {
        ("precision:", _) => valid(context.with_precision(number()?.unsigned_abs())),
        ("maxexponent:", _) => valid(context.with_exponents(context.emin(), number()?)),
        ("minexponent:", _) => valid(context.with_exponents(number()?, context.emax())),
        ("clamp:", "0" | "1") => Ok(context.with_clamp(value == "1")),
        ("rounding:", _) => {
            let mode = MODES.iter().find(|(_, name)| name.eq_ignore_ascii_case(value));
            Ok(context.with_rounding(mode.ok_or("unknown rounding")?.0))
        }
        // The runner reads every file of the folder, so an include adds nothing.
        ("extended:", "1") | ("version:" | "dectest:", _) => Ok(context),
        _ => Err("unknown directive".into()),
    }
}

fn case(words: &[String], context: Context) -> Result<Case, String> {
    let arrow = words.iter().position(|word| word == "->").ok_or("no arrow")?;
    let ([id, operation, operands @ ..], [_, result, conditions @ ..]) = words.split_at(arrow)
    else {
        return Err("incomplete case".into());
    };
    Ok(Case {
        id: id.clone(),
        operation: operation.to_lowercase(),
        operands: operands.to_vec(),
        result: result.clone(),
        flags: conditions.iter().map(|name| condition(name)).collect::<Result<_, _>>()?,
        context,
    })
}

fn condition(name: &str) -> Result<Flags, String> {
    let finer = Flags::CONVERSION_SYNTAX | Flags::DIVISION_IMPOSSIBLE | Flags::DIVISION_UNDEFINED;
    match Flags::from_name(&name.to_uppercase()) {
        Some(flag) if finer.contains(flag) => Ok(flag | Flags::INVALID_OPERATION),
        Some(flag) => Ok(flag),
        // The specification's invalid context signals Invalid operation.
        None if name.eq_ignore_ascii_case("invalid_context") => Ok(Flags::INVALID_OPERATION),
        None => Err(format!("unknown condition {name}")),
    }
}

/// Splits at spaces and stops at a comment. Inside quotes, a doubled quote stands for one.
fn words(line: &str) -> Result<Vec<String>, String> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() && !rest.starts_with("--") {
        let mut word = String::new();
        if let Some(quote) = rest.chars().next().filter(|first| matches!(first, '\'' | '"')) {
            while let Some(quoted) = rest.strip_prefix(quote) {
                let (inside, after) = quoted.split_once(quote).ok_or("unclosed quote")?;
                word.push_str(inside);
                word.extend(after.starts_with(quote).then_some(quote));
                rest = after;
            }
        } else {
            let space = rest.find(char::is_whitespace).unwrap_or(rest.len());
            let end = rest[..space].find(':').map_or(space, |colon| colon + 1);
            word.push_str(&rest[..end]);
            rest = &rest[end..];
        }
        words.push(word);
        rest = rest.trim_start();
    }
    Ok(words)
}
