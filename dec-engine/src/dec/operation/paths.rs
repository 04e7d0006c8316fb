//! What an operation is: a name, two paths that may decline, and the rule behind them.

use crate::dec::layout::{Format, Packed, Storage};
use crate::int::{Coefficient, Uint};
use crate::parts::Parts;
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

/// An operation of one operand.
pub trait Unary: Operation {
    /// The inline path. Its results are finite.
    #[inline(always)]
    fn short<F: Format>(self, _: Packed<F>) -> Option<Outcome<Packed<F>>> {
        None
    }
    /// The path for operands of any length. Its results are finite.
    #[inline(always)]
    fn full<F: Format>(self, _: Packed<F>) -> Option<Outcome<Packed<F>>> {
        None
    }
    /// The rule itself.
    fn general<C: Coefficient>(self, context: &Context, a: &Number<C>) -> Outcome<Number<C>>;

    /// The rule's result for any operand.
    #[inline(always)]
    fn by_rule<F: Format>(self, a: Packed<F>) -> Outcome<Packed<F>> {
        shared_unary(self, &F::CONTEXT, a.0).map(Packed)
    }
}

/// An operation of two operands.
pub trait Binary: Operation {
    /// The inline path. Its results are finite.
    #[inline(always)]
    fn short<F: Format>(self, _: Packed<F>, _: Packed<F>) -> Option<Outcome<Packed<F>>> {
        None
    }
    /// The path for operands of any length. Its results are finite.
    #[inline(always)]
    fn full<F: Format>(self, _: Packed<F>, _: Packed<F>) -> Option<Outcome<Packed<F>>> {
        None
    }
    /// The rule itself.
    fn general<C: Coefficient>(
        self,
        context: &Context,
        a: &Number<C>,
        b: &Number<C>,
    ) -> Outcome<Number<C>>;

    /// The rule's result for any operands.
    #[inline(always)]
    fn by_rule<F: Format>(self, a: Packed<F>, b: Packed<F>) -> Outcome<Packed<F>> {
        shared_binary(self, &F::CONTEXT, a.0, b.0).map(Packed)
    }

    /// The result for operands of any packed format, such as an integer longer than the precision.
    fn widest<F: Format>(self, a: &Parts, b: &Parts) -> Outcome<Packed<F>> {
        let (a, b): (Number<Uint<8>>, _) = (a.convert(Uint::resize), b.convert(Uint::resize));
        let result = self.general(&F::CONTEXT, &a, &b);
        result.map(|number| Packed(F::Storage::from_parts(&number.convert(Uint::resize))))
    }
}

#[inline(never)]
fn shared_unary<S: Storage>(operation: impl Unary, context: &Context, a: S) -> Outcome<S> {
    operation.general(context, &a.unpack()).map(|number| S::pack(&number))
}

#[inline(never)]
fn shared_binary<S: Storage>(operation: impl Binary, context: &Context, a: S, b: S) -> Outcome<S> {
    operation.general(context, &a.unpack(), &b.unpack()).map(|number| S::pack(&number))
}
