//! What the formats ask of a money type, so that each is written once for both.

use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{P38, Precision, Rounding};
use crate::money::{AnyCurrency, AnyMoney, Currency, Money};
use crate::traits::Within;
use core::fmt::Display;
use dec_engine::edge::Edge;
use dec_engine::{Decimal, DecimalNumber, Error};

/// A [`Money`] or an [`AnyMoney`].
///
/// Name it in the bounds of generic code. It is not meant to be implemented.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not money",
    label = "help: use a `Money` or an `AnyMoney`",
    note = "for an `Option`, use the serde helper in the module `option`, as in `iso20022::option::Any`"
)]
pub trait MoneyField: Copy + Display {
    #[doc(hidden)]
    type Amount: DecimalNumber;
    /// The one currency that the type has, if it has only one.
    #[doc(hidden)]
    const CURRENCY: Option<AnyCurrency>;
    #[doc(hidden)]
    fn take_apart(money: Self) -> (Self::Amount, AnyCurrency);
    /// Exactly `amount`, in a `currency` that the type has.
    #[doc(hidden)]
    fn put_together(amount: &Decimal, currency: AnyCurrency) -> Result<Self, Error>;

    /// The currency of this `code`, if the type has it.
    #[doc(hidden)]
    fn currency_of(code: &str) -> Result<AnyCurrency, Error> {
        match Self::CURRENCY {
            Some(own) => own.expect(code).map(|()| own),
            None => code.parse(),
        }
    }

    /// The places that the type has in `currency`.
    #[doc(hidden)]
    fn scale_in(currency: AnyCurrency) -> u32 {
        Self::Amount::SCALE.unwrap_or(currency.places())
    }
}

#[diagnostic::do_not_recommend]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> MoneyField for Money<C, R, S, P> {
    type Amount = Fixed<P, S, R>;
    const CURRENCY: Option<AnyCurrency> = Some(AnyCurrency::of::<C>());

    fn take_apart(money: Self) -> (Self::Amount, AnyCurrency) {
        (money.amount(), money.currency())
    }

    fn put_together(amount: &Decimal, _: AnyCurrency) -> Result<Self, Error> {
        Self::labelled(amount.try_into())
    }
}

#[diagnostic::do_not_recommend]
impl MoneyField for AnyMoney {
    type Amount = Dec<P38>;
    const CURRENCY: Option<AnyCurrency> = None;

    #[inline]
    fn take_apart(money: Self) -> (Self::Amount, AnyCurrency) {
        (money.amount(), money.currency())
    }

    #[inline]
    fn put_together(amount: &Decimal, currency: AnyCurrency) -> Result<Self, Error> {
        Self::new(amount, currency)
    }
}

/// `impl_serde` expands to `impl_serde!([C: Currency, ..] Money<C, R, S, P>); impl_serde!([] AnyMoney);`.
macro_rules! for_both_money_types {
    ($list:ident) => {
        const _: () = {
            use crate::markers::{Precision, Rounding};
            use crate::money::{AnyMoney, Currency, Money};
            use crate::traits::Within;

    $list!([C: Currency, R: Rounding, S: Within<P>, P: Precision] Money<C, R, S, P>);
    $list!([] AnyMoney);
        };
    };
}

pub(crate) use for_both_money_types;
