//! From an array: its values, or their total.

use super::error::ColumnError;
use super::width::{ArrowWidth, Job};
use crate::columns::sum::ExactSum;
use alloc::vec::Vec;
use arrow_array::Array;
use arrow_array::cast::AsArray;
use arrow_buffer::NullBuffer;
use core::marker::PhantomData;
use dec_engine::DecimalNumber;
use dec_engine::columns::ColumnType;

/// The values of a decimal array, with `None` for each null.
///
/// ```
/// # use arrow_array::Decimal64Array;
/// # use dec_types::{Dec, arrow_columns, dec};
/// let array = Decimal64Array::from(vec![None, Some(12)]).with_precision_and_scale(5, -3)?;
/// assert_eq!(arrow_columns::read::<Dec>(&array)?, [None, Some(dec!(12000))]);
/// # Ok::<(), arrow_schema::ArrowError>(())
/// ```
///
/// # Errors
/// If the array is not of a decimal type, or a value exceeds the array's own precision or would
/// change in `T`.
pub fn read<T: DecimalNumber>(array: &dyn Array) -> Result<Vec<Option<T>>, ColumnError> {
    Read { array, wrap: Some, number: PhantomData }.run_for(array.data_type())
}

/// The values of a decimal array that has no nulls, ready for [`ExactSum::dot`].
///
/// ```
/// # use dec_types::{Fixed, P9, S2, arrow_columns, fixed};
/// let array = arrow_columns::write([Some(fixed!(1.5)), None]);
/// assert_eq!(arrow_columns::read_non_null::<Fixed<P9, S2>>(&array.slice(0, 1))?, [fixed!(1.5)]);
/// assert!(arrow_columns::read_non_null::<Fixed<P9, S2>>(&array).is_err());
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// # Errors
/// If there is a null, and otherwise as [`read`].
pub fn read_non_null<T: DecimalNumber>(array: &dyn Array) -> Result<Vec<T>, ColumnError> {
    if array.data_type().is_decimal()
        && let Some(row) = nulls(array).and_then(|nulls| nulls.iter().position(|valid| !valid))
    {
        return Err(ColumnError::malformed(Some(row), "a null where a number is required"));
    }
    Read { array, wrap: |number: T| number, number: PhantomData }.run_for(array.data_type())
}

impl ExactSum {
    /// The sum of a decimal array of any width, precision and scale. As in SQL, a null is no term.
    ///
    /// ```
    /// # use arrow_array::Decimal32Array;
    /// # use dec_types::ExactSum;
    /// let units = vec![Some(999_999_999), None, Some(999_999_999), Some(999_999_999)];
    /// let sum = ExactSum::of_array(&Decimal32Array::from(units).with_precision_and_scale(9, 2)?)?;
    /// assert_eq!((sum.to_decimal().to_string(), sum.count()), ("29999999.97".into(), 3));
    /// # Ok::<(), arrow_schema::ArrowError>(())
    /// ```
    ///
    /// # Errors
    /// If the array is not of a decimal type, or a value exceeds the array's own precision.
    pub fn of_array(array: &dyn Array) -> Result<Self, ColumnError> {
        Add(array).run_for(array.data_type())
    }
}

fn nulls(array: &dyn Array) -> Option<&NullBuffer> {
    array.nulls().filter(|nulls| nulls.null_count() > 0)
}

/// Reads each row as a `T` and wraps it. A null gives the wrapper's default.
struct Read<'a, T, Wrap> {
    array: &'a dyn Array,
    wrap: Wrap,
    number: PhantomData<T>,
}

impl<T: DecimalNumber, Wrapped: Default, Wrap: Fn(T) -> Wrapped> Job for Read<'_, T, Wrap> {
    type Output = Vec<Wrapped>;

    fn run<W: ArrowWidth>(self, column: ColumnType<W::Units>) -> Result<Vec<Wrapped>, ColumnError> {
        let (natives, nulls) = (self.array.as_primitive::<W>().values(), nulls(self.array));
        if let Some(mut values) =
            column.read_all(natives, |&native| W::to_units(native), &self.wrap)
        {
            let null_rows = nulls.map(|nulls| !nulls.inner());
            for row in null_rows.iter().flat_map(|rows| rows.set_indices()) {
                values[row] = Wrapped::default();
            }
            return Ok(values);
        }
        let mut values = Vec::with_capacity(natives.len());
        for (row, &native) in natives.iter().enumerate() {
            values.push(if nulls.is_some_and(|nulls| nulls.is_null(row)) {
                Wrapped::default()
            } else {
                let number = column.read(W::to_units(native));
                (self.wrap)(number.map_err(|error| ColumnError::at(row, error))?)
            });
        }
        Ok(values)
    }
}

struct Add<'a>(&'a dyn Array);

impl Job for Add<'_> {
    type Output = ExactSum;

    fn run<W: ArrowWidth>(self, column: ColumnType<W::Units>) -> Result<ExactSum, ColumnError> {
        let natives = self.0.as_primitive::<W>().values();
        let words = nulls(self.0).map(|nulls| nulls.inner().bit_chunks());
        let validity = words.as_ref().map(|words| words.iter_padded());
        let total = column.total(natives, |&native| W::to_units(native), validity);
        total.map(ExactSum).map_err(|(row, error)| ColumnError::at(row, error))
    }
}
