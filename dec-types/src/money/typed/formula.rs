//! A currency as the unit of a formula: how it enters one, changes in it, and comes out.

use super::rate::ExchangeRate;
use super::value::{Money, in_currency};
use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::formula::{
    Beside, FixedPoint, Measured, Product, Quotient, SameCurrency, Step, Unit, Unrounded,
};
use crate::markers::{Precision, Rounding};
use crate::money::currencies::Currency;
use crate::support::{Operands, or_panic};
use crate::traits::{Factor, Within};
use dec_engine::Error;

/// Formulas.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// Starts a formula in this currency, so that what follows is exact and cannot overflow this type.
    ///
    /// ```
    /// # use dec_types::{money, money::{EUR, Money}};
    /// let (bid, ask) = (money!(1.00 EUR), money!(1.05 EUR));
    /// let mid: Money<EUR> = ((bid.unrounded() + ask) / 2).round_to();
    /// assert_eq!(mid, money!(1.02 EUR));
    /// ```
    #[inline(always)]
    pub const fn unrounded(self) -> Unrounded<Fixed<P, S, R>, C> {
        Unrounded::wrap(self.0)
    }

    /// A formula or an amount in this currency, rounded once by `R`.
    ///
    /// ```
    /// # use dec_types::{dec, money, money::{EUR, Money}};
    /// assert_eq!(Money::<EUR>::round_from(money!(100 EUR) * dec!(6.35%) / 12), money!(0.53 EUR));
    /// ```
    ///
    /// # Panics
    /// On overflow, if a divisor is zero, or if a number is not finite.
    /// [`checked_round_from`](Self::checked_round_from) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_from(value: impl InCurrency<C>) -> Self {
        or_panic(Self::checked_round_from(value))
    }

    /// [`round_from`](Self::round_from) without the panic.
    ///
    /// # Errors
    /// On overflow, if a divisor is zero, or if a number is not finite.
    #[inline(always)]
    pub fn checked_round_from(value: impl InCurrency<C>) -> Result<Self, Error> {
        Self::labelled(Fixed::checked_round_from(InCurrency::bare(value)))
    }
}

/// What [`Money::round_from`] takes: a formula or an amount in the currency `C`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "plain_number: a plain number is not money, so `{Self}` cannot be rounded to an amount of `{C}`",
    label = "help: to give a number this currency, say so: `Money::new(Fixed::round_from(number))`"
)]
pub trait InCurrency<C>: Copy {
    #[doc(hidden)]
    fn bare(value: Self) -> impl Factor;
}

impl<C, D: Currency, R: Rounding, S: Within<P>, P: Precision> InCurrency<C> for Money<D, R, S, P>
where
    Operands: SameCurrency<C, D>,
{
    #[inline(always)]
    fn bare(value: Self) -> impl Factor {
        value.0
    }
}

impl<C, E: Factor, D: Currency> InCurrency<C> for Unrounded<E, D>
where
    Operands: SameCurrency<C, D>,
{
    #[inline(always)]
    fn bare(value: Self) -> impl Factor {
        value.0
    }
}

impl<C, T: InCurrency<C>> InCurrency<C> for &T {
    #[inline(always)]
    fn bare(value: Self) -> impl Factor {
        T::bare(*value)
    }
}

#[diagnostic::do_not_recommend]
impl<C: Currency> Unit for C {
    type Amount<P: Precision, S: Within<P>, R: Rounding> = Money<C, R, S, P>;

    #[inline(always)]
    fn amount<P: Precision, S: Within<P>, R: Rounding>(
        number: Fixed<P, S, R>,
    ) -> Money<C, R, S, P> {
        Money::new(number)
    }

    #[inline(always)]
    fn labelled(error: Error) -> Error {
        in_currency::<C>(error)
    }
}

#[diagnostic::do_not_recommend]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> FixedPoint for Money<C, R, S, P> {
    type Unit = C;
    type Precision = P;
    type Scale = S;
    type Rounding = R;

    const ZERO: Self = Self::ZERO;

    #[inline(always)]
    fn to_fixed(amount: Self) -> Fixed<P, S, R> {
        amount.0
    }

    #[inline(always)]
    fn from_fixed(number: Fixed<P, S, R>) -> Self {
        Self::new(number)
    }
}

impl<U, C: Currency, R: Rounding, S: Within<P>, P: Precision> Beside<U> for Money<C, R, S, P>
where
    Operands: SameCurrency<U, C>,
{
    type Number = Fixed<P, S, R>;

    #[inline(always)]
    fn number_of(operand: Self) -> Fixed<P, S, R> {
        operand.0
    }
}

#[diagnostic::do_not_recommend]
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Step<C> for Money<C, R, S, P> {
    type Size = Fixed<P, S, R>;

    #[inline(always)]
    fn size_of(step: Self) -> Fixed<P, S, R> {
        step.0
    }

    #[inline(always)]
    fn from_size(size: Fixed<P, S, R>) -> Self {
        Self::new(size)
    }
}

/// The factors and divisors that are no plain numbers.
///
/// ```text
/// [..] ExchangeRate<B, Q> => Dec, in ExchangeRate<B, Q>, by ExchangeRate::rate;
/// // expands to
/// impl<..> Measured for ExchangeRate<B, Q> { type Number = Dec; type Measure = ..; .. } // and for a reference
/// ```
macro_rules! measured {
    ($($generics:tt $type:ty => $number:ty, in $measure:ty, by $bare:expr;)*) => {$(
        measured!(@one $generics $type, $type => $number, $measure, $bare);
        measured!(@one $generics &$type, $type => $number, $measure, $bare);
    )*};
    (@one [$($generics:tt)*] $operand:ty, $type:ty => $number:ty, $measure:ty, $bare:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Measured for $operand {
            type Number = $number;
            type Measure = $measure;

            #[inline(always)]
            fn number_of(operand: Self) -> $number {
                $bare(*core::borrow::Borrow::<$type>::borrow(&operand))
            }
        }
    };
}

measured! {
    [C: Currency, R: Rounding, S: Within<P>, P: Precision] Money<C, R, S, P>
        => Fixed<P, S, R>, in Money<C>, by Money::amount;
    [E: Factor, C: Currency] Unrounded<E, C> => Unrounded<E>, in Money<C>, by without_currency;
    [Base: Currency, Quote: Currency] ExchangeRate<Base, Quote>
        => Dec, in ExchangeRate<Base, Quote>, by ExchangeRate::rate;
}

#[inline(always)]
fn without_currency<E, C>(formula: Unrounded<E, C>) -> Unrounded<E> {
    Unrounded::wrap(formula.0)
}

impl<C: Currency> Product<()> for C {
    type Unit = C;
}

impl<C: Currency> Quotient<()> for C {
    type Unit = C;
}

#[doc(hidden)]
impl<C: Currency, D: Currency> Product<Money<D>> for C
where
    Operands: MultipliesMoney<C, D>,
{
    type Unit = C;
}

impl<C: Currency, D: Currency> Quotient<Money<D>> for C
where
    Operands: SameCurrency<C, D>,
{
    type Unit = ();
}

impl<C: Currency, Base: Currency, Quote: Currency> Product<ExchangeRate<Base, Quote>> for C
where
    Operands: MultipliesBase<C, ExchangeRate<Base, Quote>>,
{
    type Unit = Quote;
}

impl<C: Currency, Base: Currency, Quote: Currency> Quotient<ExchangeRate<Base, Quote>> for C
where
    Operands: DividesQuote<C, ExchangeRate<Base, Quote>>,
{
    type Unit = Base;
}

/// Implemented by nothing.
#[diagnostic::on_unimplemented(
    message = "money_times_money: an amount in `{Left}` times one in `{Right}` is no amount",
    label = "help: keep a rate or a quantity in a `Fixed` or a `Dec`, which has no currency",
    note = "money over money of one currency is a plain number, as in `fee * (part / whole)`"
)]
pub trait MultipliesMoney<Left, Right> {}

/// A rate whose base is the currency `Amount`. Nothing implements it for a `Money` type.
#[diagnostic::on_unimplemented(
    message = "wrong_rate: `{Amount}` cannot be multiplied by `{Rate}`, which multiplies only its first currency",
    label = "help: divide, if the amount is in the rate's second currency; there is no inverse rate"
)]
pub trait MultipliesBase<Amount, Rate> {}

#[diagnostic::do_not_recommend]
impl<Base: Currency, Quote: Currency> MultipliesBase<Base, ExchangeRate<Base, Quote>> for Operands {}

/// A rate whose quote is the currency `Amount`.
#[diagnostic::on_unimplemented(
    message = "wrong_rate: `{Amount}` cannot be divided by `{Rate}`, which divides only its second currency",
    label = "help: multiply, if the amount is in the rate's first currency"
)]
pub trait DividesQuote<Amount, Rate> {}

#[diagnostic::do_not_recommend]
impl<Base: Currency, Quote: Currency> DividesQuote<Quote, ExchangeRate<Base, Quote>> for Operands {}
