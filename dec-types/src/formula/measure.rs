//! How a factor or divisor changes the unit of a formula.

use crate::traits::Factor;

/// What can multiply or divide a formula: any [`Factor`], and for a formula of money also an
/// exchange rate or, as a divisor, money.
pub trait Measured: Copy {
    /// The operand without its reference and its measure, as an [`Unrounded`](super::Unrounded) holds it.
    type Number: Factor;
    /// `()` for a plain number, `Money<C>` for money in `C`, and an exchange rate's own type.
    type Measure;

    #[doc(hidden)]
    fn number_of(operand: Self) -> Self::Number;
}

impl<T: Factor> Measured for T {
    type Number = T::Owned;
    type Measure = ();

    #[inline(always)]
    fn number_of(operand: T) -> T::Owned {
        *operand.borrow()
    }
}

/// A [`Unit`](super::Unit) that can be multiplied by something of this [`Measure`](Measured::Measure).
#[diagnostic::on_unimplemented(
    message = "money_first: a formula without a currency cannot be multiplied by `{Measure}`",
    label = "help: put the money first, as in `net * (rate * share)`"
)]
pub trait Product<Measure> {
    /// The unit of the product.
    type Unit;
}

/// A [`Unit`](super::Unit) that can be divided by something of this [`Measure`](Measured::Measure).
#[diagnostic::on_unimplemented(
    message = "money_first: a formula without a currency cannot be divided by `{Measure}`",
    label = "help: put the money first, as in `part * rate / whole`, or divide by its bare `.amount()`"
)]
pub trait Quotient<Measure> {
    /// The unit of the quotient.
    type Unit;
}

/// The measure of a plain number.
pub trait IsPlain {}

impl IsPlain for () {}

// These take any measure and then ask for a plain one. So a plain formula is known to stay plain
// before the type of its right side is known.

#[diagnostic::do_not_recommend]
impl<Measure: IsPlain> Product<Measure> for () {
    type Unit = ();
}

#[diagnostic::do_not_recommend]
impl<Measure: IsPlain> Quotient<Measure> for () {
    type Unit = ();
}
