//! Comparing a formula, exactly.

use super::unit::Beside;
use super::unrounded::Unrounded;
use crate::support::or_panic;
use crate::traits::Factor;
use core::cmp::Ordering;
use core::fmt;
use dec_engine::Error;
use dec_engine::formula::{Minus, described, sign};

impl<E: Factor, U> Unrounded<E, U> {
    /// How the exact value compares with `other`: the comparison operators without the panic.
    ///
    /// ```
    /// # use dec_types::fixed;
    /// assert!((fixed!(100.000004) * fixed!(1000)).checked_cmp(100_000)?.is_gt());
    /// assert!((fixed!(1) / 0).checked_cmp(100_000).is_err());
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a divisor is zero or a `Dec` is not finite, on either side.
    #[inline(always)]
    pub fn checked_cmp(self, other: impl Beside<U>) -> Result<Ordering, Error> {
        let (left, right) = (self.0, Beside::number_of(other));
        sign(Minus(left, right)).map_err(move |failure| {
            let (left, right) = (described(left), described(right));
            Error::untyped(
                fmt::from_fn(move |f| write!(f, "comparing {left} with {right}")),
                failure,
            )
        })
    }
}

/// `lt is_lt` expands to `fn lt(&self, other: &Rhs) -> bool`, which asks `is_lt` of the order. The traits'
/// own versions of these would not panic at the caller's line.
macro_rules! comparisons {
    ($($method:ident $test:ident),*) => {$(
        #[inline(always)]
        #[track_caller]
        fn $method(&self, other: &Rhs) -> bool {
            or_panic(self.checked_cmp(*other)).$test()
        }
    )*};
}

/// Compares the exact values. It panics where [`Unrounded::checked_cmp`] fails.
#[allow(clippy::partialeq_ne_impl, reason = "`!=` must panic at the caller's line too")]
impl<E: Factor, U, Rhs: Beside<U>> PartialEq<Rhs> for Unrounded<E, U> {
    comparisons!(eq is_eq, ne is_ne);
}

/// Compares the exact values. It panics where [`Unrounded::checked_cmp`] fails, and so never gives `None`.
impl<E: Factor, U, Rhs: Beside<U>> PartialOrd<Rhs> for Unrounded<E, U> {
    #[inline(always)]
    #[track_caller]
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering> {
        Some(or_panic(self.checked_cmp(*other)))
    }

    comparisons!(lt is_lt, le is_le, gt is_gt, ge is_ge);
}
