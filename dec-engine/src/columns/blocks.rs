//! Sums of whole blocks, in loops that the compiler vectorises with no more than SSE2 or NEON.
//!
//! Those have no addition with carry, no comparison of 64 bits and no signed multiplication. So a
//! constant, the bias, is added to every number to make it positive, and is subtracted from the sum
//! afterwards. Carries are recovered at the end by [`CarryFreeSum`]. A range is checked by combining
//! all the biased numbers with `|`, and looking at the high bits of that.

use super::as_word::AsWord;
use crate::fixed::Units;
use core::array::from_fn;
use core::hint::black_box;
use core::iter::zip;

/// The most terms of a block.
pub(crate) const BLOCK: usize = 4096;

/// How many partial sums a loop keeps, so that they fill its vector registers.
const LANES: usize = 8;

const SIGN: u64 = 1 << 63;

/// Runs the loop `work` in a function of its own. If the compiler saw that the partial sums are added
/// up afterwards, it would keep some of them in scalar registers.
#[inline(never)]
fn in_own_function<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Like [`in_own_function`], but with the feature `avx2` the loop is compiled twice, and the processor decides
/// which runs. Plain sums gain nothing by that.
#[cfg_attr(feature = "avx2", multiversion::multiversion(targets("x86_64+avx2")))]
#[inline(never)]
fn on_widest_vectors<T, Work: FnOnce() -> T>(work: Work) -> T {
    work()
}

/// The exact sum of fewer than 2^32 words, kept as their sum modulo 2^64 and the sum of their upper halves.
#[derive(Clone, Copy, Default)]
struct CarryFreeSum {
    wrapped: u64,
    upper_halves: u64,
}

impl CarryFreeSum {
    #[inline(always)]
    fn add(&mut self, word: u64) {
        self.wrapped = self.wrapped.wrapping_add(word);
        self.upper_halves += word >> 32;
    }

    #[inline(always)]
    fn sum(self) -> i128 {
        // The lower halves add up to less than 2^64, so their sum modulo 2^64 is their exact sum.
        let lower_halves = self.wrapped.wrapping_sub(self.upper_halves << 32);
        (i128::from(self.upper_halves) << 32) + i128::from(lower_halves)
    }
}

/// The sum of a block of words below 2^60 in magnitude.
#[inline(always)]
pub(super) fn sum_words<T>(block: &[T], word: impl Fn(&T) -> i64) -> i128 {
    let (tiles, rest) = block.as_chunks::<{ LANES * LANES }>();
    let (wrapped, upper_halves) = in_own_function(
        #[inline(always)]
        || {
            let (mut wrapped, mut upper_halves) = ([0u64; LANES], [0u64; LANES]);
            for tile in tiles {
                // Eight words below 2^60 in magnitude add up to less than 2^63, so this cannot wrap.
                let mut partial = [SIGN; LANES];
                for row in tile.as_chunks::<LANES>().0 {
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
    let biased = CarryFreeSum {
        wrapped: wrapped.into_iter().fold(0, u64::wrapping_add),
        upper_halves: upper_halves.into_iter().sum(),
    };
    let biases = ((tiles.len() * LANES) as i128) << 63;
    biased.sum() - biases + rest.iter().map(|term| i128::from(word(term))).sum::<i128>()
}

/// The sum of a block, or `None` if a word may be above `largest` in magnitude.
///
/// The limit tested is a power of two, no larger than `largest` and small enough that the sum of a
/// block fits a word. So this also declines some blocks that are in range.
#[inline(always)]
pub(crate) fn sum_small_words<T>(
    block: &[T],
    word: impl Fn(&T) -> Option<i64>,
    largest: u64,
) -> Option<i128> {
    if const { size_of::<T>() > 8 } {
        // Rows of over 8 bytes do not vectorise, so partial sums would gain nothing.
        let word = |row: &T| word(row).filter(|word| word.unsigned_abs() <= largest);
        return block.iter().try_fold(0, |sum, row| Some(sum + i128::from(word(row)?)));
    }
    let word = |row: &T| word(row).unwrap_or(i64::MIN);
    let bias = 1 << largest.min(SIGN / BLOCK as u64).ilog2();
    let (rows, rest) = block.as_chunks::<LANES>();
    let (sums, lane_bits) = in_own_function(
        #[inline(always)]
        || {
            let (mut sums, mut lane_bits) = ([0u64; LANES], [0u64; LANES]);
            for row in rows {
                for lane in 0..LANES {
                    let biased = (word(&row[lane]) as u64).wrapping_add(bias);
                    sums[lane] = sums[lane].wrapping_add(biased);
                    lane_bits[lane] |= biased;
                }
            }
            (sums, lane_bits)
        },
    );
    let rest = rest.iter().map(|term| (word(term) as u64).wrapping_add(bias));
    let sum = sums.into_iter().chain(rest.clone()).fold(0, u64::wrapping_add);
    let bits_seen = lane_bits.into_iter().chain(rest).fold(0, |all, lane| all | lane);
    (bits_seen < 2 * bias).then(|| i128::from(sum) - i128::from(bias) * block.len() as i128)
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
    // If the compiler knew that most biases are zero, it would handle each limb in a scalar register.
    let biases: [u64; N] = black_box(from_fn(|limb| if limb == N - 1 { SIGN } else { 0 }));
    let (wrapped, upper_halves) = in_own_function(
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
        let biased = CarryFreeSum { wrapped: wrapped[limb], upper_halves: upper_halves[limb] };
        biased.sum() - i128::from(biases[limb]) * block.len() as i128
    })
}

/// Two blocks of one length.
pub(crate) type Blocks<'a, A, B> = (&'a [A], &'a [B]);

/// The two words of each row. A value that is not a word becomes 2^63, which fails every range check.
#[inline(always)]
fn rows<A: AsWord, B: AsWord>((left, right): Blocks<'_, A, B>) -> impl Iterator<Item = [u64; 2]> {
    let bits = |word: Option<i64>| word.map_or(SIGN, |word| word as u64);
    zip(left, right).map(move |(&a, &b)| [bits(A::word(a)), bits(B::word(b))])
}

#[inline(always)]
fn half_product(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

/// The dot product, if every word is from 0 to below 2^32.
#[inline(always)]
pub(super) fn dot_unsigned<A: AsWord, B: AsWord>(blocks: Blocks<'_, A, B>) -> Option<i128> {
    let (products, bits_seen) = on_widest_vectors(
        #[inline(always)]
        || {
            let (mut products, mut bits_seen) = (CarryFreeSum::default(), 0);
            for [a, b] in rows(blocks) {
                bits_seen |= a | b;
                products.add(half_product(a, b));
            }
            (products, bits_seen)
        },
    );
    (bits_seen >> 32 == 0).then(|| products.sum())
}

/// The dot product, if the left words are within ±2^31 and the right ones, such as rates or quantities,
/// within ±2^19. The result is then within ±2^62, so arithmetic modulo 2^64 gives it exactly.
#[inline(always)]
pub(super) fn dot_signed<A: AsWord, B: AsWord>(blocks: Blocks<'_, A, B>) -> Option<i128> {
    const BIASES: [u64; 2] = [1 << 31, (1 << 31) / BLOCK as u64];
    let (products, sums, bits_seen) = on_widest_vectors(
        #[inline(always)]
        || {
            let (mut products, mut sums, mut bits_seen) = (0u64, [0u64; 2], [0; 2]);
            for [a, b] in rows(blocks) {
                let (a, b) = (a.wrapping_add(BIASES[0]), b.wrapping_add(BIASES[1]));
                products = products.wrapping_add(half_product(a, b));
                sums = [sums[0].wrapping_add(a), sums[1].wrapping_add(b)];
                bits_seen = [bits_seen[0] | a, bits_seen[1] | b];
            }
            (products, sums, bits_seen)
        },
    );
    if bits_seen[0] >= 2 * BIASES[0] || bits_seen[1] >= 2 * BIASES[1] {
        return None;
    }
    // (a - A)(b - B) = ab - Ba - Ab + AB
    let bias_products = BIASES[0] * BIASES[1] * blocks.0.len() as u64;
    let crossed = (BIASES[1] * sums[0]).wrapping_add(BIASES[0] * sums[1]);
    Some((products.wrapping_add(bias_products).wrapping_sub(crossed) as i64).into())
}

/// The dot product, if every product fits a word, and so does the sum of each eight of them.
///
/// No vector instruction multiplies 64 bits, so this one and the next are scalar.
#[inline(never)]
pub(crate) fn dot_narrow<A: AsWord, B: AsWord>((left, right): Blocks<'_, A, B>) -> Option<i128> {
    let sum_of_few = |left: &[A], right: &[B]| {
        let add = |sum: i64, (&a, &b)| sum.checked_add(A::word(a)?.checked_mul(B::word(b)?)?);
        zip(left, right).try_fold(0, add).map(i128::from)
    };
    let ((left, last_left), (right, last_right)) = (left.as_chunks::<8>(), right.as_chunks::<8>());
    zip(left, right)
        .try_fold(sum_of_few(last_left, last_right)?, |sum, (a, b)| Some(sum + sum_of_few(a, b)?))
}

/// The dot product of any words, as `high × 2^64 + low`.
#[inline(never)]
pub(super) fn dot_wide<A: AsWord, B: AsWord>((left, right): Blocks<'_, A, B>) -> Option<[i128; 2]> {
    zip(left, right).try_fold([0, 0], |[low, high], (&a, &b)| {
        let product = i128::from(A::word(a)?) * i128::from(B::word(b)?);
        Some([low + i128::from(product as u64), high + (product >> 64)])
    })
}
