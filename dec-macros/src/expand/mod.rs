//! The third stage: writes the call to the hidden constructor in `dec-types`.

mod deferred;
mod known;

use crate::check::Value;
use crate::flavour::Flavour;
use crate::report::Report;
use crate::syntax::{Expression, Invocation};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

pub fn expand(
    library: Option<&TokenTree>,
    invocation: &Invocation,
    value: Option<Value>,
    report: Report,
) -> TokenStream {
    let writer = Writer::new(library, invocation, report.flavour);
    let (mut statements, folded, call) = match value {
        Some(Value::Deferred(deferred)) => {
            let (declaration, folded) = writer.folded(&deferred, invocation);
            let call = writer.deferred(&folded, deferred.rounds);
            (declaration, folded, call)
        }
        Some(Value::Known(constant)) => (quote!(), quote!(), writer.known(&constant)),
        None => (quote!(), quote!(), writer.stand_in()),
    };
    statements.extend(report.into_statements(|fault| {
        let (private, fault) = (&writer.private, format_ident!("{}", format!("{fault:?}")));
        quote!(#folded.has(#private::Fault::#fault))
    }));
    if statements.is_empty() { call } else { quote!({ #statements #call }) }
}

/// What every call is written with.
struct Writer {
    flavour: Flavour,
    /// The path of `dec-types`, and that of its hidden module.
    library: TokenStream,
    private: TokenStream,
    /// A `_` with the span of the number. rustc reports a failed bound at its type argument, so
    /// writing this one there makes the error point at the number.
    blamed: Ident,
    /// The argument that picks the type: the one after `as`, or else that of the context.
    tag: TokenStream,
    /// The currency of `money!`.
    currency: Option<TokenStream>,
}

impl Writer {
    fn new(library: Option<&TokenTree>, invocation: &Invocation, flavour: Flavour) -> Self {
        let number = invocation.expression.as_ref().and_then(Expression::only_number);
        let span = number.map_or_else(Span::call_site, |number| number.place.last);
        let tag = match &invocation.target {
            Some(target) => {
                let span = target.clone().into_iter().next().map_or(span, |first| first.span());
                quote_spanned!(span=> ::core::marker::PhantomData::<#target>)
            }
            None => quote!(0),
        };
        let (library, private) = (quote!(#library), quote!(#library::__private));
        let currency = (flavour == Flavour::Money)
            .then(|| invocation.currency.clone().unwrap_or_else(|| quote!(_)));
        Self { flavour, library, private, blamed: Ident::new("_", span), tag, currency }
    }

    /// Makes a `Dec` of a `Literal` with these arguments.
    fn dec(&self, literal: &[impl ToTokens], digits: impl ToTokens, rounds: bool) -> TokenStream {
        let Self { private, blamed, tag, .. } = self;
        let number = quote!(#private::Literal<#(#literal),*>);
        let number = if rounds { quote!(#private::ToRound<#number>) } else { number };
        quote!(#private::literal::<#digits, #number, #blamed, _, _>(#tag))
    }

    /// Makes a `Fixed` of a `Literal` with these arguments, which needs so many digits before and
    /// after the point. `own` is its type where context names none; a number that its type is to
    /// round has no such type. With a currency it makes a `Money`, whose own type is the currency's.
    fn fixed(
        &self,
        literal: &[impl ToTokens],
        needs: &[impl ToTokens; 2],
        own: Option<TokenStream>,
    ) -> TokenStream {
        let Self { private, blamed, tag, .. } = self;
        let number = quote!(#private::Literal<#(#literal),*>);
        if let Some(currency) = &self.currency {
            return quote!(#private::money_literal::<#(#needs),*, #number, #currency, _, #blamed, #blamed>(#tag));
        }
        let own = own.unwrap_or_else(|| quote!(()));
        quote!(#private::fixed_literal::<#(#needs),*, #number, #own, #blamed, #blamed, _>(#tag))
    }
}
