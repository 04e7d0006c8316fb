//! The type, its constants, and what can be asked of a value.

use crate::fixed::Fixed;
use crate::markers::{HalfEven, Precision, Rounding};
use crate::money::currencies::{AnyCurrency, Currency};
use crate::money::error::within;
use crate::support::Sealed;
use crate::traits::Within;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use dec_engine::Error;

/// An amount in the currency `C`: a [`Fixed<P, S, R>`](Fixed) that cannot meet another currency or
/// a plain number by mistake. It has the same size and speed.
///
/// ```
/// use dec_types::money::{EUR, Money, USD};
/// use dec_types::{HalfEven, HalfUp, S4, dec, money};
///
/// let net: Money<EUR, HalfUp> = money!(1299.99 EUR);
/// let gross = net + (net * dec!(19%)).round_to();
/// assert_eq!(gross.to_string(), "1546.99 EUR");
///
/// let unit: Money<USD, HalfEven, S4> = money!(0.3349 USD); // a price may have more places
/// let line: Money<USD> = (unit * 3).round_to();
/// assert_eq!(line, money!(1 USD));
/// ```
///
/// It rounds by `R`, and has the scale and precision of its currency unless it names others.
///
/// # Operators
///
/// | Expression | Gives |
/// |---|---|
/// | `+ - %` with the same type; `*` with an integer; unary `-`; `Sum` | `Self`, exact |
/// | `*` with a `Fixed` or a `Dec`; `/` by either or by an integer | an [`Unrounded`](crate::Unrounded) in `C` |
/// | `*` or `/` by an [`ExchangeRate`](crate::money::ExchangeRate) | an `Unrounded` in its other currency |
/// | `/` by money in `C` | a plain `Unrounded` |
///
/// The exact ones panic on overflow and for `% 0`, and have `checked_` forms. Only [`new`](Self::new)
/// and its kin give a number a currency, and only [`amount`](Self::amount) and its kin take it off.
///
/// Rust settles the type of a bare integer late, so before a method call write `net * 3` rather than `3 * net`.
#[cfg_attr(
    feature = "diesel-core",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Numeric)
)]
#[repr(transparent)]
pub struct Money<
    C: Currency,
    R: Rounding = HalfEven,
    S: Within<P> = <C as Currency>::Scale,
    P: Precision = <C as Currency>::Precision,
>(pub(crate) Fixed<P, S, R>, PhantomData<C>);

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Sealed for Money<C, R, S, P> {}

/// Constants, and the two parts of a value.
///
/// ```
/// use dec_types::fixed;
/// use dec_types::money::{EUR, Money};
///
/// let fee = Money::<EUR>::new(fixed!(2.5));
/// assert_eq!((fee.amount(), fee.currency().code()), (fixed!(2.50), "EUR"));
/// assert!(fee.is_positive() && fee < Money::MAX);
/// ```
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// Nothing.
    pub const ZERO: Self = Self::new(Fixed::ZERO);
    /// The largest amount: all nines.
    pub const MAX: Self = Self::new(Fixed::MAX);
    /// The most negative amount, `-MAX`.
    pub const MIN: Self = Self::new(Fixed::MIN);

    /// So much of the currency `C`.
    #[inline(always)]
    #[must_use]
    pub const fn new(amount: Fixed<P, S, R>) -> Self {
        Self(amount, PhantomData)
    }

    /// The bare number.
    #[inline(always)]
    #[must_use]
    pub const fn amount(self) -> Fixed<P, S, R> {
        self.0
    }

    /// `C` as a value.
    #[inline(always)]
    #[must_use]
    pub const fn currency(self) -> AnyCurrency {
        AnyCurrency::of::<C>()
    }

    /// The number of decimal places, which is `S`.
    #[inline]
    #[must_use]
    pub fn scale(self) -> i32 {
        self.0.scale()
    }

    /// Whether this is zero.
    #[inline]
    #[must_use]
    pub fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    /// Whether this is above zero.
    #[inline]
    #[must_use]
    pub fn is_positive(self) -> bool {
        self.0.is_positive()
    }

    /// Whether this is below zero.
    #[inline]
    #[must_use]
    pub fn is_negative(self) -> bool {
        self.0.is_negative()
    }

    /// The same as [`is_negative`](Self::is_negative), since there is no negative zero.
    #[inline]
    #[must_use]
    pub fn is_sign_negative(self) -> bool {
        self.0.is_sign_negative()
    }

    /// Whether this is zero or above.
    #[inline]
    #[must_use]
    pub fn is_sign_positive(self) -> bool {
        self.0.is_sign_positive()
    }

    /// Whether there are only zeros after the point.
    #[inline]
    #[must_use]
    pub fn is_integer(self) -> bool {
        self.0.is_integer()
    }

    /// The `result` of an operation on the bare amount.
    #[inline(always)]
    pub(crate) fn labelled(result: Result<Fixed<P, S, R>, Error>) -> Result<Self, Error> {
        result.map(Self::new).map_err(in_currency::<C>)
    }
}

/// The `error` of a bare amount, now naming the currency.
#[cold]
#[inline(never)]
pub(super) fn in_currency<C: Currency>(error: Error) -> Error {
    within(AnyCurrency::of::<C>(), error)
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Clone for Money<C, R, S, P> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Copy for Money<C, R, S, P> {}

/// [`Money::ZERO`].
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Default for Money<C, R, S, P> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> PartialEq for Money<C, R, S, P> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Eq for Money<C, R, S, P> {}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> PartialOrd for Money<C, R, S, P> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Ord for Money<C, R, S, P> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Hash for Money<C, R, S, P> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
