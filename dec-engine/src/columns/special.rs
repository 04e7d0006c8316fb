//! The total of terms that are not finite.

use crate::int::{Coefficient, UBig, Uint};
use crate::settings::{Flags, Outcome};
use crate::spec::number::{Answer, Kind, Number, invalid};

/// Each variant outranks those before it.
///
/// Of several NaNs the specification takes the first. No term is first here, so the largest payload
/// wins, which is the specification's result for one of the orders.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Special {
    Infinity { negative: bool },
    OppositeInfinities,
    Nan { signaling: bool, payload: Uint<4>, negative: bool },
}

impl Special {
    /// `None` for a finite number. A payload has at most 76 digits.
    #[inline]
    pub(super) fn of(number: &Number<UBig>) -> Option<Self> {
        let negative = number.negative;
        match number.kind {
            Kind::Finite => None,
            Kind::Infinite => Some(Self::Infinity { negative }),
            Kind::QuietNan | Kind::SignalingNan => {
                let payload = Uint::from_heap(&number.coefficient);
                Some(Self::Nan { signaling: number.is_signaling(), payload, negative })
            }
        }
    }

    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Infinity { .. }, Self::Infinity { .. }) if self != other => {
                Self::OppositeInfinities
            }
            _ => self.max(other),
        }
    }

    /// The value, in which a signaling NaN still signals.
    #[inline]
    pub(super) fn number(self) -> Number<UBig> {
        match self {
            Self::Infinity { negative } => Number::infinity(negative),
            Self::OppositeInfinities => Number::special(false, Kind::QuietNan),
            Self::Nan { signaling, payload, negative } => {
                let kind = if signaling { Kind::SignalingNan } else { Kind::QuietNan };
                Number { coefficient: payload.to_heap(), ..Number::special(negative, kind) }
            }
        }
    }

    /// The result of the addition.
    #[inline]
    pub(super) fn answer(self) -> Answer<UBig> {
        match self {
            Self::OppositeInfinities => invalid(),
            Self::Nan { signaling: true, .. } => Outcome {
                value: Number { kind: Kind::QuietNan, ..self.number() },
                flags: Flags::INVALID_OPERATION,
            },
            _ => Outcome::exact(self.number()),
        }
    }
}
