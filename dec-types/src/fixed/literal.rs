//! `fixed!`, and the hidden constructor that it expands to.

use super::Fixed;
use super::value::Mode;
use crate::bounds::{HoldsIntegerDigits, HoldsPlaces, Within};
use crate::markers::Digits;
use crate::{Precision, Rounding};
use core::marker::PhantomData;
use dec_engine::fixed::{InUnits, Scaled};
use dec_engine::packed::Source;

/// A [`Fixed`] constant, read and checked at compile time. It has the grammar and the warnings of
/// [`dec!`](crate::dec).
///
/// It takes its type from context or from `as`, and otherwise has its own digits and places.
///
/// ```
/// use dec_types::{Fixed, HalfUp, P3, P18, S2, fixed};
///
/// type Cents = Fixed<P18, S2, HalfUp>;
/// const FEE: Cents = fixed!(0.5);
/// const MONTHLY: Cents = fixed!(#[allow(inexact_constant)] 200 / 12); // rounded once, by the type
///
/// assert_eq!(format!("{FEE} {MONTHLY} {}", fixed!(1_000 as Cents)), "0.50 16.67 1000.00");
/// let own = fixed!(1.20); // a `Fixed<P3, S2>`
/// assert!(own.checked_mul(9).is_err());
/// ```
///
/// Surplus places do not compile, unless they are zeros, and nor do surplus integer digits:
///
/// ```compile_fail,E0277
/// # use dec_types::{Fixed, P18, S2, fixed};
/// let fee: Fixed<P18, S2> = fixed!(0.125); // this literal has 3 places, more than `S2` can hold
/// ```
#[macro_export]
macro_rules! fixed {
    ($($input:tt)*) => {
        $crate::__private::fixed!($crate $($input)*)
    };
}

/// Lets a literal take its type from context, and otherwise be of the type `Own`. The tag works as
/// that of `dec!` does.
#[diagnostic::on_unimplemented(
    message = "invalid_type: this `fixed!` cannot be a `{T}`",
    label = "help: name a `Fixed` type after `as`, such as `fixed!(1.5 as Fixed<P18, S2>)`",
    note = "a literal that learns no type from context has its own digits and places, so two such literals must match",
    note = "nor can it learn one after a bare integer on the left, as in `2 * net > fixed!(1)`: write `net * 2`"
)]
pub trait Pick<Own, T>: Copy {}

#[diagnostic::do_not_recommend]
impl<T> Pick<T, T> for i32 {}
#[diagnostic::do_not_recommend]
impl<Own, T> Pick<Own, T> for u8 {}
#[diagnostic::do_not_recommend]
impl<Own, T> Pick<Own, T> for PhantomData<T> {}

/// The value of a literal with `DIGITS` digits before the point, which needs `PLACES` after it.
#[inline(always)]
pub const fn fixed_literal<const DIGITS: usize, const PLACES: usize, L: Source, Own, P, S, R>(
    _tag: impl Pick<Own, Fixed<P, S, R>>,
) -> Fixed<P, S, R>
where
    P: Precision + HoldsIntegerDigits<S, DIGITS>,
    S: Within<P> + HoldsPlaces<PLACES>,
    R: Rounding,
{
    Fixed::wrap(Scaled::known::<InUnits<L, Digits<P, S>, Mode<R>>>())
}
