//! Conversions. Each is exact or an error, and one that rounds says so in its name.

mod context;
mod decimal;
mod float;
mod ieee;
mod integer;

pub use ieee::{Decimal32, Decimal64, Decimal128};

use crate::evaluate::{Raw, traps};
use crate::{Dec, Error, Flags, Policy, Precision, Rounding};
use core::fmt::Display;
use dec_engine::packed::operation::RoundTo;

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The converted `source`, if its value did not change.
    #[inline]
    pub(crate) fn unchanged(source: &dyn Display, outcome: Raw<P, R, M>) -> Result<Self, Error> {
        Self::converted(source, outcome, Flags::INEXACT | Flags::OVERFLOW)
    }

    /// The converted `source`, if the policy accepts it as a rounding on request.
    #[inline]
    fn rounded(source: &dyn Display, outcome: Raw<P, R, M>) -> Result<Self, Error> {
        Self::converted(source, outcome, traps::<M, RoundTo>())
    }

    #[inline]
    fn converted(source: &dyn Display, outcome: Raw<P, R, M>, traps: Flags) -> Result<Self, Error> {
        Self::accept(outcome, traps)
            .map_err(|failure| Error::unfit(source, &Self::type_name(), failure))
    }

    /// The value for an error message, where plain notation could run to thousands of zeros.
    pub(crate) fn scientific(self) -> impl Display {
        core::fmt::from_fn(move |f| write!(f, "{self:?}"))
    }
}
