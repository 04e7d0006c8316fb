//! Operands that are too large to copy.

use super::unrounded::Unrounded;
use crate::traits::Factor;
use dec_engine::Decimal;
use dec_engine::error::Wording;
use dec_engine::formula::{Expression, Ratio, Size};

/// An [`ExactSum`](crate::ExactSum) or a [`Decimal`] in a formula, as the type of an [`Unrounded`] names it.
pub struct Borrowed<'a, T>(pub(crate) &'a T);

impl<T> Clone for Borrowed<'_, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Borrowed<'_, T> {}

impl<'a> Unrounded<Borrowed<'a, Decimal>> {
    /// Starts a formula from a [`Decimal`]. A step that needs millions of digits, as
    /// `1E+999999999 + 1` does, is an error when the formula is rounded or compared.
    ///
    /// ```
    /// # use dec_types::{Decimal, Fixed, P9, S2, Unrounded};
    /// let (held, supply): (Decimal, Decimal) = ("2E+80".parse()?, "3E+80".parse()?);
    /// let share = Unrounded::of_decimal(&held) / Unrounded::of_decimal(&supply);
    /// assert_eq!(Fixed::<P9, S2>::round_from(share * 100).to_string(), "66.67");
    /// # Ok::<(), dec_types::ParseError>(())
    /// ```
    #[inline]
    pub const fn of_decimal(value: &'a Decimal) -> Self {
        Self::wrap(Borrowed(value))
    }
}

#[diagnostic::do_not_recommend]
impl<T> Factor for Borrowed<'_, T>
where
    Self: Expression,
{
    type Owned = Self;
}

#[doc(hidden)]
impl Expression for Borrowed<'_, Decimal> {
    const SIZE: Size = Size::UNLIMITED;

    #[inline]
    fn ratio<R: Ratio>(value: Self) -> Option<R> {
        Expression::ratio(value.0)
    }

    fn described(value: Self) -> impl Wording {
        Expression::described(value.0)
    }
}
