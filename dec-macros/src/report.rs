//! Gathers diagnostics, and turns them into tokens that the compiler reports.

use crate::flavour::Flavour;
use crate::lint::{Level, Lint, WARNINGS};
use crate::syntax::Place;
use dec_engine::folding::Fault;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

struct Diagnostic {
    lint: Lint,
    place: Place,
    message: String,
    helps: Vec<String>,
    /// Set if it applies only where the compiler, folding named constants, finds this fault.
    condition: Option<Fault>,
}

pub struct Report {
    pub flavour: Flavour,
    /// What `$code` stands for in a help of `money!`.
    pub currency: String,
    diagnostics: Vec<Diagnostic>,
    levels: Vec<(Lint, Level)>,
    unlexed: TokenStream,
}

impl Report {
    pub fn new(flavour: Flavour) -> Self {
        Self {
            flavour,
            currency: "EUR".into(),
            diagnostics: Vec::new(),
            levels: Vec::new(),
            unlexed: TokenStream::new(),
        }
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
        let (message, helps) = (message.into(), self.with_currency(helps));
        self.diagnostics.push(Diagnostic { lint, place, message, helps, condition: None });
    }

    /// Has the compiler report a `fault` if it finds one when it folds the expression.
    pub fn add_if(
        &mut self,
        fault: Fault,
        lint: Lint,
        place: Place,
        message: String,
        helps: Vec<String>,
    ) {
        let helps = self.with_currency(helps);
        self.diagnostics.push(Diagnostic { lint, place, message, helps, condition: Some(fault) });
    }

    /// Fills in `$code`, which follows the amount in each invocation that a help shows.
    fn with_currency(&self, helps: Vec<String>) -> Vec<String> {
        let code = match self.flavour {
            Flavour::Money => format!(" {}", self.currency),
            Flavour::Dec | Flavour::Fixed => String::new(),
        };
        helps.iter().map(|help| help.replace("$code", &code)).collect()
    }

    /// For a literal that the compiler has already reported. The expansion repeats it, which adds no second
    /// error but makes sure that the build fails.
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

    /// The lints that apply, given which faults folding finds.
    #[cfg(test)]
    pub fn lints(&self, has: impl Fn(Fault) -> bool) -> Vec<Lint> {
        let found = self.diagnostics.iter().filter(|found| found.condition.is_none_or(&has));
        found.map(|found| found.lint).collect()
    }

    /// The statements that report every diagnostic. `has` gives the constant expression that tells
    /// whether folding finds a fault.
    pub fn into_statements(self, has: impl Fn(Fault) -> TokenStream) -> TokenStream {
        let (mut statements, mut assertions) = (TokenStream::new(), TokenStream::new());
        for diagnostic in &self.diagnostics {
            match (self.level(diagnostic.lint), diagnostic.condition.map(&has)) {
                (Level::Allow, _) => {}
                (Level::Warn, condition) => {
                    statements.extend(diagnostic.warning(self.flavour, condition));
                }
                (Level::Deny, None) => statements.extend(diagnostic.error(self.flavour)),
                (Level::Deny, Some(condition)) => {
                    let panic = diagnostic.panic(self.flavour);
                    assertions.extend(quote!(if #condition { #panic }));
                }
            }
        }
        // `cargo check` evaluates an array's length, and unlike a `const` item that may name `Self`.
        if !assertions.is_empty() {
            statements.extend(quote!(let _: [(); { #assertions 0 }];));
        }
        statements.extend(self.unlexed);
        statements
    }
}

impl Diagnostic {
    /// The message, and a line for each help.
    fn body(&self) -> String {
        self.helps.iter().fold(self.message.clone(), |text, help| text + "\nhelp: " + help)
    }

    fn error_text(&self, flavour: Flavour) -> String {
        flavour.word(&format!("{}: {}", self.lint.0, self.body()))
    }

    // Stable Rust cannot join spans, but an error reaches from its first token to its last.
    fn error(&self, flavour: Flavour) -> TokenStream {
        let (first, last) =
            (Ident::new("first", self.place.first), Ident::new("last", self.place.last));
        let error = syn::Error::new_spanned(quote!(#first #last), self.error_text(flavour));
        let error = error.into_compile_error();
        quote!(#error;)
    }

    fn panic(&self, flavour: Flavour) -> TokenStream {
        let text = self.error_text(flavour);
        let name = quote_spanned!(self.place.first=> ::core::panic!);
        quote_spanned!(self.place.last=> #name("{}", #text))
    }

    /// A stable macro cannot warn, but using a deprecated function does, and shows its name.
    fn warning(&self, flavour: Flavour, condition: Option<TokenStream>) -> TokenStream {
        let Lint(name) = self.lint;
        let keep = format!("to keep it, write `$macro!(#[allow({name})] ...)`");
        let note = flavour.word(&format!("{}\nhelp: {keep}", self.body()));
        let (item, used) = (Ident::new(name, Span::call_site()), Ident::new(name, self.place.last));
        let deprecated = quote!(#[deprecated(note = #note)] const fn #item() {});
        match condition {
            None => quote!({ #deprecated #used(); }),
            Some(condition) => quote!({
                struct __If<const FOUND: bool>;
                impl __If<true> { #deprecated }
                impl __If<false> { const fn #item() {} }
                __If::<{ #condition }>::#used();
            }),
        }
    }
}
