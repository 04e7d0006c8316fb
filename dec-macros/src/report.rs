//! Gathers diagnostics, and turns them into tokens that the compiler reports.

use crate::flavour::Flavour;
use crate::lint::{Level, Lint, WARNINGS};
use crate::syntax::Place;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

struct Diagnostic {
    lint: Lint,
    place: Place,
    message: String,
    helps: Vec<String>,
}

pub struct Report {
    pub flavour: Flavour,
    diagnostics: Vec<Diagnostic>,
    levels: Vec<(Lint, Level)>,
    unlexed: TokenStream,
}

impl Report {
    pub fn new(flavour: Flavour) -> Self {
        Self { flavour, diagnostics: Vec::new(), levels: Vec::new(), unlexed: TokenStream::new() }
    }

    /// Reports a fault with one way to mend it.
    pub fn add(
        &mut self,
        lint: Lint,
        place: Place,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.add_with_choices(lint, place, message, vec![help.into()]);
    }

    pub fn add_with_choices(
        &mut self,
        lint: Lint,
        place: Place,
        message: impl Into<String>,
        helps: Vec<String>,
    ) {
        self.diagnostics.push(Diagnostic { lint, place, message: message.into(), helps });
    }

    /// Adds no second diagnostic, but keeps the literal in the expansion so that it can never pass.
    pub fn leave_to_compiler(&mut self, literal: &Literal) {
        self.unlexed.extend(quote!(let _ = #literal;));
    }

    pub fn set_level(&mut self, lint: Lint, level: Level) {
        self.levels.push((lint, level));
    }

    pub fn level(&self, lint: Lint) -> Level {
        let default = if WARNINGS.contains(&lint) { Level::Warn } else { Level::Deny };
        self.levels.iter().rfind(|(set, _)| *set == lint).map_or(default, |(_, level)| *level)
    }

    /// One statement for each diagnostic.
    pub fn into_statements(self) -> TokenStream {
        let own = self
            .diagnostics
            .iter()
            .map(|diagnostic| diagnostic.emit(self.level(diagnostic.lint), self.flavour));
        own.chain([self.unlexed.clone()]).collect()
    }
}

impl Diagnostic {
    fn emit(&self, level: Level, flavour: Flavour) -> TokenStream {
        let Self { lint: Lint(name), place, message, helps } = self;
        let helps: String = helps.iter().map(|help| format!("\nhelp: {help}")).collect();
        match level {
            Level::Allow => TokenStream::new(),
            Level::Deny => {
                // Stable Rust cannot join spans, but an error reaches from its first token to its last.
                let (first, last) =
                    (Ident::new("first", place.first), Ident::new("last", place.last));
                let text = flavour.word(&format!("{name}: {message}{helps}"));
                let error =
                    syn::Error::new_spanned(quote!(#first #last), text).into_compile_error();
                quote!(#error;)
            }
            // A stable macro cannot warn, but using a deprecated item does, and shows its name.
            Level::Warn => {
                let note = flavour.word(&format!(
                    "{message}{helps}\nhelp: to keep it, write `$macro!(#[allow({name})] ...)`"
                ));
                let item = Ident::new(name, Span::call_site());
                let used = Ident::new(name, place.last);

                quote!({
                    #[deprecated(note = #note)]
                    const fn #item() {}
                    #used();
                })
            }
        }
    }
}
