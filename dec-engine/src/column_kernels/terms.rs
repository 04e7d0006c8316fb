//! The terms that a column adds to totals, and the loops that add them.

use super::column::{Column, Integers, blocks, joined};
use super::sums::{Sums, Wide, wide};
use crate::columns::blocks::{self, BLOCK, limbs};
use crate::columns::nulls::for_each_block_without_nulls;
use crate::fixed::Units;
use crate::int::{Coefficient, Uint};
use alloc::vec::Vec;
use core::convert::Infallible;
use core::hint::cold_path;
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
            Self::Products(left, right) => self.add_products(sums, groups, left, right),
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
                let (groups, term) = (&groups[..rows.len()], |row| units(&rows[row]).converted());
                self.add_each(sums, 0..rows.len(), |row| groups[row], term);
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

    #[inline]
    fn add_products(self, sums: &mut Sums, groups: Groups<'_>, a: Column<'_>, b: Column<'_>) {
        let (mut left_copy, mut right_copy) = (Vec::new(), Vec::new());
        for rows in blocks(a.len()) {
            let left = &a.block(rows.clone(), &mut left_copy)[..rows.len()];
            let right = &b.block(rows.clone(), &mut right_copy)[..rows.len()];
            let product = |index: usize| {
                let word = |integer: i128| i64::try_from(integer).ok().map(i128::from);
                Some(word(left[index])? * word(right[index])?)
            };
            match groups {
                Groups::PerRow(groups) => {
                    let groups = &groups[rows.clone()];
                    self.add_each(sums, rows, |index| groups[index], product);
                }
                Groups::One(group) => {
                    if !self.has_bitmap()
                        && let Some(sum) = blocks::dot_narrow((left, right))
                    {
                        sums.add(group, sum);
                        sums.add_count(group, rows.len() as u64);
                    } else {
                        self.add_each(sums, rows, |_| group, product);
                    }
                }
            }
        }
    }

    /// Adds `rows` one at a time. The functions take an index among those rows, and `term` may decline.
    #[inline(always)]
    fn add_each(
        self,
        sums: &mut Sums,
        rows: Range<usize>,
        group: impl Fn(usize) -> usize,
        term: impl Fn(usize) -> Option<i128>,
    ) {
        let (heads, mut declined) = (sums.heads.as_mut_slice(), Vec::new());
        let mut add = |index: usize| {
            let head = &mut heads[group(index)];
            head.count = head.count.wrapping_add(1);
            if !term(index).is_some_and(|term| head.try_add(term)) {
                cold_path();
                declined.push(index);
            }
        };
        if self.has_bitmap() {
            for first in (0..rows.len()).step_by(64) {
                let mut valid = self.valid_bits(rows.start + first);
                while valid != 0 {
                    add(first + valid.trailing_zeros() as usize);
                    valid &= valid - 1;
                }
            }
        } else {
            (0..rows.len()).for_each(add);
        }
        for index in declined {
            sums.add_wide(group(index), self.wide_term(rows.start + index));
        }
    }

    #[inline]
    fn wide_term(self, row: usize) -> Wide {
        let [left, right] =
            self.columns().map(|column| column.value(row).convert(Uint::resize::<9>));
        match self {
            Self::Values(_) => left.coefficient.negate_if(left.negative),
            Self::Products(..) => {
                left.coefficient.mul(&right.coefficient).negate_if(left.negative != right.negative)
            }
        }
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

/// Adds a block of `count` terms, beside which it may have zeros in place of nulls.
fn add_block<T, U: Units>(
    sums: &mut Sums,
    group: usize,
    block: &[T],
    units: impl Fn(&T) -> U + Copy,
    count: usize,
) {
    sums.add_count(group, count as u64);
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
