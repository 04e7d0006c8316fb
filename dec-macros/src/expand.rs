//! The third stage: writes the call to the hidden constructor in `dec-types`.

use crate::check::{Constant, Needs};
use crate::flavour::Flavour;
use crate::report::Report;
use crate::syntax::{Expression, Invocation};
use dec_engine::dec::literal_arguments;
use dec_engine::parts::{Integer, Kind};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

pub fn expand(
    library: Option<&TokenTree>,
    invocation: &Invocation,
    value: Option<Constant>,
    report: Report,
) -> TokenStream {
    // A bound that fails is reported at the type argument, so that one takes the literal's place.
    let span = invocation.expression.as_ref().and_then(Expression::only_number);
    let span = span.map_or_else(Span::call_site, |number| number.place.last);
    let tag = match &invocation.target {
        Some(target) => {
            let span = target.clone().into_iter().next().map_or(span, |first| first.span());
            quote_spanned!(span=> ::core::marker::PhantomData::<#target>)
        }
        None => quote!(0),
    };
    let constant = value.unwrap_or_else(|| stand_in(report.flavour));
    let call = construct(&quote!(#library), &constant, &Ident::new("_", span), &tag);
    let diagnostics = report.into_statements();
    if diagnostics.is_empty() { call } else { quote!({ #diagnostics #call }) }
}

/// A zero, so that the code around a mistake still has its types.
fn stand_in(flavour: Flavour) -> Constant {
    let needs = match flavour {
        Flavour::Dec => Needs::Dec { digits: 1, adjusted: 0, in_ranges: [1; 3] },
        Flavour::Fixed => Needs::Fixed { integer_digits: 0, places: 0, written_places: 0 },
    };
    Constant { parts: Integer { negative: false, magnitude: 0 }.scaled(0), rounds: false, needs }
}

fn construct(
    library: &TokenStream,
    constant: &Constant,
    blamed: &Ident,
    tag: &TokenStream,
) -> TokenStream {
    let Constant { parts, rounds, needs } = constant;
    let private = quote!(#library::__private);
    let arguments = literal_arguments(parts).map(Literal::u128_unsuffixed);
    let number = quote!(#private::Literal<#(#arguments),*>);
    match *needs {
        Needs::Dec { digits, adjusted, in_ranges } => {
            let number = if *rounds { quote!(#private::ToRound<#number>) } else { number };
            let count = Literal::u32_unsuffixed(digits);
            let value = quote!(#private::literal::<#count, #number, #blamed, _, _>(#tag));
            if parts.kind != Kind::Finite {
                quote!(#private::non_finite::<_, _, #blamed>(#value))
            } else if in_ranges[0] > digits {
                // A need that the digits already cover must not fail a second time.
                let needs = in_ranges
                    .map(|need| Literal::u32_unsuffixed(if need > digits { need } else { 1 }));
                let adjusted = Literal::i64_unsuffixed(adjusted);
                quote!(#private::in_range::<#adjusted, #private::Needs<#(#needs),*>, _, _, #blamed>(#value))
            } else {
                value
            }
        }
        Needs::Fixed { integer_digits, places, written_places } => {
            let precision = format_ident!("P{}", (integer_digits + written_places).max(1));
            let scale = format_ident!("S{written_places}");
            // What is to be rounded has no digits of its own.
            let own = if *rounds {
                quote!(())
            } else {
                quote!(#library::Fixed<#library::#precision, #library::#scale>)
            };
            let counts = [integer_digits, places].map(Literal::u32_unsuffixed);
            quote!(#private::fixed_literal::<#(#counts),*, #number, #own, #blamed, #blamed, _>(#tag))
        }
    }
}
