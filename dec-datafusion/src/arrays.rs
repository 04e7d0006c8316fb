//! Arrow's arrays as the columns of the kernels, and their results as arrays.

use crate::signature::{Parameters, scale_of, value_type};
use datafusion::arrow::array::{Array, ArrayRef, AsArray, Decimal128Array, Decimal256Array};
use datafusion::arrow::buffer::{Buffer, NullBuffer};
use datafusion::arrow::compute::cast;
use datafusion::arrow::datatypes::{
    ArrowPrimitiveType, DataType, Decimal32Type, Decimal64Type, Decimal128Type, Decimal256Type,
    Int32Type, Int64Type,
};
use datafusion::common::{Result, ScalarValue, exec_err};
use datafusion::logical_expr::ColumnarValue;
use dec_types::RoundingMode;
use dec_types::column_kernels::{Column, Integers, KernelError, Results, round_values};
use std::sync::Arc;

/// The buffers of an array of exact numbers, in a width that the kernels read.
pub(crate) struct Operand {
    integers: Buffer,
    bits: u16,
    scale: i8,
    pub(crate) nulls: Option<NullBuffer>,
}

impl Operand {
    /// Shares the buffers of a decimal, `Int32` or `Int64` array, and casts any other exactly.
    pub(crate) fn new(array: &dyn Array) -> Result<Self> {
        fn shared<T: ArrowPrimitiveType>(array: &dyn Array) -> Operand {
            Operand {
                integers: array.as_primitive::<T>().values().inner().clone(),
                bits: 8 * size_of::<T::Native>() as u16,
                scale: scale_of(array.data_type()),
                nulls: array.nulls().filter(|nulls| nulls.null_count() > 0).cloned(),
            }
        }
        let readable = match array.data_type() {
            DataType::Int32 => return Ok(shared::<Int32Type>(array)),
            DataType::Int64 => return Ok(shared::<Int64Type>(array)),
            DataType::Decimal32(..) => return Ok(shared::<Decimal32Type>(array)),
            DataType::Decimal64(..) => return Ok(shared::<Decimal64Type>(array)),
            DataType::Decimal128(..) => return Ok(shared::<Decimal128Type>(array)),
            DataType::Decimal256(..) => return Ok(shared::<Decimal256Type>(array)),
            DataType::UInt64 => &DataType::Decimal128(20, 0),
            plain if plain.is_integer() || plain.is_null() => &DataType::Int64,
            encoded @ (DataType::Dictionary(..) | DataType::RunEndEncoded(..)) => {
                value_type(encoded)
            }
            other => return exec_err!("{other} is not an exact number"),
        };
        Self::new(&cast(array, readable)?)
    }

    pub(crate) fn of_each(arrays: &[ArrayRef]) -> Result<Vec<Self>> {
        arrays.iter().map(|array| Self::new(array)).collect()
    }

    pub(crate) fn column(&self) -> Column<'_> {
        let integers = match self.bits {
            32 => Integers::I32(self.integers.typed_data()),
            64 => Integers::I64(self.integers.typed_data()),
            128 => Integers::I128(self.integers.typed_data()),
            _ => Integers::I256(self.integers.typed_data().as_chunks().0),
        };
        let column = Column::new(integers, self.scale);
        match &self.nulls {
            Some(nulls) => column.with_validity(nulls.validity(), nulls.offset()),
            None => column,
        }
    }
}

/// The `results` of a function at that `scale`, as an array.
pub(crate) fn to_array(
    function: Parameters,
    results: Result<Results, KernelError>,
    scale: i8,
    nulls: Option<NullBuffer>,
) -> Result<ArrayRef> {
    Ok(match results.map_err(|error| function.failure(error))? {
        Results::I128(rows) => {
            let array = Decimal128Array::new(rows.into(), nulls);
            Arc::new(array.with_data_type(DataType::Decimal128(38, scale)))
        }
        Results::I256(rows) => {
            let array = Decimal256Array::new(Buffer::from(rows.into_flattened()).into(), nulls);
            Arc::new(array.with_data_type(DataType::Decimal256(76, scale)))
        }
    })
}

/// The same values with a scale of at least 0. Parquet cannot store a negative one.
pub(crate) fn without_negative_scale(function: Parameters, array: ArrayRef) -> Result<ArrayRef> {
    if scale_of(array.data_type()) >= 0 {
        return Ok(array);
    }
    let operand = Operand::new(&array)?;
    let results = round_values(operand.column(), 0, RoundingMode::Down);
    to_array(function, results, 0, operand.nulls)
}

/// Calls `compute` on the `operands` as arrays of one length. Scalars alone give a scalar.
pub(crate) fn on_arrays(
    operands: &[ColumnarValue],
    compute: impl FnOnce(&[ArrayRef]) -> Result<ArrayRef>,
) -> Result<ColumnarValue> {
    let result = compute(&ColumnarValue::values_to_arrays(operands)?)?;
    if operands.iter().all(|operand| literal(operand).is_some()) {
        Ok(ScalarValue::try_from_array(&result, 0)?.into())
    } else {
        Ok(result.into())
    }
}

pub(crate) fn literal(argument: &ColumnarValue) -> Option<&ScalarValue> {
    match argument {
        ColumnarValue::Scalar(value) => Some(value),
        ColumnarValue::Array(_) => None,
    }
}
