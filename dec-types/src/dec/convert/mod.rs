//! Conversions. Each is exact or an error, and one that rounds says so in its name.

mod context;
mod decimal;
mod float;
mod ieee;
mod integer;

pub use ieee::{Decimal32, Decimal64, Decimal128};

use crate::dec::evaluate::{Raw, traps};
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::debugged;
use dec_engine::error::Wording;
use dec_engine::operation::RoundTo;
use dec_engine::{Error, Flags};

/// The conditions that show a conversion to have changed the value.
pub(crate) const CHANGED: Flags = Flags::INEXACT.union(Flags::OVERFLOW);

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The conditions that fail a conversion which was asked to round: the policy's, except for lost digits.
    pub(crate) const ROUNDING_TRAPS: Flags = traps::<M, RoundTo>();

    /// The converted `source`, unless that raised one of `traps`.
    #[inline]
    fn converted<W: Wording>(
        source: impl FnOnce() -> W,
        outcome: Raw<P, R, M>,
        traps: Flags,
    ) -> Result<Self, Error> {
        Self::accept(outcome, traps)
            .map_err(|failure| Error::unfit(source(), Self::type_name(), failure))
    }

    /// The value for an error message, where plain notation could run to thousands of zeros.
    pub(crate) fn scientific(self) -> impl Wording {
        debugged(self)
    }
}
