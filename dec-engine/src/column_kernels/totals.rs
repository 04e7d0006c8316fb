//! Exact totals by group, which merge.

use super::column::Column;
use super::error::KernelError;
use super::rounding::{ResultInteger, ResultRounding, Results, RowOperator, on_heap};
use super::sums::Sums;
use super::terms::{Groups, Terms};
use crate::int::{Uint, powers};
use crate::settings::RoundingMode;
use crate::spec::number::Number;
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter};

/// The exact sum and the count of the terms in each of some groups.
///
/// A group has a fixed size, with room for 2^64 terms of any value. So only a rounded result can
/// overflow, and that does not depend on the order of the rows or on how they were shared out.
///
/// ```
/// use dec_engine::RoundingMode::HalfEven;
/// use dec_engine::column_kernels::{Column, Groups, Integers, Results, Terms, Totals};
///
/// let cents = |integers| Terms::Values(Column::new(Integers::I32(integers), 2));
/// let mut here = Totals::new(cents(&[]), 2);
/// here.add(cents(&[9_999_999_99, 1_00, 9_999_999_99]), Groups::PerRow(&[0, 1, 0]))?;
///
/// let mut elsewhere = Totals::new(cents(&[]), 1);
/// elsewhere.add(cents(&[9_999_999_99]), Groups::One(0))?;
/// here.merge(&elsewhere.states(), Groups::One(0))?;
///
/// assert_eq!(here.round_sums(2, HalfEven)?, Results::I128(vec![29_999_999_97, 1_00]));
/// assert_eq!(here.round_means(0, HalfEven)?, Results::I128(vec![10_000_000, 1]));
/// # Ok::<(), dec_engine::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Totals {
    sums: Sums,
    term_type: TermType,
}

/// What all the terms of some totals have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct TermType {
    scale: i32,
    /// The limbs of 64 bits that hold any term. Narrow columns count as 128 bits.
    limbs: usize,
    has_256_bit_column: bool,
}

impl TermType {
    #[inline]
    fn of(terms: Terms<'_>) -> Self {
        let columns: &[Column<'_>] = match terms {
            Terms::Values(column) => &[column],
            Terms::Products(left, right) => &[left, right],
        };
        Self {
            scale: columns.iter().map(|column| i32::from(column.scale)).sum(),
            limbs: columns.iter().map(|column| if column.is_256_bit() { 4 } else { 2 }).sum(),
            has_256_bit_column: columns.iter().any(Column::is_256_bit),
        }
    }
}

impl Display for TermType {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let kind = if self.has_256_bit_column == (self.limbs == 4) { "values" } else { "products" };
        write!(f, "{kind} of up to {} bits at scale {}", 64 * self.limbs, self.scale)
    }
}

/// What the sum of each group is divided by.
#[derive(Clone, Copy, PartialEq, Eq)]
enum DivideBy {
    One,
    Count,
}

impl Totals {
    /// So many empty `groups`, for terms with the widths and scales of the `model`. Its rows are not added.
    #[inline]
    pub fn new(model: Terms<'_>, groups: usize) -> Self {
        let term_type = TermType::of(model);
        let mut sums = Sums::new(term_type.limbs);
        sums.resize(groups);
        Self { sums, term_type }
    }

    /// The number of terms in each group. In SQL, the result of a group without any is null.
    #[inline]
    pub fn counts(&self) -> impl ExactSizeIterator<Item = u64> {
        self.sums.heads.iter().map(|head| head.count)
    }

    /// Adds empty groups, or drops the last ones, so that there are so many.
    #[inline]
    pub fn resize(&mut self, groups: usize) {
        self.sums.resize(groups);
    }

    /// Moves out the first `groups`, or all if there are fewer. The rest are numbered from 0 again.
    #[inline]
    #[must_use]
    pub fn take_first(&mut self, groups: usize) -> Self {
        let is_all = groups >= self.sums.heads.len();
        let sums = if is_all { self.sums.take_all() } else { self.sums.take_first(groups) };
        Self { sums, ..*self }
    }

    /// The memory that the groups take on the heap.
    #[inline]
    pub fn allocated_bytes(&self) -> usize {
        self.sums.allocated_bytes()
    }

    /// Adds each of the `terms` to its group.
    ///
    /// # Errors
    /// If the terms are not like those given to [`new`](Self::new), or the slices differ in length.
    /// Then nothing is added.
    ///
    /// # Panics
    /// If a row's group does not exist.
    #[inline]
    pub fn add(&mut self, terms: Terms<'_>, groups: Groups<'_>) -> Result<(), KernelError> {
        let (ours, theirs) = (self.term_type, TermType::of(terms));
        if ours != theirs {
            return Err(KernelError::mismatch(format_args!(
                "totals of {ours} cannot take {theirs}"
            )));
        }
        let [left, right] = terms.columns();
        check_groups(groups, left.shared_len(&right)?)?;
        terms.add_to(&mut self.sums, groups);
        Ok(())
    }

    /// Takes away `terms` that were added to the `group` before, as a sliding window does.
    ///
    /// # Errors
    /// As [`add`](Self::add).
    ///
    /// # Panics
    /// If the group does not exist.
    #[inline]
    pub fn remove(&mut self, terms: Terms<'_>, group: usize) -> Result<(), KernelError> {
        // total - terms = -(-total + terms)
        self.sums.negate(group);
        let added = self.add(terms, Groups::One(group));
        self.sums.negate(group);
        added
    }

    /// The bytes of one group in [`states`](Self::states): 32 for values of up to 128 bits, 48 for
    /// their products or for values of 256 bits, and 16 more for each factor of 256 bits.
    #[inline]
    pub fn state_size(&self) -> usize {
        self.sums.state_size()
    }

    /// Each group in turn as bytes, for [`merge`](Self::merge) on another thread or machine.
    ///
    /// A group is three little-endian integers: the count in 8 bytes, a signed `low` in 16, and a
    /// signed `high` in the rest. The sum of its terms' integers is `low + high × 2^128`.
    #[inline]
    pub fn states(&self) -> Vec<u8> {
        let groups = self.sums.heads.len();
        let mut bytes = Vec::with_capacity(groups * self.state_size());
        (0..groups).for_each(|group| self.sums.write_state(group, &mut bytes));
        bytes
    }

    /// Adds each of the [`states`](Self::states) of other totals to its group here. States do not
    /// record a scale, so those totals must have been made for the same kind of terms.
    ///
    /// # Errors
    /// If the bytes are not whole states, or there is not one group for each. Then nothing is added.
    ///
    /// # Panics
    /// If a state's group does not exist.
    #[inline]
    pub fn merge(&mut self, states: &[u8], groups: Groups<'_>) -> Result<(), KernelError> {
        let (bytes, size) = (states.len(), self.state_size());
        if !bytes.is_multiple_of(size) {
            let message = format_args!("{bytes} bytes are not whole states of {size} bytes each");
            return Err(KernelError::mismatch(message));
        }
        check_groups(groups, bytes / size)?;
        for (row, state) in states.chunks_exact(size).enumerate() {
            match groups {
                Groups::One(group) => self.sums.merge_state(group, state),
                Groups::PerRow(groups) => self.sums.merge_state(groups[row], state),
            }
        }
        Ok(())
    }

    /// The sum of each group, rounded once to `scale` places. That of no terms is 0.
    ///
    /// # Errors
    /// At the first group whose result has too many digits for the [`Results`].
    #[inline]
    pub fn round_sums(&self, scale: i8, mode: RoundingMode) -> Result<Results, KernelError> {
        self.results(DivideBy::One, ResultRounding::new(self.term_type.scale, scale, mode))
    }

    /// The mean of each group, rounded once to `scale` places. A group without terms gives 0, and
    /// [`counts`](Self::counts) tells it apart.
    ///
    /// # Errors
    /// As [`round_sums`](Self::round_sums).
    #[inline]
    pub fn round_means(&self, scale: i8, mode: RoundingMode) -> Result<Results, KernelError> {
        self.results(DivideBy::Count, ResultRounding::new(self.term_type.scale, scale, mode))
    }

    #[inline]
    fn results(&self, divisor: DivideBy, rounding: ResultRounding) -> Result<Results, KernelError> {
        if self.term_type.has_256_bit_column {
            self.integers(divisor, rounding).map(Results::I256)
        } else {
            self.integers(divisor, rounding).map(Results::I128)
        }
    }

    fn integers<T: ResultInteger>(
        &self,
        divisor: DivideBy,
        rounding: ResultRounding,
    ) -> Result<Vec<T>, KernelError> {
        let mut results = Vec::with_capacity(self.sums.heads.len());
        for (group, count) in self.counts().enumerate() {
            let divisor = if divisor == DivideBy::Count { count.max(1) } else { 1 };
            let inline = self.sums.narrow_sum(group).and_then(|sum| {
                if divisor == 1 && rounding.keeps_scale() {
                    return (sum.unsigned_abs() < powers::U128[38]).then_some(sum);
                }
                let (sum, divisor) = (sum.try_into().ok()?, divisor.try_into().ok()?);
                rounding.inline_quotient(sum, divisor).map(i128::from)
            });
            results.push(match inline {
                Some(result) => T::of_i128(result),
                None => self.any_group(group, divisor, rounding)?,
            });
        }
        Ok(results)
    }

    fn any_group<T: ResultInteger>(
        &self,
        group: usize,
        divisor: u64,
        rounding: ResultRounding,
    ) -> Result<T, KernelError> {
        let sum = self.sums.sum(group);
        let negative = sum.0.last().is_some_and(|&top| (top as i64) < 0);
        let sum = Number::finite(negative, sum.negate_if(negative), (-self.term_type.scale).into());
        let subject = fmt::from_fn(|f| match divisor {
            1 => write!(f, "the total {}", on_heap(&sum)),
            _ => write!(f, "the total {} divided by {divisor}", on_heap(&sum)),
        });
        let divisor = Number::finite(false, Uint::from_u128(divisor.into()), 0);
        let result = rounding.any((sum, RowOperator::Divide, divisor), subject);
        result.map_err(|cause| KernelError::at(group, cause))
    }
}

#[inline]
fn check_groups(groups: Groups<'_>, rows: usize) -> Result<(), KernelError> {
    match groups {
        Groups::PerRow(groups) if groups.len() != rows => Err(KernelError::mismatch(format_args!(
            "the rows and their groups differ in number: {rows} and {}",
            groups.len()
        ))),
        _ => Ok(()),
    }
}
