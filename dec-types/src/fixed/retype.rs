//! Changing the digits, places or rounding.

use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::support::{example, or_panic};
use crate::traits::{Leaves, Roundable, Within};
use core::ops::Sub;
use dec_engine::{Error, RoundingMode};
use typenum::B1;

/// A `Fixed` type with no more places, and no more digits before the point, than `Wider`.
#[diagnostic::on_unimplemented(
    message = "lossy_widen: widening `{Self}` to `{Wider}` could lose digits",
    label = "help: use `.round_to()`, which rounds by the target's mode and panics on overflow",
    note = "the target needs as many places, and as many digits before the point"
)]
pub trait Widens<Wider> {}

#[diagnostic::do_not_recommend]
impl<P, S, R, P2, S2, R2> Widens<Fixed<P2, S2, R2>> for Fixed<P, S, R>
where
    P: Precision<Digits: Sub<S::Places>>,
    S: Within<P>,
    R: Rounding,
    P2: Precision<Digits: Leaves<S2::Places, typenum::Diff<P::Digits, S::Places>, Answer = B1>>,
    S2: Within<P2, Places: Sub<S::Places>>,
    R2: Rounding,
{
}

/// Changing type. A method's target comes from context, as for `into`.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// A formula, another `Fixed`, a `Dec` or a `Decimal`, rounded once by `R`.
    #[doc = example!("Fixed::<P9, S2>::round_from(fixed!(100) * dec!(6.35%) / 12)" => "0.53")]
    /// # Panics
    /// On overflow, if a divisor is zero, or if a number is not finite.
    /// [`checked_round_from`](Self::checked_round_from) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_from(value: impl Roundable) -> Self {
        or_panic(Self::checked_round_from(value))
    }

    /// [`round_from`](Self::round_from) without the panic.
    #[doc = example!("Fixed::<P3, S2>::checked_round_from(dec!(9.995)).is_err()" => "true")]
    /// # Errors
    /// On overflow, if a divisor is zero, or if a number is not finite.
    #[inline(always)]
    pub fn checked_round_from(value: impl Roundable) -> Result<Self, Error> {
        Roundable::round_into(value, R::MODE)
    }

    /// The same value in a type with at least these places and digits before the point. It cannot
    /// fail: where a value could change, it does not compile.
    ///
    /// ```
    /// # use dec_types::{Fixed, P18, S4, fixed};
    /// let price: Fixed<P18, S4> = fixed!(19.99).widen();
    /// assert_eq!(price.to_string(), "19.9900");
    /// ```
    #[inline]
    #[must_use]
    pub fn widen<P2: Precision, S2: Within<P2>, R2: Rounding>(self) -> Fixed<P2, S2, R2>
    where
        Self: Widens<Fixed<P2, S2, R2>>,
    {
        Fixed::certain(Raw::exactly(self))
    }

    /// The value in any other `Fixed` type, rounded by that type's mode.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// let price: Fixed<P9, S2> = fixed!(19.9950).round_to();
    /// assert_eq!(price.to_string(), "20.00");
    /// ```
    ///
    /// # Panics
    /// On overflow. [`checked_round_to`](Self::checked_round_to) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to<P2: Precision, S2: Within<P2>, R2: Rounding>(self) -> Fixed<P2, S2, R2> {
        Fixed::round_from(self)
    }

    /// [`round_to`](Self::round_to) without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn checked_round_to<P2: Precision, S2: Within<P2>, R2: Rounding>(
        self,
    ) -> Result<Fixed<P2, S2, R2>, Error> {
        Fixed::checked_round_from(self)
    }

    /// Like [`round_to`](Self::round_to), but in the given mode.
    ///
    /// # Panics
    /// On overflow. [`checked_round_to_with`](Self::checked_round_to_with) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_to_with<P2: Precision, S2: Within<P2>, R2: Rounding>(
        self,
        mode: RoundingMode,
    ) -> Fixed<P2, S2, R2> {
        or_panic(self.checked_round_to_with(mode))
    }

    /// [`round_to_with`](Self::round_to_with) without the panic.
    ///
    /// # Errors
    /// On overflow.
    #[inline]
    pub fn checked_round_to_with<P2: Precision, S2: Within<P2>, R2: Rounding>(
        self,
        mode: RoundingMode,
    ) -> Result<Fixed<P2, S2, R2>, Error> {
        Self::round_into(self, mode)
    }
}
