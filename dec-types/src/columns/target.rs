//! What an `ExactSum` can be rounded to.

use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::Sealed;
use crate::traits::Within;
use dec_engine::Error;
use dec_engine::columns::Statistic;

/// What an [`ExactSum`](crate::ExactSum) finishes in: a [`Fixed`] or a [`Dec`].
#[diagnostic::on_unimplemented(
    message = "an `ExactSum` cannot be rounded to `{Self}`",
    label = "help: use a `Fixed` or a `Dec`",
    note = "`.to_decimal()` gives the exact total as a `Decimal`"
)]
pub trait SumTarget: Sized + Sealed {
    #[doc(hidden)]
    fn from_statistic(value: Statistic<'_>) -> Result<Self, Error>;
}

impl<P: Precision, S: Within<P>, R: Rounding> SumTarget for Fixed<P, S, R> {
    #[inline]
    fn from_statistic(value: Statistic<'_>) -> Result<Self, Error> {
        let rounded = value.to_scaled(R::MODE).map(Self::wrap);
        rounded.map_err(|failure| value.refused(Self::type_name(), failure))
    }
}

impl<P: Precision, R: Rounding, M: Policy> SumTarget for Dec<P, R, M> {
    #[inline]
    fn from_statistic(value: Statistic<'_>) -> Result<Self, Error> {
        let rounded = Self::accept(value.to_packed(), M::TRAPS);
        rounded.map_err(|failure| value.refused(Self::type_name(), failure))
    }
}
