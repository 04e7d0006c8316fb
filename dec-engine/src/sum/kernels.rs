//! Sums of whole blocks, in loops that the compiler vectorises with no more than SSE2 or NEON.
//!
//! Those have no addition with carry, no comparison of 64 bits and no signed multiplication. So
//! every number is made positive by a bias, and a carry is worked out afterwards by [`Carried`].

/// The most terms of a block.
pub(super) const BLOCK: usize = 4096;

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
/// which runs. The sums of single words gain nothing by that.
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
pub(super) fn sum_small_words<T>(
    block: &[T],
    word: impl Fn(&T) -> i64,
    largest: u64,
) -> Option<i128> {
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

/// The sum of each limb of a block of integers in two's complement. Only the last is signed.
#[inline(always)]
pub(super) fn sum_limbs<T, const N: usize>(
    block: &[T],
    limbs: impl Fn(&T) -> [u64; N],
) -> [i128; N] {
    let bias = |limb: usize| if limb == N - 1 { SIGN } else { 0 };
    let (wrapped, upper_halves) = on_widest_vectors(
        #[inline(always)]
        || {
            let (mut wrapped, mut upper_halves) = ([0u64; N], [0u64; N]);
            for limbs in block.iter().map(limbs) {
                for limb in 0..N {
                    wrapped[limb] = wrapped[limb].wrapping_add(limbs[limb] ^ bias(limb));
                    upper_halves[limb] += (limbs[limb] ^ bias(limb)) >> 32;
                }
            }
            (wrapped, upper_halves)
        },
    );
    core::array::from_fn(|limb| {
        let biased = Carried { wrapped: wrapped[limb], upper_halves: upper_halves[limb] };
        biased.sum() - i128::from(bias(limb)) * block.len() as i128
    })
}

/// The dot product of two blocks of one length, if every word plus `BIAS` is from 0 to below 2^32.
/// Without a bias it is half as fast again.
#[inline(always)]
pub(super) fn dot_half_words<A, B, const BIAS: u64>(
    (left, right): (&[A], &[B]),
    words: impl Fn(&A, &B) -> (i64, i64),
) -> Option<i128> {
    let (products, factors, spread) = on_widest_vectors(
        #[inline(always)]
        || {
            let (mut products, mut factors, mut spread) = (Carried::default(), 0u64, 0);
            for (a, b) in left.iter().zip(right) {
                let (a, b) = words(a, b);
                let (a, b) = ((a as u64).wrapping_add(BIAS), (b as u64).wrapping_add(BIAS));
                spread |= a | b;
                if BIAS != 0 {
                    factors = factors.wrapping_add(a).wrapping_add(b);
                }
                products.add(u64::from(a as u32) * u64::from(b as u32));
            }
            (products, factors, spread)
        },
    );
    // (a - BIAS)(b - BIAS) = ab - BIAS(a + b) + BIAS²
    let biases = i128::from(BIAS) * (i128::from(factors) - i128::from(BIAS) * left.len() as i128);
    (spread >> 32 == 0).then(|| products.sum() - biases)
}

/// The dot product of two blocks of one length, as `high × 2^64 + low`, if no word is `i64::MIN`.
///
/// No vector instruction multiplies 64 bits into 128, so this one is scalar.
#[inline(always)]
pub(super) fn dot_words<A, B>(
    (left, right): (&[A], &[B]),
    words: impl Fn(&A, &B) -> (i64, i64),
) -> Option<[i128; 2]> {
    let (mut low, mut high) = (0, 0);
    for (a, b) in left.iter().zip(right) {
        let (a, b) = words(a, b);
        if a == i64::MIN || b == i64::MIN {
            return None;
        }
        let product = i128::from(a) * i128::from(b);
        low += i128::from(product as u64);
        high += product >> 64;
    }
    Some([low, high])
}
