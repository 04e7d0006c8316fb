//! The error of a kernel.

use crate::error::{Error, ErrorKind};
use crate::settings::Flags;
use core::fmt::{self, Display, Formatter};

/// A result that does not exist or fit, or arguments that do not go together.
///
/// The message gives the operands and the cause. It leaves out the position, since the caller knows
/// best what that means to a reader.
///
/// ```
/// # use dec_engine::column_kernels::{Column, Integers, round_quotients};
/// # use dec_engine::{ErrorKind, RoundingMode};
/// let column = |integers| Column::new(Integers::I32(integers), 1);
/// let error = round_quotients(column(&[5, 25]), column(&[1, 0]), 2, RoundingMode::Up).unwrap_err();
/// assert_eq!((error.index(), error.kind()), (Some(1), ErrorKind::DivisionByZero));
/// assert_eq!(error.to_string(), "2.5 / 0.0: division by zero");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KernelError {
    index: Option<usize>,
    cause: Error,
}

impl KernelError {
    /// The row or group whose result failed. `None` if the arguments do not go together.
    #[inline]
    pub fn index(&self) -> Option<usize> {
        self.index
    }

    /// The cause. Arguments that do not go together are [`ErrorKind::InvalidOperation`].
    #[inline]
    pub fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }

    #[inline]
    pub(super) fn at(index: usize, cause: Error) -> Self {
        Self { index: Some(index), cause }
    }

    #[cold]
    pub(super) fn mismatch(message: impl Display) -> Self {
        let cause = Error::new(ErrorKind::InvalidOperation, Flags::INVALID_OPERATION, message);
        Self { index: None, cause }
    }
}

impl Display for KernelError {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)
    }
}

impl core::error::Error for KernelError {}

impl From<KernelError> for Error {
    #[inline]
    fn from(error: KernelError) -> Self {
        error.cause
    }
}
