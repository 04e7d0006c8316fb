//! `fixed!`, and the hidden constructor that it expands to.

use super::value::{Fixed, Mode};
use crate::markers::Digits;
use crate::markers::{Precision, Rounding};
use crate::traits::{Becomes, Delayed};
use crate::traits::{HoldsIntegerDigits, HoldsPlaces, Within};
use core::marker::PhantomData;
use dec_engine::dec::Source;
use dec_engine::fixed::{InUnits, Scaled};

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
/// It can name constants, as `dec!` can:
///
/// ```
/// # use dec_types::{Fixed, P18, S2, fixed};
/// # type Cents = Fixed<P18, S2>;
/// const FEE: Cents = fixed!(2.50);
/// const CEILING: Cents = fixed!(FEE * 3 + 100);
/// assert_eq!(CEILING.to_string(), "107.50");
/// ```
///
/// Surplus places do not compile, unless they are zeros, and nor do surplus integer digits:
///
/// ```compile_fail,E0277
/// # use dec_types::{Fixed, P18, S2, fixed};
/// let fee: Fixed<P18, S2> = fixed!(0.125); // this literal has more places than `S2` can hold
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
    message = "late_type: this literal has no type from context in time, so it is a `{Own}`, but it has to be a `{T}`",
    label = "help: name one type with `as`, or put a bare integer on the right of its operator, as in `net * 3`",
    note = "Rust settles the type of a bare integer last, at the moment when a literal without a type takes its own digits"
)]
pub trait Pick<Own, T>: Copy {}

#[diagnostic::do_not_recommend]
impl<Own, T> Pick<Own, T> for i32 where Delayed<Own>: Becomes<T> {}
#[diagnostic::do_not_recommend]
impl<Own, T> Pick<Own, T> for u8 {}
impl<Own, T, Named: IsFixed<T>> Pick<Own, T> for PhantomData<Named> {}

#[diagnostic::on_unimplemented(
    message = "invalid_type: `fixed!` makes a `Fixed`, and `{Self}` is not one",
    label = "help: name a `Fixed` type after `as`, or write `dec!` to make a `Dec`"
)]
pub trait IsFixed<T> {}

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> IsFixed<Self> for Fixed<P, S, R> {}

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
    from_literal::<L, P, S, R>()
}

/// The number `L`, rounded by `R`. The caller's bounds must show that it fits.
#[inline(always)]
pub(crate) const fn from_literal<L: Source, P: Precision, S: Within<P>, R: Rounding>()
-> Fixed<P, S, R> {
    Fixed::wrap(Scaled::known::<InUnits<L, Digits<P, S>, Mode<R>>>())
}
