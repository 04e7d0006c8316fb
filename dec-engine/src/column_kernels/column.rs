//! A borrowed column: its integers, its scale and its nulls.

use super::error::KernelError;
use crate::fixed::{I256, Units};
use crate::parts::Parts;
use crate::spec::number::Number;
use alloc::vec::Vec;
use core::ops::Range;

/// The integers of a column, in one of Arrow's four decimal widths.
#[derive(Clone, Copy, Debug)]
pub enum Integers<'a> {
    /// As in `Decimal32`.
    I32(&'a [i32]),
    /// As in `Decimal64`.
    I64(&'a [i64]),
    /// As in `Decimal128`.
    I128(&'a [i128]),
    /// As in `Decimal256`: the lower and then the upper 128 bits of a two's complement.
    I256(&'a [[i128; 2]]),
}

/// Integers that each count units of 10^-scale, and of which some may be null.
///
/// ```
/// # use dec_engine::column_kernels::{Column, Integers};
/// // 1.25, null and -0.05
/// let amounts = Column::new(Integers::I64(&[1_25, 0, -5]), 2).with_validity(&[0b101], 0);
/// assert_eq!(amounts.len(), 3);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Column<'a> {
    pub(super) integers: Integers<'a>,
    pub(super) scale: i8,
    /// A bitmap, and the bit in it of the first row.
    validity: Option<(&'a [u8], usize)>,
}

impl<'a> Column<'a> {
    /// A column without nulls. With a `scale` of 0 it holds plain integers.
    #[inline]
    pub fn new(integers: Integers<'a>, scale: i8) -> Self {
        Self { integers, scale, validity: None }
    }

    /// The column with Arrow's validity `bitmap`: row `n` is null if bit `offset + n` is clear,
    /// counting from the lowest bit of the first byte. The integer under a null is ignored.
    ///
    /// # Panics
    /// If the bitmap ends before the last row.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn with_validity(self, bitmap: &'a [u8], offset: usize) -> Self {
        let (needed, bytes) = (offset.saturating_add(self.len()).div_ceil(8), bitmap.len());
        assert!(needed <= bytes, "the validity bitmap has {bytes} bytes, but needs {needed}");
        Self { validity: Some((bitmap, offset)), ..self }
    }

    /// The number of rows, nulls included.
    #[inline]
    pub fn len(&self) -> usize {
        match self.integers {
            Integers::I32(rows) => rows.len(),
            Integers::I64(rows) => rows.len(),
            Integers::I128(rows) => rows.len(),
            Integers::I256(rows) => rows.len(),
        }
    }

    /// Whether there are no rows.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub(super) fn is_256_bit(&self) -> bool {
        matches!(self.integers, Integers::I256(_))
    }

    #[inline]
    pub(super) fn has_bitmap(&self) -> bool {
        self.validity.is_some()
    }

    /// The number of rows that this and `other` both have.
    #[inline]
    pub(super) fn shared_len(&self, other: &Self) -> Result<usize, KernelError> {
        match (self.len(), other.len()) {
            (ours, theirs) if ours == theirs => Ok(ours),
            (ours, theirs) => Err(KernelError::mismatch(format_args!(
                "the columns differ in length: {ours} and {theirs}"
            ))),
        }
    }

    /// A bit for each of the 64 rows from `first` on, which is set if the row exists and is not null.
    #[inline]
    pub(super) fn valid_bits(&self, first: usize) -> u64 {
        let existing = u64::MAX >> (64 - (self.len() - first).min(64));
        let Some((bitmap, offset)) = self.validity else { return existing };
        let (bytes, shift) = (&bitmap[(offset + first) / 8..], (offset + first) % 8);
        let window = match bytes.first_chunk() {
            Some(&sixteen) => u128::from_le_bytes(sixteen),
            None => bytes.iter().rev().fold(0, |bits, &byte| bits << 8 | u128::from(byte)),
        };
        (window >> shift) as u64 & existing
    }

    #[inline]
    pub(super) fn is_valid(&self, row: usize) -> bool {
        self.validity.is_none_or(|(bitmap, offset)| {
            bitmap[(offset + row) / 8] >> ((offset + row) % 8) & 1 == 1
        })
    }

    #[inline]
    pub(super) fn integer(&self, row: usize) -> I256 {
        match self.integers {
            Integers::I32(rows) => rows[row].widened(),
            Integers::I64(rows) => rows[row].widened(),
            Integers::I128(rows) => rows[row].widened(),
            Integers::I256(rows) => joined(&rows[row]),
        }
    }

    /// The value of one row, which may have 77 digits.
    #[inline]
    pub(super) fn value(&self, row: usize) -> Parts {
        let integer = self.integer(row);
        Number::finite(integer.is_negative(), integer.magnitude(), -i64::from(self.scale))
    }

    /// Some `rows` as `i128`, so that a kernel of two columns is compiled once and not for each pair
    /// of widths. Other widths are copied to the `buffer`.
    ///
    /// An integer that does not fit becomes `i128::MAX`. The inline paths take only what fits an
    /// `i64`, so they decline it, and the row is then read again by [`integer`](Self::integer).
    #[inline]
    pub(super) fn block<'b>(&self, rows: Range<usize>, buffer: &'b mut Vec<i128>) -> &'b [i128]
    where
        'a: 'b,
    {
        buffer.clear();
        match self.integers {
            Integers::I32(all) => buffer.extend(all[rows].iter().map(|&row| i128::from(row))),
            Integers::I64(all) => buffer.extend(all[rows].iter().map(|&row| i128::from(row))),
            Integers::I128(all) => return &all[rows],
            Integers::I256(all) => {
                let narrowed = |row| joined(row).converted().unwrap_or(i128::MAX);
                buffer.extend(all[rows].iter().map(narrowed));
            }
        }
        buffer
    }
}

#[inline(always)]
pub(super) fn joined(&[low, high]: &[i128; 2]) -> I256 {
    I256 { high, low: low as u128 }
}

/// The rows up to `len`, in runs short enough that their copies stay in the fastest cache.
#[inline]
pub(super) fn blocks(len: usize) -> impl Iterator<Item = Range<usize>> {
    const ROWS: usize = 512;
    (0..len).step_by(ROWS).map(move |first| first..len.min(first + ROWS))
}
