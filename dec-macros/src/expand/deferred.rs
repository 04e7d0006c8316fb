//! The call for an expression that names constants.
//!
//! It is the call for a known value, with a constant expression in place of each number. So the same
//! bounds check it, in the same words, and context gives it its type in the same way.

use super::Writer;
use crate::check::{Deferred, Step};
use crate::flavour::Flavour;
use crate::syntax::Invocation;
use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

impl Writer {
    /// Any item that is needed first, and a constant expression for the engine's `Folded`.
    pub(super) fn folded(
        &self,
        Deferred { result, rounds }: &Deferred,
        invocation: &Invocation,
    ) -> (TokenStream, TokenStream) {
        let (private, result) = (&self.private, self.step(result));
        let folded = match self.flavour {
            Flavour::Dec => quote!(#private::Folded::dec(#result, #rounds)),
            Flavour::Fixed | Flavour::Money => quote!(#private::Folded::fixed(#result, #rounds)),
        };
        // An item is evaluated only once, but it cannot see the `Self` of the code around it.
        if invocation.expression.iter().flat_map(|whole| whole.names()).any(mentions_self) {
            (quote!(), folded)
        } else {
            (quote!(const __FOLDED: #private::Folded = #folded;), quote!(__FOLDED))
        }
    }

    fn step(&self, step: &Step) -> TokenStream {
        let private = &self.private;
        let (inner, call) = match step {
            Step::Number { negative, digits, exponent } => {
                return quote!(#private::Quotient::number(#negative, #digits, #exponent));
            }
            Step::Named(path, place) => {
                let reader = match &self.currency {
                    Some(currency) => quote_spanned!(place.last=> reader_in::<#currency, _>),
                    None => quote_spanned!(place.last=> reader::<_>),
                };
                let stored = quote!(#private::Named.#reader(&#path).open(#path));
                return quote!(#private::Quotient::named(#stored.constant_parts()));
            }
            Step::Flipped(inner) => (inner, quote!(flipped())),
            Step::Negated(inner) => (inner, quote!(negated())),
            Step::Percent(inner) => (inner, quote!(percent())),
            Step::Binary(left, operator, right) => {
                let right = self.step(right);
                (left, quote!(apply(#operator, #right)))
            }
        };
        let inner = self.step(inner);
        quote!(#inner.#call)
    }

    pub(super) fn deferred(&self, folded: &TokenStream, rounds: bool) -> TokenStream {
        let Self { private, blamed, .. } = self;
        let field = |name: TokenStream| quote!({ #folded.#name });
        let literal =
            [quote!(literal[0]), quote!(literal[1]), quote!(literal[2] as u64)].map(field);
        let digits = field(quote!(digits));
        match self.flavour {
            Flavour::Dec => {
                let value = self.dec(&literal, digits, rounds);
                let is_special = field(quote!(is_special));
                let value =
                    quote!(#private::If::<#is_special>::non_finite::<_, _, #blamed>(#value));
                let (is_far, adjusted) =
                    (field(quote!(in_ranges[0] != 1)), field(quote!(adjusted)));
                let needs = [0_usize, 1, 2].map(|range| field(quote!(in_ranges[#range])));
                let needs = quote!(#private::Needs<#(#needs),*>);
                quote!(#private::If::<#is_far>::in_range::<#adjusted, #needs, _, _, #blamed>(#value))
            }
            Flavour::Fixed | Flavour::Money => {
                let own = [quote!(own[0]), quote!(own[1])].map(field);
                let own = quote!(#private::FixedOf<#(#own),*>);
                self.fixed(&literal, &[digits, field(quote!(places))], (!rounds).then_some(own))
            }
        }
    }
}

fn mentions_self(path: &TokenStream) -> bool {
    path.clone().into_iter().any(|token| match token {
        TokenTree::Ident(word) => word == "Self",
        TokenTree::Group(group) => mentions_self(&group.stream()),
        _ => false,
    })
}
