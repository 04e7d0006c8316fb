//! Conversions. Each is exact or an error, and one that rounds says so in its name.

mod context;
mod decimal;
mod float;
mod ieee;
mod integer;

pub use ieee::{Decimal32, Decimal64, Decimal128};

use crate::evaluate::{Raw, traps};
use crate::{Dec, Error, Flags, Policy, Precision, Rounding};
use core::fmt::{self, Debug};
use dec_engine::dec::operation::RoundTo;
use dec_engine::error::Wording;

/// What a conversion that keeps the value must not raise.
pub(crate) const CHANGED: Flags = Flags::INEXACT.union(Flags::OVERFLOW);

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// What a conversion that rounds on request must not raise.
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

/// A value as `{:?}` shows it.
pub(crate) fn debugged(value: impl Debug + Send + Sync + 'static) -> impl Wording {
    fmt::from_fn(move |f| write!(f, "{value:?}"))
}
