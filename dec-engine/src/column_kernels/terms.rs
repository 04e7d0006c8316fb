//! The terms that a column adds to totals, and the loops that add them.

use super::column::{Column, Integers, blocks, joined};
use super::sums::{Head, Sums, Wide, wide};
use crate::columns::AsWord;
use crate::columns::blocks::{self, BLOCK, limbs};
use crate::columns::nulls::for_each_block_without_nulls;
use crate::fixed::Units;
use crate::int::Coefficient;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::hint::{cold_path, select_unpredictable};
use core::iter::zip;
use core::ops::Range;

/// What each row adds to [`Totals`](super::Totals). As in SQL, a row with a null adds nothing and
/// is not counted.
#[derive(Clone, Copy, Debug)]
pub enum Terms<'a> {
    /// The value of the row.
    Values(Column<'a>),
    /// The exact product of the row's two values.
    Products(Column<'a>, Column<'a>),
}

/// Which group of [`Totals`](super::Totals) each row belongs to, counted from 0.
#[derive(Clone, Copy, Debug)]
pub enum Groups<'a> {
    /// Every row belongs to this group. That is much quicker than naming it for each row.
    One(usize),
    /// There is a group for each row.
    PerRow(&'a [usize]),
}

impl<'a> Terms<'a> {
    /// The two columns. A lone one stands for both.
    #[inline]
    pub(super) fn columns(self) -> [Column<'a>; 2] {
        match self {
            Self::Values(column) => [column; 2],
            Self::Products(left, right) => [left, right],
        }
    }

    /// Adds every row to its group. The columns and the `groups` have one length.
    #[inline]
    pub(super) fn add_to(self, sums: &mut Sums, groups: Groups<'_>) {
        match self {
            Self::Values(column) => match column.integers {
                Integers::I32(rows) => self.add_values(sums, groups, rows, |&row| row),
                Integers::I64(rows) => self.add_values(sums, groups, rows, |&row| row),
                Integers::I128(rows) => self.add_values(sums, groups, rows, |&row| row),
                Integers::I256(rows) => self.add_values(sums, groups, rows, joined),
            },
            Self::Products(left, right) => {
                let (mut left_copy, mut right_copy) = (Vec::new(), Vec::new());
                for rows in blocks(left.len()) {
                    if let (Integers::I64(a), Integers::I64(b)) = (left.integers, right.integers) {
                        self.add_products(sums, groups, rows.start, (&a[rows.clone()], &b[rows]));
                    } else {
                        let a = left.block(rows.clone(), &mut left_copy);
                        let b = right.block(rows.clone(), &mut right_copy);
                        self.add_products(sums, groups, rows.start, (a, b));
                    }
                }
            }
        }
    }

    fn add_values<T, U: Units>(
        self,
        sums: &mut Sums,
        groups: Groups<'_>,
        rows: &[T],
        units: impl Fn(&T) -> U + Copy,
    ) {
        match groups {
            Groups::PerRow(groups) => {
                self.add_each(sums, 0..rows.len(), |run| {
                    let terms = rows[run.clone()].iter().map(move |row| units(row).converted());
                    zip(groups[run].iter().copied(), terms)
                });
            }
            Groups::One(group) if self.has_bitmap() => {
                let validity = (0..rows.len()).step_by(64).map(|first| self.valid_bits(first));
                let Ok(()) =
                    for_each_block_without_nulls(rows, units, validity, |_, block, count| {
                        add_block(sums, group, block, |&row| row, count);
                        Ok::<_, Infallible>(())
                    });
            }
            Groups::One(group) => {
                for block in rows.chunks(BLOCK) {
                    add_block(sums, group, block, units, block.len());
                }
            }
        }
    }

    /// Adds the products of a block that starts at the row `first`.
    fn add_products<T: AsWord>(
        self,
        sums: &mut Sums,
        groups: Groups<'_>,
        first: usize,
        (left, right): (&[T], &[T]),
    ) {
        let rows = first..first + left.len();
        let products = |run: Range<usize>| {
            let run = run.start - first..run.end - first;
            zip(&left[run.clone()], &right[run])
                .map(|(&a, &b)| Some(i128::from(T::word(a)?) * i128::from(T::word(b)?)))
        };
        match groups {
            Groups::PerRow(groups) => self.add_each(sums, rows, |run| {
                zip(groups[run.clone()].iter().copied(), products(run))
            }),
            Groups::One(group) => {
                if !self.has_bitmap()
                    && let Some(sum) = blocks::dot_narrow((left, right))
                {
                    sums.add(group, sum);
                    sums.add_count(group, rows.len() as u64);
                } else {
                    self.add_each(sums, rows, |run| products(run).map(move |term| (group, term)));
                }
            }
        }
    }

    /// Adds `rows` one at a time. For a run of them, `terms` gives the group of each row, and its
    /// term, or `None` to decline it.
    #[inline(always)]
    fn add_each<Run: Iterator<Item = (usize, Option<i128>)>>(
        self,
        sums: &mut Sums,
        rows: Range<usize>,
        terms: impl Fn(Range<usize>) -> Run,
    ) {
        let has_bitmap = self.has_bitmap();
        for first in rows.clone().step_by(64) {
            let run = first..rows.end.min(first + 64);
            let declined = if has_bitmap {
                add_run::<true>(&mut sums.heads, terms(run.clone()), self.valid_bits(first))
            } else {
                add_run::<false>(&mut sums.heads, terms(run.clone()), u64::MAX)
            };
            if declined != 0 {
                for (row, (group, _)) in zip(run.clone(), terms(run)) {
                    if declined >> (row - first) & 1 == 1 {
                        self.add_any_row(sums, group, row);
                    }
                }
            }
        }
    }

    /// Adds the term of one row, whatever its size, and leaves counting it to the caller.
    #[inline]
    fn add_any_row(self, sums: &mut Sums, group: usize, row: usize) {
        let (left, right) = match self {
            Self::Values(column) => (column.integer(row), 1.widened()),
            Self::Products(left, right) => (left.integer(row), right.integer(row)),
        };
        let narrow = left.converted::<i128>().zip(right.converted());
        if let Some(term) = narrow.and_then(|(left, right)| left.checked_mul(right)) {
            return sums.add(group, term);
        }
        let magnitude = left.magnitude().resize::<9>().mul(&right.magnitude().resize());
        sums.add_wide(group, magnitude.negate_if(left.is_negative() != right.is_negative()));
    }

    #[inline]
    fn has_bitmap(self) -> bool {
        self.columns().iter().any(Column::has_bitmap)
    }

    #[inline]
    fn valid_bits(self, first: usize) -> u64 {
        match self {
            Self::Values(column) => column.valid_bits(first),
            Self::Products(left, right) => left.valid_bits(first) & right.valid_bits(first),
        }
    }
}

/// Counts each of up to 64 `terms` whose bit in `valid` is set, and adds it where the sum stays within
/// 128 bits. The result has a bit for each term that is still to be added.
#[inline(never)]
fn add_run<const HAS_NULLS: bool>(
    heads: &mut [Head],
    terms: impl Iterator<Item = (usize, Option<i128>)>,
    valid: u64,
) -> u64 {
    let mut declined = 0;
    for (index, (group, term)) in terms.enumerate() {
        // A null adds zero, which is quicker than a branch that cannot be predicted.
        let is_valid = !HAS_NULLS || valid >> index & 1 == 1;
        let head = &mut heads[group];
        head.count = head.count.wrapping_add(is_valid.into());
        if !term.is_some_and(|term| head.try_add(select_unpredictable(is_valid, term, 0))) {
            cold_path();
            declined |= 1 << index;
        }
    }
    declined & valid
}

/// The sum, unless it overflows on the way.
#[inline(never)]
fn checked_sum<T>(block: &[T], term: impl Fn(&T) -> Option<i128>) -> Option<i128> {
    let add = |sum: i128, row: &T| sum.checked_add(term(row)?);
    // The compiler unrolls a loop that can end early only if its length is fixed.
    let (eights, rest) = block.as_chunks::<8>();
    eights
        .iter()
        .try_fold(rest.iter().try_fold(0, add)?, |sum, eight| eight.iter().try_fold(sum, add))
}

/// Adds a block of `count` terms, beside which it may have zeros in place of nulls.
fn add_block<T, U: Units>(
    sums: &mut Sums,
    group: usize,
    block: &[T],
    units: impl Fn(&T) -> U + Copy,
    count: usize,
) {
    sums.add_count(group, count as u64);
    if size_of::<U>() == 16
        && let Some(sum) = checked_sum(block, |row| units(row).converted())
    {
        return sums.add(group, sum);
    }
    let limb_sums: &[i128] = match size_of::<U>() {
        ..=8 => &match blocks::sum_small_words(block, |row| units(row).converted(), u64::MAX) {
            Some(sum) => [sum],
            None => blocks::sum_limbs(block, |row| limbs(units(row))),
        },
        16 => &blocks::sum_limbs::<_, 2>(block, |row| limbs(units(row))),
        _ => &blocks::sum_limbs::<_, 4>(block, |row| limbs(units(row))),
    };
    let terms = limb_sums.iter().enumerate().map(|(skipped, &sum)| wide(sum, skipped));
    sums.add_wide(group, terms.fold(Wide::ZERO, |total, term| total.wrapping_add(&term)));
}
