//! The call for a value that the macro has folded itself.

use super::Writer;
use crate::check::{Constant, Needs};
use crate::flavour::Flavour;
use dec_engine::dec::literal_arguments;
use dec_engine::parts::{Integer, Kind};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

impl Writer {
    /// A zero, so that the code around a mistake still has its types.
    pub(super) fn stand_in(&self) -> TokenStream {
        let needs = match self.flavour {
            Flavour::Dec => Needs::Dec { digits: 1, adjusted: 0, in_ranges: [1; 3] },
            Flavour::Fixed | Flavour::Money => {
                Needs::Fixed { integer_digits: 0, places: 0, written_places: 0 }
            }
        };
        let parts = Integer { negative: false, magnitude: 0 }.scaled(0);
        self.known(&Constant { parts, rounds: false, needs })
    }

    pub(super) fn known(&self, Constant { parts, rounds, needs }: &Constant) -> TokenStream {
        let Self { library, private, blamed, .. } = self;
        let literal: Vec<_> = literal_arguments(parts).map(Literal::u128_unsuffixed).collect();
        match *needs {
            Needs::Dec { digits, adjusted, in_ranges } => {
                let value = self.dec(&literal, Literal::u32_unsuffixed(digits), *rounds);
                if parts.kind != Kind::Finite {
                    quote!(#private::If::<true>::non_finite::<_, _, #blamed>(#value))
                } else if in_ranges[0] > digits {
                    // Where the digits alone ask for as much precision, their bound reports it.
                    let needs = in_ranges
                        .map(|need| Literal::u32_unsuffixed(if need > digits { need } else { 1 }));
                    let adjusted = Literal::i64_unsuffixed(adjusted);
                    quote!(#private::If::<true>::in_range::<#adjusted, #private::Needs<#(#needs),*>, _, _, #blamed>(#value))
                } else {
                    value
                }
            }
            Needs::Fixed { integer_digits, places, written_places } => {
                let precision = format_ident!("P{}", (integer_digits + written_places).max(1));
                let scale = format_ident!("S{written_places}");
                let own = quote!(#library::Fixed<#library::#precision, #library::#scale>);
                let needs = [integer_digits, places].map(Literal::u32_unsuffixed);
                self.fixed(&literal, &needs, (!rounds).then_some(own))
            }
        }
    }
}
