//! What an operation is.

use crate::int::Coefficient;
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};
use crate::spec::number::Number;

/// What an error message and a policy need to know of an operation.
pub trait Operation: Copy {
    /// Whether the caller asked for rounding, so that an inexact result is no surprise.
    const ROUNDS_ON_REQUEST: bool = false;
    /// Whether the name promises that no digit is lost, even where other operations would round.
    const PROMISES_EXACTNESS: bool = false;
    /// The method's name.
    fn name(self) -> &'static str;
    /// An argument that is not a decimal, such as a number of places.
    fn parameter(self) -> Option<i64> {
        None
    }
}

/// The two tiers that every number type shares, for an operation of `N` operands.
pub trait Tiers<const N: usize>: Operation {
    /// The result for finite operands in machine words, unless this tier declines.
    fn word<W: Word>(
        self,
        context: &Context,
        operands: [Finite<W>; N],
    ) -> Option<Outcome<Finite<W>>>;
    /// The specification's result for any operands.
    fn spec<C: Coefficient>(
        self,
        context: &Context,
        operands: [&Number<C>; N],
    ) -> Outcome<Number<C>>;
}
