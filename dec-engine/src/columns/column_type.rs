//! SQL's type `DECIMAL(p, s)` with a precision and scale given at run time, and its conversions.

use super::blocks::{BLOCK, sum_small_words};
use super::nulls::for_each_block_without_nulls;
use super::term::Term128;
use super::total::Total;
use crate::decimal::Decimal;
use crate::edge::Edge;
use crate::error::{Error, Failure, Wording};
use crate::fixed::{Scaled, Shape, Units};
use crate::int::{Coefficient, Uint};
use crate::parts::{Parts, Unfit};
use crate::spec::number::Number;
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

/// The shape of integers that have all the digits that `U` allows.
pub(crate) struct Widest<U>(PhantomData<U>);

impl<U: Units> Shape for Widest<U> {
    type Units = U;
    const PRECISION: u32 = match size_of::<U>() {
        4 => 9,
        8 => 18,
        16 => 38,
        _ => 76,
    };
    const SCALE: u32 = 0;
}

/// The declared precision and scale of a column of `U`. Its values may still exceed that precision.
#[derive(Clone, Copy)]
pub struct ColumnType<U> {
    precision: u8,
    scale: i8,
    largest: U,
}

impl<U: Units> ColumnType<U> {
    /// `None` if `U` has no such precision.
    #[inline]
    pub fn new(precision: u8, scale: i8) -> Option<Self> {
        (1..=Widest::<U>::PRECISION).contains(&precision.into()).then(|| {
            let largest = U::signed(false, Uint::pow10(precision.into()).sub(&Uint::ONE));
            Self { precision, scale, largest }
        })
    }

    /// The arguments of [`new`](Self::new).
    #[inline]
    pub fn precision_and_scale(self) -> (u8, i8) {
        (self.precision, self.scale)
    }

    /// The number that `units` stand for.
    ///
    /// # Errors
    /// If they exceed the precision, or `T` does not have that number.
    #[inline(always)]
    pub fn read<T: Edge>(self, units: U) -> Result<T, Error> {
        if !units.is_within(self.largest) {
            return Err(self.beyond_precision(units));
        }
        T::exactly(&self.parts(units))
            .map_err(move |failure| self.unfit(units, T::type_name(), failure))
    }

    /// [`read`](Self::read) for every row, if `T` has the column's scale and no row fails.
    #[inline]
    pub fn read_all<Row, T: Edge + Default, Wrapped>(
        self,
        rows: &[Row],
        units: impl Fn(&Row) -> U,
        wrap: impl Fn(T) -> Wrapped,
    ) -> Option<Vec<Wrapped>> {
        let read = |row: &Row| T::from_own_units(units(row));
        // Two plain loops are quicker than one that can end early.
        let fits = |row: &Row| read(row).is_some() && units(row).is_within(self.largest);
        (self.has_scale_of::<T>() && rows.iter().all(fits))
            .then(|| rows.iter().map(|row| wrap(read(row).unwrap_or_default())).collect())
    }

    /// The units that stand for `value`.
    ///
    /// # Errors
    /// If the column does not have that number.
    #[inline(always)]
    pub fn write<T: Edge>(self, value: &T) -> Result<U, Error> {
        if self.has_scale_of::<T>()
            && let Some(units) = T::own_units_of::<U>(value)
            && units.is_within(self.largest)
        {
            return Ok(units);
        }
        self.write_rescaled(value)
    }

    #[inline(never)]
    fn write_rescaled<T: Edge>(self, value: &T) -> Result<U, Error> {
        let scale = self.scale.into();
        let counted = match T::parts_of(value) {
            Some(parts) => Scaled::<Widest<U>>::exactly(parts.shifted(scale)),
            None => Scaled::exactly(&Decimal(T::decimal_of(value).0.shifted(scale))),
        };
        let failure = match counted.map(Scaled::units) {
            Ok(units) if units.is_within(self.largest) => return Ok(units),
            Ok(_) => Unfit::TooLarge.into(),
            Err(failure) => failure,
        };
        Err(Error::unfit(T::decimal_of(value), self, failure))
    }

    /// The total of the rows that are not null. `validity` has a word for every 64 rows, in which
    /// the bit of a null is clear.
    ///
    /// # Errors
    /// The first such row that exceeds the precision.
    pub fn total<T>(
        self,
        rows: &[T],
        units: impl Fn(&T) -> U + Copy,
        validity: Option<impl Iterator<Item = u64>>,
    ) -> Result<Total, (usize, Error)> {
        let mut total = Total::EMPTY;
        let Some(validity) = validity else {
            for (index, block) in rows.chunks(BLOCK).enumerate() {
                self.add_checked(&mut total, index * BLOCK, block, units, block.len())?;
            }
            return Ok(total);
        };
        for_each_block_without_nulls(rows, units, validity, |first, block, count| {
            self.add_checked(&mut total, first, block, |&row| row, count)
        })?;
        Ok(total)
    }

    /// Adds a block that starts at the row `first`, and has `count` terms beside the zeros of nulls.
    fn add_checked<T>(
        self,
        total: &mut Total,
        first: usize,
        block: &[T],
        units: impl Fn(&T) -> U + Copy,
        count: usize,
    ) -> Result<(), (usize, Error)> {
        let exponent = -i64::from(self.scale);
        let largest = self.largest.converted().unwrap_or(i64::MAX) as u64;
        if let Some(sum) = sum_small_words(block, |row| units(row).converted(), largest) {
            total.add_term128(Term128::new(sum, exponent));
        } else if let Some(row) = block.iter().position(|row| !units(row).is_within(self.largest)) {
            return Err((first + row, self.beyond_precision(units(&block[row]))));
        } else {
            total.add_block(block, units, exponent);
        }
        total.count_block(block, units, count);
        Ok(())
    }

    #[inline(always)]
    fn has_scale_of<T: Edge>(self) -> bool {
        T::SCALE.map(i64::from) == Some(self.scale.into())
    }

    #[cold]
    #[inline]
    fn beyond_precision(self, units: U) -> Error {
        self.unfit(
            units,
            fmt::from_fn(move |f| write!(f, "its own column's {self}")),
            Unfit::TooLarge.into(),
        )
    }

    #[inline(always)]
    fn parts(self, units: U) -> Parts {
        Number::finite(units.is_negative(), units.magnitude(), -i64::from(self.scale))
    }

    #[cold]
    #[inline]
    fn unfit(self, units: U, target: impl Wording, failure: Failure) -> Error {
        Error::unfit(self.parts(units).to_decimal(), target, failure)
    }
}

impl<U> Display for ColumnType<U> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "DECIMAL({}, {})", self.precision, self.scale)
    }
}
