//! The tree of an invocation, and the corrected code that a help line shows.

use proc_macro2::{Literal, Span, TokenStream};
use std::fmt::Write;

/// A run of the user's tokens.
#[derive(Clone, Copy)]
pub struct Place {
    pub first: Span,
    pub last: Span,
}

impl Place {
    pub fn of(span: Span) -> Self {
        Self { first: span, last: span }
    }

    pub fn to(self, end: Self) -> Self {
        Self { first: self.first, last: end.last }
    }
}

pub struct Invocation {
    /// `None` if the tokens do not form an expression, which has been reported.
    pub expression: Option<Expression>,
    /// The currency of `money!`; `None` if it is missing, which has been reported.
    pub currency: Option<TokenStream>,
    /// The type after `as`.
    pub target: Option<TokenStream>,
}

pub struct Expression {
    pub node: Node,
    pub place: Place,
}

pub enum Node {
    /// What should be one number, as written. It may turn out to be anything else.
    Number {
        text: String,
        quoted: bool,
    },
    /// The path of a constant, whose value only the compiler knows.
    Named(TokenStream),
    /// A literal such as `1e`, which the compiler rejects before the macro runs.
    Unlexed(Literal),
    /// A variable, call or other Rust code.
    Code(String),
    Parenthesized(Box<Expression>),
    Signed(char, Box<Expression>),
    Percent(Box<Expression>),
    Binary(Box<Expression>, char, Box<Expression>),
}

impl Expression {
    /// The source, with `replace` overriding the text of any part.
    fn render(&self, replace: &dyn Fn(&Self) -> Option<String>) -> String {
        replace(self).unwrap_or_else(|| match &self.node {
            Node::Number { text, quoted: true } => format!("{text:?}"),
            Node::Number { text, .. } | Node::Code(text) => text.clone(),
            Node::Named(path) => tidy(path),
            Node::Unlexed(literal) => literal.to_string(),
            Node::Parenthesized(inner) => format!("({})", inner.render(replace)),
            Node::Signed(sign, inner) => format!("{sign}{}", inner.render(replace)),
            Node::Percent(inner) => format!("{}%", inner.render(replace)),
            Node::Binary(left, operator, right) => {
                format!("{} {operator} {}", left.render(replace), right.render(replace))
            }
        })
    }

    /// The source, shortened for a message.
    pub fn source(&self) -> String {
        abbreviate(self.render(&|_| None))
    }

    /// The number or named constant, if this is just one with any sign or percent.
    pub fn only_number(&self) -> Option<&Self> {
        match &self.node {
            Node::Number { .. } | Node::Named(_) => Some(self),
            Node::Signed(_, inner) | Node::Percent(inner) => inner.only_number(),
            _ => None,
        }
    }

    pub fn is_single_number(&self) -> bool {
        self.only_number().is_some()
    }

    /// This expression and every one inside it.
    pub fn parts(&self) -> Vec<&Self> {
        let (mut found, mut next) = (vec![self], 0);
        while let Some(&part) = found.get(next) {
            match &part.node {
                Node::Parenthesized(inner) | Node::Signed(_, inner) | Node::Percent(inner) => {
                    found.push(inner);
                }
                Node::Binary(left, _, right) => found.extend([&**left, right]),
                Node::Number { .. } | Node::Named(_) | Node::Unlexed(_) | Node::Code(_) => {}
            }
            next += 1;
        }
        found
    }

    /// The path of each named constant.
    pub fn names(&self) -> impl Iterator<Item = &TokenStream> {
        self.parts().into_iter().filter_map(|part| match &part.node {
            Node::Named(path) => Some(path),
            _ => None,
        })
    }
}

impl Invocation {
    /// The whole invocation, with `text` in place of `part`.
    pub fn corrected(&self, part: &Expression, text: &str) -> String {
        let replace =
            |candidate: &Expression| std::ptr::eq(candidate, part).then(|| text.to_owned());
        self.wrap(&self.expression.as_ref().unwrap_or(part).render(&replace))
    }

    /// The whole invocation, with the attribute that allows rounding.
    pub fn rounded(&self, whole: &Expression) -> String {
        self.wrap(&format!("#[allow(inexact_constant)] {}", whole.source()))
    }

    /// The same calculation done at run time, with a macro around each number.
    pub fn at_run_time(&self, whole: &Expression) -> String {
        let replace =
            |part: &Expression| part.is_single_number().then(|| self.wrap(&part.source()));
        whole.render(&replace)
    }

    fn wrap(&self, source: &str) -> String {
        let mut code = format!("$macro!({}$code", abbreviate(source.to_owned()));
        if let Some(target) = &self.target {
            let _ = write!(code, " as {}", tidy(target));
        }
        code + ")"
    }
}

/// Rust tokens as a person would space them.
pub fn tidy(tokens: &TokenStream) -> String {
    let spaced = [
        (":: ", "::"),
        (" ::", "::"),
        (" < ", "<"),
        ("< ", "<"),
        (" >", ">"),
        (" ,", ","),
        (" (", "("),
        (" [", "["),
        (" . ", "."),
    ];
    spaced.iter().fold(tokens.to_string(), |text, &(loose, tight)| text.replace(loose, tight))
}

pub fn abbreviate(mut text: String) -> String {
    if let Some((cut, _)) = text.char_indices().nth(100) {
        text.truncate(cut);
        text.push_str("...");
    }
    text
}
