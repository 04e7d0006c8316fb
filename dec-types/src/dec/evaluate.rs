//! Runs an operation of the engine and applies the policy to its outcome.
//!
//! Only the inline tier is compiled into the caller. The word tier is one function for each type and
//! operation, and building an error is shared by all.

use super::value::Dec;
use crate::markers::Setting;
use crate::markers::{Policy, Precision, Rounding, Values};
use crate::support::or_panic;
use core::fmt;
use core::hint::cold_path;
use dec_engine::dec::{Packed, PackedTiers, outline};
use dec_engine::error::{Failure, TypeName};
use dec_engine::operation::Operation;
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

/// The calls that panic on an error, and those that return it.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    #[inline(always)]
    #[track_caller]
    pub(crate) fn unary(self, operation: impl PackedTiers<1>) -> Self {
        or_panic(self.checked_unary(operation))
    }

    #[inline(always)]
    #[track_caller]
    pub(crate) fn binary(self, operation: impl PackedTiers<2>, other: Self) -> Self {
        or_panic(self.checked_binary(operation, other))
    }

    #[inline(always)]
    pub(crate) fn checked_unary(self, operation: impl PackedTiers<1>) -> Result<Self, Error> {
        Self::checked(operation, [self.0])
    }

    #[inline(always)]
    pub(crate) fn checked_binary(
        self,
        operation: impl PackedTiers<2>,
        other: Self,
    ) -> Result<Self, Error> {
        Self::checked(operation, [self.0, other.0])
    }

    /// Tries each tier in turn. One that raises a trapped condition passes on to the next, so that only the
    /// spec tier has code to build an error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn checked<Op: PackedTiers<N>, const N: usize>(
        operation: Op,
        operands: [Packed<Setting<P, R, M>>; N],
    ) -> Result<Self, Error> {
        if let Some(value) = Self::untrapped::<Op>(operation.inline(operands)) {
            return Ok(Self(value));
        }
        cold_path();
        let result = outline::result(operands, move |operands| {
            if let Some(value) = Self::untrapped::<Op>(Packed::by_word(operation, operands)) {
                return Ok(value);
            }
            cold_path();
            outline::result(operands, move |operands| {
                let outcome = Packed::by_spec(operation, operands);
                Ok(Self::judge(operation, outcome, || operands.map(Packed::parts))?.0)
            })
        });
        result.map(Self)
    }

    /// The value that a tier found, unless it raised a trapped condition.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn untrapped<Op: Operation>(
        attempt: Option<Raw<P, R, M>>,
    ) -> Option<Packed<Setting<P, R, M>>> {
        let Outcome { value, flags } = attempt?;
        (!flags.intersects(const { traps::<M, Op>() })).then_some(value)
    }
}
