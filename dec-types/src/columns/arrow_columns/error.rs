//! The error of a column, which knows its row.

use alloc::boxed::Box;
use arrow_schema::{ArrowError, DataType};
use core::fmt::{self, Display, Formatter};
use dec_engine::column_kernels::KernelError;
use dec_engine::{Error, ErrorKind, Flags};

/// An array of the wrong type, or a row that does not fit. `?` turns it into an [`Error`] or an
/// `ArrowError`.
///
/// ```
/// # use dec_types::{ErrorKind, Fixed, P3, S2, arrow_columns, fixed};
/// let array = arrow_columns::write([fixed!(9.990), fixed!(1.125)]);
/// let error = arrow_columns::read::<Fixed<P3, S2>>(&array).unwrap_err();
/// assert_eq!((error.row(), error.kind()), (Some(1), ErrorKind::Inexact));
/// assert!(error.to_string().starts_with("row 1: 1.125 does not fit Fixed<P3, S2, HalfEven>"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColumnError {
    row: Option<usize>,
    cause: Error,
}

impl ColumnError {
    /// The row, counted from 0 at the start of the array or of its slice. `None` if the fault is in
    /// the array's type or length.
    pub fn row(&self) -> Option<usize> {
        self.row
    }

    /// The cause. A wrong type, or a null where none may be, is [`ErrorKind::Parse`].
    pub fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }

    /// The same error for an array that is part of a longer column, and starts at its row `first`.
    #[must_use]
    pub fn offset_by(self, first: usize) -> Self {
        Self { row: self.row.map(|row| row.saturating_add(first)), ..self }
    }

    pub(super) fn at(row: usize, cause: Error) -> Self {
        Self { row: Some(row), cause }
    }

    pub(super) fn of_kernel(error: KernelError) -> Self {
        Self { row: error.index(), cause: error.into() }
    }

    #[cold]
    pub(super) fn not_decimal(data_type: &DataType) -> Self {
        Self::malformed(None, format_args!("the type is {data_type}, which is not a decimal"))
    }

    #[cold]
    pub(super) fn malformed(row: Option<usize>, message: impl Display) -> Self {
        Self { row, cause: Error::new(ErrorKind::Parse, Flags::empty(), message) }
    }
}

impl Display for ColumnError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.row {
            Some(row) => write!(f, "row {row}: {}", self.cause),
            None => self.cause.fmt(f),
        }
    }
}

impl core::error::Error for ColumnError {}

impl From<ColumnError> for Error {
    fn from(error: ColumnError) -> Self {
        Self::new(error.kind(), error.cause.flags(), error)
    }
}

impl From<ColumnError> for ArrowError {
    fn from(error: ColumnError) -> Self {
        Self::ExternalError(Box::new(error))
    }
}
