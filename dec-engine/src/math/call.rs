//! The input and output of the estimates on the stack.

use crate::int::loss::Loss;
use crate::round::finite::Finite;
use crate::settings::RoundingMode;

/// The largest size of an operand's exponent. Every packed number's is smaller.
pub(crate) const MAX_EXPONENT: i64 = 6250;
/// Up to about this power, repeated squaring is quicker than a logarithm in several limbs.
pub(crate) const MAX_SQUARED_POWER: u64 = 1024;

/// A function and its operands.
#[derive(Clone, Copy)]
pub(crate) enum Call<C> {
    Exp(Finite<C>),
    Ln(Finite<C>),
    Log10(Finite<C>),
    Pow(Finite<C>, Finite<C>),
    /// To a non-zero power within ±[`MAX_SQUARED_POWER`], by squaring.
    Powi(Finite<C>, i32),
}

/// The first digits of a result that is neither exact nor a tie, and what is lost after them.
pub(crate) type Leading<C> = (Finite<C>, Loss);

impl<C: Copy + Ord> Call<C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn largest_coefficient(self) -> C {
        match self {
            Self::Exp(x) | Self::Ln(x) | Self::Log10(x) | Self::Powi(x, _) => x.coefficient,
            Self::Pow(x, y) => x.coefficient.max(y.coefficient),
        }
    }

    /// The same call over another coefficient integer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn convert<D>(self, convert: impl Fn(C) -> D) -> Call<D> {
        let operand = |x: Finite<C>| x.with(convert(x.coefficient));
        match self {
            Self::Exp(x) => Call::Exp(operand(x)),
            Self::Ln(x) => Call::Ln(operand(x)),
            Self::Log10(x) => Call::Log10(operand(x)),
            Self::Pow(x, y) => Call::Pow(operand(x), operand(y)),
            Self::Powi(x, count) => Call::Powi(operand(x), count),
        }
    }

    /// Only a power follows the context's `mode`.
    #[inline(always)]
    pub(crate) fn rounding(self, mode: RoundingMode) -> RoundingMode {
        if matches!(self, Self::Pow(..) | Self::Powi(..)) { mode } else { RoundingMode::HalfEven }
    }
}
