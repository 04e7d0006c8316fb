//! To an array.

use super::error::ColumnError;
use super::width::{ArrowWidth, Job};
use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{Policy, Precision, Rounding};
use crate::traits::Within;
use alloc::sync::Arc;
use alloc::vec::Vec;
use arrow_array::types::validate_decimal_precision_and_scale;
use arrow_array::{ArrayRef, PrimitiveArray};
use arrow_buffer::NullBufferBuilder;
use arrow_schema::DataType;
use dec_engine::columns::ColumnType;
use dec_engine::{Decimal, DecimalNumber};

/// What can be written as one row: a number, an `Option` of one, or a reference to either.
///
/// Name it in the bounds of generic code. It is not meant to be implemented.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a row of a decimal array",
    label = "help: use a `Fixed`, a `Dec`, a `Decimal` or an `Option` of one"
)]
pub trait Row {
    /// The type of a row that is not null.
    type Number: DecimalNumber;

    #[doc(hidden)]
    fn number(row: &Self) -> Option<&Self::Number>;
}

/// `[] Decimal` expands to `impl Row for Decimal`, which is its own number and never null.
macro_rules! number_rows {
    ($([$($generics:tt)*] $number:ty;)*) => {$(
        impl<$($generics)*> Row for $number {
            type Number = Self;

            #[inline(always)]
            fn number(row: &Self) -> Option<&Self> {
                Some(row)
            }
        }
    )*};
}

number_rows! {
    [P: Precision, S: Within<P>, R: Rounding] Fixed<P, S, R>;
    [P: Precision, R: Rounding, M: Policy] Dec<P, R, M>;
    [] Decimal;
}

impl<T: Row> Row for Option<T> {
    type Number = T::Number;

    #[inline(always)]
    fn number(row: &Self) -> Option<&T::Number> {
        T::number(row.as_ref()?)
    }
}

impl<T: Row> Row for &T {
    type Number = T::Number;

    #[inline(always)]
    fn number(row: &Self) -> Option<&T::Number> {
        T::number(row)
    }
}

/// The Arrow type of `Fixed<P, S>`: the narrowest width with its precision and scale.
///
/// ```
/// # use arrow_schema::DataType;
/// # use dec_types::{P18, S2, arrow_columns};
/// assert_eq!(arrow_columns::data_type::<P18, S2>(), DataType::Decimal64(18, 2));
/// ```
pub const fn data_type<P: Precision, S: Within<P>>() -> DataType {
    let (precision, scale) = (P::DIGITS as u8, S::PLACES as i8);
    match size_of::<P::Units>() {
        4 => DataType::Decimal32(precision, scale),
        8 => DataType::Decimal64(precision, scale),
        16 => DataType::Decimal128(precision, scale),
        _ => DataType::Decimal256(precision, scale),
    }
}

/// An array of `Fixed` values, of their own [`data_type`]. It cannot fail.
///
/// The narrow widths leave no room for a total, and the `SUM` of Arrow and of DataFusion wraps around
/// in them without an error. For those readers, give [`write_as`] a `Decimal128`.
///
/// ```
/// # use dec_types::{arrow_columns, fixed};
/// let array = arrow_columns::write([Some(fixed!(1.50)), None]);
/// assert_eq!((array.data_type().to_string(), array.null_count()), ("Decimal32(3, 2)".into(), 1));
/// ```
pub fn write<P: Precision, S: Within<P>, R: Rounding>(
    rows: impl IntoIterator<Item: Row<Number = Fixed<P, S, R>>>,
) -> ArrayRef {
    write_as(rows, &data_type::<P, S>()).expect("every `Fixed` fits its own type")
}

/// An array of any numbers, of the decimal type given.
///
/// ```
/// # use arrow_schema::DataType;
/// # use dec_types::{arrow_columns, dec};
/// let cents = DataType::Decimal128(15, 2);
/// assert_eq!(arrow_columns::write_as([dec!(1.5), dec!(2e3)], &cents)?.len(), 2);
/// assert!(arrow_columns::write_as([dec!(0.125)], &cents).is_err());
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// # Errors
/// If `data_type` is not a decimal type that Arrow allows, as one whose scale exceeds its precision
/// is not. Also if a value is too large for it, has more places or is not finite.
pub fn write_as(
    rows: impl IntoIterator<Item: Row>,
    data_type: &DataType,
) -> Result<ArrayRef, ColumnError> {
    Write(rows.into_iter()).run_for(data_type)
}

struct Write<Rows>(Rows);

impl<Rows: Iterator<Item: Row>> Job for Write<Rows> {
    type Output = ArrayRef;

    fn run<W: ArrowWidth>(self, column: ColumnType<W::Units>) -> Result<ArrayRef, ColumnError> {
        let (precision, scale) = column.precision_and_scale();
        validate_decimal_precision_and_scale::<W>(precision, scale)
            .map_err(|error| ColumnError::malformed(None, error))?;
        let capacity = self.0.size_hint().0;
        let (mut natives, mut nulls) =
            (Vec::with_capacity(capacity), NullBufferBuilder::new(capacity));
        for (row, value) in self.0.enumerate() {
            natives.push(match Row::number(&value) {
                Some(number) => W::from_units(
                    column.write(number).map_err(|error| ColumnError::at(row, error))?,
                ),
                None => {
                    nulls.append_n_non_nulls(row - nulls.len());
                    nulls.append_null();
                    Default::default()
                }
            });
        }
        nulls.append_n_non_nulls(natives.len() - nulls.len());
        let array = PrimitiveArray::<W>::new(natives.into(), nulls.finish());
        Ok(Arc::new(array.with_data_type(W::TYPE_CONSTRUCTOR(precision, scale))))
    }
}
