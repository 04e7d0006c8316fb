//! Runs an operation of the engine and applies the policy to its outcome.
//!
//! Only the short path is inlined into the caller. The rest is one function per type and
//! operation, and building an error is shared by all.

use crate::error::{Failure, TypeName};
use crate::markers::Setting;
use crate::{Dec, Error, Flags, Outcome, Policy, Precision, Rounding, Tracked, Values};
use core::fmt;
use core::hint::cold_path;
use dec_engine::packed::Packed;
use dec_engine::packed::operation::{Binary, Operation, Unary};
use dec_engine::parts::Parts;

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
    #[inline(always)]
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
    pub(crate) fn judge<Op: Operation, const N: usize>(
        operation: Op,
        outcome: Raw<P, R, M>,
        operands: impl FnOnce() -> [Parts; N],
    ) -> Result<Self, Error> {
        Self::accept(outcome, const { traps::<M, Op>() }).map_err(|failure| {
            failed(operation.name(), &operands(), operation.parameter(), Self::type_name(), failure)
        })
    }
}

#[cold]
#[inline(never)]
fn failed(
    name: &str,
    operands: &[Parts],
    parameter: Option<i64>,
    target: TypeName,
    failure: Failure,
) -> Error {
    let call = fmt::from_fn(|f| {
        for (index, operand) in operands.iter().enumerate() {
            match index {
                0 => write!(f, "{name}({}", operand.to_decimal())?,
                _ => write!(f, ", {}", operand.to_decimal())?,
            }
        }
        parameter.map_or(Ok(()), |parameter| write!(f, ", {parameter}"))?;
        f.write_str(")")
    });
    Error::operation(&call, target, failure)
}

/// The value, or a panic at the line of the user's call.
#[inline(always)]
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T, Error>) -> T {
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn fail(error: Error) -> ! {
        panic!("{error}")
    }
    match result {
        Ok(value) => value,
        Err(error) => fail(error),
    }
}

/// Defines the three ways to call an operation of one arity.
macro_rules! call_forms {
    ($arity:ident: $($operand:ident),+) => {
        use super::*;

        #[inline(always)]
        fn short<P: Precision, R: Rounding, M: Policy, Op: $arity>(
            operation: Op,
            $($operand: Dec<P, R, M>),+
        ) -> Option<Raw<P, R, M>> {
            let traps = const { traps::<M, Op>() };
            operation.short($($operand.0),+).filter(|outcome| !outcome.flags.intersects(traps))
        }

        #[inline(always)]
        fn long<P: Precision, R: Rounding, M: Policy>(
            operation: impl $arity,
            $($operand: Dec<P, R, M>),+
        ) -> Result<Dec<P, R, M>, Error> {
            Dec::judge(operation, operation.long($($operand.0),+), || [$($operand.0.parts()),+])
        }

        #[inline(always)]
        #[track_caller]
        pub(crate) fn panicking<P: Precision, R: Rounding, M: Policy>(
            operation: impl $arity,
            $($operand: Dec<P, R, M>),+
        ) -> Dec<P, R, M> {
            #[inline(never)]
            #[track_caller]
            fn outlined<P: Precision, R: Rounding, M: Policy>(
                operation: impl $arity,
                $($operand: Dec<P, R, M>),+
            ) -> Dec<P, R, M> {
                or_panic(long(operation, $($operand),+))
            }
            if let Some(outcome) = short(operation, $($operand),+) {
                return Dec(outcome.value);
            }
            cold_path();
            Dec(outlined(operation, $(Dec($operand.0.detached())),+).0.detached())
        }

        #[inline(always)]
        pub(crate) fn checked<P: Precision, R: Rounding, M: Policy>(
            operation: impl $arity,
            $($operand: Dec<P, R, M>),+
        ) -> Result<Dec<P, R, M>, Error> {
            #[inline(never)]
            fn outlined<P: Precision, R: Rounding, M: Policy>(
                operation: impl $arity,
                $($operand: Dec<P, R, M>),+
            ) -> Result<Dec<P, R, M>, Error> {
                long(operation, $($operand),+)
            }
            if let Some(outcome) = short(operation, $($operand),+) {
                return Ok(Dec(outcome.value));
            }
            cold_path();
            outlined(operation, $(Dec($operand.0.detached())),+).map(|value| Dec(value.0.detached()))
        }

        #[inline(always)]
        pub(crate) fn tracked<P: Precision, R: Rounding, M: Policy>(
            operation: impl $arity,
            $($operand: Tracked<P, R, M>),+
        ) -> Tracked<P, R, M> {
            #[inline(never)]
            fn outlined<P: Precision, R: Rounding, M: Policy>(
                operation: impl $arity,
                $($operand: Dec<P, R, M>),+
            ) -> Raw<P, R, M> {
                operation.long($($operand.0),+)
            }
            let outcome = operation
                .short($($operand.value.0),+)
                .unwrap_or_else(|| outlined(operation, $(Dec($operand.value.0.detached())),+).map(Packed::detached));
            Tracked::after([$($operand.history),+], operation, outcome)
        }
    };
}

pub(crate) mod unary {
    call_forms!(Unary: a);
}

pub(crate) mod binary {
    call_forms!(Binary: a, b);
}
