//! What the compiler proves about precisions.

use crate::markers::{NamesPrecision, Precision, Reach};
use core::ops::{Add, Sub};

/// A precision of at least `DIGITS` digits, which is what a literal of that length needs.
///
/// One bound covers every shorter literal, and one digit needs none.
///
/// ```
/// use dec_types::{Dec, Holds, Rounding, dec};
///
/// fn gross<P: Holds<3>, R: Rounding>(net: Dec<P, R>) -> Dec<P, R> {
///     (net * dec!(1.19) + dec!(0.5)).round_dp(2)
/// }
/// assert_eq!(gross(dec!(10)).to_string(), "12.40");
/// ```
#[diagnostic::on_unimplemented(
    message = "excess_precision: this literal has {DIGITS} digits, more than `{Self}` can hold",
    label = "help: use `Dec<P{DIGITS}>` or wider, or write fewer digits",
    note = "precision counts significant digits, trailing zeros too, and not decimal places",
    note = "generic code can ask for enough with `P: Holds<{DIGITS}>`"
)]
pub trait Holds<const DIGITS: usize>: Precision + Reach<DIGITS> {}

#[diagnostic::do_not_recommend]
impl<P: Precision + Reach<DIGITS>, const DIGITS: usize> Holds<DIGITS> for P {}

/// A precision that holds every value of the integer type `Integer`, which has `DIGITS` digits.
#[diagnostic::on_unimplemented(
    message = "lossy_from: `{Integer}` has up to {DIGITS} digits, more than `{Self}` can hold",
    label = "help: use `Dec::from_integer(value)?`, or `Dec<P{DIGITS}>` or wider",
    note = "`From` exists only where no value can change"
)]
pub trait HoldsEvery<Integer, const DIGITS: usize>: Precision {}

#[diagnostic::do_not_recommend]
impl<P: Holds<DIGITS>, Integer, const DIGITS: usize> HoldsEvery<Integer, DIGITS> for P {}

/// A precision of at least as many digits as `Narrower`.
#[diagnostic::on_unimplemented(
    message = "lossy_widen: widening `{Narrower}` to `{Self}` could lose digits",
    label = "help: use `.round_to()`, which rounds by the target's mode"
)]
pub trait AtLeast<Narrower: Precision>: Precision {}

// typenum subtracts only where the difference is not negative.
#[diagnostic::do_not_recommend]
impl<P: Precision<Digits: Sub<Narrower::Digits>>, Narrower: Precision> AtLeast<Narrower> for P {}

/// A precision whose sum with `Other` is a precision too.
#[diagnostic::on_unimplemented(
    message = "excess_precision: an exact product of `{Self}` and `{Other}` can have more than 76 digits",
    label = "help: use `*`, which rounds, or narrow an operand with `.round_to()`"
)]
pub trait Plus<Other: Precision>: Precision {
    /// The precision with the digits of both.
    type Sum: Precision;
}

#[diagnostic::do_not_recommend]
impl<P, Other: Precision> Plus<Other> for P
where
    P: Precision<Digits: Add<Other::Digits, Output: NamesPrecision>>,
{
    type Sum = <typenum::Sum<P::Digits, Other::Digits> as NamesPrecision>::Precision;
}
