//! Adds slices a block at a time, where a block has one exponent.

use super::as_word::AsWord;
use super::blocks::{self, BLOCK, Blocks, limbs};
use super::signs::Signs;
use super::stack_sum::StackSum;
use super::term::{Term128, Term512};
use super::total::Total;
use crate::fixed::Units;
use crate::formula::Times;
use crate::int::Uint;
use crate::spec::number::Number;
use core::iter::{once, zip};

/// The dot product of two blocks, unless it declines their values.
type Kernel<A, B> = fn(Blocks<'_, A, B>) -> Option<i128>;

/// The length of the first block of a dot product. It is short, so that a kernel that does not suit
/// the values declines before it has wasted much time.
const FIRST_BLOCK: usize = 32;

#[inline(always)]
fn blocks<T>(rows: &[T]) -> impl Iterator<Item = &[T]> {
    let (first, rest) = rows.split_at(rows.len().min(FIRST_BLOCK));
    once(first).filter(|first| !first.is_empty()).chain(rest.chunks(BLOCK))
}

#[inline(always)]
fn exponent_of<T: AsWord>(block: &[T]) -> Option<i64> {
    T::common_exponent(block.iter().copied())
}

impl Total {
    /// Adds terms whose type does not fix the exponent.
    pub fn add_floating<T: AsWord>(&mut self, terms: &[T]) {
        // A block is added term by term if its exponents differ, so small blocks limit that cost.
        for block in terms.chunks(BLOCK / 16) {
            let word = |&term: &T| T::word(term);
            if let Some(exponent) = exponent_of(block)
                && let Some(sum) = blocks::sum_small_words(block, word, u64::MAX)
            {
                self.add_term128(Term128::new(sum, exponent));
                self.count_block(block, |term| word(term).unwrap_or_default(), block.len());
            } else {
                self.extend(block.iter().copied());
            }
        }
    }

    /// Adds integers that count units of 10^exponent. None may have more digits than [`Units`] allows.
    pub fn add_counts<T, U: Units>(
        &mut self,
        terms: &[T],
        units: impl Fn(&T) -> U + Copy,
        exponent: i64,
    ) {
        for block in terms.chunks(BLOCK) {
            self.add_block(block, units, exponent);
            self.count_block(block, units, block.len());
        }
    }

    /// Adds the products of two slices of one length.
    pub fn add_products<A: AsWord, B: AsWord>(&mut self, left: &[A], right: &[B]) {
        let products = |left, right| zip(left, right).map(|(&a, &b)| Times(a, b));
        // From the quickest to the most general. The first three use vector instructions, which gain
        // nothing on integers of over 8 bytes.
        let kernels: [Kernel<A, B>; _] = [
            blocks::dot_unsigned,
            blocks::dot_signed,
            |(left, right)| blocks::dot_signed((right, left)),
            blocks::dot_narrow,
        ];
        let is_vectorised = size_of::<A>().max(size_of::<B>()) <= 8 && left.len() > FIRST_BLOCK;
        // A column with one negative or large value probably has more, so a kernel that declines a
        // block is not tried again.
        let mut kernels = kernels.iter().skip(if is_vectorised { 0 } else { 3 }).peekable();
        for blocks @ (left, right) in zip(blocks(left), blocks(right)) {
            let (Some(a), Some(b)) = (exponent_of(left), exponent_of(right)) else {
                self.extend(products(left, right));
                continue;
            };
            let mut sum = None;
            while sum.is_none()
                && let Some(kernel) = kernels.peek()
            {
                sum = kernel(blocks);
                kernels.next_if(|_| sum.is_none());
            }
            if let Some(sum) = sum {
                self.add_term128(Term128::new(sum, a + b));
            } else if let Some(sums) = blocks::dot_wide(blocks) {
                self.add_limbs(&sums, a + b);
            } else {
                self.extend(products(left, right));
                continue;
            }
            let words = zip(left, right).filter_map(|(&a, &b)| A::word(a).zip(B::word(b)));
            let signs = words.map(|(a, b)| Signs::of((a < 0) != (b < 0), a == 0 || b == 0));
            self.terms.add_each(left.len() as u64, signs);
        }
    }

    /// Adds the value of a block, and leaves counting its terms to the caller.
    pub(super) fn add_block<T, U: Units>(
        &mut self,
        block: &[T],
        units: impl Fn(&T) -> U,
        exponent: i64,
    ) {
        match size_of::<U>() {
            ..=8 => {
                let sum = blocks::sum_words(block, |term| limbs::<U, 1>(units(term))[0] as i64);
                self.add_term128(Term128::new(sum, exponent));
            }
            16 => {
                self.add_limbs(&blocks::sum_limbs::<_, 2>(block, |x| limbs(units(x))), exponent);
            }
            _ => self.add_limbs(&blocks::sum_limbs::<_, 4>(block, |x| limbs(units(x))), exponent),
        }
    }

    /// Counts `count` terms and notes their signs. The `block` may also have zeros in place of nulls.
    #[inline(always)]
    pub(super) fn count_block<T, U: Units>(
        &mut self,
        block: &[T],
        units: impl Fn(&T) -> U,
        count: usize,
    ) {
        let signs = block.iter().map(|term| Signs::of(false, units(term) == U::ZERO));
        self.terms.add_each(count as u64, signs);
    }

    /// Adds `sums[0] + sums[1] × 2^64 + …`, for up to four sums.
    #[inline]
    fn add_limbs(&mut self, sums: &[i128], exponent: i64) {
        for (place, &sum) in sums.iter().enumerate() {
            let mut magnitude = Uint([0; 8]);
            magnitude.0[place..][..2].copy_from_slice(&Uint::<2>::from_u128(sum.unsigned_abs()).0);
            self.add_stack_sum(StackSum::of(Term512(Number::finite(sum < 0, magnitude, exponent))));
        }
    }
}
