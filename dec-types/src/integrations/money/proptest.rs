//! Strategies for proptest, which draw an amount as that of a `Fixed` is drawn.

use crate::fixed::Fixed;
use crate::markers::{P38, Precision, Rounding, S0};
use crate::money::{AnyCurrency, AnyMoney, Currency, Money};
use crate::traits::Within;
use alloc::vec::Vec;
use proptest::prelude::{Arbitrary, BoxedStrategy, Strategy, any};
use proptest::prop_oneof;
use proptest::sample::select;

/// Favours ties and boundaries.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Arbitrary for Money<C, R, S, P> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        any::<Fixed<P, S, R>>().prop_map(Self::new).boxed()
    }
}

/// Often one of a few with different places, so that two draws can agree. Otherwise it is any
/// currency of ISO 4217, or one's own.
impl Arbitrary for AnyCurrency {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    #[inline]
    fn arbitrary_with((): ()) -> Self::Strategy {
        let common =
            select(&["EUR", "JPY", "KWD"]).prop_filter_map("unknown", |code| code.parse().ok());
        let own =
            (0_u32..=38).prop_filter_map("refused", |places| Self::custom("TOKEN", places).ok());
        prop_oneof![3 => common, 2 => select(Self::iso().collect::<Vec<_>>()), 1 => own].boxed()
    }
}

/// Favours ties and boundaries.
impl Arbitrary for AnyMoney {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    #[inline]
    fn arbitrary_with((): ()) -> Self::Strategy {
        any::<(Fixed<P38, S0>, AnyCurrency)>()
            .prop_filter_map("too large", |(count, currency)| {
                Self::from_minor(count.0.units(), currency).ok()
            })
            .boxed()
    }
}
