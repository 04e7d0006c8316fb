//! The type of a formula, and the ways to start one.

use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::Sealed;
use crate::traits::{Factor, Within};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use dec_engine::error::Wording;
use dec_engine::formula::{Abs, Expression, Ratio, Size, described, to_fraction};
use dec_engine::{Decimal, Error};

/// A formula: an exact value that can be calculated with and compared, and is rounded once.
///
/// A product or quotient of a [`Fixed`] is one, and [`unrounded`](Fixed::unrounded) starts one from
/// any number. It holds its operands, so nothing overflows or is lost until
/// [`round_to`](Self::round_to) rounds. It cannot be displayed.
///
/// ```
/// use dec_types::{Fixed, P9, S2, dec, fixed};
///
/// let mut balance: Fixed<P9, S2> = fixed!(1299.99);
/// let rate = dec!(6.35%);
/// let interest = balance * rate * 17 / 365 + balance * rate * 14 / 366;
/// assert!(interest > 7);
/// balance += interest.round_to();
/// assert_eq!(balance, fixed!(1306.99));
/// ```
///
/// **The left operand decides.** After a formula, `+ - * /` and the comparisons take a formula, a
/// `Fixed`, a [`Dec`] or an integer. After a `Fixed`, `+`, `-` and the comparisons take no formula. A
/// comparison panics if a divisor is zero or a `Dec` is not finite;
/// [`checked_cmp`](Self::checked_cmp) does not.
///
/// `E` records the operands and operators, and `U` is the currency, or `()` for a plain number.
///
/// Rounding and comparing do not allocate for two factors and a divisor, nor for a sum of two products
/// of `Fixed` values. Longer formulas allocate only if a step has over 300 digits.
#[must_use = "a formula does nothing until `round_to` rounds it"]
pub struct Unrounded<E, U = ()>(pub(crate) E, PhantomData<fn() -> U>);

impl<E, U> Sealed for Unrounded<E, U> {}

impl<E: Clone, U> Clone for Unrounded<E, U> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::wrap(self.0.clone())
    }
}

impl<E: Copy, U> Copy for Unrounded<E, U> {}

impl<E, U> Unrounded<E, U> {
    #[inline(always)]
    pub(crate) const fn wrap(expression: E) -> Self {
        Self(expression, PhantomData)
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// Starts a formula, so that what follows is exact and cannot overflow this type.
    ///
    /// ```
    /// # use dec_types::{Fixed, P5, P18, S2, S4, fixed};
    /// let (rate, principal): (Fixed<P5, S4>, Fixed<P18, S2>) = (fixed!(7%), fixed!(1000));
    /// assert!(rate.checked_mul(180).is_err());
    /// let interest: Fixed<P18, S2> = (rate.unrounded() * 180 * principal / 360).round_to();
    /// assert_eq!(interest, fixed!(35));
    /// ```
    #[inline(always)]
    pub const fn unrounded(self) -> Unrounded<Self> {
        Unrounded::wrap(self)
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// Starts a formula, so that what follows is exact and is not rounded to `P` digits.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert!(dec!(1) / 3 * 3 < dec!(1));
    /// assert!(dec!(1).unrounded() / 3 * 3 == 1);
    /// ```
    #[inline(always)]
    pub const fn unrounded(self) -> Unrounded<Self> {
        Unrounded::wrap(self)
    }
}

impl<E: Factor> Unrounded<E> {
    /// Starts a formula from any plain exact value, such as an integer.
    ///
    /// ```
    /// # use dec_types::{Unrounded, dec};
    /// assert!(Unrounded::of(90) / 360 == dec!(0.25));
    /// ```
    #[inline(always)]
    pub const fn of(value: E) -> Self {
        Self::wrap(value)
    }
}

impl<E: Factor, U> Unrounded<E, U> {
    /// The absolute value.
    ///
    /// ```
    /// # use dec_types::{dec, fixed};
    /// assert!((fixed!(1.00) / 3 - dec!(0.334)).abs() < dec!(0.001));
    /// ```
    #[inline(always)]
    pub fn abs(self) -> Unrounded<Abs<E>, U> {
        Unrounded::wrap(Abs(self.0))
    }

    /// The exact value as a numerator and a positive denominator: two integers in lowest terms.
    ///
    /// ```
    /// # use dec_types::fixed;
    /// let (numerator, denominator) = (fixed!(-0.07) / 14).to_ratio()?;
    /// assert_eq!(format!("{numerator}/{denominator}"), "-1/200");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a divisor is zero or a `Dec` is not finite.
    pub fn to_ratio(self) -> Result<(Decimal, Decimal), Error> {
        to_fraction(self.0).map_err(|failure| {
            let value = described(self.0);
            Error::untyped(fmt::from_fn(move |f| write!(f, "to_ratio({value})")), failure)
        })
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
impl<E: Factor, U> fmt::Debug for Unrounded<E, U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Unrounded({})", described(self.0))
    }
}
