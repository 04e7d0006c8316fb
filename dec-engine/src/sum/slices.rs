//! Adds slices a block at a time, where their type fixes the exponent.

use super::kernels::{self, BLOCK};
use super::lane::Lane;
use super::run::Signs;
use super::term::{Long, Short};
use super::total::Total;
use crate::coefficient::Uint;
use crate::fixed::{Expression, Times, Units};
use crate::number::Number;

/// An operand or a product, as the kernel of a dot product sees it.
// No method takes `self`, so that none can clash with a user's own in generic code.
pub trait Counted: Expression {
    /// The exponent of every value, if the type fixes it.
    const EXPONENT: Option<i64> = None;

    /// The value in units of that exponent, or `i64::MIN` if there is no such word.
    #[inline(always)]
    fn word(_: Self) -> i64 {
        i64::MIN
    }
}

impl<A: Counted, B: Counted> Counted for Times<A, B> {}

impl<T: Counted> Counted for &T {
    const EXPONENT: Option<i64> = T::EXPONENT;

    #[inline(always)]
    fn word(value: Self) -> i64 {
        T::word(*value)
    }
}

/// `i8` expands to `impl Counted for i8`, with exponent 0 and itself as its word.
macro_rules! counted_integers {
    ($($integer:ty)*) => {$(
        impl Counted for $integer {
            const EXPONENT: Option<i64> = Some(0);

            #[inline(always)]
            fn word(value: Self) -> i64 {
                i64::try_from(value).unwrap_or(i64::MIN)
            }
        }
    )*};
}
counted_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// `units` in `N` limbs of two's complement, which must be all that it has.
#[inline(always)]
fn limbs<U: Units, const N: usize>(units: U) -> [u64; N] {
    let bytes = units.to_le_bytes();
    match bytes.as_ref().as_chunks() {
        ([], &[a, b, c, d]) => [i64::from(i32::from_le_bytes([a, b, c, d])) as u64; N],
        (words, _) => core::array::from_fn(|limb| u64::from_le_bytes(words[limb])),
    }
}

/// [`Counted::word`] for a count of any width.
#[inline(always)]
pub fn word_of<U: Units>(units: U) -> i64 {
    let [low] = limbs(units);
    let bytes = units.to_le_bytes();
    let upper = bytes.as_ref().as_chunks().0.iter().skip(1);
    let extension = (low as i64 >> 63) as u64;
    let excess = upper.fold(0, |excess, &limb| excess | (u64::from_le_bytes(limb) ^ extension));
    if excess == 0 { low as i64 } else { i64::MIN }
}

/// Runs `kernel` if it is still `hopeful`, which it is until it declines.
#[inline(always)]
fn attempt(hopeful: &mut bool, kernel: impl FnOnce() -> Option<i128>) -> Option<i128> {
    let sum = if *hopeful { kernel() } else { None };
    *hopeful = sum.is_some();
    sum
}

impl Total {
    /// Adds counts of 10^exponent, none of more digits than [`Units`] gives its width.
    pub fn add_counts<T, U: Units>(
        &mut self,
        terms: &[T],
        units: impl Fn(&T) -> U + Copy,
        exponent: i64,
    ) {
        for block in terms.chunks(BLOCK) {
            self.add_block(block, units, exponent);
            self.tally_counts(block, units, block.len());
        }
    }

    /// Adds the products of two slices of one length.
    pub fn add_products<A: Counted, B: Counted>(&mut self, left: &[A], right: &[B]) {
        let products = |left, right| core::iter::zip(left, right).map(|(&a, &b)| Times(a, b));
        let (Some(a), Some(b)) = (A::EXPONENT, B::EXPONENT) else {
            return self.extend(products(left, right));
        };
        let (exponent, words) = (a + b, |&a: &A, &b: &B| (A::word(a), B::word(b)));
        // A column with one negative or large value probably has more, so each kernel of half words
        // fails only once.
        let (mut unsigned, mut signed) = (true, true);
        for blocks @ (left, right) in left.chunks(BLOCK).zip(right.chunks(BLOCK)) {
            let sum = attempt(&mut unsigned, || kernels::dot_half_words::<A, B, 0>(blocks, words))
                .or_else(|| {
                    attempt(&mut signed, || {
                        kernels::dot_half_words::<A, B, { 1 << 31 }>(blocks, words)
                    })
                });
            if let Some(sum) = sum {
                self.add_short(Short::new(sum, exponent));
            } else if let Some(sums) = kernels::dot_words(blocks, words) {
                self.add_limbs(&sums, exponent);
            } else {
                self.extend(products(left, right));
                continue;
            }
            let signs = left.iter().zip(right).map(|(a, b)| {
                let (a, b) = words(a, b);
                Signs::of((a < 0) != (b < 0), a == 0 || b == 0)
            });
            self.tally.add_each(left.len() as u64, signs);
        }
    }

    /// Adds the value of a block, and leaves the tally to the caller.
    pub(super) fn add_block<T, U: Units>(
        &mut self,
        block: &[T],
        units: impl Fn(&T) -> U,
        exponent: i64,
    ) {
        match size_of::<U>() {
            ..=8 => {
                let sum = kernels::sum_words(block, |term| word_of(units(term)));
                self.add_short(Short::new(sum, exponent));
            }
            16 => {
                self.add_limbs(&kernels::sum_limbs::<_, 2>(block, |x| limbs(units(x))), exponent);
            }
            _ => self.add_limbs(&kernels::sum_limbs::<_, 4>(block, |x| limbs(units(x))), exponent),
        }
    }

    /// Tallies `count` terms, which are those of `block` but for some zeros.
    #[inline(always)]
    pub(super) fn tally_counts<T, U: Units>(
        &mut self,
        block: &[T],
        units: impl Fn(&T) -> U,
        count: usize,
    ) {
        let signs = block.iter().map(|term| Signs::of(false, units(term) == U::ZERO));
        self.tally.add_each(count as u64, signs);
    }

    /// Adds each of up to four `sums`, times 2^64 for each one before it.
    #[inline]
    fn add_limbs(&mut self, sums: &[i128], exponent: i64) {
        for (place, &sum) in sums.iter().enumerate() {
            let mut magnitude = Uint([0; 8]);
            magnitude.0[place..][..2].copy_from_slice(&Uint::<2>::from_u128(sum.unsigned_abs()).0);
            self.add_lane(Lane::of(Long(Number::finite(sum < 0, magnitude, exponent))));
        }
    }
}
