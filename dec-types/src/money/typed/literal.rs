//! `money!`, and the hidden items that it expands to.

use super::value::Money;
use crate::fixed::literal::from_literal;
use crate::formula::SameCurrency;
use crate::markers::{Precision, Rounding, Scale};
use crate::money::currencies::Currency;
use crate::named::{FixedReader, Nameable, Named};
use crate::support::Operands;
use crate::traits::{Becomes, Delayed, HoldsIntegerDigits, HoldsPlaces, Within};
use core::marker::PhantomData;
use dec_engine::dec::Source;
use dec_engine::folding::UnitCount;

/// A [`Money`] constant, read and checked at compile time: what [`fixed!`](crate::fixed) takes, and
/// then a currency's marker.
///
/// It takes its rounding, scale and precision from context or from `as`, and otherwise from the currency.
///
/// ```
/// use dec_types::money::{EUR, JPY, Money};
/// use dec_types::{HalfUp, S4, money};
///
/// const FEE: Money<EUR, HalfUp> = money!(2.5 EUR);
/// const CEILING: Money<EUR, HalfUp> = money!(FEE * 3 + 100 EUR);
/// let price = money!(0.3349 EUR as Money<EUR, HalfUp, S4>);
/// assert_eq!(format!("{CEILING}, {price}, {}", money!(1_000 JPY)), "107.50 EUR, 0.3349 EUR, 1000 JPY");
/// ```
///
/// Surplus places do not compile, unless they are zeros:
///
/// ```compile_fail,E0277
/// # use dec_types::{money, money::JPY};
/// let fee = money!(0.5 JPY);
/// ```
#[macro_export]
macro_rules! money {
    ($($input:tt)*) => {
        $crate::__private::money!($crate $($input)*)
    };
}

/// Lets a literal take its type from context, and otherwise be a `Money<C>`. The tag works as that
/// of `dec!` does.
#[diagnostic::on_unimplemented(
    message = "late_type: this literal has no type from context in time, so it is a `Money<{C}>`, but it has to be a `{T}`",
    label = "help: name its type with `as`, or put a bare integer on the right of its operator, as in `net * 3`",
    note = "Rust settles the type of a bare integer last, at the moment when a literal without a type takes its currency's"
)]
pub trait Pick<C, T>: Copy {}

#[diagnostic::do_not_recommend]
impl<C: Currency, T> Pick<C, T> for i32 where Delayed<Money<C>>: Becomes<T> {}
#[diagnostic::do_not_recommend]
impl<C, T> Pick<C, T> for u8 {}
impl<C, T, Named: IsMoney<C, T>> Pick<C, T> for PhantomData<Named> {}

#[diagnostic::on_unimplemented(
    message = "invalid_type: this `money!` makes a `Money` in `{C}`, and `{Self}` is not one",
    label = "help: name a `Money` type of that currency after `as`"
)]
pub trait IsMoney<C, T> {}

#[diagnostic::do_not_recommend]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> IsMoney<C, Self> for Money<C, R, S, P> {}

/// [`HoldsPlaces`], in words that name the currency.
#[diagnostic::on_unimplemented(
    message = "excess_scale: this amount of `{C}` has more places than `{Self}` can hold: it needs {PLACES}",
    label = "help: round it with `money!(#[allow(inexact_constant)] ...)`, or give a price the type `Money<{C}, HalfEven, S{PLACES}>`"
)]
pub trait HoldsPlacesOf<C, const PLACES: usize>: Scale {}

#[diagnostic::do_not_recommend]
impl<C, S: HoldsPlaces<PLACES>, const PLACES: usize> HoldsPlacesOf<C, PLACES> for S {}

/// [`HoldsIntegerDigits`], in words that name the currency.
#[diagnostic::on_unimplemented(
    message = "excess_precision: this amount of `{C}` has more digits before the point than `{Self}` leaves beside `{S}`: it needs {DIGITS}",
    label = "help: name a wider precision as the last parameter, as in `Money<{C}, HalfEven, {S}, P38>`"
)]
pub trait HoldsDigitsOf<C, S, const DIGITS: usize>: Precision {}

#[diagnostic::do_not_recommend]
impl<C, P: HoldsIntegerDigits<S, DIGITS>, S: Scale, const DIGITS: usize> HoldsDigitsOf<C, S, DIGITS>
    for P
{
}

/// The value of a literal with `DIGITS` digits before the point, which needs `PLACES` after it.
#[inline(always)]
pub const fn money_literal<const DIGITS: usize, const PLACES: usize, L: Source, C, R, S, P>(
    _tag: impl Pick<C, Money<C, R, S, P>>,
) -> Money<C, R, S, P>
where
    C: Currency,
    R: Rounding,
    S: Within<P> + HoldsPlacesOf<C, PLACES>,
    P: Precision + HoldsDigitsOf<C, S, DIGITS>,
{
    Money::new(from_literal::<L, P, S, R>())
}

/// A type whose constants `money!` can name in the currency `C`: a plain number, or money in `C`.
#[diagnostic::on_unimplemented(
    message = "mixed_currencies: a literal in `{C}` cannot name a constant of the type `{Self}`",
    label = "help: convert it at run time, by an `ExchangeRate`"
)]
pub trait NameableIn<C> {
    type Reader;
    const READER: Self::Reader;
}

impl<C, T: Nameable> NameableIn<C> for T {
    type Reader = T::Reader;
    const READER: T::Reader = T::READER;
}

impl<C, C2: Currency, R: Rounding, S: Within<P>, P: Precision> NameableIn<C> for Money<C2, R, S, P>
where
    Operands: SameCurrency<C, C2>,
{
    type Reader = MoneyReader;
    const READER: MoneyReader = MoneyReader;
}

impl Named {
    /// The reader for a constant of this type, inside a `money!` of the currency `C`.
    pub const fn reader_in<C, T: NameableIn<C>>(self, _: &T) -> T::Reader {
        T::READER
    }
}

pub struct MoneyReader;

impl MoneyReader {
    pub const fn open<C: Currency, R: Rounding, S: Within<P>, P: Precision>(
        self,
        value: Money<C, R, S, P>,
    ) -> UnitCount<P::Units> {
        FixedReader.open(value.0)
    }
}
