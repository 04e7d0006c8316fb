//! What the compiler proves about precisions, scales and policies.
//!
//! These traits carry the messages for a mismatch. Name them only in the bounds of generic code;
//! they are not meant to be implemented.

use crate::{
    Exact, FiniteOnly, Ieee32, Ieee64, Ieee128, Policy, Precision, Quiet, Strict, WithSpecials,
};
use core::ops::{Add, Sub};

pub use crate::fixed::Bytes;
pub(crate) use crate::fixed::bounds::{Count, Counted, NamesScale};
pub use crate::fixed::bounds::{
    ExactProduct, HoldsEveryFixed, HoldsIntegerDigits, HoldsIntegers, HoldsPlaces, Widens, Within,
};
pub use crate::fixed::operand::{Factor, Multiplier, Roundable, Term, Weight, WholeFactor};
pub use crate::operand::PrimitiveInteger;
#[doc(inline)]
pub use dec_engine::edge::Rounds;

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

/// A policy that has every value of the policy `Narrower`.
#[diagnostic::on_unimplemented(
    message = "lossy_widen: `{Narrower}` has values that `{Self}` lacks",
    label = "help: use `.round_to()`, or `.checked_round_to()` to get an error for such a value"
)]
pub trait Covers<Narrower: Policy>: Policy + private::Covering<Narrower> {}

#[diagnostic::do_not_recommend]
impl<M: Policy + private::Covering<Narrower>, Narrower: Policy> Covers<Narrower> for M {}

/// A policy without NaNs and infinities, whose numbers have `Eq`, `Ord` and `Hash`.
#[diagnostic::on_unimplemented(
    message = "unordered_nan: a `Dec` under `{Self}` can be NaN, so it has no `Eq`, `Ord` or `Hash`",
    label = "help: use the `Strict` policy, or `sort_by(Dec::total_cmp)`",
    note = "`.checked_round_to()` converts to `Strict`, and gives an error for a NaN"
)]
pub trait FinitePolicy: Policy + private::Finite {}

#[diagnostic::do_not_recommend]
impl<M: Policy + private::Finite> FinitePolicy for M {}

/// A policy that has NaNs and infinities.
#[diagnostic::on_unimplemented(
    message = "non_finite_literal: the policy `{Self}` has no NaN or infinity",
    label = "help: use the `Quiet` policy, as in `Dec<P34, HalfEven, Quiet>`"
)]
pub trait NonFinitePolicy: Policy + private::NonFinite {}

#[diagnostic::do_not_recommend]
impl<M: Policy + private::NonFinite> NonFinitePolicy for M {}

pub(crate) use private::{NamesPrecision, Reach};

mod private {
    use super::*;

    /// A typenum number from 1 to 76.
    pub trait NamesPrecision {
        type Precision: Precision;
    }

    /// Each `Reach<N>` follows from `Reach<N + 1>`, so that one bound serves every shorter literal.
    pub trait Reach<const DIGITS: usize> {}

    pub trait Finite {}
    pub trait NonFinite {}
    pub trait Is<T> {}
    impl<T> Is<T> for T {}
    impl<M: Policy<Values: Is<FiniteOnly>>> Finite for M {}
    impl<M: Policy<Values: Is<WithSpecials>>> NonFinite for M {}

    pub trait Covering<Narrower> {}
    impl<M> Covering<M> for M {}

    /// `Ieee64: Ieee32;` expands to `impl Covering<Ieee32> for Ieee64 {}`.
    macro_rules! covering {
        ($($wider:ty: $($narrower:ty),+;)*) => {$($(impl Covering<$narrower> for $wider {})+)*};
    }
    covering! {
        Strict: Exact;
        Exact: Strict;
        Quiet: Strict, Exact, Ieee32, Ieee64, Ieee128;
        Ieee64: Ieee32;
        Ieee128: Strict, Exact, Ieee32, Ieee64;
    }
}
