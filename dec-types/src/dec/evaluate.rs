//! Runs an operation of the engine and applies the policy to its outcome.
//!
//! Only the short path is inlined into the caller. The rest is one function per type and
//! operation, and building an error is shared by all.

use super::value::Dec;
use crate::markers::Setting;
use crate::markers::{Policy, Precision, Rounding, Values};
use crate::support::or_panic;
use core::fmt;
use core::hint::cold_path;
use core::mem::ManuallyDrop;
use dec_engine::dec::operation::{Binary, Operation, Unary};
use dec_engine::dec::{Format, Packed};
use dec_engine::error::{Failure, TypeName};
use dec_engine::parts::{Notation, Parts};
use dec_engine::{Error, Flags, Outcome};

pub(crate) type Raw<P, R, M> = Outcome<Packed<Setting<P, R, M>>>;

/// The conditions that fail an operation under `M`.
pub(crate) const fn traps<M: Policy, Op: Operation>() -> Flags {
    if Op::ROUNDS_ON_REQUEST {
        M::TRAPS.difference(Flags::INEXACT.union(Flags::ROUNDED))
    } else if Op::PROMISES_EXACTNESS && M::Values::FINITE_ONLY {
        M::TRAPS.union(Flags::INEXACT)
    } else {
        M::TRAPS
    }
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The value, unless it raised one of `traps` or is one that the policy does not have.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn accept(outcome: Raw<P, R, M>, traps: Flags) -> Result<Self, Failure> {
        let Outcome { value, flags } = outcome;
        if flags.intersects(traps) || (M::Values::FINITE_ONLY && !value.is_finite()) {
            cold_path();
            return Err(Failure { flags, trapped: flags & traps });
        }
        Ok(Self(value))
    }

    /// Applies the policy to the `outcome` of `operation`.
    #[inline(always)]
    pub(crate) fn judge<Op: Operation, Operands: AsRef<[Parts]>>(
        operation: Op,
        outcome: Raw<P, R, M>,
        operands: impl FnOnce() -> Operands,
    ) -> Result<Self, Error> {
        Self::accept(outcome, const { traps::<M, Op>() }).map_err(|failure| {
            failed(
                operation.name(),
                operands().as_ref(),
                operation.parameter(),
                Self::type_name(),
                failure,
            )
        })
    }
}

#[cold]
#[inline(never)]
fn failed(
    name: &'static str,
    operands: &[Parts],
    parameter: Option<i64>,
    target: TypeName,
    failure: Failure,
) -> Error {
    let operands = operands.to_vec();
    let call = fmt::from_fn(move |f| {
        for (index, operand) in operands.iter().enumerate() {
            match index {
                0 => write!(f, "{name}({}", operand.to_text(Notation::Scientific))?,
                _ => write!(f, ", {}", operand.to_text(Notation::Scientific))?,
            }
        }
        parameter.map_or(Ok(()), |parameter| write!(f, ", {parameter}"))?;
        f.write_str(")")
    });
    Error::operation(call, target, failure)
}

/// Where a function that is not inlined leaves its error. Were it to return a `Result`, a number of two words
/// could not stay in registers, neither its own nor the inline path's.
// A destructor would add unwinding code to every call.
pub(crate) struct ErrorSlot(ManuallyDrop<Option<Error>>);

impl ErrorSlot {
    /// The result of a `call` that ends in [`keep`](Self::keep).
    #[inline(always)]
    pub(crate) fn around<P: Precision, R: Rounding, M: Policy>(
        call: impl FnOnce(&mut Self) -> Dec<P, R, M>,
    ) -> Result<Dec<P, R, M>, Error> {
        let mut slot = Self(ManuallyDrop::new(None));
        let value = call(&mut slot).detached();
        match ManuallyDrop::into_inner(slot.0) {
            None => Ok(value),
            Some(error) => Err(error),
        }
    }

    /// Keeps any error, and gives the value or else a zero.
    pub(crate) fn keep<P: Precision, R: Rounding, M: Policy>(
        &mut self,
        result: Result<Dec<P, R, M>, Error>,
    ) -> Dec<P, R, M> {
        result.unwrap_or_else(|error| {
            self.0 = ManuallyDrop::new(Some(error));
            Dec::ZERO
        })
    }
}

/// What follows the first operand: `()` for a unary operation, and a number for a binary one.
// Not an array of operands, which would reach the outlined paths through memory.
pub(crate) trait Rest<F: Format, Op>: Copy {
    fn short(self, operation: Op, first: Packed<F>) -> Option<Outcome<Packed<F>>>;
    fn full(self, operation: Op, first: Packed<F>) -> Option<Outcome<Packed<F>>>;
    fn by_rule(self, operation: Op, first: Packed<F>) -> Outcome<Packed<F>>;
    fn detached(self) -> Self;
    fn operands(self, first: Packed<F>) -> impl AsRef<[Parts]>;
}

impl<F: Format, Op: Unary> Rest<F, Op> for () {
    #[inline(always)]
    fn short(self, operation: Op, first: Packed<F>) -> Option<Outcome<Packed<F>>> {
        operation.short(first)
    }
    #[inline(always)]
    fn full(self, operation: Op, first: Packed<F>) -> Option<Outcome<Packed<F>>> {
        operation.full(first)
    }
    #[inline(always)]
    fn by_rule(self, operation: Op, first: Packed<F>) -> Outcome<Packed<F>> {
        operation.by_rule(first)
    }
    #[inline(always)]
    fn detached(self) {}
    #[inline]
    fn operands(self, first: Packed<F>) -> impl AsRef<[Parts]> {
        [first.parts()]
    }
}

impl<F: Format, Op: Binary> Rest<F, Op> for Packed<F> {
    #[inline(always)]
    fn short(self, operation: Op, first: Self) -> Option<Outcome<Self>> {
        operation.short(first, self)
    }
    #[inline(always)]
    fn full(self, operation: Op, first: Self) -> Option<Outcome<Self>> {
        operation.full(first, self)
    }
    #[inline(always)]
    fn by_rule(self, operation: Op, first: Self) -> Outcome<Self> {
        operation.by_rule(first, self)
    }
    #[inline(always)]
    fn detached(self) -> Self {
        Packed::detached(self)
    }
    #[inline]
    fn operands(self, first: Self) -> impl AsRef<[Parts]> {
        [first.parts(), self.parts()]
    }
}

/// The calls that panic on an error, and those that return it.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    #[inline(always)]
    #[track_caller]
    pub(crate) fn unary(self, operation: impl Unary) -> Self {
        self.panicking(operation, ())
    }

    #[inline(always)]
    #[track_caller]
    pub(crate) fn binary(self, operation: impl Binary, other: Self) -> Self {
        self.panicking(operation, other.0)
    }

    #[inline(always)]
    pub(crate) fn checked_unary(self, operation: impl Unary) -> Result<Self, Error> {
        self.checked(operation, ())
    }

    #[inline(always)]
    pub(crate) fn checked_binary(self, operation: impl Binary, other: Self) -> Result<Self, Error> {
        self.checked(operation, other.0)
    }

    #[inline(always)]
    #[track_caller]
    fn panicking<Op: Operation>(
        self,
        operation: Op,
        rest: impl Rest<Setting<P, R, M>, Op>,
    ) -> Self {
        if let Some(value) = Self::untrapped::<Op>(rest.short(operation, self.0)) {
            return value;
        }
        cold_path();
        self.detached().long_panicking(operation, rest.detached()).detached()
    }

    #[inline(always)]
    fn checked<Op: Operation>(
        self,
        operation: Op,
        rest: impl Rest<Setting<P, R, M>, Op>,
    ) -> Result<Self, Error> {
        if let Some(value) = Self::untrapped::<Op>(rest.short(operation, self.0)) {
            return Ok(value);
        }
        cold_path();
        let (first, rest) = (self.detached(), rest.detached());
        ErrorSlot::around(|slot| first.long_checked(operation, rest, slot))
    }

    /// The value that a fast path found, unless it raised a trapped condition.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn untrapped<Op: Operation>(attempt: Option<Raw<P, R, M>>) -> Option<Self> {
        let Outcome { value, flags } = attempt?;
        (!flags.intersects(const { traps::<M, Op>() })).then_some(Self(value))
    }

    #[inline(never)]
    #[track_caller]
    pub(crate) fn long_panicking<Op: Operation>(
        self,
        operation: Op,
        rest: impl Rest<Setting<P, R, M>, Op>,
    ) -> Self {
        match Self::untrapped::<Op>(rest.full(operation, self.0)) {
            Some(value) => value,
            None => self.detached().rule_panicking(operation, rest.detached()),
        }
    }

    // A function of its own, so that the full path's frame holds no error.
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn rule_panicking<Op: Operation>(
        self,
        operation: Op,
        rest: impl Rest<Setting<P, R, M>, Op>,
    ) -> Self {
        or_panic(self.rule_checked(operation, rest))
    }

    #[inline(never)]
    fn long_checked<Op: Operation>(
        self,
        operation: Op,
        rest: impl Rest<Setting<P, R, M>, Op>,
        slot: &mut ErrorSlot,
    ) -> Self {
        match Self::untrapped::<Op>(rest.full(operation, self.0)) {
            Some(value) => value,
            None => slot.keep(self.detached().rule_checked(operation, rest.detached())).detached(),
        }
    }

    #[cold]
    #[inline(never)]
    fn rule_checked<Op: Operation>(
        self,
        operation: Op,
        rest: impl Rest<Setting<P, R, M>, Op>,
    ) -> Result<Self, Error> {
        Self::judge(operation, rest.by_rule(operation, self.0), || rest.operands(self.0))
    }

    #[inline(always)]
    pub(crate) fn detached(self) -> Self {
        Self(self.0.detached())
    }
}
