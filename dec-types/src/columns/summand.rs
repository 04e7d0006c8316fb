//! What can be added to an `ExactSum`.

use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::formula::Unrounded;
use crate::markers::{Policy, Precision, Rounding};
use crate::traits::Within;
use dec_engine::columns::{AsWord, Subtracted, Total};
use dec_engine::dec::Packed;
use dec_engine::fixed::Units;
use dec_engine::formula::{Abs, Minus, Plus, Times};

/// A factor of [`ExactSum::dot`](crate::ExactSum::dot): a [`Fixed`], a [`Dec`], a primitive integer, a
/// [formula](Unrounded) of them without a quotient, or a reference to one.
///
/// Name it in the bounds of generic code. It is not meant to be implemented.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be a factor in an `ExactSum`",
    label = "help: use a `Fixed`, a `Dec`, an integer or a formula without a quotient",
    note = "a quotient may never end, so divide the total, as in `sum.unrounded() / 3`, or round each factor with `Cents::round_from(..)`"
)]
pub trait Multiplicand: AsWord {
    #[doc(hidden)]
    #[inline]
    fn add_slice(terms: &[Self], total: &mut Total) {
        total.extend(terms.iter().copied());
    }
}

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> Multiplicand for Fixed<P, S, R> {
    #[inline]
    fn add_slice(terms: &[Self], total: &mut Total) {
        total.add_counts(terms, |term| term.0.units(), -i64::from(S::PLACES));
    }
}

#[diagnostic::do_not_recommend]
impl<P: Precision, R: Rounding, M: Policy> Multiplicand for Dec<P, R, M> {
    #[inline]
    fn add_slice(terms: &[Self], total: &mut Total) {
        total.add_floating(terms);
    }
}

#[diagnostic::do_not_recommend]
impl<E: Multiplicand> Multiplicand for Unrounded<E> {}
#[diagnostic::do_not_recommend]
impl<A: Multiplicand, B: Multiplicand> Multiplicand for Times<A, B> {}
#[diagnostic::do_not_recommend]
impl<A: Multiplicand, B: Multiplicand> Multiplicand for Plus<A, B> {}
#[diagnostic::do_not_recommend]
impl<A: Multiplicand, B: Multiplicand> Multiplicand for Minus<A, B> {}
#[diagnostic::do_not_recommend]
impl<A: Multiplicand> Multiplicand for Abs<A> {}
#[diagnostic::do_not_recommend]
impl<T: Multiplicand> Multiplicand for &T {}

/// `i8` expands to `impl Multiplicand for i8 {}`.
macro_rules! integer_multiplicands {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Multiplicand for $integer {}
    )*};
}
integer_multiplicands!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

#[doc(hidden)]
impl<P: Precision, S: Within<P>, R: Rounding> AsWord for Fixed<P, S, R> {
    #[inline(always)]
    fn common_exponent(_: impl Iterator<Item = Self>) -> Option<i64> {
        Some(-i64::from(S::PLACES))
    }

    #[inline(always)]
    fn word(value: Self) -> Option<i64> {
        value.0.units().converted()
    }
}

#[doc(hidden)]
impl<P: Precision, R: Rounding, M: Policy> AsWord for Dec<P, R, M> {
    #[inline(always)]
    fn common_exponent(values: impl Iterator<Item = Self>) -> Option<i64> {
        Packed::common_exponent(values.map(|value| value.0))
    }

    #[inline(always)]
    fn word(value: Self) -> Option<i64> {
        Some(value.0.word())
    }
}

#[doc(hidden)]
impl<E: AsWord> AsWord for Unrounded<E> {}

/// A term of an [`ExactSum`](crate::ExactSum): any [`Multiplicand`], another sum, or a reference to one.
///
/// Name it in the bounds of generic code. It is not meant to be implemented.
///
/// A quotient is no term, since its digits may never end:
///
/// ```compile_fail,E0277
/// # use dec_types::{ExactSum, fixed};
/// let thirds = ExactSum::new() + fixed!(1.00) / 3;
/// ```
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be a term of an `ExactSum`",
    label = "help: use a `Fixed`, a `Dec`, an integer, a formula without a quotient, or another `ExactSum`",
    note = "a quotient may never end, so divide the total, as in `sum.unrounded() / 3`, or round each term with `Cents::round_from(..)`",
    note = "an `ExactSum` has no currency: total money with `.sum()` or in `Balances`, or add its bare `.amount()`"
)]
pub trait Summand: Sized {
    #[doc(hidden)]
    fn add_each(terms: impl Iterator<Item = Self>, total: &mut Total);
    #[doc(hidden)]
    fn add_all(terms: &[Self], total: &mut Total);
    #[doc(hidden)]
    fn subtract(term: Self, total: &mut Total);
}

#[diagnostic::do_not_recommend]
impl<T: Multiplicand> Summand for T {
    #[inline(always)]
    fn add_each(terms: impl Iterator<Item = Self>, total: &mut Total) {
        total.extend(terms);
    }

    #[inline]
    fn add_all(terms: &[Self], total: &mut Total) {
        T::add_slice(terms, total);
    }

    #[inline(always)]
    fn subtract(term: Self, total: &mut Total) {
        total.extend(core::iter::once(Subtracted(term)));
    }
}
