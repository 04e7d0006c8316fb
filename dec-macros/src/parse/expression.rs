//! Sums, products, signs, percents and parentheses, around named constants and what should be numbers.

use super::{is_punct, path};
use crate::lint::{CONSTANT_TOO_COMPLEX, Lint, MALFORMED_EXPRESSION};
use crate::report::Report;
use crate::syntax::{Expression, Node, Place, tidy};
use proc_macro2::{Delimiter, Group, Span, TokenTree};
use syn::Lit;

/// These bound the recursion of every stage.
const MAX_DEPTH: usize = 32;
const MAX_OPERATORS: usize = 256;

pub fn read(tokens: &[TokenTree], report: &mut Report) -> Option<Expression> {
    let mut parser = Parser { tokens, last: Span::call_site(), depth: 0, operators: &mut 0 };
    let fault = match parser.all() {
        Ok(expression) => return Some(expression),
        Err(fault) => fault,
    };
    report.add(fault.lint, Place::of(fault.span), fault.message, fault.help);
    None
}

/// A fault after which the shape of the expression is unknown.
struct Fault {
    lint: Lint,
    span: Span,
    message: String,
    help: String,
}

struct Parser<'a> {
    tokens: &'a [TokenTree],
    /// The token before `tokens`.
    last: Span,
    depth: usize,
    operators: &'a mut usize,
}

impl Parser<'_> {
    fn all(&mut self) -> Result<Expression, Fault> {
        let expression = self.chain(&['+', '-'])?;
        let Some(stray) = self.tokens.first() else { return Ok(expression) };
        let example = "`$macro!(2 * (3 + 4)$code)`";
        let (message, help) = match stray {
            _ if is_punct(stray, '^') => {
                let (base, power) = self.pair(&expression, 1, |number| format!("dec!({number})"));
                let help = format!("raise to a power at run time: `{base}.pow({power})`");
                ("`$macro!` has no `^` operator".into(), help)
            }
            TokenTree::Punct(punct) => (
                format!("`$macro!` has no `{punct}` operator"),
                format!("use only `+ - * /` and parentheses: {example}"),
            ),
            _ => (
                "an operator is missing before this".into(),
                format!("write every `*` out: {example}"),
            ),
        };
        Err(Fault { lint: MALFORMED_EXPRESSION, span: stray.span(), message, help })
    }

    /// The operands of an operator that `dec!` lacks, each in the call that `make` writes, if they are plain
    /// numbers. The right one starts after `skip` tokens.
    fn pair(&self, left: &Expression, skip: usize, make: fn(String) -> String) -> (String, String) {
        let right = match &self.tokens[skip..] {
            [TokenTree::Literal(number)] => Some(number.to_string()),
            [sign, TokenTree::Literal(number)] if is_punct(sign, '-') => Some(format!("-{number}")),
            _ => None,
        };
        let wrap = |source: Option<String>, name: &str| source.map_or(name.into(), make);
        (wrap(left.is_single_number().then(|| left.source()), "a"), wrap(right, "b"))
    }

    /// Operands joined by `operators`, from left to right.
    fn chain(&mut self, operators: &[char]) -> Result<Expression, Fault> {
        let operand = |parser: &mut Self| match operators {
            ['+', ..] => parser.chain(&['*', '/']),
            _ => parser.signed(),
        };
        let mut left = operand(self)?;
        while let Some(operator) = self.operator(operators)? {
            let right = operand(self)?;
            let place = left.place.to(right.place);
            left = Expression { node: Node::Binary(left.into(), operator, right.into()), place };
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Expression, Fault> {
        if let Some(sign) = self.operator(&['+', '-'])? {
            let start = Place::of(self.last);
            let inner = self.signed()?;
            return Ok(Expression {
                place: start.to(inner.place),
                node: Node::Signed(sign, inner.into()),
            });
        }
        let inner = self.primary()?;
        if self.operator(&['%'])?.is_none() {
            return Ok(inner);
        }
        // `10% - 3` is a difference, but `10 % -3` was meant as a remainder.
        let is_operand = |next: &TokenTree| match next {
            TokenTree::Punct(sign) => {
                matches!(sign.as_char(), '-' | '+') && spaced(inner.place.last, self.last)
            }
            _ => true,
        };
        if self.tokens.first().is_some_and(is_operand) {
            let message = "in `$macro!`, `%` means percent and ends a number".into();
            let (dividend, divisor) =
                self.pair(&inner, 0, |number| format!("$macro!({number}$code)"));
            let help = format!("take a remainder at run time: `{dividend} % {divisor}`");
            return Err(Fault { lint: MALFORMED_EXPRESSION, span: self.last, message, help });
        }
        Ok(Expression {
            place: inner.place.to(Place::of(self.last)),
            node: Node::Percent(inner.into()),
        })
    }

    fn primary(&mut self) -> Result<Expression, Fault> {
        // What goes on after the path, as `RATE.abs()` and `USD 5` do, is no named constant.
        if let Some(len) = path::constant_len(self.tokens)
            && self.tokens.get(len).is_none_or(ends_operand)
        {
            let (path, rest) = self.tokens.split_at(len);
            (self.tokens, self.last) = (rest, path[len - 1].span());
            let place = Place { first: path[0].span(), last: self.last };
            return Ok(Expression { node: Node::Named(path.iter().cloned().collect()), place });
        }
        if let [TokenTree::Group(group), rest @ ..] = self.tokens
            && matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
        {
            (self.tokens, self.last) = (rest, group.span());
            return self.group(group);
        }
        // Rust splits `1,234.50`, `.5` or `$5` into several tokens, so take all up to an operator.
        let is_code =
            |run: &[TokenTree]| run.iter().any(|token| matches!(token, TokenTree::Ident(_)));
        let ends_run = |at: usize| match &self.tokens[at] {
            TokenTree::Group(_) => at > 0 && !is_code(&self.tokens[..at]),
            token => ends_operand(token),
        };
        let len = (0..self.tokens.len()).find(|&at| ends_run(at)).unwrap_or(self.tokens.len());
        let (run, rest) = self.tokens.split_at(len);
        let (Some(first), Some(last)) = (run.first(), run.last()) else {
            let (span, side) =
                rest.first().map_or((self.last, "after"), |next| (next.span(), "before"));
            let message = format!("a number is missing {side} this");
            let help = "give each operator its operands: `$macro!(2 * (3 + 4)$code)`".into();
            return Err(Fault { lint: MALFORMED_EXPRESSION, span, message, help });
        };
        (self.tokens, self.last) = (rest, last.span());
        Ok(Expression { node: leaf(run), place: Place { first: first.span(), last: last.span() } })
    }

    fn group(&mut self, group: &Group) -> Result<Expression, Fault> {
        if self.depth == MAX_DEPTH {
            return Err(too_complex(
                group.span(),
                format!("this nests more than {MAX_DEPTH} deep"),
            ));
        }
        let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
        let (last, depth) = (group.span(), self.depth + 1);
        let inner = Parser { tokens: &tokens, last, depth, operators: self.operators }.all()?;
        // The invisible group of a `$x:expr` binds like parentheses, which matters only for a sum or product.
        if group.delimiter() == Delimiter::None && !matches!(inner.node, Node::Binary(..)) {
            return Ok(inner);
        }
        Ok(Expression { node: Node::Parenthesized(inner.into()), place: Place::of(group.span()) })
    }

    /// Takes the next token if it is one of `wanted`.
    fn operator(&mut self, wanted: &[char]) -> Result<Option<char>, Fault> {
        let Some((next, rest)) = self.tokens.split_first() else { return Ok(None) };
        let Some(&found) = wanted.iter().find(|&&symbol| is_punct(next, symbol)) else {
            return Ok(None);
        };
        (self.tokens, self.last) = (rest, next.span());
        *self.operators += 1;
        if *self.operators > MAX_OPERATORS {
            return Err(too_complex(
                self.last,
                format!("this has more than {MAX_OPERATORS} operators"),
            ));
        }
        Ok(Some(found))
    }
}

/// Whether this is punctuation that is part of neither a number nor a call.
fn ends_operand(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if !".,$:!?&".contains(punct.as_char()))
}

/// Whether white space separates two tokens on one line.
fn spaced(first: Span, second: Span) -> bool {
    let (end, start) = (first.unwrap().end(), second.unwrap().start());
    end.line() == start.line() && end.column() < start.column()
}

fn too_complex(span: Span, message: String) -> Fault {
    let help =
        "split it, and join the parts at run time: `$macro!(1 * 2$code) + $macro!(3 * 4$code)`"
            .into();
    Fault { lint: CONSTANT_TOO_COMPLEX, span, message, help }
}

fn leaf(run: &[TokenTree]) -> Node {
    if let [TokenTree::Literal(literal)] = run {
        match Lit::new(literal.clone()) {
            Lit::Str(string) => {
                return Node::Number { text: string.value() + string.suffix(), quoted: true };
            }
            _ if fails_to_lex(&literal.to_string()) => return Node::Unlexed(literal.clone()),
            _ => {}
        }
    }
    let mut text = String::new();
    for (at, token) in run.iter().enumerate() {
        let is_word = |token: &TokenTree| !matches!(token, TokenTree::Punct(_));
        if at > 0 && is_word(token) && is_word(&run[at - 1]) {
            text.push(' ');
        }
        text += &token.to_string();
    }
    let is_code = match run {
        [TokenTree::Ident(_)] => text.parse::<dec_engine::Decimal>().is_err(),
        // `USD 5` and `R$5` are amounts.
        [TokenTree::Ident(_), next, ..] => {
            !matches!(next, TokenTree::Literal(_)) && !is_punct(next, '$')
        }
        [first, ..] if is_punct(first, '&') || is_punct(first, ':') => true,
        _ => run.iter().any(|token| matches!(token, TokenTree::Group(_))),
    };
    if is_code {
        Node::Code(tidy(&run.iter().cloned().collect()))
    } else {
        Node::Number { text, quoted: false }
    }
}

/// Whether a literal that is not a valid string is one that the compiler has already reported.
fn fails_to_lex(text: &str) -> bool {
    let digits = |radix| text[2..].starts_with(|c: char| c.is_digit(radix) || c == '_');
    let stray_digit =
        |radix| text[2..].chars().take_while(char::is_ascii_digit).any(|c| !c.is_digit(radix));
    match text.get(..2) {
        Some("0x") => !digits(16),
        Some("0o") => !digits(8) || stray_digit(8),
        Some("0b") => !digits(2) || stray_digit(2),
        _ => {
            let exponent =
                text.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | '_'));
            text.starts_with('"') || matches!(exponent, "e" | "e+" | "e-" | "E" | "E+" | "E-")
        }
    }
}
