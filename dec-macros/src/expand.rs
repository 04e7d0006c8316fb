//! The third stage: writes the call to the hidden constructor in `dec-types`.

use crate::check::Constant;
use crate::report::Report;
use crate::syntax::{Expression, Invocation};
use dec_engine::packed::literal_arguments;
use dec_engine::parts::Kind;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub fn expand(
    library: Option<&TokenTree>,
    invocation: &Invocation,
    value: Option<Constant>,
    report: Report,
) -> TokenStream {
    let private = quote!(#library::__private);
    // A bound that fails is reported at the type argument, so that one takes the literal's place.
    let span = invocation.expression.as_ref().and_then(Expression::only_number);
    let span = span.map_or_else(Span::call_site, |number| number.place.last);
    let blamed = Ident::new("_", span);
    let tag = match &invocation.target {
        Some(target) => {
            let span = target.clone().into_iter().next().map_or(span, |first| first.span());
            quote_spanned!(span=> ::core::marker::PhantomData::<#target>)
        }
        None => quote!(0),
    };

    let call = match value {
        Some(constant) => construct(&private, &constant, &blamed, &tag),
        // A zero stands in, so that the code around a mistake still has its types.
        None => quote!(#private::literal::<1, #private::Literal<0>, _, _, _>(#tag)),
    };
    let diagnostics = report.into_statements();
    if diagnostics.is_empty() { call } else { quote!({ #diagnostics #call }) }
}

fn construct(
    private: &TokenStream,
    constant: &Constant,
    blamed: &Ident,
    tag: &TokenStream,
) -> TokenStream {
    let Constant { parts, digits, needs } = constant;
    let arguments = literal_arguments(parts).map(Literal::u128_unsuffixed);
    let count = Literal::u32_unsuffixed(*digits);
    let value = quote!(#private::literal::<#count, #private::Literal<#(#arguments),*>, #blamed, _, _>(#tag));

    if parts.kind != Kind::Finite {
        quote!(#private::non_finite::<_, _, #blamed>(#value))
    } else if needs[0] > *digits {
        // A need that the digits already cover must not fail a second time.
        let needs =
            needs.map(|need| Literal::u32_unsuffixed(if need > *digits { need } else { 1 }));
        let adjusted = Literal::i64_unsuffixed(parts.exponent + i64::from(*digits) - 1);
        quote!(#private::in_range::<#adjusted, #private::Needs<#(#needs),*>, _, _, #blamed>(#value))
    } else {
        value
    }
}
