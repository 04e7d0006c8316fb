//! The bound for code that calculates with any amount.

use super::unit::{Beside, Step, Unit};
use super::unrounded::Unrounded;
use crate::fixed::{Fixed, Weight};
use crate::markers::{Precision, Rounding, Scale};
use crate::support::{Sealed, or_panic};
use crate::traits::{Factor, Within};
use alloc::vec::Vec;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};
use core::str::FromStr;
use dec_engine::Error;

/// The [`Fixed`] with the digits, places and rounding of the amount `A`.
pub type FixedOf<A> =
    Fixed<<A as FixedPoint>::Precision, <A as FixedPoint>::Scale, <A as FixedPoint>::Rounding>;

/// Any amount: a [`Fixed`], or money of a currency that its type names. Name it in the bounds of
/// generic code; it cannot be implemented.
///
/// ```
/// use dec_types::{Dec, Fixed, FixedPoint, P9, S2, dec, fixed};
///
/// fn with_fee<A: FixedPoint>(net: A, rate: Dec) -> A {
///     net + A::round_from(net.unrounded() * rate)
/// }
/// let net: Fixed<P9, S2> = fixed!(19.99);
/// assert_eq!(with_fee(net, dec!(2.5%)), fixed!(20.49));
/// ```
///
/// Each method is that of `Fixed` with the same name.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an amount with a fixed number of places",
    label = "help: use a `Fixed` or a `Money`"
)]
pub trait FixedPoint:
    Copy
    + Debug
    + Default
    + Display
    + FromStr<Err: Into<Error> + core::error::Error + Send + Sync + 'static>
    + Hash
    + Ord
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + Sum
    + for<'a> Sum<&'a Self>
    + Beside<Self::Unit>
    + Step<Self::Unit>
    + Send
    + Sync
    + Sealed
    + 'static
{
    /// The currency, or `()` for a `Fixed`.
    type Unit: Unit;
    /// The digits.
    type Precision: Precision;
    /// The places.
    type Scale: Within<Self::Precision>;
    /// The rounding.
    type Rounding: Rounding;

    /// 0.
    const ZERO: Self;
    /// The number of places.
    const SCALE: u32 = Self::Scale::PLACES;

    /// The number, without any currency.
    fn to_fixed(amount: Self) -> FixedOf<Self>;

    /// The amount of this number, in any currency that the type has.
    fn from_fixed(number: FixedOf<Self>) -> Self;

    /// Starts a formula, which keeps the currency.
    #[inline(always)]
    fn unrounded(self) -> Unrounded<FixedOf<Self>, Self::Unit> {
        Unrounded::wrap(Self::to_fixed(self))
    }

    /// A formula of the same currency, rounded once by the type's mode.
    ///
    /// # Panics
    /// Where [`checked_round_from`](Self::checked_round_from) fails.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    fn round_from(formula: Unrounded<impl Factor, Self::Unit>) -> Self {
        or_panic(Self::checked_round_from(formula))
    }

    /// [`round_from`](Self::round_from) without the panic.
    ///
    /// # Errors
    /// On overflow, if a divisor is zero, or if a `Dec` is not finite.
    #[inline(always)]
    fn checked_round_from(formula: Unrounded<impl Factor, Self::Unit>) -> Result<Self, Error> {
        Fixed::checked_round_from(formula.0).map(Self::from_fixed)
    }

    /// `self + rhs` without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    fn checked_add(self, rhs: Self) -> Result<Self, Error> {
        Self::to_fixed(self).checked_add(Self::to_fixed(rhs)).map(Self::from_fixed)
    }

    /// `self - rhs` without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline(always)]
    fn checked_sub(self, rhs: Self) -> Result<Self, Error> {
        Self::to_fixed(self).checked_sub(Self::to_fixed(rhs)).map(Self::from_fixed)
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    fn abs(self) -> Self {
        Self::from_fixed(Self::to_fixed(self).abs())
    }

    /// Whether this is zero.
    #[inline]
    fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    /// Whether this is above zero.
    #[inline]
    fn is_positive(self) -> bool {
        self > Self::ZERO
    }

    /// Whether this is below zero.
    #[inline]
    fn is_negative(self) -> bool {
        self < Self::ZERO
    }

    /// The same as [`is_negative`](Self::is_negative), since there is no negative zero.
    #[inline]
    fn is_sign_negative(self) -> bool {
        self < Self::ZERO
    }

    /// Whether this is zero or above.
    #[inline]
    fn is_sign_positive(self) -> bool {
        self >= Self::ZERO
    }

    /// Splits into `count` parts as equal as can be, which sum to the whole.
    ///
    /// # Errors
    /// As [`Fixed::split`].
    fn split(self, count: usize) -> Result<Vec<Self>, Error> {
        Ok(Self::to_fixed(self).split(count)?.into_iter().map(Self::from_fixed).collect())
    }

    /// Shares in proportion to `weights`. The parts sum to the whole.
    ///
    /// # Errors
    /// As [`Fixed::allocate`].
    fn allocate(self, weights: impl IntoIterator<Item: Weight>) -> Result<Vec<Self>, Error> {
        Ok(Self::to_fixed(self).allocate(weights)?.into_iter().map(Self::from_fixed).collect())
    }
}

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> FixedPoint for Fixed<P, S, R> {
    type Unit = ();
    type Precision = P;
    type Scale = S;
    type Rounding = R;

    const ZERO: Self = Self::ZERO;

    #[inline(always)]
    fn to_fixed(amount: Self) -> Self {
        amount
    }

    #[inline(always)]
    fn from_fixed(number: Self) -> Self {
        number
    }
}
