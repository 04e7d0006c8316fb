//! From arrays to an array of values, products or quotients that are rounded once.

use super::error::ColumnError;
use alloc::sync::Arc;
use arrow_array::cast::AsArray;
use arrow_array::types::{
    Decimal32Type, Decimal64Type, Decimal128Type, Decimal256Type, DecimalType,
    validate_decimal_precision_and_scale,
};
use arrow_array::{Array, ArrayRef, PrimitiveArray};
use arrow_buffer::{Buffer, NullBuffer};
use arrow_schema::DataType;
use dec_engine::RoundingMode;
use dec_engine::column_kernels::{self, Column, Integers, KernelError, Results};

/// Each value of a decimal array, rounded to `scale` places.
///
/// The result is a `Decimal128` of 38 digits, or a `Decimal256` of 76 if the array is that wide. A
/// null stays null. A value beyond the array's declared precision counts as the number that it is.
///
/// ```
/// # use dec_types::{Dec, RoundingMode, arrow_columns, dec, fixed};
/// let prices = arrow_columns::write([Some(fixed!(1.25)), None]);
/// let rounded = arrow_columns::round_values(&prices, 1, RoundingMode::HalfUp)?;
/// assert_eq!(arrow_columns::read::<Dec>(&rounded)?, [Some(dec!(1.3)), None]);
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// # Errors
/// If the array is not of a decimal type, or a result or the `scale` is too large for the result's type.
pub fn round_values(
    values: &dyn Array,
    scale: i8,
    mode: RoundingMode,
) -> Result<ArrayRef, ColumnError> {
    to_array(column_kernels::round_values(column(values)?, scale, mode), scale, &[values])
}

/// The exact product of each row, rounded once to `scale` places. The arrays may differ in width and
/// scale, and the result is as for [`round_values`].
///
/// ```
/// # use dec_types::{Dec, RoundingMode, arrow_columns, dec, fixed};
/// let (net, rate) = (arrow_columns::write([fixed!(1299.99)]), arrow_columns::write([fixed!(0.19)]));
/// let tax = arrow_columns::round_products(&net, &rate, 2, RoundingMode::HalfUp)?;
/// assert_eq!(arrow_columns::read_non_null::<Dec>(&tax)?, [dec!(247.00)]);
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// # Errors
/// As [`round_values`], and if the arrays differ in length.
pub fn round_products(
    left: &dyn Array,
    right: &dyn Array,
    scale: i8,
    mode: RoundingMode,
) -> Result<ArrayRef, ColumnError> {
    let products = column_kernels::round_products(column(left)?, column(right)?, scale, mode);
    to_array(products, scale, &[left, right])
}

/// Like [`round_products`], for the exact quotient of each row.
///
/// ```
/// # use dec_types::{Dec, RoundingMode, arrow_columns, dec, fixed};
/// let (two, three) = (arrow_columns::write([fixed!(2.00)]), arrow_columns::write([fixed!(3)]));
/// let quotients = arrow_columns::round_quotients(&two, &three, 6, RoundingMode::HalfEven)?;
/// assert_eq!(arrow_columns::read_non_null::<Dec>(&quotients)?, [dec!(0.666667)]);
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// # Errors
/// As [`round_products`], and if a row without a null has a divisor of zero.
pub fn round_quotients(
    dividends: &dyn Array,
    divisors: &dyn Array,
    scale: i8,
    mode: RoundingMode,
) -> Result<ArrayRef, ColumnError> {
    let (left, right) = (column(dividends)?, column(divisors)?);
    let quotients = column_kernels::round_quotients(left, right, scale, mode);
    to_array(quotients, scale, &[dividends, divisors])
}

fn column(array: &dyn Array) -> Result<Column<'_>, ColumnError> {
    fn values<W: DecimalType>(array: &dyn Array) -> &Buffer {
        array.as_primitive::<W>().values().inner()
    }
    let column = match *array.data_type() {
        DataType::Decimal32(_, scale) => {
            Column::new(Integers::I32(values::<Decimal32Type>(array).typed_data()), scale)
        }
        DataType::Decimal64(_, scale) => {
            Column::new(Integers::I64(values::<Decimal64Type>(array).typed_data()), scale)
        }
        DataType::Decimal128(_, scale) => {
            Column::new(Integers::I128(values::<Decimal128Type>(array).typed_data()), scale)
        }
        DataType::Decimal256(_, scale) => {
            let halves = values::<Decimal256Type>(array).typed_data();
            Column::new(Integers::I256(halves.as_chunks().0), scale)
        }
        ref other => return Err(ColumnError::not_decimal(other)),
    };
    Ok(array.nulls().map_or(column, |nulls| column.with_validity(nulls.validity(), nulls.offset())))
}

/// An array of the `results`, which is null wherever one of the `operands` is.
fn to_array(
    results: Result<Results, KernelError>,
    scale: i8,
    operands: &[&dyn Array],
) -> Result<ArrayRef, ColumnError> {
    fn of<W: DecimalType>(
        values: Buffer,
        nulls: Option<NullBuffer>,
        scale: i8,
    ) -> Result<ArrayRef, ColumnError> {
        validate_decimal_precision_and_scale::<W>(W::MAX_PRECISION, scale)
            .map_err(|error| ColumnError::malformed(None, error))?;
        let array = PrimitiveArray::<W>::new(values.into(), nulls);
        Ok(Arc::new(array.with_data_type(W::TYPE_CONSTRUCTOR(W::MAX_PRECISION, scale))))
    }
    let results = results.map_err(ColumnError::of_kernel)?;
    let nulls =
        operands.iter().fold(None, |all, array| NullBuffer::union(all.as_ref(), array.nulls()));
    match results {
        Results::I128(rows) => of::<Decimal128Type>(rows.into(), nulls, scale),
        Results::I256(rows) => of::<Decimal256Type>(rows.into_flattened().into(), nulls, scale),
    }
}
