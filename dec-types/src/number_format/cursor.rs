//! A place in the user's text.

use dec_engine::{ParseError, ParseErrorKind};

#[derive(Clone)]
pub(super) struct Cursor<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
}

/// A piece of the text, and where it starts.
#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
}

impl<'a> Cursor<'a> {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Steps over `len` bytes.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn take(&mut self, len: usize) -> Token<'a> {
        let token = Token { text: &self.rest()[..len], at: self.at };
        self.at += len;
        token
    }

    /// Steps over the next character, if it is `wanted`.
    pub(super) fn take_if(&mut self, wanted: impl FnOnce(char) -> bool) -> bool {
        let found = self.peek().filter(|&found| wanted(found));
        self.at += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn error(&self, kind: ParseErrorKind) -> ParseError {
        ParseError::new(kind, self.at)
    }

    /// The error for whatever comes next, which is out of place.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn unexpected(&self) -> ParseError {
        self.error(self.peek().map_or(ParseErrorKind::MissingDigits, ParseErrorKind::AgainstFormat))
    }
}

impl Token<'_> {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn end(self) -> usize {
        self.at + self.text.len()
    }

    /// The error `kind` for this token's first character.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn error(self, kind: fn(char) -> ParseErrorKind) -> ParseError {
        ParseError::new(kind(self.text.chars().next().unwrap_or_default()), self.at)
    }

    /// The error `kind`, whose message quotes this token.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn quoted(self, kind: ParseErrorKind) -> ParseError {
        ParseError::new(kind, self.at).quoting(self.text)
    }
}
