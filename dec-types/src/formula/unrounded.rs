//! A product or quotient that has not been rounded yet.

use crate::fixed::{Fixed, Roundable};
use crate::markers::{Precision, Rounding};
use crate::support::Sealed;
use crate::support::or_panic;
use crate::traits::{Factor, Within};
use core::fmt::{self, Formatter};
use dec_engine::error::Wording;
use dec_engine::fixed::{Expression, Ratio, Size, described};
use dec_engine::{Error, RoundingMode};

/// The exact value of a product or quotient of a [`Fixed`], which must be rounded to be of use.
///
/// It holds its operands, so it can be multiplied and divided further, and nothing overflows or is
/// lost until [`round_to`](Self::round_to) rounds once. It cannot be added, compared or displayed.
///
/// ```
/// use dec_types::{Fixed, P9, S2, dec, fixed};
///
/// let mut balance: Fixed<P9, S2> = fixed!(1299.99);
/// let interest = balance * dec!(6.35%) * 31 / 365;
/// balance += interest.round_to();
/// assert_eq!(balance, fixed!(1307.00));
/// ```
///
/// Up to two factors and a divisor, rounding does not allocate. Longer chains of wide types may.
#[derive(Clone, Copy)]
#[must_use = "a product or quotient does nothing until `round_to` rounds it"]
pub struct Unrounded<E>(pub(super) E);

impl<E> Sealed for Unrounded<E> {}

/// Rounding. The target comes from context, as for `into`; [`Fixed::round_from`] names it.
impl<E: Factor> Unrounded<E> {
    /// The value rounded once, by the target's mode.
    ///
    /// ```
    /// # use dec_types::{Fixed, HalfUp, P9, S2, fixed};
    /// let third: Fixed<P9, S2, HalfUp> = (fixed!(200) / 3).round_to();
    /// assert_eq!(third.to_string(), "66.67");
    /// ```
    ///
    /// # Panics
    /// If the result overflows the target, a divisor is zero, or a `Dec` is not finite.
    /// [`checked_round_to`](Self::checked_round_to) returns the error instead.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to<P: Precision, S: Within<P>, R: Rounding>(self) -> Fixed<P, S, R> {
        or_panic(self.checked_round_to())
    }

    /// [`round_to`](Self::round_to) without the panic.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// let share: Result<Fixed<P9, S2>, _> = (fixed!(200) / 0).checked_round_to();
    /// assert!(share.is_err());
    /// ```
    ///
    /// # Errors
    /// If the result overflows the target, a divisor is zero, or a `Dec` is not finite.
    #[inline(always)]
    pub fn checked_round_to<P: Precision, S: Within<P>, R: Rounding>(
        self,
    ) -> Result<Fixed<P, S, R>, Error> {
        self.checked_round_to_with(R::MODE)
    }

    /// Like [`round_to`](Self::round_to), but in the given mode.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, RoundingMode, S2, fixed};
    /// let bid: Fixed<P9, S2> = (fixed!(200) / 3).round_to_with(RoundingMode::Floor);
    /// assert_eq!(bid.to_string(), "66.66");
    /// ```
    ///
    /// # Panics
    /// As `round_to` does. [`checked_round_to_with`](Self::checked_round_to_with) does not.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to_with<P: Precision, S: Within<P>, R: Rounding>(
        self,
        mode: RoundingMode,
    ) -> Fixed<P, S, R> {
        or_panic(self.checked_round_to_with(mode))
    }

    /// [`round_to_with`](Self::round_to_with) without the panic.
    ///
    /// # Errors
    /// As [`checked_round_to`](Self::checked_round_to).
    #[inline(always)]
    pub fn checked_round_to_with<P: Precision, S: Within<P>, R: Rounding>(
        self,
        mode: RoundingMode,
    ) -> Result<Fixed<P, S, R>, Error> {
        E::round_into(self.0, mode)
    }
}

#[diagnostic::do_not_recommend]
impl<E: Factor> Factor for Unrounded<E> {
    type Owned = Self;
}

#[doc(hidden)]
impl<E: Expression> Expression for Unrounded<E> {
    const SIZE: Size = E::SIZE;

    #[inline(always)]
    fn ratio<T: Ratio>(value: Self) -> Option<T> {
        E::ratio(value.0)
    }

    fn described(value: Self) -> impl Wording {
        let inner = described(value.0);
        fmt::from_fn(move |f| write!(f, "({inner})"))
    }
}

/// The operands and operators: `Unrounded(1299.99 * 0.19)`.
impl<E: Factor> fmt::Debug for Unrounded<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Unrounded{}", described(*self))
    }
}
