//! Arrow's four decimal widths as the engine's, and the choice among them at run time.

use super::error::ColumnError;
use arrow_array::types::{
    Decimal32Type, Decimal64Type, Decimal128Type, Decimal256Type, DecimalType,
};
use arrow_buffer::i256;
use arrow_schema::DataType;
use dec_engine::columns::ColumnType;
use dec_engine::fixed::{I256, Units};

pub(super) trait ArrowWidth: DecimalType {
    type Units: Units;

    fn to_units(native: Self::Native) -> Self::Units;
    fn from_units(units: Self::Units) -> Self::Native;
}

/// `Decimal32Type i32` expands to `impl ArrowWidth for Decimal32Type`, whose units are Arrow's own `i32`.
macro_rules! primitive_widths {
    ($($width:ident $units:ident),*) => {$(
        impl ArrowWidth for $width {
            type Units = $units;

            #[inline(always)]
            fn to_units(native: $units) -> $units {
                native
            }
            #[inline(always)]
            fn from_units(units: $units) -> $units {
                units
            }
        }
    )*};
}
primitive_widths!(Decimal32Type i32, Decimal64Type i64, Decimal128Type i128);

impl ArrowWidth for Decimal256Type {
    type Units = I256;

    #[inline(always)]
    fn to_units(native: i256) -> I256 {
        let (low, high) = native.to_parts();
        I256 { high, low }
    }

    #[inline(always)]
    fn from_units(units: I256) -> i256 {
        i256::from_parts(units.low, units.high)
    }
}

/// Work that is written once for every width.
pub(super) trait Job: Sized {
    type Output;

    fn run<W: ArrowWidth>(self, column: ColumnType<W::Units>) -> Result<Self::Output, ColumnError>;

    /// Runs at the width, precision and scale of `data_type`.
    fn run_for(self, data_type: &DataType) -> Result<Self::Output, ColumnError> {
        match *data_type {
            DataType::Decimal32(digits, scale) => self.declared::<Decimal32Type>(digits, scale),
            DataType::Decimal64(digits, scale) => self.declared::<Decimal64Type>(digits, scale),
            DataType::Decimal128(digits, scale) => self.declared::<Decimal128Type>(digits, scale),
            DataType::Decimal256(digits, scale) => self.declared::<Decimal256Type>(digits, scale),
            _ => Err(ColumnError::not_decimal(data_type)),
        }
    }

    #[inline(always)]
    fn declared<W: ArrowWidth>(
        self,
        precision: u8,
        scale: i8,
    ) -> Result<Self::Output, ColumnError> {
        let column = ColumnType::new(precision, scale).ok_or_else(|| {
            let (name, most) = (W::PREFIX, W::MAX_PRECISION);
            let message = format_args!("a {name} has 1 to {most} digits, not {precision}");
            ColumnError::malformed(None, message)
        })?;
        self.run::<W>(column)
    }
}
