//! A calculation that is checked once, at its end.

use super::evaluate::{Raw, traps};
use super::value::Dec;
use crate::markers::{HalfEven, P34, Policy, Precision, Rounding, Strict};
use crate::support::Sealed;
use alloc::string::String;
use core::fmt;
use dec_engine::dec::{Packed, PackedTiers};
use dec_engine::error::Failure;
use dec_engine::operation::{CopySign, Operation};
use dec_engine::{Class, Error, Flags};

/// A [`Dec`] that gathers the conditions of a whole calculation and never panics.
///
/// It has the operators and operations of `Dec`, and takes either type as an operand. After an
/// error the calculation goes on with the specification's result, and [`finish`](Self::finish)
/// reports the first step that failed.
///
/// ```
/// use dec_types::{Flags, dec};
///
/// let each = (dec!(100).tracked() * dec!(1.19) / 3).round_dp(2);
/// assert!(each.flags().contains(Flags::INEXACT));
/// assert_eq!(each.finish()?, dec!(39.67));
///
/// let error = (dec!(1).tracked() / 0 * 0).finish().unwrap_err();
/// assert_eq!(error.to_string(), "div failed in Dec<P34, HalfEven, Strict>: division by zero");
/// # Ok::<(), dec_types::Error>(())
/// ```
#[must_use = "an error stays inside until `finish` is called"]
pub struct Tracked<P: Precision = P34, R: Rounding = HalfEven, M: Policy = Strict> {
    /// May be a NaN or an infinity under any policy, but only after a failure.
    pub(crate) value: Dec<P, R, M>,
    pub(crate) history: History,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct History {
    flags: Flags,
    first_failure: Option<(&'static str, Failure)>,
}

impl History {
    /// The histories of some `operands`, followed by a step that raised `flags` and may have failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn after<const N: usize>(
        operands: [Self; N],
        step: &'static str,
        flags: Flags,
        failure: Option<Failure>,
    ) -> Self {
        Self {
            flags: operands.iter().fold(flags, |flags, operand| flags | operand.flags),
            first_failure: (operands.iter().find_map(|operand| operand.first_failure))
                .or(failure.map(|failure| (step, failure))),
        }
    }
}

/// Questions that `Tracked` passes on to its value. `bool: is_zero;` expands to
/// `pub fn is_zero(self) -> bool { self.value.is_zero() }`.
macro_rules! forwarded {
    ($($type:ty: $($name:ident)+;)*) => {$($(
        #[doc = concat!("[`Dec::", stringify!($name), "`] of the value so far.")]
        #[must_use]
        pub fn $name(self) -> $type {
            self.value.$name()
        }
    )+)*};
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// Starts a calculation that gathers flags and cannot panic. See [`Tracked`].
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert!((dec!(1).tracked() / 0).finish().is_err());
    /// ```
    #[inline]
    pub fn tracked(self) -> Tracked<P, R, M> {
        Tracked { value: self, history: History::default() }
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// Every condition raised so far, by this value's steps and by those of its operands.
    #[inline]
    pub fn flags(self) -> Flags {
        self.history.flags
    }

    /// The result.
    ///
    /// # Errors
    /// If any step was an error under the policy, even one whose value was later dropped.
    #[inline]
    pub fn finish(self) -> Result<Dec<P, R, M>, Error> {
        match self.history.first_failure {
            None => Ok(self.value),
            Some((name, failure)) => {
                Err(Error::operation(name, Dec::<P, R, M>::type_name(), failure))
            }
        }
    }

    /// The result of a step, given the histories of its operands.
    #[inline(always)]
    pub(crate) fn after<Op: Operation, const N: usize>(
        operands: [History; N],
        operation: Op,
        outcome: Raw<P, R, M>,
    ) -> Self {
        let failure = Dec::accept(outcome, const { traps::<M, Op>() }).err();
        let history = History::after(operands, operation.name(), outcome.flags, failure);
        Self { value: Dec(outcome.value), history }
    }

    /// Applies a step that raises nothing.
    #[inline]
    fn quietly(self, step: impl FnOnce(Dec<P, R, M>) -> Dec<P, R, M>) -> Self {
        Self { value: step(self.value), ..self }
    }

    /// See [`Dec::signum`].
    pub fn signum(self) -> Self {
        self.quietly(Dec::signum)
    }

    /// See [`Dec::copy_abs`].
    pub fn copy_abs(self) -> Self {
        self.quietly(Dec::copy_abs)
    }

    /// See [`Dec::copy_negate`].
    pub fn copy_negate(self) -> Self {
        self.quietly(Dec::copy_negate)
    }

    /// See [`Dec::copy_sign`].
    pub fn copy_sign(self, sign: impl Into<Self>) -> Self {
        self.binary(CopySign, sign.into())
    }

    /// See [`Dec::canonical`].
    pub fn canonical(self) -> Self {
        self
    }

    forwarded! {
        bool: is_zero is_positive is_negative is_sign_negative is_sign_positive is_integer is_finite
            is_infinite is_nan is_quiet_nan is_signaling_nan is_normal is_subnormal is_canonical;
        Class: class;
        String: to_sci_string to_eng_string;
    }

    /// See [`Dec::same_quantum`].
    pub fn same_quantum(self, other: impl Into<Self>) -> bool {
        self.value.same_quantum(other.into().value)
    }
}

impl<P: Precision, R: Rounding, M: Policy> Sealed for Tracked<P, R, M> {}

impl<P: Precision, R: Rounding, M: Policy> From<Dec<P, R, M>> for Tracked<P, R, M> {
    #[inline]
    fn from(value: Dec<P, R, M>) -> Self {
        value.tracked()
    }
}

impl<P: Precision, R: Rounding, M: Policy> Clone for Tracked<P, R, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Precision, R: Rounding, M: Policy> Copy for Tracked<P, R, M> {}

impl<P: Precision, R: Rounding, M: Policy> fmt::Debug for Tracked<P, R, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let flags = format_args!("{}", self.history.flags);
        f.debug_struct("Tracked").field("value", &self.value).field("flags", &flags).finish()
    }
}

/// The calls that carry an error along.
impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    #[inline(always)]
    pub(crate) fn unary(self, operation: impl PackedTiers<1>) -> Self {
        Self::after([self.history], operation, Packed::run(operation, [self.value.0]))
    }

    #[inline(always)]
    pub(crate) fn binary(self, operation: impl PackedTiers<2>, other: Self) -> Self {
        let outcome = Packed::run(operation, [self.value.0, other.value.0]);
        Self::after([self.history, other.history], operation, outcome)
    }
}
