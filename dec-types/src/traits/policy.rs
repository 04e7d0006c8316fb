//! What the compiler proves about policies.

use crate::markers::{
    Exact, FiniteOnly, Ieee32, Ieee64, Ieee128, Policy, Quiet, Strict, WithSpecials,
};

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

mod private {
    use super::*;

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
