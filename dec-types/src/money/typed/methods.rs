//! The methods that `Money` takes over from `Fixed`, and cash rounding.

use super::operand::MoneyTerm;
use super::value::{Money, in_currency};
use crate::fixed::{Fixed, Weight, WholeFactor};
use crate::markers::{Precision, Rounding, Scale};
use crate::money::currencies::{AnyCurrency, Currency};
use crate::support::or_panic;
use crate::traits::Within;
use alloc::vec::Vec;
use core::borrow::Borrow;
use dec_engine::{Error, RoundingMode};

/// Pairs of methods that call the checked one of `Fixed`.
///
/// ```text
/// floor checked_floor() with ();
/// // expands to
/// pub fn floor(self) -> Self { or_panic(self.checked_floor()) }
/// pub fn checked_floor(self) -> Result<Self, Error> { Self::labelled(self.0.checked_floor()) }
/// ```
macro_rules! methods_of_fixed {
    ($($name:ident $checked:ident($($argument:ident: $type:ty),*) with ($($bare:expr),*);)*) => {$(
        #[doc = concat!("[`Fixed::", stringify!($name), "`], in this currency.")]
        ///
        /// # Panics
        #[doc = concat!("Where [`", stringify!($checked), "`](Self::", stringify!($checked), ") fails.")]
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn $name(self, $($argument: $type),*) -> Self {
            or_panic(self.$checked($($argument),*))
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), ") without the panic.")]
        ///
        /// # Errors
        #[doc = concat!("As [`Fixed::", stringify!($checked), "`].")]
        #[inline]
        pub fn $checked(self, $($argument: $type),*) -> Result<Self, Error> {
            Self::labelled(self.0.$checked($($bare),*))
        }
    )*};
}

/// Exact arithmetic, and the operators returning their errors.
///
/// ```
/// use dec_types::money;
/// use dec_types::money::{JPY, Money};
///
/// assert_eq!(money!(-300 JPY).abs().checked_mul(2)?, money!(600 JPY));
/// assert!(Money::<JPY>::MAX.checked_add(money!(1 JPY)).is_err());
/// # Ok::<(), dec_types::Error>(())
/// ```
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// `self + rhs` without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    pub fn checked_add(self, rhs: impl MoneyTerm<Self>) -> Result<Self, Error> {
        Self::labelled(self.0.checked_add(MoneyTerm::to_money(rhs).0))
    }

    /// `self - rhs` without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    pub fn checked_sub(self, rhs: impl MoneyTerm<Self>) -> Result<Self, Error> {
        Self::labelled(self.0.checked_sub(MoneyTerm::to_money(rhs).0))
    }

    /// `self * rhs` for an integer, without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    pub fn checked_mul(self, rhs: impl WholeFactor) -> Result<Self, Error> {
        Self::labelled(self.0.checked_mul(rhs))
    }

    /// `self % rhs` without the panic.
    ///
    /// # Errors
    /// If `rhs` is zero.
    #[inline(always)]
    pub fn checked_rem(self, rhs: impl MoneyTerm<Self>) -> Result<Self, Error> {
        Self::labelled(self.0.checked_rem(MoneyTerm::to_money(rhs).0))
    }

    /// `Sum` without the panic. Only the total has to fit, so the order never matters.
    ///
    /// # Errors
    /// If the total overflows.
    #[inline]
    pub fn checked_sum(terms: impl IntoIterator<Item: Borrow<Self>>) -> Result<Self, Error> {
        Self::labelled(Fixed::checked_sum(terms.into_iter().map(|term| term.borrow().0)))
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        Self::new(self.0.abs())
    }

    methods_of_fixed! {
        clamp checked_clamp(min: Self, max: Self) with (min.0, max.0);
        rem_euclid checked_rem_euclid(divisor: Self) with (divisor.0);
    }
}

/// Rounding that keeps the type.
///
/// ```
/// use dec_types::money::CHF;
/// use dec_types::{RoundingMode, money};
///
/// let bill = money!(7.28 CHF);
/// assert_eq!(bill.round_to_cash(), money!(7.30 CHF));
/// assert_eq!(bill.round_dp_with(1, RoundingMode::Down), money!(7.20 CHF));
/// assert_eq!(bill.round_to_increment(money!(0.50 CHF)), money!(7.50 CHF));
/// ```
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// Rounds by `R` to what cash can pay, by the currency's step in Unicode CLDR: 0.05 for CHF, 1
    /// for SEK, and for most currencies one minor unit.
    ///
    /// # Panics
    /// On overflow. [`checked_round_to_cash`](Self::checked_round_to_cash) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_cash(self) -> Self {
        or_panic(self.checked_round_to_cash())
    }

    /// [`round_to_cash`](Self::round_to_cash) without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn checked_round_to_cash(self) -> Result<Self, Error> {
        self.checked_round_to_cash_with(R::MODE)
    }

    /// Like [`round_to_cash`](Self::round_to_cash), but in the given mode.
    ///
    /// # Panics
    /// On overflow. [`checked_round_to_cash_with`](Self::checked_round_to_cash_with) returns the
    /// error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_cash_with(self, mode: RoundingMode) -> Self {
        or_panic(self.checked_round_to_cash_with(mode))
    }

    /// [`round_to_cash_with`](Self::round_to_cash_with) without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn checked_round_to_cash_with(self, mode: RoundingMode) -> Result<Self, Error> {
        let step = const { AnyCurrency::of::<C>().cash_step() };
        let dropped = C::Scale::PLACES.saturating_sub(S::PLACES);
        // A step that is too fine for the scale `S` divides its last place, so every amount is cash.
        if u128::from(step) % 10_u128.pow(dropped) != 0 {
            return Ok(self);
        }
        self.checked_round_to_increment_with(Self::from_minor(step)?, mode)
    }

    methods_of_fixed! {
        round_dp checked_round_dp(places: u32) with (places);
        round_dp_with checked_round_dp_with(places: u32, mode: RoundingMode) with (places, mode);
        round_to_increment checked_round_to_increment(increment: Self) with (increment.0);
        round_to_increment_with checked_round_to_increment_with(increment: Self, mode: RoundingMode)
            with (increment.0, mode);
        round_sf checked_round_sf(digits: u32) with (digits);
        round_sf_with checked_round_sf_with(digits: u32, mode: RoundingMode) with (digits, mode);
        round checked_round() with ();
        floor checked_floor() with ();
        ceil checked_ceil() with ();
    }

    /// The whole units.
    #[inline]
    #[must_use]
    pub fn trunc(self) -> Self {
        Self::new(self.0.trunc())
    }

    /// The part after the point: `self - self.trunc()`.
    #[inline]
    #[must_use]
    pub fn fract(self) -> Self {
        Self::new(self.0.fract())
    }
}

/// Sharing out. The parts sum to the whole, and a refund is shared as the charge was.
///
/// ```
/// use dec_types::money;
/// use dec_types::money::EUR;
///
/// let lines = [money!(30 EUR), money!(60 EUR)];
/// assert_eq!(money!(10 EUR).allocate(lines)?, [money!(3.33 EUR), money!(6.67 EUR)]);
/// assert_eq!(money!(0.05 EUR).split(2)?, [money!(0.03 EUR), money!(0.02 EUR)]);
/// # Ok::<(), dec_types::Error>(())
/// ```
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Money<C, R, S, P> {
    /// Splits into `count` parts as equal as can be.
    ///
    /// # Errors
    /// As [`Fixed::split`].
    pub fn split(self, count: usize) -> Result<Vec<Self>, Error> {
        Self::shares(self.0.split(count))
    }

    /// Splits into `count` parts that are multiples of `step`.
    ///
    /// # Errors
    /// As [`Fixed::split_in_steps`].
    pub fn split_in_steps(self, count: usize, step: Self) -> Result<Vec<Self>, Error> {
        Self::shares(self.0.split_in_steps(count, step.0))
    }

    /// Shares in proportion to `weights`, which are decimals, integers, or amounts of one currency.
    ///
    /// # Errors
    /// As [`Fixed::allocate`].
    pub fn allocate(self, weights: impl IntoIterator<Item: Weight>) -> Result<Vec<Self>, Error> {
        Self::shares(self.0.allocate(weights))
    }

    /// Shares in proportion to `weights`, in multiples of `step`.
    ///
    /// # Errors
    /// As [`Fixed::allocate_in_steps`].
    pub fn allocate_in_steps(
        self,
        weights: impl IntoIterator<Item: Weight>,
        step: Self,
    ) -> Result<Vec<Self>, Error> {
        Self::shares(self.0.allocate_in_steps(weights, step.0))
    }

    fn shares(parts: Result<Vec<Fixed<P, S, R>>, Error>) -> Result<Vec<Self>, Error> {
        Ok(parts.map_err(in_currency::<C>)?.into_iter().map(Self::new).collect())
    }
}
