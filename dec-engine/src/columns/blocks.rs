//! Sums of whole blocks, in loops that the compiler vectorises with no more than SSE2 or NEON.
//!
//! Those have no addition with carry, no comparison of 64 bits and no signed multiplication. So
//! every number is made positive by a bias, and a carry is worked out afterwards by [`Carried`].

use super::term::Counted;
use crate::fixed::Units;
use core::array::from_fn;
use core::hint::black_box;
use core::iter::zip;

/// The most terms of a block.
pub(crate) const BLOCK: usize = 4096;

/// How many sums run side by side, and how many rows of them are added before a carry can arise.
const LANES: usize = 8;

const SIGN: u64 = 1 << 63;

/// Runs the loop `work` in a function of its own. If the compiler saw its lanes being added up
/// afterwards, it would keep some of them in scalar registers.
#[inline(never)]
fn apart<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Like [`apart`], but with the feature `avx2` the loop is compiled twice, and the processor decides
/// which runs. Plain sums gain nothing by that.
#[cfg_attr(feature = "avx2", multiversion::multiversion(targets("x86_64+avx2")))]
#[inline(never)]
fn on_widest_vectors<T, Work: FnOnce() -> T>(work: Work) -> T {
    work()
}

/// The exact sum of fewer than 2^32 words, from two sums that never need a carry.
#[derive(Clone, Copy, Default)]
struct Carried {
    wrapped: u64,
    upper_halves: u64,
}

impl Carried {
    #[inline(always)]
    fn add(&mut self, word: u64) {
        self.wrapped = self.wrapped.wrapping_add(word);
        self.upper_halves += word >> 32;
    }

    #[inline(always)]
    fn sum(self) -> i128 {
        // The lower halves add up to less than 2^64, so the wrapped sum gives theirs away.
        let lower_halves = self.wrapped.wrapping_sub(self.upper_halves << 32);
        (i128::from(self.upper_halves) << 32) + i128::from(lower_halves)
    }
}

/// The sum of a block of words below 2^60 in magnitude.
#[inline(always)]
pub(super) fn sum_words<T>(block: &[T], word: impl Fn(&T) -> i64) -> i128 {
    let (squares, rest) = block.as_chunks::<{ LANES * LANES }>();
    let (wrapped, upper_halves) = apart(
        #[inline(always)]
        || {
            let (mut wrapped, mut upper_halves) = ([0u64; LANES], [0u64; LANES]);
            for square in squares {
                // Eight words below 2^60 stay within 2^63 of this bias.
                let mut partial = [SIGN; LANES];
                for row in square.as_chunks::<LANES>().0 {
                    for lane in 0..LANES {
                        partial[lane] = partial[lane].wrapping_add(word(&row[lane]) as u64);
                    }
                }
                for lane in 0..LANES {
                    wrapped[lane] = wrapped[lane].wrapping_add(partial[lane]);
                    upper_halves[lane] += partial[lane] >> 32;
                }
            }
            (wrapped, upper_halves)
        },
    );
    let biased = Carried {
        wrapped: wrapped.into_iter().fold(0, u64::wrapping_add),
        upper_halves: upper_halves.into_iter().sum(),
    };
    let biases = ((squares.len() * LANES) as i128) << 63;
    biased.sum() - biases + rest.iter().map(|term| i128::from(word(term))).sum::<i128>()
}

/// The sum of a block, if it is sure that no word is above `largest` in magnitude. It tests against
/// a power of two, and one so small that no carry arises.
#[inline(always)]
pub(crate) fn sum_small_words<T>(
    block: &[T],
    word: impl Fn(&T) -> Option<i64>,
    largest: u64,
) -> Option<i128> {
    if const { size_of::<T>() > 8 } {
        // Wide rows do not vectorise, and so gain nothing by lanes.
        let word = |row: &T| word(row).filter(|word| word.unsigned_abs() <= largest);
        return block.iter().try_fold(0, |sum, row| Some(sum + i128::from(word(row)?)));
    }
    let word = |row: &T| word(row).unwrap_or(i64::MIN);
    let bias = 1 << largest.min(SIGN / BLOCK as u64).ilog2();
    let (rows, rest) = block.as_chunks::<LANES>();
    let (sums, spreads) = apart(
        #[inline(always)]
        || {
            let (mut sums, mut spreads) = ([0u64; LANES], [0u64; LANES]);
            for row in rows {
                for lane in 0..LANES {
                    let biased = (word(&row[lane]) as u64).wrapping_add(bias);
                    sums[lane] = sums[lane].wrapping_add(biased);
                    spreads[lane] |= biased;
                }
            }
            (sums, spreads)
        },
    );
    let rest = rest.iter().map(|term| (word(term) as u64).wrapping_add(bias));
    let sum = sums.into_iter().chain(rest.clone()).fold(0, u64::wrapping_add);
    let spread = spreads.into_iter().chain(rest).fold(0, |all, lane| all | lane);
    (spread < 2 * bias).then(|| i128::from(sum) - i128::from(bias) * block.len() as i128)
}

/// `units` in `N` limbs of two's complement, which must be all that it has.
#[inline(always)]
pub(crate) fn limbs<U: Units, const N: usize>(units: U) -> [u64; N] {
    let bytes = units.to_le_bytes();
    match bytes.as_ref().as_chunks() {
        ([], &[a, b, c, d]) => [i64::from(i32::from_le_bytes([a, b, c, d])) as u64; N],
        (words, _) => from_fn(|limb| u64::from_le_bytes(words[limb])),
    }
}

/// The sum of each limb of a block of integers in two's complement. Only the last is signed.
#[inline(always)]
pub(crate) fn sum_limbs<T, const N: usize>(
    block: &[T],
    limbs: impl Fn(&T) -> [u64; N],
) -> [i128; N] {
    // Knowing that some are zero, the compiler would treat the limbs apart, in scalar registers.
    let biases: [u64; N] = black_box(from_fn(|limb| if limb == N - 1 { SIGN } else { 0 }));
    let (wrapped, upper_halves) = apart(
        #[inline(always)]
        || {
            let (mut wrapped, mut upper_halves) = ([0u64; N], [0u64; N]);
            for limbs in block.iter().map(limbs) {
                for limb in 0..N {
                    wrapped[limb] = wrapped[limb].wrapping_add(limbs[limb] ^ biases[limb]);
                    upper_halves[limb] += (limbs[limb] ^ biases[limb]) >> 32;
                }
            }
            (wrapped, upper_halves)
        },
    );
    from_fn(|limb| {
        let biased = Carried { wrapped: wrapped[limb], upper_halves: upper_halves[limb] };
        biased.sum() - i128::from(biases[limb]) * block.len() as i128
    })
}

/// Two blocks of one length.
pub(crate) type Blocks<'a, A, B> = (&'a [A], &'a [B]);

/// The words of each row. One that is missing fails every test of range.
#[inline(always)]
fn rows<A: Counted, B: Counted>((left, right): Blocks<'_, A, B>) -> impl Iterator<Item = [u64; 2]> {
    let bits = |word: Option<i64>| word.map_or(SIGN, |word| word as u64);
    zip(left, right).map(move |(&a, &b)| [bits(A::word(a)), bits(B::word(b))])
}

#[inline(always)]
fn half_product(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

/// The dot product, if every word is from 0 to below 2^32.
#[inline(always)]
pub(super) fn dot_unsigned<A: Counted, B: Counted>(blocks: Blocks<'_, A, B>) -> Option<i128> {
    let (products, spread) = on_widest_vectors(
        #[inline(always)]
        || {
            let (mut products, mut spread) = (Carried::default(), 0);
            for [a, b] in rows(blocks) {
                spread |= a | b;
                products.add(half_product(a, b));
            }
            (products, spread)
        },
    );
    (spread >> 32 == 0).then(|| products.sum())
}

/// The dot product of amounts within 2^31 and factors within 2^19, such as rates or quantities. It
/// is then within 2^62, so wrapping sums find it.
#[inline(always)]
pub(super) fn dot_signed<A: Counted, B: Counted>(blocks: Blocks<'_, A, B>) -> Option<i128> {
    const BIASES: [u64; 2] = [1 << 31, (1 << 31) / BLOCK as u64];
    let (products, sums, spreads) = on_widest_vectors(
        #[inline(always)]
        || {
            let (mut products, mut sums, mut spreads) = (0u64, [0u64; 2], [0; 2]);
            for [a, b] in rows(blocks) {
                let (a, b) = (a.wrapping_add(BIASES[0]), b.wrapping_add(BIASES[1]));
                products = products.wrapping_add(half_product(a, b));
                sums = [sums[0].wrapping_add(a), sums[1].wrapping_add(b)];
                spreads = [spreads[0] | a, spreads[1] | b];
            }
            (products, sums, spreads)
        },
    );
    if spreads[0] >= 2 * BIASES[0] || spreads[1] >= 2 * BIASES[1] {
        return None;
    }
    // (a - A)(b - B) = ab - Ba - Ab + AB
    let squares = BIASES[0] * BIASES[1] * blocks.0.len() as u64;
    let crossed = (BIASES[1] * sums[0]).wrapping_add(BIASES[0] * sums[1]);
    Some((products.wrapping_add(squares).wrapping_sub(crossed) as i64).into())
}

/// The dot product, if every product fits a word, and so does the sum of every few.
///
/// No vector instruction multiplies 64 bits, so this one and the next are scalar.
#[inline(never)]
pub(crate) fn dot_narrow<A: Counted, B: Counted>((left, right): Blocks<'_, A, B>) -> Option<i128> {
    let few = |left: &[A], right: &[B]| {
        let add = |sum: i64, (&a, &b)| sum.checked_add(A::word(a)?.checked_mul(B::word(b)?)?);
        zip(left, right).try_fold(0, add).map(i128::from)
    };
    let ((left, last_left), (right, last_right)) = (left.as_chunks::<8>(), right.as_chunks::<8>());
    zip(left, right).try_fold(few(last_left, last_right)?, |sum, (a, b)| Some(sum + few(a, b)?))
}

/// The dot product of any words, as `high × 2^64 + low`.
#[inline(never)]
pub(super) fn dot_wide<A: Counted, B: Counted>(
    (left, right): Blocks<'_, A, B>,
) -> Option<[i128; 2]> {
    zip(left, right).try_fold([0, 0], |[low, high], (&a, &b)| {
        let product = i128::from(A::word(a)?) * i128::from(B::word(b)?);
        Some([low + i128::from(product as u64), high + (product >> 64)])
    })
}
