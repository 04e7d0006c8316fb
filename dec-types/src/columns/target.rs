//! What an `ExactSum` can be rounded to.

use crate::support::Sealed;
use dec_engine::edge::Rounds;

/// What an [`ExactSum`](crate::ExactSum) finishes in: any type that [`Rounds`], which is a
/// [`Fixed`](crate::Fixed) or a [`Dec`](crate::Dec).
#[diagnostic::on_unimplemented(
    message = "an `ExactSum` cannot be rounded to `{Self}`",
    label = "help: use a `Fixed` or a `Dec`",
    note = "`.to_decimal()` gives the exact total as a `Decimal`",
    note = "an `ExactSum` has no currency: give the total one with `Money::new(sum.finish()?)`"
)]
pub trait SumTarget: Rounds + Sealed {}

#[diagnostic::do_not_recommend]
impl<T: Rounds + Sealed> SumTarget for T {}
