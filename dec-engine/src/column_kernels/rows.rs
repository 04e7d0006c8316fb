//! The kernels that give one result for each row.

use super::column::{Column, blocks};
use super::error::KernelError;
use super::rounding::{ResultInteger, ResultRounding, Results, RowOperator, on_heap};
use crate::settings::RoundingMode::{self, HalfEven, HalfUp};
use crate::spec::number::Number;
use alloc::vec::Vec;
use core::fmt;
use core::hint::cold_path;
use core::iter::zip;

/// Each value, rounded to `scale` places.
///
/// ```
/// # use dec_engine::RoundingMode;
/// # use dec_engine::column_kernels::{Column, Integers, Results, round_values};
/// let values = Column::new(Integers::I32(&[1_25, -1_35]), 2);
/// assert_eq!(round_values(values, 1, RoundingMode::HalfEven)?, Results::I128(vec![1_2, -1_4]));
/// # Ok::<(), dec_engine::Error>(())
/// ```
///
/// # Errors
/// At the first row that is not null and whose result has too many digits for the [`Results`].
#[inline]
pub fn round_values(
    values: Column<'_>,
    scale: i8,
    mode: RoundingMode,
) -> Result<Results, KernelError> {
    let rounding = ResultRounding::new(values.scale.into(), scale, mode);
    let rows = Rows { left: values, right: None, operator: RowOperator::Multiply, rounding };
    rows.results(|rounding, value, _| rounding.inline_value(value))
}

/// The exact product of each row, rounded once to `scale` places.
///
/// The [module](super) has an example.
///
/// # Errors
/// If the columns differ in length, and at the first row without a null whose result has too many
/// digits for the [`Results`].
#[inline]
pub fn round_products(
    left: Column<'_>,
    right: Column<'_>,
    scale: i8,
    mode: RoundingMode,
) -> Result<Results, KernelError> {
    let rounding = ResultRounding::new(i32::from(left.scale) + i32::from(right.scale), scale, mode);
    let rows = Rows { left, right: Some(right), operator: RowOperator::Multiply, rounding };
    rows.results(|rounding, left, right| rounding.inline_value(left.checked_mul(right)?))
}

/// The exact quotient of each row, rounded once to `scale` places.
///
/// ```
/// # use dec_engine::RoundingMode;
/// # use dec_engine::column_kernels::{Column, Integers, Results, round_quotients};
/// let (two, three) = (Column::new(Integers::I32(&[2_00]), 2), Column::new(Integers::I32(&[3]), 0));
/// assert_eq!(round_quotients(two, three, 4, RoundingMode::HalfUp)?, Results::I128(vec![6667]));
/// # Ok::<(), dec_engine::Error>(())
/// ```
///
/// # Errors
/// As [`round_products`], and at the first row without a null whose divisor is zero.
#[inline]
pub fn round_quotients(
    dividends: Column<'_>,
    divisors: Column<'_>,
    scale: i8,
    mode: RoundingMode,
) -> Result<Results, KernelError> {
    let (left, right) = (dividends, divisors);
    let rounding = ResultRounding::new(i32::from(left.scale) - i32::from(right.scale), scale, mode);
    let rows = Rows { left, right: Some(right), operator: RowOperator::Divide, rounding };
    rows.results(ResultRounding::inline_quotient)
}

/// One call of a kernel.
struct Rows<'a> {
    left: Column<'a>,
    /// `None` stands for 1 in every row.
    right: Option<Column<'a>>,
    operator: RowOperator,
    rounding: ResultRounding,
}

impl Rows<'_> {
    /// The results. `inline` gives that of a row whose integers are words, or declines.
    fn results(
        &self,
        inline: impl Fn(ResultRounding, i64, i64) -> Option<i64> + Copy,
    ) -> Result<Results, KernelError> {
        if self.left.is_256_bit() || self.right.is_some_and(|right| right.is_256_bit()) {
            self.integers(inline).map(Results::I256)
        } else {
            self.integers(inline).map(Results::I128)
        }
    }

    fn integers<T: ResultInteger>(
        &self,
        inline: impl Fn(ResultRounding, i64, i64) -> Option<i64> + Copy,
    ) -> Result<Vec<T>, KernelError> {
        let (left, right) = (self.left, self.right.unwrap_or(self.left));
        let len = left.shared_len(&right)?;
        let mut results = Vec::with_capacity(len);
        let (mut left_copy, mut right_copy) = (Vec::new(), Vec::new());
        let rounding = self.rounding;
        let inline = move |mode, [left, right]: [i128; 2]| {
            inline(rounding.with_mode(mode), left.try_into().ok()?, right.try_into().ok()?)
        };
        for rows in blocks(len) {
            let left = left.block(rows.clone(), &mut left_copy);
            let right = right.block(rows.clone(), &mut right_copy);
            let block = || zip(left, right).map(|(&left, &right)| [left, right]);
            // The two usual modes each get a loop that is compiled for them alone.
            let is_complete = match rounding.mode {
                HalfEven => extend(&mut results, block(), move |row| inline(HalfEven, row)),
                HalfUp => extend(&mut results, block(), move |row| inline(HalfUp, row)),
                mode => extend(&mut results, block(), move |row| inline(mode, row)),
            };
            if !is_complete {
                for (row, integers) in zip(rows, block()) {
                    if inline(rounding.mode, integers).is_none() {
                        results[row] = self.any_row(row)?;
                    }
                }
            }
        }
        Ok(results)
    }

    /// Nulls are computed like any other row, and are looked for only here, where that has declined.
    fn any_row<T: ResultInteger>(&self, row: usize) -> Result<T, KernelError> {
        if !self.left.is_valid(row) || self.right.is_some_and(|right| !right.is_valid(row)) {
            return Ok(T::default());
        }
        let (left, right) = (self.left.value(row), self.right.map(|right| right.value(row)));
        let subject = fmt::from_fn(|f| match (on_heap(&left), self.operator, right) {
            (left, _, None) => write!(f, "{left}"),
            (left, RowOperator::Multiply, Some(right)) => write!(f, "{left} * {}", on_heap(&right)),
            (left, RowOperator::Divide, Some(right)) => write!(f, "{left} / {}", on_heap(&right)),
        });
        let operation = (left, self.operator, right.unwrap_or_else(|| Number::integer(1)));
        self.rounding.any(operation, subject).map_err(|cause| KernelError::at(row, cause))
    }
}

/// Appends the result of each row, or 0 if `inline` declines it. Says whether it declined none.
#[inline(never)]
fn extend<T: ResultInteger>(
    results: &mut Vec<T>,
    rows: impl Iterator<Item = [i128; 2]>,
    inline: impl Fn([i128; 2]) -> Option<i64>,
) -> bool {
    let mut is_complete = true;
    let flag = &mut is_complete;
    results.extend(rows.map(move |row| {
        let result = inline(row).unwrap_or_else(|| {
            cold_path();
            *flag = false;
            0
        });
        T::of_i128(result.into())
    }));
    is_complete
}
